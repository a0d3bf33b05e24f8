package org.eluate.ui.internal.plot;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Series;
import org.eluate.plots.Box;
import org.eluate.plots.Frame;
import org.eluate.plots.Surface;

/** Draws what moves with the mouse over a finished plot: handles, rubber bands and previews. */
final class Sketch {
    private static final int ACCENT = 0x0067A5;
    private static final int GRIP = 4;
    private static final int FAR = 20_000;
    private final Surface surface;
    private final Frame frame;

    Sketch(Surface surface, Frame frame) {
        this.surface = surface;
        this.frame = frame;
    }

    /** A coordinate of NaN makes it a line across the plot. */
    void handle(double x, double y, boolean hot) {
        Box area = frame.area();
        if (Double.isNaN(y)) {
            surface.line(new double[] {x, area.top(), x, area.bottom()}, ACCENT, hot ? 2 : 1, !hot);
        } else if (Double.isNaN(x)) {
            surface.line(new double[] {area.left(), y, area.right(), y}, ACCENT, hot ? 2 : 1, !hot);
        }
        double[] grip = square(
                Double.isNaN(x) ? area.left() + area.width() / 2 : x,
                Double.isNaN(y) ? area.top() + area.height() / 2 : y);
        surface.fill(grip, hot ? ACCENT : 0xFFFFFF, 1);
        surface.line(grip, ACCENT, 1.5, false);
    }

    void band(Box box) {
        surface.fill(box.outline(), ACCENT, 0.12);
        surface.line(box.outline(), ACCENT, 1, false);
    }

    void path(List<Point> corners) {
        surface.line(
                corners.stream()
                        .flatMapToDouble(corner -> DoubleStream.of(corner.x, corner.y))
                        .toArray(),
                ACCENT,
                1.5,
                false);
    }

    void layer(Layer layer) {
        if (layer instanceof Layer.Line line) {
            surface.line(
                    pixels(line.series()), line.style().rgb(), 1.5, line.style().broken());
        } else if (layer instanceof Layer.Region region) {
            surface.fill(pixels(region.outline()), region.style().rgb(), 0.25);
        } else if (layer instanceof Layer.Points points) {
            double[] centres = pixels(points.series());
            for (int i = 0; i < centres.length; i += 2) {
                surface.fill(square(centres[i], centres[i + 1]), points.style().rgb(), 1);
            }
        } else if (layer instanceof Layer.Rule rule) {
            handle(
                    rule.upright() ? frame.pixelX(rule.position()) : Double.NaN,
                    rule.upright() ? Double.NaN : frame.pixelY(rule.position()),
                    false);
        } else if (layer instanceof Layer.Label label) {
            surface.text(
                    label.text(),
                    frame.pixelX(label.x()) + GRIP,
                    frame.pixelY(label.y()) - surface.textHeight(),
                    ACCENT);
        }
    }

    private double[] pixels(Series series) {
        return IntStream.range(0, series.size())
                .filter(i -> !Double.isNaN(series.y(i)))
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(frame.pixelX(series.x(i)), frame.pixelY(series.y(i))))
                .map(pixel -> Math.max(-FAR, Math.min(FAR, pixel)))
                .toArray();
    }

    private static double[] square(double x, double y) {
        return new Box(x - GRIP, y - GRIP, x + GRIP, y + GRIP).outline();
    }
}
