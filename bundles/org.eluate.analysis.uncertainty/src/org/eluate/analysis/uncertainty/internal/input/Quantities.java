package org.eluate.analysis.uncertainty.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eluate.analysis.uncertainty.Uncertainty;
import org.eluate.analysis.uncertainty.internal.propagation.InputQuantity;
import org.eluate.analysis.uncertainty.internal.propagation.Shape;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Entry;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;

/** The input quantities of a model as the analyst gives them. */
public record Quantities(List<InputQuantity> inputs, List<Settings> entries, List<String> warnings) {
    private static final int MOST = 2000;
    private static final Set<String> INFINITE = Set.of("inf", "infinity", "infinite", "∞", "oo");

    private static final Field NAME =
            Field.text("name", "Name").alsoCalled("quantity", "input", "symbol", "component", "variable");
    private static final Field VALUE =
            Field.number("value", "Value").alsoCalled("estimate", "reading", "value_percent");
    private static final Field UNIT = Field.text("unit", "Unit").optional();
    private static final Field HALF_WIDTH =
            Field.number("half_width", "Half-width").optional().alsoCalled("tolerance", "semi-range");
    private static final Field SHAPE =
            Field.text("distribution", "Distribution").optional().alsoCalled("pdf", "shape");
    private static final Field DOF =
            Field.number("dof", "Degrees of freedom").optional().alsoCalled("df", "degrees of freedom", "nu", "ν");
    private static final Field GROUP =
            Field.group("cause", "Branch of the diagram").optional().alsoCalled("branch", "group");
    private static final List<Field> STATEMENTS = List.of(Cells.U, HALF_WIDTH, Cells.EXPANDED);

    public static final Sheet SHEET = Sheet.of(
            Input.table(
                    "table",
                    "Input quantities",
                    NAME,
                    VALUE,
                    UNIT,
                    Cells.U,
                    SHAPE,
                    DOF,
                    HALF_WIDTH,
                    Cells.EXPANDED,
                    Cells.K,
                    GROUP),
            Uncertainty.QUANTITIES,
            "Model",
            "An input, with u, or a half-width, or U and k. Rows of one name with values alone are replicate readings.",
            Map.of(SHAPE, Arrays.stream(Shape.values()).map(Shape::toString).toList()));

    public static Quantities read(Context context) {
        Sheet.Content content = SHEET.read(context, NAME);
        long names =
                content.rows().stream().map(row -> row.text(NAME)).distinct().count();
        if (names > MOST) {
            throw new InputException("a model may have at most " + MOST + " inputs, not " + names);
        }
        List<Row> rows =
                content.rows().stream().map(row -> tidied(row, content)).toList();
        Map<String, List<Row>> byName = Cells.groupedBy(rows, NAME);
        List<InputQuantity> inputs = new ArrayList<>();
        List<String> warnings = new ArrayList<>(content.warnings());
        for (List<Row> own : byName.values()) {
            Row first = own.get(0);
            InputQuantity input = own.size() == 1 ? stated(first) : averaged(own);
            if (own.size() > 1 && input.u() == 0) {
                warnings.add("The readings of " + input.name() + " are all equal, which gives it no uncertainty."
                        + " Add the resolution of the instrument as an input of its own.");
            }
            inputs.add(input.described(first.text(UNIT), first.text(GROUP)));
        }
        return new Quantities(inputs, SHEET.asTyped(rows), warnings);
    }

    /** The row as it would be typed: with its unit, absolute uncertainties, and the usual words. */
    private static Row tidied(Row given, Sheet.Content content) {
        Cells.name(given, NAME);
        String ofValue = given.text(VALUE).endsWith("%") ? "%" : content.unit(given, VALUE);
        String unit = given.isEmpty(UNIT) ? ofValue : given.text(UNIT);
        Row row = Cells.with(given, UNIT, new Entry.Text(unit));
        for (Field field : STATEMENTS) {
            row = Cells.absolute(row, field, content.unit(given, field), VALUE, unit);
        }
        if (INFINITE.contains(row.text(DOF).toLowerCase(Locale.ROOT))) {
            row = Cells.with(row, DOF, Entry.EMPTY);
        }
        return row.isEmpty(SHAPE)
                ? row
                : Cells.with(row, SHAPE, new Entry.Text(shape(row).toString()));
    }

    private static InputQuantity averaged(List<Row> readings) {
        String name = readings.get(0).text(NAME);
        for (Row row : readings) {
            for (Field field : List.of(Cells.U, HALF_WIDTH, Cells.EXPANDED, DOF)) {
                if (!row.isEmpty(field)) {
                    throw row.problem(
                            field,
                            "'" + name + "' has " + readings.size() + " rows; as replicate readings they take values"
                                    + " alone, and as different inputs they need different names");
                }
            }
            if (shape(row) != Shape.NORMAL
                    || !row.isEmpty(UNIT)
                            && !row.text(UNIT).equals(readings.get(0).text(UNIT))) {
                throw row.problem(
                        NAME,
                        "the replicate readings of '" + name + "' must have one unit and no distribution of their own");
            }
        }
        return InputQuantity.meanOf(
                name, readings.stream().mapToDouble(row -> row.number(VALUE)).toArray());
    }

    private static InputQuantity stated(Row row) {
        if (STATEMENTS.stream().filter(field -> !row.isEmpty(field)).count() != 1) {
            throw row.problem(
                    Cells.U,
                    "'" + row.text(NAME) + "' needs exactly one of u, half_width, or expanded with k;"
                            + " u is 0 for a constant");
        }
        double dof = row.isEmpty(DOF) ? Double.POSITIVE_INFINITY : row.number(DOF);
        if (dof < 1) {
            throw row.problem(DOF, "the degrees of freedom must be at least 1, or empty for infinitely many");
        } else if (row.isEmpty(HALF_WIDTH)) {
            String basis = row.isEmpty(Cells.U) ? "type B, U/k" : "stated u";
            double u = Cells.standardUncertainty(row).orElseThrow();
            return new InputQuantity(row.text(NAME), row.number(VALUE), u, shape(row), dof, "", basis, "");
        } else if (shape(row) == Shape.NORMAL) {
            throw row.problem(
                    SHAPE, "a half-width needs a distribution with limits: rectangular, triangular or U-shaped");
        }
        return InputQuantity.within(row.text(NAME), row.number(VALUE), Cells.notNegative(row, HALF_WIDTH), shape(row))
                .withDof(dof);
    }

    private static Shape shape(Row row) {
        return row.isEmpty(SHAPE)
                ? Shape.NORMAL
                : Shape.named(row.text(SHAPE))
                        .orElseThrow(() -> row.problem(
                                SHAPE, "'" + row.text(SHAPE) + "' is not normal, rectangular, triangular or U-shaped"));
    }
}
