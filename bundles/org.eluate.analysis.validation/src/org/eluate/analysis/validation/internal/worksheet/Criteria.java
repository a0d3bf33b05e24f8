package org.eluate.analysis.validation.internal.worksheet;

import java.util.List;
import org.eluate.core.result.Check;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Labels;

/** The acceptance limits that several characteristics share, and the kinds of check that core lacks. */
public final class Criteria {
    public static final String GROUP = "Criteria";

    public static final Setting<Double> ALPHA = alpha("alpha", "Significance level", 0.05);
    public static final Setting<Significance.Tails> TAILS = Setting.choice("tails", "Tails", Significance.Tails.TWO)
            .help("Whether a t test looks for any difference, or only for one upwards or downwards.")
            .in(GROUP);
    public static final Setting<Double> MAX_CV = percent("max-cv", "Largest CV", 10);
    public static final Setting<Double> MAX_RELATIVE_LIMIT =
            percent("max-relative-limit", "Largest relative precision limit", 20);
    public static final Setting<Double> MAX_BIAS = percent("max-bias", "Largest relative bias", 10);

    private static final double ROUNDING_NOISE = 1e-12;

    private Criteria() {}

    public static Setting<Double> alpha(String key, String label, double byDefault) {
        return Setting.number(key, label, byDefault).atLeast(1e-9).below(0.5).in(GROUP);
    }

    public static Setting<Double> percent(String key, String label, double byDefault) {
        return Setting.number(key, label, byDefault).unit("%").above(0).in(GROUP);
    }

    /** Compares with a limit, so that a figure which equals it in decimal is not pushed across by binary rounding. */
    public static int compare(double figure, double limit) {
        return Math.abs(figure - limit) <= ROUNDING_NOISE * Math.abs(limit) ? 0 : Double.compare(figure, limit);
    }

    /** Pass up to and including a limit; not applicable if either is missing. */
    public static Verdict verdict(double figure, double limit) {
        return Double.isFinite(figure) && Double.isFinite(limit)
                ? Verdict.of(compare(figure, limit) <= 0)
                : Verdict.NOT_APPLICABLE;
    }

    /** Fail if any fails, else pass if any passes. */
    public static Verdict worst(List<Verdict> verdicts) {
        if (verdicts.contains(Verdict.FAIL)) {
            return Verdict.FAIL;
        }
        return verdicts.contains(Verdict.PASS) ? Verdict.PASS : Verdict.NOT_APPLICABLE;
    }

    /**
     * A figure on its way to being judged.
     *
     * @param lacking why the check does not apply if the figure is not a number
     */
    public record Figure(String key, String label, double value, String unit, String working, String lacking) {
        public Check below(double limit) {
            return judged(Words.fill("< {} {}", limit, unit), compare(value, limit) < 0);
        }

        public Check atMost(double limit) {
            return judged(Words.fill("≤ {} {}", limit, unit), compare(value, limit) <= 0);
        }

        public Check above(double limit) {
            return judged(Words.fill("> {} {}", limit, unit), compare(value, limit) > 0);
        }

        public Check between(double low, double high) {
            return judged(
                    Words.fill("{} to {} {}", low, high, unit), compare(value, low) >= 0 && compare(value, high) <= 0);
        }

        public Check judged(String criterion, boolean met) {
            return Double.isFinite(value)
                    ? new Check(Labels.key(key), label, value, unit, criterion.strip(), Verdict.of(met), working)
                    : Check.notApplicable(Labels.key(key), label, lacking);
        }
    }
}
