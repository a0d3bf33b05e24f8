package org.eluate.plots.internal;

import java.util.Arrays;
import java.util.Set;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.plots.Box;
import org.eluate.plots.Surface;

/** Draws the lines, markers, regions, bars and rules of a plot. */
final class LayerPainter {
    static final double REGION_OPACITY = 0.28;
    static final double BAR_OPACITY = 0.8;

    private static final double SELECTED_OPACITY = 0.6;
    private static final double MARKER_RADIUS = 3.4;
    private static final double MARKER_OVER_IMAGE = 1.4;
    private static final double LEAST_BUBBLE = 1.5;
    private static final double LARGEST_BUBBLE = 14;
    private static final int CIRCLE_CORNERS = 16;

    private final Surface surface;
    private final DrawnFrame frame;
    private final Tracer tracer;
    private final Clipper clipper;
    private final Set<RowRef> selected;

    LayerPainter(Surface surface, DrawnFrame frame, Summaries summaries, Set<RowRef> selected) {
        this.surface = surface;
        this.frame = frame;
        this.selected = selected;
        this.tracer = new Tracer(frame.x(), frame.y(), summaries);
        this.clipper = new Clipper(frame.area());
    }

    static void marker(Surface surface, double x, double y, Style style) {
        double[] circle = circle(x, y, MARKER_RADIUS);
        if (style.outlined()) {
            surface.line(circle, style.rgb(), 1.3, false);
        } else {
            surface.fill(circle, style.rgb(), 1);
        }
    }

    private static double[] circle(double x, double y, double radius) {
        PointList corners = new PointList();
        for (int i = 0; i <= CIRCLE_CORNERS; i++) {
            double angle = 2 * Math.PI * i / CIRCLE_CORNERS;
            corners.add(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
        }
        return corners.take();
    }

    void draw(Layer layer) {
        if (layer instanceof Layer.Line line) {
            double[] points = tracer.trace(line.series());
            stroke(points, line.style(), points.length > frame.area().width() ? 1 : 1.4);
        } else if (layer instanceof Layer.Points points) {
            draw(points);
        } else if (layer instanceof Layer.Bubbles bubbles) {
            draw(bubbles);
        } else if (layer instanceof Layer.Region region) {
            draw(region);
        } else if (layer instanceof Layer.Bars bars) {
            draw(bars);
        } else if (layer instanceof Layer.Rule rule) {
            Box area = frame.area();
            double at = rule.upright() ? frame.pixelX(rule.position()) : frame.pixelY(rule.position());
            double[] upright = {at, area.top(), at, area.bottom()};
            stroke(rule.upright() ? upright : new double[] {area.left(), at, area.right(), at}, rule.style(), 1);
        }
    }

    private void stroke(double[] points, Style style, double width) {
        clipper.line(points, stretch -> surface.line(stretch, style.rgb(), width, style.broken()));
    }

    private void draw(Layer.Points points) {
        Series series = points.series();
        Box area = frame.area();
        Box reach = new Box(area.left() - 1, area.top() - 1, area.right() + 1, area.bottom() + 1);
        for (int i = 0; i < series.size(); i++) {
            double x = frame.pixelX(series.x(i));
            double y = frame.pixelY(series.y(i));
            if (i < points.errors().size() && points.errors().get(i) > 0) {
                double top = frame.pixelY(series.y(i) + points.errors().get(i));
                double foot = frame.pixelY(series.y(i) - points.errors().get(i));
                double[] bar = {x - 3, top, x + 3, top, x, top, x, foot, x - 3, foot, x + 3, foot};
                stroke(bar, points.style(), 1);
            }
            if (reach.contains(x, y)) {
                RowRef row = i < points.rows().size() ? points.rows().get(i) : RowRef.NONE;
                if (frame.hasImage()) {
                    surface.fill(circle(x, y, MARKER_OVER_IMAGE + 0.8), contrasting(points.style()), 1);
                    surface.fill(circle(x, y, MARKER_OVER_IMAGE), points.style().rgb(), 1);
                } else {
                    marker(surface, x, y, points.style());
                }
                if (selected.contains(row)) {
                    surface.line(circle(x, y, 2.4 * MARKER_RADIUS), Colours.WHITE, 4, false);
                    surface.line(circle(x, y, 2.4 * MARKER_RADIUS), Style.ALERT.rgb(), 2, false);
                }
                frame.markPoint(x, y, row);
            }
        }
    }

    private static int contrasting(Style style) {
        return (style.rgb() >> 8 & 0xFF) > 0xB0 ? Style.INK.rgb() : Colours.WHITE;
    }

    private void draw(Layer.Bubbles bubbles) {
        for (int i = 0; i < bubbles.series().size(); i++) {
            double x = frame.pixelX(bubbles.series().x(i));
            double y = frame.pixelY(bubbles.series().y(i));
            if (frame.area().contains(x, y)) {
                RowRef row = i < bubbles.rows().size() ? bubbles.rows().get(i) : RowRef.NONE;
                double radius = LARGEST_BUBBLE
                        * Math.sqrt(Math.max(0, Math.min(1, bubbles.sizes().get(i))));
                double[] disc = circle(x, y, radius > LEAST_BUBBLE ? radius : LEAST_BUBBLE);
                surface.fill(disc, bubbles.style().rgb(), SELECTED_OPACITY);
                if (selected.contains(row)) {
                    surface.line(circle(x, y, radius + MARKER_RADIUS), Style.ALERT.rgb(), 2, false);
                }
                frame.markPoint(x, y, row);
                frame.markRegion(disc, row);
            }
        }
    }

    private void draw(Layer.Region region) {
        double[] outline = tracer.trace(region.outline());
        double[] visible = clipper.polygon(outline);
        if (visible.length < 4) {
            return;
        }
        boolean chosen = selected.contains(region.row());
        if (!region.style().outlined()) {
            surface.fill(visible, region.style().rgb(), chosen ? SELECTED_OPACITY : REGION_OPACITY);
        }
        if (chosen || region.style().outlined()) {
            double[] closed = Arrays.copyOf(outline, outline.length + 2);
            System.arraycopy(outline, 0, closed, outline.length, 2);
            stroke(closed, chosen ? Style.ALERT : region.style(), chosen ? 2 : 1.2);
        }
        frame.markRegion(visible, region.row());
    }

    private void draw(Layer.Bars bars) {
        double half = bars.width() / 2;
        for (int i = 0; i < bars.series().size(); i++) {
            double x = bars.series().x(i);
            double y = bars.series().y(i);
            double[] outline = new Box(
                            frame.pixelX(bars.horizontal() ? 0 : x - half),
                            frame.pixelY(bars.horizontal() ? y + half : y),
                            frame.pixelX(bars.horizontal() ? x : x + half),
                            frame.pixelY(bars.horizontal() ? y - half : 0))
                    .outline();
            double[] visible = clipper.polygon(outline);
            if (bars.style().outlined()) {
                stroke(outline, bars.style(), 1);
            } else if (visible.length >= 6) {
                surface.fill(visible, bars.style().rgb(), BAR_OPACITY);
            }
        }
    }
}
