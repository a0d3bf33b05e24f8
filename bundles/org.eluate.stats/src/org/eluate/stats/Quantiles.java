package org.eluate.stats;

import java.util.Arrays;

/** Order statistics. No values give NaN, as does a NaN among them. */
public final class Quantiles {
    private static final int MOST_ROUNDS = 64;

    private Quantiles() {}

    /** The value that a share of them, from 0 to 1, lie under; interpolated as a spreadsheet's PERCENTILE does. */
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
        int low = 0;
        int high = values.length - 1;
        // Pivots that keep falling badly would take quadratic time.
        for (int rounds = MOST_ROUNDS; low < high && rounds > 0; rounds--) {
            int split = partition(values, low, high);
            low = index <= split ? low : split + 1;
            high = index <= split ? split : high;
        }
        if (low < high) {
            Arrays.sort(values, low, high + 1);
        }
        return values.length == 0 ? Double.NaN : values[index];
    }

    // Hoare's scheme: no value up to the index returned exceeds one after it.
    private static int partition(double[] values, int low, int high) {
        double pivot = values[(low + high) >>> 1];
        for (int left = low, right = high; ; left++, right--) {
            while (values[left] < pivot) {
                left++;
            }
            while (values[right] > pivot) {
                right--;
            }
            if (left >= right) {
                return right;
            }
            double swapped = values[left];
            values[left] = values[right];
            values[right] = swapped;
        }
    }

    /** The middle value, or the mean of the two in the middle. */
    public static double median(double[] values) {
        return of(values, 0.5);
    }
}
