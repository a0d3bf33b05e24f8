package org.eluate.analysis.peaks.internal.detection;

/** A straight line between two positions. */
record Line(double start, double startValue, double end, double endValue) {

    double at(double position) {
        return startValue + (endValue - startValue) * (position - start) / (end - start);
    }

    /** The same line between two other positions. */
    Line between(double from, double to) {
        return new Line(from, at(from), to, at(to));
    }
}
