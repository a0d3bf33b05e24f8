package org.eluate.analysis.uncertainty.internal.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Entry;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;

/** A small table that may be a file, or be typed into a setting with the same columns, or both. */
public record Sheet(Input input, Setting<List<Settings>> setting) {
    /** The rows of the file and of the setting. Those of the setting have no units in a header. */
    public record Content(List<Row> rows, Map<String, String> units, String typedSource, List<String> warnings) {
        public String unit(Row row, Field field) {
            return row.source().equals(typedSource) ? "" : units.getOrDefault(field.key(), "");
        }
    }

    /** @param choices for the columns that hold one of a few words */
    public static Sheet of(
            Input table, String settingKey, String group, String help, Map<Field, List<String>> choices) {
        List<Setting<?>> columns = new ArrayList<>();
        for (Field field : table.fields()) {
            List<String> words = choices.get(field);
            if (words != null) {
                columns.add(Setting.choice(keyOf(field), field.label(), words.toArray(String[]::new)));
            } else if (field.type() == Field.Type.TEXT) {
                columns.add(Setting.text(keyOf(field), field.label(), ""));
            } else {
                columns.add(Setting.optionalNumber(keyOf(field), field.label()));
            }
        }
        return new Sheet(
                table.optional(),
                Setting.rows(settingKey, table.label(), columns.toArray(Setting<?>[]::new))
                        .in(group)
                        .help(help));
    }

    /** Every row. A typed row takes the place of the file's rows that agree with it in the naming columns. */
    public Content read(Context context, Field... naming) {
        String source = "setting '" + setting.key() + "'";
        List<Row> typed = new ArrayList<>();
        for (Settings row : context.get(setting)) {
            typed.add(new Row(source, "row " + (typed.size() + 1), typed.size() + 1, entries(row)));
        }
        if (context.files(input).isEmpty()) {
            return new Content(typed, Map.of(), source, List.of());
        }
        DataTable table = context.readTable(input);
        Map<String, List<Row>> replacements = typed.stream()
                .collect(Collectors.groupingBy(row -> nameOf(row, naming), LinkedHashMap::new, Collectors.toList()));
        Set<String> replaced = new LinkedHashSet<>();
        List<Row> rows = new ArrayList<>();
        for (Row row : table.rows()) {
            List<Row> replacement = replacements.get(nameOf(row, naming));
            if (replacement == null) {
                rows.add(row);
            } else if (replaced.add(nameOf(row, naming))) {
                rows.addAll(replacement);
            }
        }
        typed.stream().filter(row -> !replaced.contains(nameOf(row, naming))).forEach(rows::add);
        String warning = "The job's own entries take the place of those in "
                + context.file(input).getFileName() + " for " + String.join(", ", replaced) + ".";
        Map<String, String> units =
                input.fields().stream().collect(Collectors.toMap(Field::key, field -> Cells.unit(table, field)));
        return new Content(rows, units, source, replaced.isEmpty() ? List.of() : List.of(warning));
    }

    /** Rows as the setting would hold them. */
    public List<Settings> asTyped(List<Row> rows) {
        List<Settings> typed = new ArrayList<>();
        for (Row row : rows) {
            Settings cells = Settings.DEFAULTS;
            for (Field field : input.fields()) {
                String text = row.entry(field) instanceof Entry.Numeric number
                        ? BigDecimal.valueOf(number.value())
                                .stripTrailingZeros()
                                .toPlainString()
                        : row.text(field);
                cells = cells.withTexts(keyOf(field), List.of(text));
            }
            typed.add(cells);
        }
        return typed;
    }

    private Map<String, Entry> entries(Settings row) {
        Map<String, Entry> entries = new HashMap<>();
        for (Field field : input.fields()) {
            for (String text : row.texts(keyOf(field))) {
                boolean words = field.type() == Field.Type.TEXT;
                entries.put(
                        field.key(), words ? new Entry.Text(text) : new Entry.Numeric(text, Double.parseDouble(text)));
            }
        }
        return entries;
    }

    private static String nameOf(Row row, Field... naming) {
        return Arrays.stream(naming).map(row::text).sorted().collect(Collectors.joining(" with "));
    }

    private static String keyOf(Field field) {
        return field.key().replace('_', '-');
    }
}
