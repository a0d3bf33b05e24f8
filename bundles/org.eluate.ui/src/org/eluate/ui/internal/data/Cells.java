package org.eluate.ui.internal.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Entry;
import org.eluate.core.table.Field;
import org.eluate.tables.Grid;
import org.eluate.tables.Preview;
import org.eluate.tables.TableReader;

/**
 * A table as the analyst edits it, with decimal points and ISO dates.
 *
 * @param headings blank throughout if the table has no header
 */
public record Cells(List<String> headings, List<List<String>> rows) {
    private static final Pattern DECIMAL = Pattern.compile("[<>]? ?[-+]?\\d*\\.\\d+([eE][-+]?\\d+)? ?%?");

    /** The columns that some fields ask for, the required ones first, and no rows. */
    public static Cells blank(List<Field> fields) {
        return new Cells(
                fields.stream()
                        .filter(field -> !field.key().equals(Field.OTHERS))
                        .sorted(Comparator.comparing(field -> !field.required()))
                        .map(Field::key)
                        .toList(),
                List.of());
    }

    /**
     * What a preview shows from its header on.
     *
     * @throws InputException if a number or a date is ambiguous
     */
    public static Cells of(Preview preview, List<Field> fields, Settings reading) {
        List<List<String>> written = preview.grid().rows();
        List<List<String>> plain = parse(preview.grid().toCsv(reading));
        Set<Integer> texts = textColumns(preview, fields);
        int width = written.isEmpty() ? 0 : written.get(0).size();
        List<List<String>> rows = IntStream.range(preview.headerRow() + 1, written.size())
                .mapToObj(row -> IntStream.range(0, width)
                        .mapToObj(column -> (texts.contains(column) ? written : plain)
                                .get(row)
                                .get(column))
                        .toList())
                .toList();
        return new Cells(
                preview.headerRow() < 0 ? Collections.nCopies(width, "") : written.get(preview.headerRow()), rows);
    }

    /** A table as it was understood: a column for each field, under its own key and with its unit. */
    static Cells of(DataTable table, List<Field> fields) {
        List<Field> found = Stream.concat(fields.stream().filter(table::has), table.others().stream())
                .toList();
        return new Cells(
                found.stream()
                        .map(field -> heading(field, field.type() == Field.Type.MINUTES ? "min" : table.unit(field)))
                        .toList(),
                table.rows().stream()
                        .map(row -> found.stream()
                                .map(field -> plain(row.entry(field)))
                                .toList())
                        .toList());
    }

    private static String heading(Field field, String unit) {
        return unit.isEmpty() || field.key().contains("(" + unit + ")") ? field.key() : field.key() + " (" + unit + ")";
    }

    private static String plain(Entry entry) {
        if (entry instanceof Entry.Numeric number) {
            return BigDecimal.valueOf(number.value()).stripTrailingZeros().toPlainString()
                    + (number.text().endsWith("%") ? "%" : "");
        }
        return entry instanceof Entry.Dated date ? date.value().toString().replaceFirst("T00:00$", "") : entry.text();
    }

    static Set<Integer> textColumns(Preview preview, List<Field> fields) {
        return fields.stream()
                .filter(field -> field.type() == Field.Type.TEXT)
                .flatMap(field -> preview.mapping().getOrDefault(field.key(), List.of()).stream())
                .collect(Collectors.toSet());
    }

    static List<List<String>> parse(String csv) {
        try (CSVParser parser = CSVParser.parse(csv, CSVFormat.DEFAULT)) {
            return parser.stream()
                    .map(line -> line.stream().map(Grid::unescaped).toList())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Cells withRows(List<List<String>> newRows) {
        return new Cells(headings, newRows);
    }

    public Cells withHeading(int column, String heading) {
        List<String> all = new ArrayList<>(headings);
        if (column < all.size()) {
            all.set(column, heading);
        } else {
            all.add(heading);
        }
        return new Cells(List.copyOf(all), rows);
    }

    public Cells withoutColumn(int gone) {
        return select(IntStream.range(0, headings.size())
                .filter(column -> column != gone)
                .toArray());
    }

    public Cells map(UnaryOperator<String> change) {
        return withRows(
                rows.stream().map(row -> row.stream().map(change).toList()).toList());
    }

    public String cell(int row, int column) {
        return row < rows.size() && column < rows.get(row).size()
                ? rows.get(row).get(column)
                : "";
    }

    public Preview preview(List<Field> fields, Settings reading) {
        return TableReader.preview(List.of(Grid.ofText(text(Set.of(), reading))), fields, reading);
    }

    /** The text of a file that reads back as these cells under a job's reading settings. */
    public String csv(List<Field> fields, Settings reading) {
        // An optional column that is merely on offer must not count as present.
        Cells used = select(IntStream.range(0, headings.size())
                .filter(column -> !isUnused(column, fields))
                .toArray());
        Set<Integer> texts = fields.isEmpty() ? Set.of() : textColumns(used.preview(fields, reading), fields);
        return (reading.has(ReadSettings.ENCODING) ? "\uFEFF" : "") + used.text(texts, reading);
    }

    private String text(Set<Integer> textColumns, Settings reading) {
        boolean commas = reading.texts(ReadSettings.DECIMAL.key()).stream().anyMatch("comma"::equalsIgnoreCase);
        return Stream.concat(Stream.of(headings), rows.stream())
                .filter(row -> !row.stream().allMatch(String::isEmpty))
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> row == headings || textColumns.contains(column)
                                ? Grid.csvCell(row.get(column))
                                : written(row.get(column), commas))
                        .collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }

    private static String written(String cell, boolean commas) {
        if (!DECIMAL.matcher(cell).matches()) {
            return cell.matches("[-+]?\\d+([eE][-+]?\\d+)?") ? cell : Grid.csvCell(cell);
        }
        // With a fourth decimal, no setting can make a thousand of 1.234.
        String number = cell.matches("[-+]?[1-9]\\d{0,2}\\.\\d{3}") ? cell + "0" : cell;
        return commas ? '"' + number.replace('.', ',') + '"' : number;
    }

    private boolean isUnused(int column, List<Field> fields) {
        return fields.stream()
                        .anyMatch(field -> !field.required() && field.key().equals(headings.get(column)))
                && IntStream.range(0, rows.size())
                        .allMatch(row -> cell(row, column).isEmpty());
    }

    private Cells select(int[] columns) {
        return new Cells(
                Arrays.stream(columns).mapToObj(headings::get).toList(),
                IntStream.range(0, rows.size())
                        .mapToObj(row -> Arrays.stream(columns)
                                .mapToObj(column -> cell(row, column))
                                .toList())
                        .toList());
    }
}
