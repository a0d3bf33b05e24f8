package org.eluate.analysis.uncertainty.internal.budget;

import java.util.List;
import java.util.OptionalDouble;
import org.eluate.analysis.uncertainty.Uncertainty;
import org.eluate.analysis.uncertainty.internal.propagation.Coverage;
import org.eluate.analysis.uncertainty.internal.studies.BarwickEllison;
import org.eluate.analysis.uncertainty.internal.studies.Recovery;
import org.eluate.analysis.uncertainty.internal.studies.Robustness;
import org.eluate.analysis.uncertainty.internal.studies.TopDown;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.settings.Setting;

/** What every budget takes beside its model. */
public final class BudgetSettings {
    private static final String REPORTING = "Reported results";

    static final Setting<Double> PROBABILITY = Setting.number("coverage-probability", "Coverage probability", 95)
            .unit("%")
            .atLeast(50)
            .atMost(99.99)
            .in("Coverage");
    static final Setting<OptionalDouble> FACTOR = Setting.optionalNumber("fixed-k", "Fixed k")
            .atLeast(1)
            .atMost(100)
            .in("Coverage")
            .help("A coverage factor such as 2, in place of Student's t at the effective degrees of freedom.");
    static final Setting<Integer> SEED = Setting.integer("seed", "Seed", 1)
            .in("Monte Carlo")
            .help("The same seed gives the same trials on every machine.");
    static final Setting<Integer> DIGITS = Setting.integer("meaningful-digits", "Meaningful digits of u", 2)
            .atLeast(1)
            .atMost(4)
            .in("Monte Carlo")
            .help("The GUM interval holds if it agrees with Monte Carlo to this many digits of u.");
    static final Setting<OptionalDouble> MEMBERSHIP = Setting.optionalNumber("membership", "Membership level α")
            .atLeast(0)
            .below(1)
            .in("Fuzzy")
            .help("By default the level whose cut holds the coverage probability of a triangle.");

    public static final Setting<String> ANALYTE = Setting.text("budget-analyte", "Analyte", "")
            .in(REPORTING)
            .help("The analyte that this budget is for; empty for any.");
    public static final Setting<OptionalDouble> FROM = Setting.optionalNumber("budget-from", "Holds from")
            .in(REPORTING)
            .help("The least result that this budget holds for, in the unit of the measurand.");
    public static final Setting<OptionalDouble> TO = Setting.optionalNumber("budget-to", "Holds up to")
            .in(REPORTING)
            .help("The greatest result that this budget holds for.");

    public static final List<Input> STUDIES =
            List.of(TopDown.STUDY, BarwickEllison.PRECISION, Recovery.RESULTS, Robustness.TEST);
    public static final List<Setting<?>> ALL = List.of(
            Uncertainty.MEASURAND,
            PROBABILITY,
            FACTOR,
            Uncertainty.TRIALS,
            SEED,
            DIGITS,
            Robustness.FACTORS,
            MEMBERSHIP,
            Uncertainty.REPORTED);

    private BudgetSettings() {}

    static Coverage coverage(Context context) {
        return new Coverage(context.get(PROBABILITY) / 100, context.get(FACTOR));
    }
}
