package org.eluate.plots.internal;

import java.util.Arrays;

/** A growing list of pixels as x, y, x, y. */
final class PointList {
    private double[] coordinates = new double[32];
    private int length;

    void add(double x, double y) {
        if (length == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 2 * length);
        }
        coordinates[length++] = x;
        coordinates[length++] = y;
    }

    int size() {
        return length / 2;
    }

    /** Gives the points and starts again. */
    double[] take() {
        double[] taken = Arrays.copyOf(coordinates, length);
        length = 0;
        return taken;
    }
}
