package org.eluate.analysis.uncertainty.internal.model;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** The numbers from one value to another. */
public record Interval(double low, double high) {
    private static final Interval UNBOUNDED = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public static Interval around(double centre, double halfWidth) {
        return new Interval(centre - halfWidth, centre + halfWidth);
    }

    public double halfWidth() {
        return (high - low) / 2;
    }

    public boolean isFinite() {
        return Double.isFinite(low) && Double.isFinite(high);
    }

    /** An interval that holds every result of an operation; not finite if some arguments have no finite result. */
    static Interval enclosing(Operation operation, Interval a, Interval b) {
        if (!a.isFinite() || !b.isFinite()) {
            return UNBOUNDED;
        }
        return switch (operation) {
            case DIVIDE -> b.holds(0) ? UNBOUNDED : corners(operation, a, b);
            case POWER -> a.low < 0 && b.low < b.high ? UNBOUNDED : turningAtZero(operation, a, b);
            case SQUARE, ABS, COSH -> turningAtZero(operation, a, b);
            case SIN, COS ->
                a.holdsTurn(operation == Operation.SIN ? Math.PI / 2 : 0)
                        ? new Interval(-1, 1)
                        : corners(operation, a, b);
            case TAN -> a.holdsTurn(Math.PI / 2) ? UNBOUNDED : corners(operation, a, b);
            default -> corners(operation, a, b);
        };
    }

    private boolean holds(double value) {
        return low <= value && value <= high;
    }

    private boolean holdsTurn(double phase) {
        return phase + Math.PI * Math.ceil((low - phase) / Math.PI) <= high;
    }

    private static Interval turningAtZero(Operation operation, Interval a, Interval b) {
        Interval ends = corners(operation, a, b);
        return a.holds(0) ? spanning(ends.low, ends.high, operation.apply(0, b.low)) : ends;
    }

    private static Interval corners(Operation operation, Interval a, Interval b) {
        return spanning(
                operation.apply(a.low, b.low),
                operation.apply(a.low, b.high),
                operation.apply(a.high, b.low),
                operation.apply(a.high, b.high));
    }

    private static Interval spanning(double... values) {
        DoubleSummaryStatistics range = DoubleStream.of(values).summaryStatistics();
        return new Interval(range.getMin(), range.getMax());
    }
}
