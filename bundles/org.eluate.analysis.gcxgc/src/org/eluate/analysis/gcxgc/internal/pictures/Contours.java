package org.eluate.analysis.gcxgc.internal.pictures;

import java.util.stream.DoubleStream;
import org.eluate.analysis.gcxgc.internal.FoldedRun;
import org.eluate.core.plot.Series;

/** Lines of equal signal, by marching squares. */
final class Contours {
    private static final int MOST_ROWS = 600;
    // The corners of a cell, anticlockwise from the lower left.
    private static final int[] RIGHT = {0, 1, 1, 0, 0};
    private static final int[] UP = {0, 0, 1, 1, 0};

    private final FoldedRun image;
    private final int pooled;
    private final float[][] grid;

    /** Neighbouring rows of a tall image are averaged, which also calms the noise on the lowest line. */
    Contours(FoldedRun image) {
        this.image = image;
        pooled = (image.rows() - 1) / MOST_ROWS + 1;
        grid = new float[image.columns()][image.rows() / pooled + 1];
        for (int column = 0; column < grid.length; column++) {
            for (int row = 0; row < grid[column].length * pooled; row++) {
                grid[column][row / pooled] += (float) (image.value(column, row) / pooled);
            }
        }
    }

    /** Short segments with a break after each. */
    Series at(double level) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        double[] corners = new double[5];
        for (int column = 0; column + 1 < grid.length; column++) {
            for (int row = 0; row + 1 < grid[column].length; row++) {
                int above = 0;
                double sum = 0;
                for (int i = 0; i < 4; i++) {
                    corners[i] = grid[column + RIGHT[i]][row + UP[i]] - level;
                    above += corners[i] > 0 ? 1 : 0;
                    sum += corners[i];
                }
                if (above % 4 != 0 && !Double.isNaN(sum)) {
                    corners[4] = corners[0];
                    // At a saddle, starting one edge later pairs the crossings so that the middle stays on its side.
                    trace(corners, corners[0] > 0 == sum > 0 ? 0 : 1, column, row, x, y);
                }
            }
        }
        return Series.of(x.build().toArray(), y.build().toArray());
    }

    private void trace(
            double[] corners, int firstEdge, int column, int row, DoubleStream.Builder x, DoubleStream.Builder y) {
        int crossings = 0;
        for (int step = 0; step < 4; step++) {
            int edge = (firstEdge + step) % 4;
            if (corners[edge] > 0 != corners[edge + 1] > 0) {
                double share = corners[edge] / (corners[edge] - corners[edge + 1]);
                double rt1 = image.rt1Min(column + RIGHT[edge] + share * (RIGHT[edge + 1] - RIGHT[edge]));
                double up = row + UP[edge] + share * (UP[edge + 1] - UP[edge]);
                x.add(rt1);
                y.add(image.rt2S(up * pooled + (pooled - 1) / 2.0));
                if (++crossings % 2 == 0) {
                    x.add(rt1);
                    y.add(Double.NaN);
                }
            }
        }
    }
}
