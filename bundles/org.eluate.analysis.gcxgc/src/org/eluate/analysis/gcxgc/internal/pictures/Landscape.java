package org.eluate.analysis.gcxgc.internal.pictures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eluate.analysis.gcxgc.internal.FoldedRun;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Raster;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Rounding;

/**
 * The signal as a surface, seen from any side. Each upright line of the picture is walked from front to back, and a
 * place shows only where it rises above all before it. The picture is a raster of signal values, so that it takes the
 * colours of the map and is printed like it.
 */
public final class Landscape implements Raster {
    private static final int WIDTH = 1100;
    private static final int HEIGHT = 620;
    private static final int STEPS = 700;
    private static final int MOST_CELLS = 400;
    private static final int SHADES = 1024;
    // The ground reaches from -1 to 1 along the first dimension, and this far each way along the second.
    private static final double HALF_DEPTH = 0.6;
    private static final double RELIEF = 0.55;

    private final double cos;
    private final double sin;
    private final double depthRise;
    private final double heightRise;
    private final double halfWidth;
    private final double halfReach;
    private final double bottom;
    private final double top;
    private final float[] picture = new float[WIDTH * HEIGHT];

    private Landscape(double turn, double tilt) {
        cos = Math.cos(Math.toRadians(turn));
        sin = Math.sin(Math.toRadians(turn));
        depthRise = Math.sin(Math.toRadians(tilt));
        heightRise = RELIEF * Math.cos(Math.toRadians(tilt));
        halfWidth = Math.abs(cos) + HALF_DEPTH * Math.abs(sin);
        halfReach = Math.abs(sin) + HALF_DEPTH * Math.abs(cos);
        bottom = -halfReach * depthRise;
        top = halfReach * depthRise + heightRise;
        Arrays.fill(picture, Float.NaN);
    }

    /** @param turn and tilt in degrees */
    public static Plot plot(FoldedRun image, Levels levels, double turn, double tilt) {
        Landscape view = new Landscape(turn, tilt);
        view.render(heights(image, levels), levels);
        List<Layer> layers = new ArrayList<>();
        layers.add(new Layer.Image(view, -view.halfWidth, view.halfWidth, view.bottom, view.top, levels.scale(image)));
        view.addEdge(layers, true, image.rt1Min(0), image.rt1Min(image.columns() - 1), " min");
        view.addEdge(layers, false, 0, image.period(), " s");
        Axis hidden = Axis.of("", "").as(Axis.Kind.HIDDEN);
        return Plot.of("surface", "Surface", hidden.from(-1.4, 1.4), hidden.from(view.bottom - 0.16, view.top), layers);
    }

    /** The tallest value in each cell of a coarser grid, as a share of the full height. */
    private static float[][] heights(FoldedRun image, Levels levels) {
        int columns = Math.min(MOST_CELLS, image.columns());
        int rows = Math.min(MOST_CELLS, image.rows());
        float[][] cells = new float[columns][rows];
        for (int column = 0; column < image.columns(); column++) {
            float[] line = cells[(int) ((long) column * columns / image.columns())];
            for (int row = 0; row < image.rows(); row++) {
                int cell = (int) ((long) row * rows / image.rows());
                double value = image.value(column, row);
                line[cell] = value > line[cell] ? (float) value : line[cell];
            }
        }
        for (float[] line : cells) {
            for (int row = 0; row < rows; row++) {
                line[row] = (float) levels.share(line[row]);
            }
        }
        return cells;
    }

    private void render(float[][] heights, Levels levels) {
        double[] values = new double[SHADES + 1];
        Arrays.setAll(values, shade -> levels.value((double) shade / SHADES));
        double pixels = HEIGHT / (top - bottom);
        for (int column = 0; column < WIDTH; column++) {
            double across = halfWidth * (2 * (column + 0.5) / WIDTH - 1);
            int covered = -1;
            for (int step = 0; step <= STEPS; step++) {
                double away = halfReach * (2.0 * step / STEPS - 1);
                double x = across * cos + away * sin;
                double y = (away * cos - across * sin) / HALF_DEPTH;
                if (Math.abs(x) <= 1 && Math.abs(y) <= 1) {
                    double ground = (away * depthRise - bottom) * pixels;
                    double summit = ground + interpolated(heights, x, y) * heightRise * pixels;
                    covered = covered < 0 ? (int) ground : covered;
                    for (; covered <= Math.min(summit, HEIGHT - 1); covered++) {
                        double share = Math.max(0, Math.min(1, (covered - ground) / (heightRise * pixels)));
                        picture[column * HEIGHT + covered] = (float) values[(int) (share * SHADES)];
                    }
                }
            }
        }
    }

    private static double interpolated(float[][] cells, double x, double y) {
        double column = (x + 1) / 2 * (cells.length - 1);
        double row = (y + 1) / 2 * (cells[0].length - 1);
        float[] left = cells[(int) column];
        float[] right = cells[Math.min(cells.length - 1, (int) column + 1)];
        int below = (int) row;
        int above = Math.min(left.length - 1, below + 1);
        double near = left[below] + (row - below) * (left[above] - left[below]);
        double far = right[below] + (row - below) * (right[above] - right[below]);
        return near + (column - (int) column) * (far - near);
    }

    /** Ticks along whichever edge of a dimension faces the viewer. */
    private void addEdge(List<Layer> layers, boolean first, double from, double to, String unit) {
        double side = -Math.copySign(1, first ? cos : sin);
        double rough = (to - from) / 5;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double spacing = decade * (rough / decade > 5 ? 10 : rough / decade > 2 ? 5 : rough / decade > 1 ? 2 : 1);
        for (long i = (long) Math.ceil(from / spacing); i * spacing <= to; i++) {
            double along = 2 * (i * spacing - from) / (to - from) - 1;
            double[] foot = project(first, along, side, 0);
            double[] end = project(first, along, side, 0.03);
            double[] text = project(first, along, side, 0.12);
            layers.add(new Layer.Line("", Series.segment(foot[0], foot[1], end[0], end[1]), Style.INK));
            layers.add(new Layer.Label(
                    Rounding.DEFAULT.format(i * spacing) + unit, text[0], text[1] - 0.07, 1, RowRef.NONE));
        }
    }

    private double[] project(boolean first, double along, double side, double outwards) {
        double x = first ? along : side * (1 + outwards);
        double y = first ? side * (HALF_DEPTH + outwards) : along * HALF_DEPTH;
        return new double[] {x * cos - y * sin, (x * sin + y * cos) * depthRise};
    }

    @Override
    public int columns() {
        return WIDTH;
    }

    @Override
    public int rows() {
        return HEIGHT;
    }

    @Override
    public double value(int column, int row) {
        return picture[column * HEIGHT + row];
    }
}
