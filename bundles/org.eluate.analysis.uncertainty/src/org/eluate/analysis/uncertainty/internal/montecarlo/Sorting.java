package org.eluate.analysis.uncertainty.internal.montecarlo;

import java.util.Arrays;

/** Sorts smoothly distributed values several times faster than by comparison alone, by dealing them into buckets first. */
final class Sorting {
    private static final int VALUES_PER_BUCKET = 2;
    private static final int MOST_BUCKETS = 1 << 18;

    private Sorting() {}

    static void sort(double[] values) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        int buckets = Math.min(MOST_BUCKETS, values.length / VALUES_PER_BUCKET);
        double scale = buckets / (high - low);
        if (scale > 0 && Double.isFinite(scale)) {
            deal(values, low, scale, buckets + 1);
        } else {
            Arrays.sort(values);
        }
    }

    private static void deal(double[] values, double low, double scale, int buckets) {
        int[] next = new int[buckets + 1];
        for (double value : values) {
            next[(int) ((value - low) * scale) + 1]++;
        }
        for (int bucket = 1; bucket < buckets; bucket++) {
            next[bucket] += next[bucket - 1];
        }
        for (double value : values.clone()) {
            values[next[(int) ((value - low) * scale)]++] = value;
        }
        for (int bucket = 0, start = 0; bucket < buckets; start = next[bucket++]) {
            if (next[bucket] - start > 1) {
                Arrays.sort(values, start, next[bucket]);
            }
        }
    }
}
