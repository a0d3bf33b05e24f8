package org.eluate.analysis.gcxgc.internal.detection;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;

/**
 * A Gaussian with an exponential tail and an area of 1, placed by its centroid so that tail and place are nearly
 * independent in a fit. It keeps its last value and derivatives in fields, since it is called for every sample.
 */
final class TailedGaussian {
    private static final int STEPS_PER_UNIT = 32;
    private static final int TABLE_END = 12;
    private static final double ROOT_PI = Math.sqrt(Math.PI);
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double[] SCALED_ERFC = new double[TABLE_END * STEPS_PER_UNIT + 1];

    static {
        Arrays.setAll(SCALED_ERFC, i -> {
            double z = (double) i / STEPS_PER_UNIT;
            return Math.exp(z * z) * Erf.erfc(z);
        });
    }

    private final double mean;
    private final double sigma;
    private final double tau;

    double value;
    double byCentroid;
    double bySigma;
    double byTau;

    TailedGaussian(double centroid, double sigma, double tau) {
        this.mean = centroid - tau;
        this.sigma = sigma;
        this.tau = tau;
    }

    void evaluate(double at) {
        double perTau = 1 / tau;
        double ratio = sigma * perTau;
        double x = (at - mean) / sigma;
        double bell = Math.exp(-0.5 * x * x);
        double z = (ratio - x) / ROOT_TWO;
        value = 0.5
                * perTau
                * (z >= 0 ? bell * scaledErfc(z) : 2 * Math.exp(ratio * (0.5 * ratio - x)) - bell * scaledErfc(-z));
        double gaussian = bell / (sigma * ROOT_TWO * ROOT_PI);
        double slope = (gaussian - value) * perTau;
        byCentroid = -slope;
        bySigma = -(x * gaussian + sigma * slope) * perTau;
        byTau = ((x * ratio - 1) * value) * perTau + (ratio * ratio + 1) * slope;
    }

    /** Where it first rises to e<sup>-depth</sup> of its height, roughly. */
    double start(double depth) {
        return mean - sigma * Math.sqrt(2 * depth);
    }

    /** Where it has fallen to e<sup>-depth</sup> of its height, roughly. */
    double end(double depth) {
        return mean + tau + Math.max(Math.hypot(sigma, tau) * Math.sqrt(2 * depth), tau * depth);
    }

    /** exp(z²)·erfc(z) for z ≥ 0, by cubic Hermite interpolation. */
    private static double scaledErfc(double z) {
        if (z >= TABLE_END) {
            return (1 - 0.5 / (z * z)) / (z * ROOT_PI);
        }
        int i = (int) (z * STEPS_PER_UNIT);
        double t = z * STEPS_PER_UNIT - i;
        double rise = SCALED_ERFC[i + 1] - SCALED_ERFC[i];
        double before = tableSlope(i) - rise;
        double after = tableSlope(i + 1) - rise;
        return SCALED_ERFC[i] + t * (rise + (1 - t) * ((1 - t) * before - t * after));
    }

    private static double tableSlope(int i) {
        return (2.0 * i / STEPS_PER_UNIT * SCALED_ERFC[i] - 2 / ROOT_PI) / STEPS_PER_UNIT;
    }
}
