package org.eluate.core.table;

import java.util.OptionalDouble;
import org.eluate.core.InputException;

/** Amounts in the units that a table gives, which may be none. */
public final class Amounts {
    private Amounts() {}

    /** As {@link Units#factor}, with an empty unit taken to be the other one. */
    public static OptionalDouble factor(String from, String to) {
        return from.isBlank() || to.isBlank() || Units.spelled(from).equals(Units.spelled(to))
                ? OptionalDouble.of(1)
                : Units.factor(from, to);
    }

    /**
     * A number in another unit.
     *
     * @throws InputException if the units measure different things
     */
    public static double convert(double value, String from, String to) {
        return value * factor(from, to).orElseThrow(() -> new InputException(from + " cannot be converted to " + to));
    }

    /**
     * A cell that must be empty or hold a number above zero, converted from the unit in its header.
     *
     * @throws InputException naming the cell, if it does neither
     */
    public static OptionalDouble positive(DataTable table, Row row, Field field, String unit) {
        if (row.isEmpty(field)) {
            return OptionalDouble.empty();
        } else if (!(row.number(field) > 0)) {
            throw row.problem(field, "it must be above zero, not " + row.text(field));
        }
        double factor = factor(table.unit(field), unit)
                .orElseThrow(() -> row.problem(field, table.unit(field) + " cannot be converted to " + unit));
        return OptionalDouble.of(row.number(field) * factor);
    }
}
