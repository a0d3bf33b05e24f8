package org.eluate.stats.regression;

import org.apache.commons.math3.distribution.TDistribution;

/**
 * A number from a fit, with its standard error.
 *
 * @param standardError NaN if the fit has no degrees of freedom
 */
public record Estimate(double value, double standardError, int degreesOfFreedom) {
    private static final double QUANTILE_ACCURACY = 1e-13;

    /** The half-width of the two-sided interval at a confidence such as 0.95; NaN with no degrees of freedom. */
    public double halfWidth(double confidence) {
        return student(0.5 + confidence / 2, degreesOfFreedom) * standardError;
    }

    /** Whether the two-sided interval holds a value. */
    public boolean covers(double other, double confidence) {
        return Math.abs(other - value) <= halfWidth(confidence);
    }

    private static double student(double probability, int degrees) {
        return degrees < 1
                ? Double.NaN
                : new TDistribution(null, degrees, QUANTILE_ACCURACY).inverseCumulativeProbability(probability);
    }
}
