package org.eluate.analysis.uncertainty.internal.montecarlo;

import org.eluate.analysis.uncertainty.internal.model.Interval;

/**
 * The distribution of one output over the trials.
 *
 * @param undefined how many trials gave no finite number; if any did, every figure is NaN
 * @param standardError of the less certain end of the symmetric interval, from the finite count of trials
 */
public record Simulated(
        int trials,
        int undefined,
        double mean,
        double u,
        Interval symmetric,
        Interval shortest,
        double standardError,
        Histogram histogram) {

    /** Counts in equal bins over a range. */
    public record Histogram(Interval range, long[] counts) {}

    static Simulated failed(int trials, int undefined) {
        Interval none = new Interval(Double.NaN, Double.NaN);
        return new Simulated(
                trials, undefined, Double.NaN, Double.NaN, none, none, Double.NaN, new Histogram(none, new long[0]));
    }

    public boolean isDefined() {
        return !Double.isNaN(mean);
    }
}
