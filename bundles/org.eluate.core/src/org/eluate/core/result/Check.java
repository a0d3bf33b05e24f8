package org.eluate.core.result;

/**
 * A statistic judged against a criterion.
 *
 * @param key its stable name in JSON, in {@code snake_case}
 * @param statistic NaN if the check has no figure
 * @param unit of the statistic, or an empty string
 * @param criterion what passes, such as {@code ≤ 2 %}
 * @param working the formula with its numbers, on one line or several; or why the check does not apply
 */
public record Check(
        String key, String label, double statistic, String unit, String criterion, Verdict verdict, String working)
        implements Part {
    /** A check that passes up to and including a limit. */
    public static Check atMost(String key, String label, double statistic, double limit, String unit, String working) {
        return new Check(key, label, statistic, unit, "≤ " + text(limit, unit), judge(limit - statistic), working);
    }

    /** A check that passes from a limit upwards. */
    public static Check atLeast(String key, String label, double statistic, double limit, String unit, String working) {
        return new Check(key, label, statistic, unit, "≥ " + text(limit, unit), judge(statistic - limit), working);
    }

    /** A check that the data do not allow. */
    public static Check notApplicable(String key, String label, String reason) {
        return new Check(key, label, Double.NaN, "", "", Verdict.NOT_APPLICABLE, reason);
    }

    /** The statistic as a report prints it, with its unit; empty if there is none. */
    public String statisticText() {
        return Double.isNaN(statistic) ? "" : text(statistic, unit);
    }

    @Override
    public Check prefixed(String prefix) {
        return new Check(prefix + key, label, statistic, unit, criterion, verdict, working);
    }

    private static Verdict judge(double margin) {
        return Double.isNaN(margin) ? Verdict.NOT_APPLICABLE : Verdict.of(margin >= 0);
    }

    private static String text(double value, String unit) {
        return (Rounding.DEFAULT.format(value) + " " + unit).strip();
    }
}
