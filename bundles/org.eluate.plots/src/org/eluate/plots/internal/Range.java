package org.eluate.plots.internal;

/** The least and the greatest of the finite values seen so far. */
final class Range {
    private double low = Double.POSITIVE_INFINITY;
    private double high = Double.NEGATIVE_INFINITY;
    private boolean gap;

    void add(double value) {
        if (!Double.isFinite(value)) {
            gap = true;
            return;
        }
        if (value < low) {
            low = value;
        }
        if (value > high) {
            high = value;
        }
    }

    void add(Range other) {
        low = Math.min(low, other.low);
        high = Math.max(high, other.high);
        gap |= other.gap;
    }

    double low() {
        return low;
    }

    double high() {
        return high;
    }

    boolean isEmpty() {
        return low > high;
    }

    /** Whether a value was missing. */
    boolean hasGap() {
        return gap;
    }
}
