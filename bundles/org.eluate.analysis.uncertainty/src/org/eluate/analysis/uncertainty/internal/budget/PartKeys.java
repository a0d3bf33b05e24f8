package org.eluate.analysis.uncertainty.internal.budget;

/** The keys of the parts of a budget that only reports and scripts look for. */
public final class PartKeys {

    /** The key of the table of relative expanded uncertainties that reported results are given. */
    public static final String REPORTING = "reporting_uncertainty";

    /** The key of the plot of the budget. */
    public static final String CONTRIBUTIONS = "contributions";

    /** The key of the plot of the Monte Carlo trials. */
    public static final String HISTOGRAM = "histogram";

    /** The key of the cause-and-effect diagram. */
    public static final String CAUSES = "cause_and_effect";

    /** The key of the plot of the approaches. */
    public static final String COMPARISON = "comparison";

    private PartKeys() {}
}
