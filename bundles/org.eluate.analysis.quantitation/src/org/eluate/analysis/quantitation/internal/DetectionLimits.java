package org.eluate.analysis.quantitation.internal;

import static org.eluate.core.result.Phrases.num;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.eluate.analysis.quantitation.CalibrationSettings;
import org.eluate.core.InputException;
import org.eluate.stats.Distribution;

/**
 * The limits of a curve, in the unit of its standards; NaN where it gives none.
 *
 * @param decision the least value that differs from a blank, which only DIN 32645 defines
 */
public record DetectionLimits(double decision, double detection, double quantification, String working) {
    private static final double DIN_ALPHA = 0.01;
    private static final double DIN_K = 3;
    private static final int MOST_STEPS = 1000;

    public static DetectionLimits of(Curve curve, CalibrationSettings.LimitMethod method) {
        double lowest = curve.fit().minX();
        double slope = Math.abs(curve.fit().sensitivity(lowest));
        return switch (method) {
            case RESIDUALS -> multiples(3.3, curve.responseSd(lowest, 1), slope, "the curve at its lowest standard");
            case BLANKS -> multiples(3, blankSd(curve), slope, "the blanks");
            case DIN_32645 -> din(curve);
        };
    }

    private static DetectionLimits multiples(double factor, double sd, double slope, String source) {
        return new DetectionLimits(
                Double.NaN,
                factor * sd / slope,
                10 * sd / slope,
                "LOD = " + num(factor) + " s / b and LOQ = 10 s / b, with s = " + num(sd) + " from " + source
                        + " and b = " + num(slope) + ".");
    }

    private static double blankSd(Curve curve) {
        return curve.levels().stream()
                .filter(level -> level.x() == 0 && level.count() >= 3 && level.sd() > 0)
                .findFirst()
                .orElseThrow(
                        () -> new InputException(
                                "limits from blanks need at least three standards of zero concentration whose responses differ"))
                .sd();
    }

    private static DetectionLimits din(Curve curve) {
        Distribution t = Distribution.t(curve.fit().degreesOfFreedom());
        double decision = t.critical(DIN_ALPHA) * curve.standardError(0, 1);
        double factor = DIN_K * t.critical(DIN_ALPHA / 2);
        DoubleUnaryOperator excess = x -> x - factor * curve.standardError(x, 1);
        double top = curve.fit().maxX();
        double quantification = excess.applyAsDouble(top) > 0
                ? new BrentSolver(1e-14, Double.MIN_NORMAL, 0).solve(MOST_STEPS, excess::applyAsDouble, 0, top)
                : factor * curve.standardError(top, 1);
        return new DetectionLimits(
                decision,
                2 * decision,
                quantification,
                "The limits follow the calibration method of DIN 32645, with α = β = 0.01 and k = 3.");
    }
}
