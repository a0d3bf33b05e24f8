package org.eluate.analysis.uncertainty.internal.input;

import static org.eluate.core.result.Phrases.num;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Entry;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;
import org.eluate.core.table.Units;

/** What the tables of this bundle have in common. */
public final class Cells {
    public static final Field U = Field.number("u", "Standard uncertainty")
            .optional()
            .alsoCalled("standard uncertainty", "standard_uncertainty_percent", "std uncertainty", "u(x)", "u_c");
    public static final Field EXPANDED = Field.number("expanded", "Expanded uncertainty")
            .optional()
            .alsoCalled("U", "expanded uncertainty", "expanded_uncertainty_percent");
    public static final Field K =
            Field.number("k", "Its coverage factor").optional().alsoCalled("coverage factor");

    private Cells() {}

    public static String name(Row row, Field field) {
        if (row.isEmpty(field)) {
            throw row.problem(field, "a name is missing");
        }
        return row.text(field);
    }

    public static double positive(Row row, Field field) {
        if (row.number(field) <= 0) {
            throw row.problem(field, "it must be above 0, not " + row.text(field));
        }
        return row.number(field);
    }

    public static double notNegative(Row row, Field field) {
        if (row.number(field) < 0) {
            throw row.problem(field, "it cannot be negative, as " + row.text(field) + " is");
        }
        return row.number(field);
    }

    /** The standard uncertainty that a row states, as u or as a certificate's U with its k, if it states one. */
    public static OptionalDouble standardUncertainty(Row row) {
        if (row.isEmpty(EXPANDED)) {
            if (!row.isEmpty(U) && !row.isEmpty(K) && row.number(K) != 1) {
                throw row.problem(
                        K, "u is a standard uncertainty and takes no k; put an expanded one in a column 'expanded'");
            }
            return row.isEmpty(U) ? OptionalDouble.empty() : OptionalDouble.of(notNegative(row, U));
        } else if (!row.isEmpty(U)) {
            throw row.problem(EXPANDED, "give either u or the expanded uncertainty, not both");
        } else if (row.isEmpty(K)) {
            throw row.problem(K, "an expanded uncertainty needs its coverage factor, which the certificate states");
        }
        return OptionalDouble.of(notNegative(row, EXPANDED) / positive(row, K));
    }

    /** The unit of a whole column. A per cent sign in one cell says nothing of the others. */
    public static String unit(DataTable table, Field field) {
        boolean inCells = table.rows().stream().anyMatch(row -> row.text(field).endsWith("%"));
        return inCells && table.unit(field).equals("%") ? "" : table.unit(field);
    }

    /** The rows by the text of a column, in the order of the table. */
    public static Map<String, List<Row>> groupedBy(List<Row> rows, Field field) {
        Map<String, List<Row>> groups = new LinkedHashMap<>();
        rows.forEach(row -> Objects.requireNonNull(groups.computeIfAbsent(row.text(field), name -> new ArrayList<>()))
                .add(row));
        return groups;
    }

    /** The numbers in a column, passing over empty cells. */
    public static double[] numbers(List<Row> rows, Field field) {
        return rows.stream()
                .filter(row -> !row.isEmpty(field))
                .mapToDouble(row -> row.number(field))
                .toArray();
    }

    public static Row with(Row row, Field field, double value) {
        return with(row, field, new Entry.Numeric(num(value), value));
    }

    public static Row with(Row row, Field field, Entry entry) {
        Map<String, Entry> entries = new HashMap<>(row.entries());
        entries.put(field.key(), entry);
        return new Row(row.source(), row.place(), row.ordinal(), entries);
    }

    /** The row with one cell converted from the unit of its header, if that has one. */
    public static Row converted(Row row, Field field, String from, String to) {
        if (from.isEmpty() || to.isEmpty() || !(row.entry(field) instanceof Entry.Numeric number)) {
            return row;
        }
        double factor = Units.factor(from, to)
                .orElseThrow(() -> row.problem(field, "it is in " + from + ", which cannot be converted to " + to));
        return factor == 1
                ? row
                : with(
                        row,
                        field,
                        BigDecimal.valueOf(number.value())
                                .multiply(BigDecimal.valueOf(factor))
                                .doubleValue());
    }

    /**
     * The row with an uncertainty in the unit of its value. One that is in per cent, when the value is not, is relative.
     */
    public static Row absolute(Row row, Field uncertainty, String ownUnit, Field value, String valueUnit) {
        boolean marked = ownUnit.contains("%") || row.text(uncertainty).endsWith("%");
        boolean valueMarked = valueUnit.contains("%") || row.text(value).endsWith("%");
        if (row.isEmpty(uncertainty)
                || marked && valueMarked && !ownUnit.toLowerCase(Locale.ROOT).contains("rel")) {
            return row;
        }
        return marked
                ? with(row, uncertainty, notNegative(row, uncertainty) / 100 * Math.abs(row.number(value)))
                : converted(row, uncertainty, ownUnit, valueUnit);
    }
}
