package org.eluate.analysis.uncertainty.internal.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eluate.analysis.uncertainty.internal.input.Cells;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Entry;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;
import org.eluate.stats.Summary;

/** A robustness test: a two-level design, factorial or Plackett-Burman, with or without centre points. */
public record Robustness(DataTable table, List<Row> runs) {
    private static final Field DAY = Field.group("day", "Day").optional().alsoCalled("date", "block");
    private static final Field RUN = Field.text("run", "Run").optional().alsoCalled("experiment", "replicate", "order");
    private static final Setting<String> NAME = Setting.text("name", "Column", "");
    private static final Setting<Double> ROUTINE =
            Setting.requiredNumber("routine", "± in routine use").atLeast(0);
    private static final Setting<OptionalDouble> TESTED =
            Setting.optionalNumber("tested", "± in the test").above(0);

    public static final Input TEST = Input.table(
                    "robustness",
                    "Robustness test",
                    Subject.VALUE,
                    Subject.COMPONENT,
                    DAY,
                    RUN,
                    Field.others("Factors", Field.Type.NUMBER))
            .optional();
    public static final Setting<List<Settings>> FACTORS = Setting.rows(
                    "robustness-factor", "Robustness factors", NAME, ROUTINE, TESTED)
            .in("Barwick and Ellison")
            .help(
                    "A column of the robustness test and how far it varies in routine use. Give 'tested' if its levels are coded.");

    /**
     * @param signs for each run -1 at the low level, 1 at the high and 0 at the centre
     * @param effect the mean at the high level less that at the low, relative to the mean of all runs
     */
    record Factor(String name, int[] signs, double effect, double routine, double tested) {
        /** The standard error of the effect, in standard deviations of one result. */
        double noise() {
            return Math.sqrt(1.0 / count(signs, 1) + 1.0 / count(signs, -1));
        }

        boolean isConfoundedWith(Factor other) {
            double both = IntStream.range(0, signs.length)
                    .map(i -> signs[i] * other.signs[i])
                    .sum();
            return both != 0;
        }
    }

    static Robustness read(Context context, Subject subject) {
        DataTable table = context.readTable(TEST);
        return new Robustness(table, subject.rowsOf(table));
    }

    double[] responses() {
        return Cells.numbers(runs, Subject.VALUE);
    }

    List<Factor> factors(List<Settings> declared) {
        List<Factor> factors = new ArrayList<>();
        for (Settings row : declared) {
            String name = row.get(NAME);
            Field column = table.others().stream()
                    .filter(field -> names(field, name))
                    .findFirst()
                    .orElseThrow(() -> table.problem("it has no column for the factor '" + name + "', only "
                            + String.join(
                                    ", ",
                                    table.others().stream().map(Field::key).toList())));
            if (factors.stream().anyMatch(factor -> names(column, factor.name))) {
                throw table.problem("the factor '" + name + "' is listed twice");
            }
            factors.add(factor(column, row));
        }
        return factors;
    }

    /** The columns that vary and are not declared as factors. */
    List<String> undeclared(List<Settings> declared) {
        return table.others().stream()
                .filter(field -> declared.stream().noneMatch(row -> names(field, row.get(NAME))))
                .filter(field -> Cells.groupedBy(runs, field).size() > 1)
                .map(Field::key)
                .toList();
    }

    private static boolean names(Field column, String name) {
        return column.key().equalsIgnoreCase(name)
                || column.key().replaceFirst("\\s*[(\\[].*", "").equalsIgnoreCase(name);
    }

    private Factor factor(Field column, Settings declared) {
        double[] levels = levels(column);
        Summary range = Summary.of(levels);
        double half = (range.max() - range.min()) / 2;
        if (half == 0 || Arrays.stream(levels).distinct().count() > 3) {
            throw table.problem(
                    "the factor '" + column.key() + "' needs a low and a high level, and at most one between them");
        }
        boolean coded = range.min() == -1 && range.max() == 1;
        if (coded && declared.get(TESTED).isEmpty()) {
            throw table.problem("the levels of '" + column.key()
                    + "' are coded, so its robustness-factor needs 'tested'," + " the ± variation in the test");
        }
        int[] signs = Arrays.stream(levels)
                .mapToInt(level -> level == range.max() ? 1 : level == range.min() ? -1 : 0)
                .toArray();
        double[] responses = responses();
        double effect = (meanAt(responses, signs, 1) - meanAt(responses, signs, -1))
                / Math.abs(Summary.of(responses).mean());
        return new Factor(
                declared.get(NAME),
                signs,
                effect,
                declared.get(ROUTINE),
                declared.get(TESTED).orElse(half));
    }

    // Youden writes the two levels as A and a, others as + and -, or as words.
    private double[] levels(Field column) {
        if (runs.stream().anyMatch(row -> row.isEmpty(column))
                || runs.stream().allMatch(row -> row.entry(column) instanceof Entry.Numeric)) {
            return runs.stream().mapToDouble(row -> row.number(column)).toArray();
        }
        List<String> words = runs.stream()
                .map(row -> row.text(column))
                .filter(text -> !text.equals("0"))
                .distinct()
                .sorted()
                .toList();
        if (words.size() != 2) {
            throw table.problem("the factor '" + column.key()
                    + "' needs numbers, or two codes such as + and - with 0 for the centre");
        }
        return runs.stream()
                .mapToDouble(row ->
                        row.text(column).equals("0") ? 0 : row.text(column).equals(words.get(0)) ? 1 : -1)
                .toArray();
    }

    private static double meanAt(double[] responses, int[] signs, int sign) {
        return IntStream.range(0, signs.length)
                .filter(i -> signs[i] == sign)
                .mapToDouble(i -> responses[i])
                .average()
                .orElseThrow();
    }

    private static long count(int[] signs, int sign) {
        return Arrays.stream(signs).filter(each -> each == sign).count();
    }
}
