package org.eluate.analysis.uncertainty.internal.montecarlo;

import org.eluate.analysis.uncertainty.internal.model.Interval;

/**
 * What to keep of an output's trials, judged from the first few thousand. Coverage intervals need only the two tails,
 * so the rest is never stored.
 *
 * @param centre near the mean, so that sums of squares lose no digits
 * @param middle the values that need not be kept
 * @param shown the range of the histogram
 */
record Plan(double centre, Interval middle, Interval shown) {
    private static final double UNSHOWN = 0.002;

    /** A plan that keeps about this fraction of the trials in each tail. */
    static Plan from(double[] pilot, double fraction) {
        double[] sorted = pilot.clone();
        Sorting.sort(sorted);
        int last = sorted.length - 1;
        int kept = (int) Math.ceil(fraction * sorted.length);
        Interval middle = kept < last
                ? new Interval(sorted[kept], sorted[last - kept])
                : new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
        int unshown = (int) (UNSHOWN * sorted.length);
        double margin = (sorted[last * 3 / 4] - sorted[last / 4]) / 2;
        return new Plan(
                sorted[last / 2], middle, new Interval(sorted[unshown] - margin, sorted[last - unshown] + margin));
    }
}
