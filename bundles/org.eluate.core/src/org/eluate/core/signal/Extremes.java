package org.eluate.core.signal;

/** The least and the greatest of some values, ignoring gaps; NaN if there are only gaps. */
final class Extremes {
    private Extremes() {}

    static double min(double[] values) {
        double least = Double.NaN;
        for (double value : values) {
            if (value < least || Double.isNaN(least)) {
                least = value;
            }
        }
        return least;
    }

    static double max(double[] values) {
        double greatest = Double.NaN;
        for (double value : values) {
            if (value > greatest || Double.isNaN(greatest)) {
                greatest = value;
            }
        }
        return greatest;
    }
}
