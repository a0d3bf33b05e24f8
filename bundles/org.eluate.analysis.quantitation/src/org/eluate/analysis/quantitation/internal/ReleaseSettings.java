package org.eluate.analysis.quantitation.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;

/** How the results of a batch are controlled, reported and judged against their limits. */
public final class ReleaseSettings {
    private static final String CONTROL = "Quality control";
    private static final String REPORTING = "Reporting";

    /** Which results a failed check solution holds. */
    public enum Scope {
        /** Every result of its analyte. */
        BATCH,
        /** Those between the passing checks on either side of it. */
        BRACKET
    }

    /** How a result with its uncertainty is judged against a limit. */
    public enum DecisionRule {
        /** The value itself must meet the limit. */
        SIMPLE_ACCEPTANCE,
        /** The value must lie inside the limit by the guard band. */
        GUARD_BAND,
        /** The value fails only if it lies outside the limit by more than the guard band. */
        GUARDED_REJECTION
    }

    /** How far a check or a control sample may lie from its known value, in percent. */
    public static final Setting<Double> TOLERANCE = Setting.number("check-tolerance", "Tolerance of checks", 10)
            .unit("%")
            .above(0)
            .help("How far a check or a control sample may lie from its known value.")
            .in(CONTROL);

    /** Which results a failed check solution holds. */
    public static final Setting<Scope> SCOPE = Setting.choice("check-scope", "A failed check holds", Scope.BATCH)
            .help("Hold every result of the analyte, or only those between the passing checks on either side.")
            .in(CONTROL);

    /** The greatest difference of duplicates, as a percentage of their mean. */
    public static final Setting<Double> DUPLICATE_LIMIT = Setting.number(
                    "duplicate-limit", "Duplicates agree within", 20)
            .unit("%")
            .above(0)
            .help("The greatest difference of two results of one sample, as a percentage of their mean.")
            .in(CONTROL);

    /** The start of a range of {@link #DUPLICATE_RANGES}. */
    public static final Setting<Double> FROM =
            Setting.requiredNumber("from", "From").atLeast(0);

    /** The limit in a range of {@link #DUPLICATE_RANGES}. */
    public static final Setting<Double> PERCENT =
            Setting.requiredNumber("percent", "Limit").unit("%").above(0);

    /** Limits of duplicates, each from a result upwards. */
    public static final Setting<List<Settings>> DUPLICATE_RANGES = Setting.rows(
                    "duplicate-range", "Duplicates by range", FROM, PERCENT)
            .help("The limit for duplicates from a result upwards, in the unit of the results.")
            .in(CONTROL);

    /** The unit to report in. */
    public static final Setting<String> RESULT_UNIT = Setting.text("result-unit", "Unit of results", "")
            .help("The unit to report samples in, such as g/100 g.")
            .in(REPORTING);

    /** Whether the job of the uncertainty already counts the standards: {@code yes}, {@code no} or {@code unknown}. */
    public static final Setting<String> STANDARDS_IN_BUDGET = Setting.choice(
                    "standards-in-budget", "Budget lists the standards", "unknown", "yes", "no")
            .help("With yes, the uncertainty of the prepared standards is not added to U again.")
            .in(REPORTING);

    /** The greatest value that conforms. */
    public static final Setting<OptionalDouble> UPPER_LIMIT = Setting.optionalNumber("upper-limit", "Upper limit")
            .above(0)
            .help("The legal or specified maximum.")
            .in(REPORTING);

    /** The least value that conforms. */
    public static final Setting<OptionalDouble> LOWER_LIMIT = Setting.optionalNumber("lower-limit", "Lower limit")
            .above(0)
            .help("The legal or specified minimum.")
            .in(REPORTING);

    /** The unit of the limits. */
    public static final Setting<String> LIMIT_UNIT = Setting.text("limit-unit", "Unit of the limits", "")
            .help("The unit of the upper and lower limits, if not that of the results.")
            .in(REPORTING);

    /** The decision rule. */
    public static final Setting<DecisionRule> RULE = Setting.choice(
                    "decision-rule", "Decision rule", DecisionRule.SIMPLE_ACCEPTANCE)
            .help("How the uncertainty enters the judgement against a limit.")
            .in(REPORTING);

    /** The guard band, in expanded uncertainties. */
    public static final Setting<Double> GUARD = Setting.number("guard-band", "Guard band", 1)
            .unit("× U")
            .above(0)
            .help("The width of the guard band.")
            .in(REPORTING);

    private ReleaseSettings() {}
}
