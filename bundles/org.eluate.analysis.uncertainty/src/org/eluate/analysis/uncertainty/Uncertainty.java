package org.eluate.analysis.uncertainty;

import java.util.List;
import org.eluate.analysis.uncertainty.internal.model.Functions;
import org.eluate.analysis.uncertainty.internal.model.Model;
import org.eluate.analysis.uncertainty.internal.montecarlo.MonteCarlo;
import org.eluate.core.settings.Setting;

/** The names by which views and other analyses use an uncertainty budget. */
public final class Uncertainty {
    /** The id of the analysis of any model. */
    public static final String ANALYSIS = "uncertainty";

    /** The id of the analysis of a natural gas, whose result is a budget too. */
    public static final String NATURAL_GAS = "natural-gas";

    /** The equations, one a line. */
    public static final Setting<List<String>> MODEL = Setting.lines("model", "Equations")
            .in("Model")
            .help("An equation such as 'c [mg/L] = m * P / V'. It may use the results of those before it.");

    /** The name of the output whose budget is shown. */
    public static final Setting<String> MEASURAND = Setting.text("measurand", "Measurand", "")
            .in("Model")
            .help("The result whose budget is shown; by default the last, or the main component of a gas.");

    /** The count of Monte Carlo trials. */
    public static final Setting<Integer> TRIALS = Setting.integer("trials", "Trials", 0)
            .atLeast(0)
            .atMost(MonteCarlo.MOST_TRIALS)
            .in("Monte Carlo")
            .help("0 for no simulation; 1000000 is usual.");

    /** The approach whose uncertainty is stated and passed on. */
    public static final Setting<Approach> REPORTED = Setting.choice("reported-approach", "Approach", Approach.GUM)
            .in("Reported results")
            .help("The approach whose uncertainty is stated, and passed on to quantitation.");

    /** The key of the setting whose rows are input quantities. */
    public static final String QUANTITIES = "quantity";

    /** The key of the setting whose rows are correlations. */
    public static final String CORRELATIONS = "correlation";

    /** The key of the table with the text of each {@code equation}. */
    public static final String EQUATIONS = "model";

    /** The key of the table with a row for each output, with its {@code name}, {@code value} and {@code u}. */
    public static final String OUTPUTS = "outputs";

    /** The key of the table with a row for each input. */
    public static final String INPUTS = "inputs";

    /** The key of the table of the measurand's inputs, by their share of its variance. */
    public static final String BUDGET = "budget";

    /** The key of the table with a row for each {@link Approach}. */
    public static final String APPROACHES = "approaches";

    /** The functions that an equation may call. */
    public static final List<String> FUNCTIONS = Functions.NAMES;

    private Uncertainty() {}

    /** A name as an equation spells it, which is in quotes unless it is one plain word. */
    public static String spelled(String name) {
        return Model.quoted(name);
    }
}
