package org.eluate.stats;

import java.util.Arrays;

/** Order statistics. No values give NaN, and the array given is left as it is. */
public final class Quantiles {
    private Quantiles() {}

    /** The value that a share of them, from 0 to 1, lie under; interpolated as a spreadsheet's PERCENTILE does. */
    public static double of(double[] values, double share) {
        if (values.length == 0) {
            return Double.NaN;
        }
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double rank = share * (sorted.length - 1);
        double below = sorted[(int) rank];
        return below + (rank - (int) rank) * (sorted[(int) Math.ceil(rank)] - below);
    }

    /** The middle value, or the mean of the two in the middle. */
    public static double median(double[] values) {
        return of(values, 0.5);
    }
}
