package org.eluate.stats;

import org.apache.commons.math3.util.KthSelector;

/** Order statistics. No values give NaN, as does a NaN among them. */
public final class Quantiles {
    private static final KthSelector SELECTOR = new KthSelector();

    private Quantiles() {}

    /**
     * The value that a share of them, from 0 to 1, lie under; interpolated as a spreadsheet's PERCENTILE does. The array
     * is left as it is.
     */
    public static double of(double[] values, double share) {
        double[] copy = values.clone();
        double rank = share * (copy.length - 1);
        double below = select(copy, (int) rank);
        if (rank == (int) rank || Double.isNaN(below)) {
            return below;
        }
        double above = Double.POSITIVE_INFINITY;
        for (int i = (int) rank + 1; i < copy.length; i++) {
            above = copy[i] < above ? copy[i] : above;
        }
        return below + (rank - (int) rank) * (above - below);
    }

    /**
     * The value that would stand at an index if they were sorted, found sooner than by sorting. It reorders the array,
     * so that no value before that index is greater and none after it smaller.
     */
    public static double select(double[] values, int index) {
        for (double value : values) {
            if (Double.isNaN(value)) {
                return value;
            }
        }
        return values.length == 0 ? Double.NaN : SELECTOR.select(values, null, index);
    }

    /** The middle value, or the mean of the two in the middle. */
    public static double median(double[] values) {
        return of(values, 0.5);
    }
}
