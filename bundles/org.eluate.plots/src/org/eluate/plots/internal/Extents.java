package org.eluate.plots.internal;

import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Series;
import org.eluate.plots.Viewport;

/** Finds the viewport that shows a plot's data with a little room around it. */
public final class Extents {
    private static final double ROOM = 0.05;
    private static final double ROOM_FOR_LABELS = 0.12;

    private final Plot plot;
    private final Summaries summaries;
    private final Range xs = new Range();
    private final Range ys = new Range();
    private double from = Double.NEGATIVE_INFINITY;
    private double to = Double.POSITIVE_INFINITY;

    public Extents(Plot plot, Summaries summaries) {
        this.plot = plot;
        this.summaries = summaries;
    }

    public Viewport whole() {
        if (plot.x().min() < plot.x().max()) {
            return between(plot.x().min(), plot.x().max());
        }
        plot.layers().forEach(this::add);
        boolean flush = has(Layer.Image.class)
                || !has(Layer.Points.class) && !has(Layer.Bubbles.class) && !has(Layer.Bars.class);
        double[] x = ends(plot.x(), xs, flush ? 0 : ROOM, flush ? 0 : ROOM);
        return withFittedY(x[0], x[1]);
    }

    public Viewport between(double left, double right) {
        from = Math.min(left, right);
        to = Math.max(left, right);
        plot.layers().forEach(this::add);
        return withFittedY(left, right);
    }

    private Viewport withFittedY(double left, double right) {
        double below = has(Layer.Image.class) || has(Layer.Bars.class) && ys.low() == 0 ? 0 : ROOM;
        double above = has(Layer.Label.class) || has(Layer.Rule.class) ? ROOM_FOR_LABELS : ROOM;
        double[] y = ends(plot.y(), ys, below, has(Layer.Image.class) ? 0 : above);
        return new Viewport(left, right, y[0], y[1]);
    }

    private boolean has(Class<? extends Layer> kind) {
        return plot.layers().stream().anyMatch(kind::isInstance);
    }

    private void add(Layer layer) {
        if (layer instanceof Layer.Line line) {
            add(line.series());
        } else if (layer instanceof Layer.Bubbles bubbles) {
            add(bubbles.series());
        } else if (layer instanceof Layer.Region region) {
            add(region.outline());
        } else if (layer instanceof Layer.Points points) {
            for (int i = 0; i < points.series().size(); i++) {
                double error = i < points.errors().size() && points.errors().get(i) > 0
                        ? points.errors().get(i)
                        : 0;
                add(points.series().x(i), points.series().y(i) - error);
                add(points.series().x(i), points.series().y(i) + error);
            }
        } else if (layer instanceof Layer.Bars bars) {
            add(bars);
        } else if (layer instanceof Layer.Rule rule) {
            (rule.upright() ? xs : ys).add(rule.position());
        } else if (layer instanceof Layer.Label label) {
            add(label.x(), label.y());
        } else if (layer instanceof Layer.Image image) {
            xs.add(image.left());
            xs.add(image.right());
            ys.add(image.bottom());
            ys.add(image.top());
        }
    }

    private void add(Layer.Bars bars) {
        double half = bars.width() / 2;
        for (int i = 0; i < bars.series().size(); i++) {
            double x = bars.series().x(i);
            double y = bars.series().y(i);
            add(bars.horizontal() ? 0 : x - half, bars.horizontal() ? y - half : 0);
            add(bars.horizontal() ? x : x + half, bars.horizontal() ? y + half : y);
        }
    }

    private void add(Series series) {
        if (series.isRising() && series.size() > 0 && !isLogarithmic(plot.x()) && !isLogarithmic(plot.y())) {
            xs.add(series.x(0));
            xs.add(series.x(series.size() - 1));
            ys.add(summaries.of(
                    series, Summaries.firstFrom(series, from), Summaries.firstFrom(series, Math.nextUp(to))));
        } else {
            for (int i = 0; i < series.size(); i++) {
                add(series.x(i), series.y(i));
            }
        }
    }

    private void add(double x, double y) {
        if (x > 0 || !isLogarithmic(plot.x())) {
            xs.add(x);
        }
        if (x >= from && x <= to && (y > 0 || !isLogarithmic(plot.y()))) {
            ys.add(y);
        }
    }

    private static boolean isLogarithmic(Axis axis) {
        return axis.kind() == Axis.Kind.LOGARITHMIC;
    }

    private static double[] ends(Axis axis, Range data, double below, double above) {
        boolean logarithmic = isLogarithmic(axis);
        double low = Double.isNaN(axis.min()) ? data.isEmpty() ? 1 : data.low() : axis.min();
        double high = Double.isNaN(axis.max()) ? data.isEmpty() ? 10 : data.high() : axis.max();
        if (Math.abs(high - low) <= 1e-13 * Math.abs(high)) {
            double half = high == 0 ? 1 : Math.abs(high) / 10;
            low -= half;
            high += half;
        }
        Scale unit = new Scale(low, high, 0, 1, logarithmic);
        return new double[] {
            Double.isNaN(axis.min()) && below > 0 ? unit.value(-below) : low,
            Double.isNaN(axis.max()) && above > 0 ? unit.value(1 + above) : high
        };
    }
}
