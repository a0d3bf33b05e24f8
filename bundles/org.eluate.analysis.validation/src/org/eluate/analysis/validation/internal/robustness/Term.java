package org.eluate.analysis.validation.internal.robustness;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.eluate.analysis.validation.internal.worksheet.Data;
import org.eluate.analysis.validation.internal.worksheet.Reading;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.core.result.Phrases;
import org.eluate.core.table.Field;

/**
 * A factor of a design, or the interaction of two.
 *
 * @param signs for each run, −1 at the low level, 1 at the high one and 0 at a centre point
 */
record Term(String name, String low, String high, double[] signs) {
    private static final List<String> RISING = List.of("nominal", "+", "high", "hi");

    /** Codes a column. Numbers rise; words other than low and high go in alphabetical order, a small letter before its capital. */
    static Term of(Data data, Field factor, List<Reading> runs) {
        for (Reading run : runs) {
            if (run.row().isEmpty(factor)) {
                throw run.row().problem(factor, "the level of this factor is missing");
            }
        }
        List<String> texts =
                runs.stream().map(run -> Words.plain(run.row().text(factor))).toList();
        List<String> levels = texts.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(Term::number)
                        .thenComparingInt(text -> RISING.indexOf(text.toLowerCase(Locale.ROOT)))
                        .thenComparing(String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(Comparator.reverseOrder()))
                .toList();
        if (levels.size() < 2 || levels.size() > 3 || levels.size() == 3 && !hasCentre(levels)) {
            throw data.table()
                    .problem(Words.fill(
                            "the factor '{}' needs two levels, with at most a centre midway between them, and it has {}",
                            factor.label(),
                            Phrases.some(levels)));
        }
        int last = levels.size() - 1;
        return new Term(
                factor.label(),
                levels.get(0),
                levels.get(last),
                texts.stream()
                        .mapToDouble(text -> 2.0 * levels.indexOf(text) / last - 1)
                        .toArray());
    }

    private static boolean hasCentre(List<String> levels) {
        double low = number(levels.get(0));
        double high = number(levels.get(2));
        return levels.get(1).matches("(?i)0|nominal") && !Double.isFinite(low)
                || Math.abs(low + high - 2 * number(levels.get(1))) < 1e-6 * (high - low);
    }

    // The words for low sort below a centre that is written 0.
    private static double number(String text) {
        return text.matches("(?i)[-−]|low?") ? Double.NEGATIVE_INFINITY : Words.numberIn(text);
    }

    boolean isDummy() {
        return name.toLowerCase(Locale.ROOT).startsWith("dummy");
    }

    Term times(Term other) {
        return new Term(
                name + " × " + other.name,
                "",
                "",
                IntStream.range(0, signs.length)
                        .mapToDouble(i -> signs[i] * other.signs[i])
                        .toArray());
    }
}
