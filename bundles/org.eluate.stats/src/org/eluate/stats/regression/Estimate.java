package org.eluate.stats.regression;

import org.eluate.stats.Distribution;

/**
 * A number from a fit, with its standard error.
 *
 * @param standardError NaN if the fit has no degrees of freedom
 */
public record Estimate(double value, double standardError, int degreesOfFreedom) {
    /** The half-width of the two-sided interval at a confidence such as 0.95; NaN with no degrees of freedom. */
    public double halfWidth(double confidence) {
        return Distribution.t(degreesOfFreedom).critical((1 - confidence) / 2) * standardError;
    }

    /** Whether the two-sided interval holds a value. */
    public boolean covers(double other, double confidence) {
        return Math.abs(other - value) <= halfWidth(confidence);
    }
}
