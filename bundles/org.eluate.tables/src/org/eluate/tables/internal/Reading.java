package org.eluate.tables.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eluate.core.InputException;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Entry;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;
import org.eluate.tables.Doubt;
import org.eluate.tables.parsing.Cells;
import org.eluate.tables.parsing.DecimalEvidence;
import org.eluate.tables.parsing.DecimalMark;
import org.eluate.tables.parsing.Header;
import org.eluate.tables.parsing.ReadLimits;
import org.eluate.tables.parsing.Sheet;

/** One sheet, read for some fields. It collects its doubts instead of throwing, so that a preview can show them all. */
public final class Reading {
    private static final int BYTES_PER_CELL = 52;
    private static final BitSet NONE_STORED = new BitSet(0);

    private final Sheet sheet;
    private final Settings settings;
    private final List<Line> lines;
    private final Layout layout;
    private final Mapping mapping;
    private final List<Doubt> doubts = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Field> others = new ArrayList<>();
    private final Map<Field, List<Integer>> columns = new LinkedHashMap<>();
    private final Map<Field, List<ColumnReader>> readers = new LinkedHashMap<>();
    private final DecimalEvidence everywhere = new DecimalEvidence();
    private Optional<InputException> refusal = Optional.empty();

    public Reading(Sheet sheet, List<Field> fields, Settings settings) {
        this.sheet = sheet;
        this.settings = settings;
        List<FieldNames> named = fields.stream()
                .filter(field -> !field.key().equals(Field.OTHERS))
                .map(FieldNames::new)
                .toList();
        lines = lines(sheet);
        layout = Layout.of(lines, named, settings)
                .withoutRemarks(
                        fields,
                        (line, remark) -> warn(sheet.place(line.number()) + ": '"
                                + line.filled().get(0) + "' " + remark));
        mapping = new Mapping(layout, named, settings, this::doubt);
        columns.putAll(mapping.columns());
        fields.stream().filter(field -> field.key().equals(Field.OTHERS)).forEach(this::addOthers);
        columns.forEach((field, indexes) -> {
            if (field.type() == Field.Type.NUMBER || field.type() == Field.Type.MINUTES) {
                indexes.forEach(column -> gather(column, everywhere));
            }
        });
        if (everywhere.isMixed() && DecimalMark.setIn(settings).isEmpty()) {
            warn("some numbers have a decimal point and some a decimal comma; each is read with its own");
        }
        columns.forEach((field, indexes) -> readers.put(
                field,
                indexes.stream()
                        .map(column -> ColumnReader.of(this, field, column))
                        .toList()));
        doubtEncoding();
    }

    /** The lines of a sheet that are not empty. */
    public static List<Line> lines(Sheet sheet) {
        refuseTooLarge(sheet);
        if (sheet.cells() instanceof LineCells known) {
            return known.lines().stream()
                    .filter(line -> !line.cells().isEmpty())
                    .toList();
        }
        List<Line> lines = new ArrayList<>();
        for (Cells cells = sheet.cells(); cells.next(); ) {
            Line line = new Line(cells.line(), cells.texts(), NONE_STORED);
            if (!line.cells().isEmpty() && !(line.number() == 1 && line.cell(0).equalsIgnoreCase("sep="))) {
                lines.add(line);
            }
        }
        return lines;
    }

    private static void refuseTooLarge(Sheet sheet) {
        long lines = 0;
        long count = 0;
        for (Cells cells = sheet.cells(); cells.next(); ) {
            lines += Math.min(1, cells.size());
            count += cells.size();
            ReadLimits.table(lines, count);
        }
        // Small objects that nearly fill the heap keep the collector busy for minutes before memory runs out.
        long room = Runtime.getRuntime().maxMemory() * 2 / 3 / BYTES_PER_CELL;
        if (count > room && filledCells(sheet) > room) {
            throw InputException.of(new OutOfMemoryError("the cells of a table"));
        }
    }

    private static long filledCells(Sheet sheet) {
        long filled = 0;
        for (Cells cells = sheet.cells(); cells.next(); ) {
            filled += cells.size() - Collections.frequency(cells.texts(), "");
        }
        return filled;
    }

    private void addOthers(Field all) {
        for (int column : mapping.free()) {
            String header = layout.headers().get(column).text();
            if (!header.isEmpty()) {
                Field field = new Field(header, header, all.type(), false, List.of(), false, false);
                if (columns.keySet().stream().anyMatch(known -> known.key().equals(header))) {
                    throw new InputException("two columns have the header '" + header + "'");
                }
                others.add(field);
                columns.put(field, List.of(column));
            }
        }
    }

    private void gather(int column, DecimalEvidence evidence) {
        for (Line line : layout.body()) {
            if (!line.stored().get(column)) {
                evidence.add(Measure.numberIn(line.cell(column)), line.number());
            }
        }
    }

    // A column's own numbers count first, then those of the other columns.
    DecimalMark decimalMark(int column) {
        DecimalEvidence own = new DecimalEvidence();
        gather(column, own);
        Optional<DecimalMark> known =
                DecimalMark.setIn(settings).or(own::proven).or(everywhere::proven);
        return known.orElseGet(() -> own.decide(settings, sheet.delimiter(), this::doubt));
    }

    private void doubtEncoding() {
        if (!sheet.guessedEncoding()) {
            return;
        }
        columns.entrySet().stream()
                .filter(entry -> entry.getKey().type() == Field.Type.TEXT)
                .flatMap(entry -> layout.body().stream()
                        .map(line -> line.cell(entry.getValue().get(0))))
                .filter(cell -> cell.chars().anyMatch(c -> c > 0x7f && "µ°".indexOf(c) < 0))
                .findFirst()
                .ifPresent(cell -> doubt(new Doubt(
                        "",
                        "the text is not Unicode, and '" + cell + "' is read as Western European",
                        ReadSettings.ENCODING,
                        List.of("windows-1252", "windows-1250", "windows-1251"),
                        false)));
    }

    Sheet sheet() {
        return sheet;
    }

    Settings settings() {
        return settings;
    }

    Layout layout() {
        return layout;
    }

    /** The unit of an earlier column that a unit converts to, else that unit. */
    String unitLike(String unit) {
        return readers.entrySet().stream()
                .filter(each -> each.getKey().type() == Field.Type.NUMBER
                        && Header.of(each.getKey().key()).unit().isEmpty())
                .map(each -> each.getValue().get(0).unit())
                .filter(other -> !other.isEmpty()
                        && UnitWords.conversion(unit, other, false).isPresent())
                .findFirst()
                .orElse(unit);
    }

    /** What a line has in the table's column of units, if there is one. */
    String unitOfRow(Line line) {
        return columns.entrySet().stream()
                .filter(each -> each.getKey().key().equals("unit"))
                .map(each -> line.cell(each.getValue().get(0)))
                .findFirst()
                .orElse("");
    }

    /** Keeps the first fault until the table is asked for, since another sheet may be the one that is read. */
    void refuse(InputException fault) {
        if (refusal.isEmpty()) {
            refusal = Optional.of(fault);
        }
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    // One answer settles the decimal mark or the date order of every column, so it is asked for once.
    void doubt(Doubt doubt) {
        if (doubt.setting() == ReadSettings.COLUMN
                || doubts.stream().noneMatch(d -> d.setting() == doubt.setting() && d.blocking() == doubt.blocking())) {
            doubts.add(doubt);
        }
    }

    public List<Doubt> doubts() {
        return doubts;
    }

    public int headerIndex() {
        return layout.headerIndex();
    }

    public List<String> labels() {
        List<String> labels = new ArrayList<>();
        for (int column = 0; column < layout.headers().size(); column++) {
            labels.add(layout.label(column));
        }
        return labels;
    }

    public Map<String, List<Integer>> columnsByKey() {
        Map<String, List<Integer>> byKey = new LinkedHashMap<>();
        columns.forEach((field, indexes) -> byKey.put(field.key(), indexes));
        return byKey;
    }

    /** How well the sheet fits the fields, for choosing among sheets. */
    public int fit() {
        boolean complete = doubts.stream().noneMatch(d -> d.blocking() && d.setting() == ReadSettings.COLUMN);
        return complete && !layout.body().isEmpty()
                ? (layout.recognised() > 0 ? 3 : 2)
                : Math.min(1, layout.recognised());
    }

    /** The table; throws for the first doubt that blocks. */
    public DataTable table(String source) {
        List<String> notes = new ArrayList<>(warnings);
        doubts.forEach(Doubt.raisedInto(notes));
        if (refusal.isPresent()) {
            throw refusal.get();
        }
        Map<String, String> units = new HashMap<>();
        readers.forEach((field, each) -> units.put(field.key(), unitOf(field, each)));
        mapping.inHeaders().ifPresent(field -> units.put(field.key(), ""));
        int replicates = readers.values().stream().mapToInt(List::size).max().orElse(1);
        if (readers.values().stream().anyMatch(each -> each.size() > 1 && each.size() < replicates)) {
            throw new InputException("the columns hold different numbers of replicates for different quantities");
        }
        List<Row> rows = new ArrayList<>();
        for (Line line : layout.body()) {
            refuseSurplus(line);
            for (int replicate = 0; replicate < replicates; replicate++) {
                addRow(rows, source, line, replicate, replicates > 1);
            }
        }
        return new DataTable(source, rows, units, others, notes);
    }

    private static String unitOf(Field field, List<ColumnReader> each) {
        List<String> units = each.stream()
                .map(ColumnReader::unit)
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw new InputException(
                    "the replicates of '" + field.key() + "' are in different units: " + String.join(", ", units));
        }
        return units.isEmpty() ? "" : units.get(0);
    }

    // An unquoted 1,5 or 1,250 in comma-separated text shifts every cell after it.
    private void refuseSurplus(Line line) {
        if (sheet.name().isEmpty() && layout.headerIndex() >= 0 && ", ".indexOf(sheet.delimiter()) >= 0) {
            int width = lines.get(layout.headerIndex()).cells().size();
            if (line.cells().size() > width) {
                throw new InputException(
                        "",
                        sheet.place(line.number()),
                        "it has " + line.cells().size() + " cells but the header has " + width + "; a "
                                + (sheet.delimiter() == ',' ? "comma" : "space")
                                + " inside a number or a name needs quotes around the cell");
            }
        }
    }

    private void addRow(List<Row> rows, String source, Line line, int replicate, boolean wide) {
        Map<String, Entry> entries = new HashMap<>();
        boolean measured = false;
        String place = sheet.place(line.number());
        for (Map.Entry<Field, List<ColumnReader>> each : readers.entrySet()) {
            boolean repeated = each.getValue().size() > 1;
            Entry entry =
                    each.getValue().get(repeated ? replicate : 0).entries().apply(line);
            entries.put(each.getKey().key(), entry);
            measured |= repeated == wide && !entry.text().isEmpty();
            if (repeated) {
                Header header = layout.headers()
                        .get(columns.getOrDefault(each.getKey(), List.of()).get(replicate));
                mapping.inHeaders().ifPresent(field -> entries.put(field.key(), new Entry.Text(header.name())));
                place = sheet.place(line.number()) + " under '" + header.text() + "'";
            }
        }
        if (measured) {
            rows.add(new Row(source, place, rows.size() + 1, entries));
        }
    }
}
