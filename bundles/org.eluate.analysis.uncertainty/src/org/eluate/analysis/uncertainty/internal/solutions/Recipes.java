package org.eluate.analysis.uncertainty.internal.solutions;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eluate.analysis.uncertainty.StandardSolutions;
import org.eluate.analysis.uncertainty.internal.input.Cells;
import org.eluate.analysis.uncertainty.internal.input.Sheet;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.result.Result;
import org.eluate.core.table.Entry;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;

/** The table that says how each reagent and solution came about. */
final class Recipes {
    private static final int MOST = 150;
    private static final Pattern AT_LEAST = Pattern.compile("(?:>=?|≥|min\\.?)\\h*(\\d+(?:[.,]\\d+)?)\\h*%?");

    static final Field NAME = Field.text("name", "Name").alsoCalled("solution", "standard");
    static final Field PARENT = Field.text("parent", "Made from").optional().alsoCalled("made from", "from", "source");
    static final Field PIPETTE =
            Field.text("pipette", "Pipettes, as P10 + P5").optional().alsoCalled("pipettes", "deliveries");
    static final Field ALIQUOT = number("aliquot_ml", "Aliquot (mL)", "aliquot");
    static final Field U_ALIQUOT = number("u_aliquot_ml", "u of the aliquot (mL)", "u aliquot");
    static final Field FLASK = Field.text("flask", "Flask").optional();
    static final Field VOLUME = number("flask_ml", "Flask volume (mL)", "final volume", "flask volume");
    static final Field TOLERANCE = number("flask_tolerance_ml", "Flask tolerance (mL)", "flask tolerance");
    static final Field MASS = number("mass_mg", "Mass (mg)", "mass");
    static final Field BALANCE = Field.text("balance", "Balance").optional();
    static final Field PURITY = number("purity", "Purity");
    static final Field PURITY_LIMITS = number("purity_half_width", "Purity ±", "purity tolerance");
    static final Field CONCENTRATION = number("concentration", "Certified concentration", "certified");
    static final Field UNIT = Field.text("unit", "Unit").optional();
    static final Field NOMINAL = number("nominal", "Nominal concentration", "nominal concentration");

    static final Sheet SHEET = Sheet.of(
            Input.table(
                    "solutions",
                    "Reagents and solutions",
                    NAME,
                    PARENT,
                    PIPETTE,
                    ALIQUOT,
                    U_ALIQUOT,
                    VOLUME,
                    TOLERANCE,
                    FLASK,
                    MASS,
                    BALANCE,
                    PURITY,
                    PURITY_LIMITS,
                    CONCENTRATION,
                    Cells.U,
                    Cells.EXPANDED,
                    Cells.K,
                    UNIT,
                    NOMINAL),
            StandardSolutions.SOLUTIONS,
            "Solutions",
            "A reagent with its purity or concentration, or a solution with its parent, its mass or aliquot, and its flask.",
            Map.of());

    private Recipes() {}

    private static Field number(String key, String label, String... synonyms) {
        return Field.number(key, label).optional().alsoCalled(synonyms);
    }

    /** The rows depth first, so that each follows its parent, in mL and mg. */
    static List<Row> read(Context context, Result.Builder result) {
        Sheet.Content content = SHEET.read(context, NAME);
        result.warnAll(content.warnings());
        if (content.rows().isEmpty()) {
            throw new InputException(
                    "start with a reagent: a solid with its purity, or a solution with its certified concentration");
        } else if (content.rows().size() > MOST) {
            throw new InputException("a tree may have at most " + MOST + " solutions, not "
                    + content.rows().size());
        }
        List<Row> rows =
                content.rows().stream().map(row -> tidied(row, content)).toList();
        Set<String> names = new HashSet<>();
        for (Row row : rows) {
            if (!names.add(Cells.name(row, NAME))) {
                throw row.problem(NAME, "'" + row.text(NAME) + "' is listed twice");
            }
        }
        for (Row row : rows) {
            if (!row.isEmpty(PARENT) && !names.contains(row.text(PARENT))) {
                throw row.problem(PARENT, "there is no reagent or solution '" + row.text(PARENT) + "'");
            }
        }
        List<Row> ordered = new ArrayList<>();
        descend("", Cells.groupedBy(rows, PARENT), ordered);
        for (Row row : rows) {
            if (!ordered.contains(row)) {
                throw row.problem(
                        PARENT,
                        "the parents of '" + row.text(NAME) + "' go round in a circle and never reach a reagent");
            }
        }
        return ordered;
    }

    private static void descend(String parent, Map<String, List<Row>> children, List<Row> ordered) {
        for (Row child : children.getOrDefault(parent, List.of())) {
            ordered.add(child);
            descend(child.text(NAME), children, ordered);
        }
    }

    private static Row tidied(Row given, Sheet.Content content) {
        Row row = Cells.converted(given, MASS, content.unit(given, MASS), "mg");
        for (Field field : List.of(ALIQUOT, VOLUME)) {
            row = Cells.converted(row, field, content.unit(given, field), "mL");
        }
        row = Cells.absolute(row, U_ALIQUOT, content.unit(given, U_ALIQUOT), ALIQUOT, "mL");
        row = Cells.absolute(row, TOLERANCE, content.unit(given, TOLERANCE), VOLUME, "mL");
        for (Field field : List.of(CONCENTRATION, NOMINAL)) {
            if (row.isEmpty(UNIT) && !row.isEmpty(field)) {
                row = Cells.with(row, UNIT, new Entry.Text(content.unit(given, field)));
            }
            row = Cells.converted(row, field, content.unit(given, field), row.text(UNIT));
        }
        if (!row.isEmpty(CONCENTRATION)) {
            for (Field field : List.of(Cells.U, Cells.EXPANDED)) {
                row = Cells.absolute(row, field, content.unit(given, field), CONCENTRATION, row.text(UNIT));
            }
        }
        return withPurityLimits(row);
    }

    // "> 98 %" says only that the purity lies between 98 and 100 %.
    private static Row withPurityLimits(Row row) {
        Matcher atLeast = AT_LEAST.matcher(row.text(PURITY));
        if (!atLeast.matches() || !row.isEmpty(PURITY_LIMITS)) {
            return row;
        }
        BigDecimal least = new BigDecimal(String.valueOf(atLeast.group(1)).replace(',', '.'));
        BigDecimal half = BigDecimal.valueOf(least.doubleValue() > 1 ? 100 : 1)
                .subtract(least)
                .multiply(new BigDecimal("0.5"));
        return Cells.with(Cells.with(row, PURITY, least.add(half).doubleValue()), PURITY_LIMITS, half.doubleValue());
    }
}
