package org.eluate.ui.internal.plot;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;

/** Draws a noisy trace as one upright bar in each column of pixels. Stroking its zigzag takes ten times as long. */
final class ColumnSpans {
    private static final int FEWEST_COORDINATES = 400;

    /** Pixels travelled up and down, beyond which a stroke is slow and its smoothing no longer shows. */
    private static final double LEAST_TRAVEL = 12_000;

    private ColumnSpans() {}

    static boolean suits(double[] points) {
        double travel = 0;
        for (int i = 2; i < points.length; i += 2) {
            if (points[i] < points[i - 2]) {
                return false;
            }
            travel += Math.abs(points[i + 1] - points[i - 1]);
        }
        return points.length >= FEWEST_COORDINATES && travel > LEAST_TRAVEL;
    }

    /** One path for all the bars, since a call for each would cost more than drawing them. */
    static void fill(double[] points, GC gc) {
        Path bars = new Path(gc.getDevice());
        try {
            addBars(points, bars);
            gc.fillPath(bars);
        } finally {
            bars.dispose();
        }
    }

    private static void addBars(double[] points, Path bars) {
        int column = (int) points[0];
        double top = points[1];
        double bottom = top;
        for (int i = 2; i < points.length; i += 2) {
            while (points[i] >= column + 1) {
                double share = (column + 1 - points[i - 2]) / (points[i] - points[i - 2]);
                double leaving = points[i - 1] + share * (points[i + 1] - points[i - 1]);
                bar(bars, column++, Math.min(top, leaving), Math.max(bottom, leaving));
                top = leaving;
                bottom = leaving;
            }
            top = Math.min(top, points[i + 1]);
            bottom = Math.max(bottom, points[i + 1]);
        }
        bar(bars, column, top, bottom);
    }

    private static void bar(Path bars, int column, double top, double bottom) {
        bars.addRectangle(column, (int) top, 1, (int) bottom - (int) top + 1);
    }
}
