package org.eluate.core.table;

import java.time.LocalDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eluate.core.InputException;

/**
 * One row of a table that was read.
 *
 * @param source the file's name, for messages
 * @param place where the row stands in the file, such as {@code line 7}
 * @param ordinal its count among the data rows, from 1; edits name a row by this
 * @param entries its cells by the key of their field
 */
public record Row(String source, String place, int ordinal, Map<String, Entry> entries) {
    public Row {
        entries = Map.copyOf(entries);
    }

    /** Its place without the column that a replicate in wide form adds: the same for the replicates of one line. */
    public String line() {
        return place.split(" under '", 2)[0];
    }

    /** A cell; {@link Entry#EMPTY} if it or its column is absent. */
    public Entry entry(Field field) {
        return entries.getOrDefault(field.key(), Entry.EMPTY);
    }

    /** A cell as it was written. */
    public String text(Field field) {
        return entry(field).text();
    }

    /** Whether a cell is empty or absent. */
    public boolean isEmpty(Field field) {
        return text(field).isEmpty();
    }

    /** Whether a cell holds an entry such as {@code <LOQ}. */
    public boolean isCensored(Field field) {
        return entry(field) instanceof Entry.Censored;
    }

    /**
     * A cell that must hold a number.
     *
     * @throws InputException naming the file, the row and the column, if it does not
     */
    public double number(Field field) {
        if (entry(field) instanceof Entry.Numeric numeric) {
            return numeric.value();
        }
        throw problem(field, isEmpty(field) ? "a number is missing" : "'" + text(field) + "' is not a number");
    }

    /** A cell that must hold a number or be empty. */
    public OptionalDouble optionalNumber(Field field) {
        return isEmpty(field) ? OptionalDouble.empty() : OptionalDouble.of(number(field));
    }

    /** A cell that must hold a date or be empty. */
    public Optional<LocalDateTime> date(Field field) {
        if (entry(field) instanceof Entry.Dated dated) {
            return Optional.of(dated.value());
        }
        if (isEmpty(field)) {
            return Optional.empty();
        }
        throw problem(field, "'" + text(field) + "' is not a date");
    }

    /** The exception to throw for a cell of this row. */
    public InputException problem(Field field, String problem) {
        return new InputException(source, place + ", column '" + field.key() + "'", problem);
    }
}
