package org.eluate.analysis.validation.internal.worksheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eluate.core.InputException;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.core.table.Labels;
import org.eluate.core.table.Row;

/** Selects the rows of a table by the text in some columns, so that one table can serve several jobs. */
final class RowFilter {
    static final Setting<List<String>> ONLY = Setting.lines("only", "Only rows where")
            .help(
                    "Use only the rows with this text in a column, such as cell=long. Texts for one column are alternatives.")
            .in("Description");

    private final List<Field> fields;
    private final Map<Field, List<String>> wanted = new LinkedHashMap<>();
    private final List<String> conditions;

    RowFilter(List<String> conditions, List<Field> declared) {
        this.conditions = conditions;
        fields = new ArrayList<>(declared);
        for (String condition : conditions) {
            String[] columnAndText = condition.split("=", 2);
            if (columnAndText.length < 2 || Labels.key(columnAndText[0]).isEmpty()) {
                throw new InputException("setting 'only': expected column=text, not '" + condition + "'");
            }
            wanted.computeIfAbsent(fieldOf(columnAndText[0].strip()), field -> new ArrayList<>())
                    .add(columnAndText[1].strip());
        }
    }

    private Field fieldOf(String header) {
        String key = Labels.key(header);
        for (Field field : fields) {
            if (field.key().equals(key)) {
                return field;
            }
        }
        Field added = Field.text(key, header).alsoCalled(header);
        fields.add(added);
        return added;
    }

    List<Field> fields() {
        return fields;
    }

    List<Row> select(DataTable table) {
        List<Row> rows = table.rows().stream().filter(this::accepts).toList();
        if (rows.isEmpty()) {
            throw table.problem("no row has " + String.join(" and ", conditions));
        }
        return rows;
    }

    private boolean accepts(Row row) {
        return wanted.entrySet().stream()
                .allMatch(condition -> condition.getValue().stream()
                        .anyMatch(text -> Labels.same(text, row.text(condition.getKey()))));
    }
}
