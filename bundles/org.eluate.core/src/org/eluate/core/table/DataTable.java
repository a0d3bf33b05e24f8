package org.eluate.core.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eluate.core.InputException;
import org.eluate.core.result.Phrases;

/**
 * A table that was read, in long form, with its columns matched to the fields that were asked for.
 *
 * @param source the file's name, for messages
 * @param units for the key of each field that was found, the unit in its header or an empty string
 * @param others a field for each remaining column, keyed by its header, if {@link Field#others} was asked for
 * @param warnings whatever the reader assumed or left out
 */
public record DataTable(
        String source, List<Row> rows, Map<String, String> units, List<Field> others, List<String> warnings) {
    public DataTable {
        rows = List.copyOf(rows);
        units = Map.copyOf(units);
        others = List.copyOf(others);
        warnings = List.copyOf(warnings);
    }

    /** Whether the table has a column. */
    public boolean has(Field field) {
        return units.containsKey(field.key());
    }

    /** The unit in a column's header, or an empty string. */
    public String unit(Field field) {
        return units.getOrDefault(field.key(), "");
    }

    /** A column in which every cell must hold a number. */
    public double[] numbers(Field field) {
        return rows.stream().mapToDouble(row -> row.number(field)).toArray();
    }

    /** This table with each label of a column spelled as it was first written, and a warning if that shows. */
    public DataTable withOneSpelling(Field field) {
        Spellings spellings = new Spellings(field);
        List<Row> unified = rows.stream().map(spellings::unified).toList();
        List<String> all = new ArrayList<>(warnings);
        if (!spellings.changes().isEmpty()) {
            all.add("in the column '" + field.key() + "', " + Phrases.some(spellings.changes()) + ".");
        }
        return new DataTable(source, unified, units, others, all);
    }

    /** The exception to throw for the table as a whole. */
    public InputException problem(String problem) {
        return new InputException(source, "", problem);
    }
}
