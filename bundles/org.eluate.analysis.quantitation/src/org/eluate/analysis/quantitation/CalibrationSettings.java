package org.eluate.analysis.quantitation;

import java.util.List;
import java.util.OptionalDouble;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.stats.regression.HuberTest;
import org.eluate.stats.regression.Model;
import org.eluate.stats.regression.Weighting;

/** The settings of a {@link Calibration}. */
public final class CalibrationSettings {
    private static final String GROUP = "Calibration";

    /** Where the limits of detection and quantification come from. */
    public enum LimitMethod {
        /** 3.3 and 10 residual standard deviations over the slope. */
        RESIDUALS,
        /** The calibration method of DIN 32645, with α = β = 0.01 and k = 3. */
        DIN_32645,
        /** 3 and 10 standard deviations of the standards of zero concentration, over the slope. */
        BLANKS
    }

    /** Linear or quadratic. */
    public static final Setting<String> MODEL = Setting.choice("model", "Curve", "linear", "quadratic")
            .help("The shape of the curve.")
            .in(GROUP);

    /** Whether the curve has no intercept. */
    public static final Setting<Boolean> ORIGIN = Setting.flag("origin", "Through the origin", false)
            .help("Fit no intercept.")
            .in(GROUP);

    /** The weighting. */
    public static final Setting<Weighting> WEIGHT = Setting.choice("weight", "Weighting", Weighting.NONE)
            .help("Weight the fit where the scatter grows with the concentration.")
            .in(GROUP);

    /** The k of Huber's test; empty for no test. */
    public static final Setting<OptionalDouble> HUBER = Setting.optionalNumber("huber", "Huber's k")
            .atLeast(2)
            .atMost(8)
            .help("Reject standards more than k deviations from the median of the linearity curve; 2 to 8.")
            .in(GROUP);

    /** The form of Huber's test. */
    public static final Setting<HuberTest.Form> HUBER_FORM = Setting.choice(
                    "huber-form", "Huber's form", HuberTest.Form.SLOPE)
            .help("The slope form subtracts the intercept before dividing by the concentration.")
            .in(GROUP);

    /** The confidence of every interval, in percent. */
    public static final Setting<Double> CONFIDENCE = Setting.number("confidence", "Confidence", 95)
            .unit("%")
            .atLeast(50)
            .below(100)
            .help("The confidence of the intervals.")
            .in(GROUP);

    /** Where the limits come from. */
    public static final Setting<LimitMethod> LIMITS = Setting.choice(
                    "lod-method", "LOD and LOQ from", LimitMethod.RESIDUALS)
            .help("How the limits of detection and quantification are found.")
            .in(GROUP);

    /** A validated limit of quantification, in the unit of the standards. */
    public static final Setting<OptionalDouble> LOQ = Setting.optionalNumber("loq", "Validated LOQ")
            .atLeast(0)
            .help("A limit of quantification to use in place of the curve's, in the unit of the standards.")
            .in(GROUP);

    /** The least correlation coefficient. */
    public static final Setting<Double> MIN_R = Setting.number("min-r", "Least r", 0.995)
            .atLeast(0)
            .below(1)
            .help("A curve with a smaller correlation coefficient fails.")
            .in(GROUP);

    /** The cumulative probability of the critical F of Mandel's test and of the test of the end variances. */
    public static final Setting<Double> TEST_LEVEL = Setting.number("curve-test-level", "Level of the F tests", 99)
            .unit("%")
            .atLeast(50)
            .below(100)
            .help("The one-sided level of Mandel's test and of the test of the end variances.")
            .in(GROUP);

    /** All of them, in the order of a form. */
    public static final List<Setting<?>> ALL =
            List.of(MODEL, ORIGIN, WEIGHT, HUBER, HUBER_FORM, CONFIDENCE, LIMITS, LOQ, MIN_R, TEST_LEVEL);

    private CalibrationSettings() {}

    /** The model that some settings choose. */
    public static Model model(Settings settings) {
        return Model.of(settings.get(MODEL).equals("quadratic"), settings.get(ORIGIN));
    }
}
