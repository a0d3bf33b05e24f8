package org.eluate.analysis.peaks.internal;

/** Look-ups in rising numbers. */
final class Sorted {
    private Sorted() {}

    /** How many of them are under a value. */
    static int countBelow(double[] rising, double value) {
        int low = 0;
        int high = rising.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (rising[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The value at some x on the polyline through at least two points, continued beyond its ends. */
    static double interpolate(double[] x, double[] y, double at) {
        int after = Math.max(1, Math.min(x.length - 1, countBelow(x, at)));
        return y[after - 1] + (y[after] - y[after - 1]) * (at - x[after - 1]) / (x[after] - x[after - 1]);
    }
}
