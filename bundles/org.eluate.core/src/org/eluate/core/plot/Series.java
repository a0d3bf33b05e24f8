package org.eluate.core.plot;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eluate.core.signal.Signal;

/** The points of a layer. Immutable. A y of NaN breaks a line. */
public final class Series {
    private static final int CURVE_POINTS = 120;

    private final int size;
    private final IntToDoubleFunction xs;
    private final IntToDoubleFunction ys;
    private final boolean rising;

    private Series(int size, IntToDoubleFunction xs, IntToDoubleFunction ys, boolean rising) {
        this.size = size;
        this.xs = xs;
        this.ys = ys;
        this.rising = rising;
    }

    /** A copy of some points. */
    public static Series of(double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(x.length + " x for " + y.length + " y");
        }
        double[] ownX = x.clone();
        double[] ownY = y.clone();
        boolean rising = IntStream.range(1, x.length).allMatch(i -> ownX[i] >= ownX[i - 1]);
        return new Series(x.length, i -> ownX[i], i -> ownY[i], rising);
    }

    /** A signal against minutes, without a copy. */
    public static Series of(Signal signal) {
        return new Series(signal.size(), signal.time()::minutes, signal::value, true);
    }

    /** The two ends of a straight line. */
    public static Series segment(double x1, double y1, double x2, double y2) {
        return of(new double[] {x1, x2}, new double[] {y1, y2});
    }

    /** A function, sampled finely enough to look smooth. */
    public static Series curve(double from, double to, DoubleUnaryOperator function) {
        double[] x = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> from + (to - from) * i / CURVE_POINTS)
                .toArray();
        return of(x, java.util.Arrays.stream(x).map(function).toArray());
    }

    /** The outline of the band between two series, for a {@link Layer.Region}. */
    public static Series between(Series upper, Series lower) {
        int last = upper.size + lower.size - 1;
        return new Series(
                last + 1,
                i -> i < upper.size ? upper.x(i) : lower.x(last - i),
                i -> i < upper.size ? upper.y(i) : lower.y(last - i),
                false);
    }

    /** The number of points. */
    public int size() {
        return size;
    }

    /** The x of a point. */
    public double x(int index) {
        return xs.applyAsDouble(index);
    }

    /** The y of a point. */
    public double y(int index) {
        return ys.applyAsDouble(index);
    }

    /** Whether x never falls, so that the visible part can be found by bisection. */
    public boolean isRising() {
        return rising;
    }
}
