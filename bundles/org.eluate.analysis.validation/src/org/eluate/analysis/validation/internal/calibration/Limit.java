package org.eluate.analysis.validation.internal.calibration;

import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.stats.Distribution;
import org.eluate.stats.regression.Fit;

/** The limits of detection and quantification by one route; NaN where it gives none. */
record Limit(String key, String route, double lod, double loq, String working) {
    private static final int MOST_ITERATIONS = 500;

    static Limit none(String key, String route, String reason) {
        return new Limit(key, route, Double.NaN, Double.NaN, "not applicable: " + reason);
    }

    /** The calibration method of DIN 32645 (ISO 11843-2), for one measurement and α = β. */
    static Limit din32645(Fit line, double alpha, double k) {
        Distribution student = Distribution.t(line.degreesOfFreedom());
        double decision = student.critical(alpha) * sdOfResult(line, 0);
        double factor = k * student.critical(alpha / 2);
        double loq = k * decision;
        for (int i = 0; i < MOST_ITERATIONS; i++) {
            loq = factor * sdOfResult(line, loq);
        }
        boolean settled = Math.abs(factor * sdOfResult(line, loq) / loq - 1) < 1e-9;
        return new Limit(
                "din",
                "DIN 32645",
                2 * decision,
                settled ? loq : Double.NaN,
                Words.fill(
                        "decision limit = t × s(x = 0) = {} × {} = {}; LOD = twice that; {}; α = {}, df {}",
                        student.critical(alpha),
                        sdOfResult(line, 0),
                        decision,
                        settled
                                ? Words.fill("LOQ = {} × {} × s(LOQ)", k, factor / k)
                                : "no level reaches the precision of an LOQ",
                        alpha,
                        line.degreesOfFreedom()));
    }

    private static double sdOfResult(Fit line, double x) {
        return Math.hypot(line.responseSd(x), line.predict(x).standardError())
                / Math.abs(line.slope().value());
    }
}
