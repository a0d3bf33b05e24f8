package org.eluate.analysis.validation.internal.worksheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eluate.core.result.Column;
import org.eluate.core.result.Phrases;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.table.Amounts;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;

/** The rows of one analyte, and the account of what became of each. Nothing is deleted: it is excluded, with a reason. */
public final class Data {
    static final String TABLE = "data";

    private final DataTable table;
    private final List<Row> rows;
    private final RowEdits edits;
    private final Result.Builder out;
    private final String chosenUnit;
    private final List<Reading> all = new ArrayList<>();
    private final Map<Integer, String> exclusions = new HashMap<>();
    private final Map<Integer, String> remarks = new HashMap<>();
    private final Set<Integer> uncalculated = new HashSet<>();

    private String unit = "";
    private boolean mixed;

    Data(DataTable table, List<Row> rows, RowEdits edits, String chosenUnit, Result.Builder out) {
        this.table = table;
        this.rows = rows;
        this.edits = edits;
        this.chosenUnit = chosenUnit;
        this.out = out;
    }

    public DataTable table() {
        return table;
    }

    public List<Row> rows() {
        return rows;
    }

    public RowEdits edits() {
        return edits;
    }

    /** The unit of the readings, once they are read. */
    public String unit() {
        return unit;
    }

    /** The unit that a column is brought to: the one chosen, else that of its header, else that of its first row. */
    public String unitOf(Field field) {
        if (!chosenUnit.isEmpty()) {
            return chosenUnit;
        } else if (!table.unit(field).isEmpty()) {
            return table.unit(field);
        }
        return rows.stream()
                .map(row -> row.text(Fields.UNIT))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** A cell that is in the unit of its row or else of its header, in another unit; NaN if it is empty. */
    public double amount(Row row, Field field, String wanted) {
        return convert(row, field, row.isEmpty(Fields.UNIT) ? table.unit(field) : row.text(Fields.UNIT), wanted);
    }

    /** As {@link #amount}, for a column such as a mass to which the row's unit does not apply. */
    public double measure(Row row, Field field, String wanted) {
        return convert(row, field, table.unit(field), wanted);
    }

    private static double convert(Row row, Field field, String given, String wanted) {
        double number = row.optionalNumber(field).orElse(Double.NaN);
        if (Double.isNaN(number)) {
            return number;
        }
        return number
                * Amounts.factor(given, wanted)
                        .orElseThrow(() -> row.problem(field, given + " cannot be converted to " + wanted));
    }

    /** The unit of a concentration in an extract once it is multiplied by mL and divided by g. */
    public static String perMass(String unit) {
        if (unit.matches("(?i).*/\\s*l")) {
            return unit.replaceFirst("(?i)/\\s*l$", "/kg");
        }
        // Solutions in ppm or ppb are taken at 1 g/mL, which leaves the unit as it is.
        return unit.matches("(?i).*/\\s*ml")
                ? unit.replaceFirst("(?i)/\\s*ml$", "/g")
                : unit.isEmpty() || unit.matches("pp[mb]") ? unit : unit + " × mL/g";
    }

    /** The usable results of a column, all in one unit. */
    public List<Reading> read(Field field, Function<Row, String> group) {
        String target = unitOf(field);
        return read(rows, field, target, group, row -> amount(row, field, target));
    }

    /** The usable readings of some rows, each calculated from its row provided that a column holds a number. */
    public List<Reading> read(
            List<Row> some, Field field, String valueUnit, Function<Row, String> group, ToDoubleFunction<Row> value) {
        if (!some.isEmpty()) {
            mixed |= !all.isEmpty() && !unit.equals(valueUnit);
            unit = valueUnit;
        }
        List<Reading> usable = new ArrayList<>();
        for (Row row : some) {
            boolean present = !row.isEmpty(field) && !row.isCensored(field);
            Reading reading = new Reading(
                    all.size(),
                    row,
                    group.apply(row),
                    present ? row.number(field) : Double.NaN,
                    present ? value.applyAsDouble(row) : Double.NaN);
            all.add(reading);
            String manual = edits.exclusionOf(reading).orElse("");
            if (!manual.isEmpty()) {
                exclude(reading, manual);
            } else if (!Double.isFinite(reading.value())) {
                uncalculated.add(reading.index());
                exclude(
                        reading,
                        row.isEmpty(field) ? "the cell is empty" : "'" + row.text(field) + "' gives no number");
            } else {
                usable.add(reading);
            }
        }
        return usable;
    }

    public void exclude(Reading reading, String reason) {
        exclusions.put(reading.index(), reason);
    }

    /** Says something of a reading that stays in use. */
    public void remark(Reading reading, String remark) {
        remarks.put(reading.index(), remark);
    }

    /** The readings that have a value, excluded or not. */
    public List<Reading> measured() {
        return all.stream().filter(reading -> Double.isFinite(reading.value())).toList();
    }

    public boolean isExcluded(Reading reading) {
        return exclusions.containsKey(reading.index());
    }

    void report() {
        List<Column> columns = List.of(
                Column.of("row", "Row"),
                Column.of("group", "Group"),
                Column.of("value", "Value", mixed ? "" : unit),
                Column.of("entered", "As entered").asDetail(),
                Column.of("status", "Status"),
                Column.of("reason", "Reason"));
        Table.Builder every = Table.builder(TABLE, "Data", columns);
        Table.Builder left = Table.builder("excluded", "Excluded values", columns);
        for (Reading reading : all) {
            boolean excluded = isExcluded(reading);
            String reason = (excluded ? exclusions : remarks).getOrDefault(reading.index(), "");
            Object[] cells = {
                reading.row().ordinal(),
                reading.group(),
                reading.value(),
                reading.entered(),
                excluded ? "excluded" : "used",
                reason
            };
            every.row(cells);
            if (excluded) {
                left.row(cells);
            }
        }
        if (!exclusions.isEmpty()) {
            out.add(left.build());
        }
        out.add(every.build().asDetail());
        List<Integer> lacking = uncalculated.stream()
                .sorted()
                .map(index -> all.get(index).row().ordinal())
                .toList();
        if (!lacking.isEmpty()) {
            out.warn("Rows without a number are left out, which biases the figures if they stand for low results: "
                    + Phrases.some(lacking) + ".");
        }
    }
}
