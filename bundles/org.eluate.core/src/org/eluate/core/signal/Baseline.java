package org.eluate.core.signal;

/** The straight line under a peak, from its start to its end. Values are in the signal's unit. */
public record Baseline(double startMin, double startValue, double endMin, double endValue) {
    /** The line's value at a time, within the peak or beyond it. */
    public double valueAt(double minutes) {
        double width = endMin - startMin;
        return width == 0 ? startValue : startValue + (endValue - startValue) * (minutes - startMin) / width;
    }
}
