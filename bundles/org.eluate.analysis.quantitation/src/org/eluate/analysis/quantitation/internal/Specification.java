package org.eluate.analysis.quantitation.internal;

import static org.eluate.core.result.Phrases.num;

import java.util.function.DoubleUnaryOperator;
import org.eluate.analysis.quantitation.Reading;
import org.eluate.core.InputException;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Amounts;

/** The limits that an analyte must meet, and the rule by which it is judged. A limit that is not set is NaN. */
record Specification(double lower, double upper, String unit, ReleaseSettings.DecisionRule rule, double guard) {
    static Specification of(Settings settings, String unitOfResults) {
        String unit = settings.get(ReleaseSettings.LIMIT_UNIT);
        Specification limits = new Specification(
                settings.get(ReleaseSettings.LOWER_LIMIT).orElse(Double.NaN),
                settings.get(ReleaseSettings.UPPER_LIMIT).orElse(Double.NaN),
                unit.isEmpty() ? unitOfResults : unit,
                settings.get(ReleaseSettings.RULE),
                settings.get(ReleaseSettings.GUARD));
        if (limits.lower > limits.upper) {
            throw new InputException("the lower limit is above the upper one");
        }
        return limits;
    }

    boolean isSet() {
        return !Double.isNaN(lower) || !Double.isNaN(upper);
    }

    /**
     * Judges a reading. One outside the range is judged only if its bound settles the matter.
     *
     * @param uncertainty the expanded uncertainty at a value, or NaN
     */
    Verdict judge(Reading reading, String readingUnit, DoubleUnaryOperator uncertainty) {
        double factor = Amounts.factor(readingUnit, unit).orElse(Double.NaN);
        double value = reading.isQuantified() ? reading.value() : reading.bound();
        if (Double.isNaN(value * factor)) {
            return Verdict.NOT_APPLICABLE;
        }
        double band = guard * uncertainty.applyAsDouble(value) * factor;
        Verdict low = Double.isNaN(lower) ? Verdict.PASS : meets(value * factor - lower, band);
        Verdict high = Double.isNaN(upper) ? Verdict.PASS : meets(upper - value * factor, band);
        if (reading.range().isLow()) {
            low = Double.isNaN(lower) ? low : only(Verdict.FAIL, low);
            high = only(Verdict.PASS, high);
        } else if (!reading.isQuantified()) {
            low = only(Verdict.PASS, low);
            high = Double.isNaN(upper) ? high : only(Verdict.FAIL, high);
        }
        if (low == Verdict.FAIL || high == Verdict.FAIL) {
            return Verdict.FAIL;
        }
        return low == high ? low : Verdict.NOT_APPLICABLE;
    }

    private static Verdict only(Verdict wanted, Verdict found) {
        return found == wanted ? found : Verdict.NOT_APPLICABLE;
    }

    // A guard band of unknown width still cannot overturn a verdict that it could only reinforce.
    private Verdict meets(double margin, double band) {
        Verdict unknown = Verdict.NOT_APPLICABLE;
        return switch (rule) {
            case SIMPLE_ACCEPTANCE -> Verdict.of(margin >= 0);
            case GUARD_BAND -> margin >= 0 && Double.isNaN(band) ? unknown : Verdict.of(margin >= band);
            case GUARDED_REJECTION ->
                margin < 0 && Double.isNaN(band) ? unknown : Verdict.of(margin >= 0 || margin >= -band);
        };
    }

    String limits() {
        if (Double.isNaN(lower)) {
            return "at most " + num(upper, unit);
        }
        return Double.isNaN(upper) ? "at least " + num(lower, unit) : num(lower) + " to " + num(upper, unit);
    }

    String ruleInWords() {
        String band = guard == 1 ? "U" : num(guard) + " U";
        return switch (rule) {
            case SIMPLE_ACCEPTANCE -> "Simple acceptance: a result conforms if its value meets the limit.";
            case GUARD_BAND ->
                "Guarded acceptance: a result conforms only if it lies inside the limit by at least " + band + ".";
            case GUARDED_REJECTION ->
                "Guarded rejection: a result fails only if it lies outside the limit by more than " + band + ".";
        };
    }
}
