package org.eluate.plots.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Style;
import org.eluate.plots.Box;
import org.eluate.plots.Frame;
import org.eluate.plots.Surface;
import org.eluate.plots.Viewport;

/** Lays out one drawing of a plot, and has its parts drawn in order. */
public record Painting(Plot plot, Summaries summaries, Surface surface, Set<RowRef> selected) {
    private static final double EDGE = 4;
    private static final double RIGHT_MARGIN = 14;
    private static final double LEAST_AREA = 10;
    private static final int CATEGORY_HEIGHT = 19;

    public static int heightFor(Plot plot, int width) {
        boolean picture = plot.layers().stream().anyMatch(Layer.Image.class::isInstance)
                || plot.y().kind() == Axis.Kind.HIDDEN;
        double height = Math.max(
                width * (picture ? 0.56 : 0.3),
                80 + CATEGORY_HEIGHT * plot.y().ticks().size());
        return (int) Math.min(1.2 * width, height + (plot.top().isPresent() ? 20 : 0));
    }

    public Frame draw(double width, double height, Viewport view) {
        Axes axes = new Axes(plot, surface, new Box(0, 0, width, height));
        List<ImagePainter> images = new ArrayList<>();
        for (Layer layer : plot.layers()) {
            if (layer instanceof Layer.Image image) {
                images.add(new ImagePainter(image, summaries, surface));
            }
        }
        // Margins depend on the ticks, and ticks on the room left: a few passes settle both.
        DrawnFrame frame = new DrawnFrame(plot, new Box(0, 0, width, height), view);
        Legend legend = new Legend(plot, surface, width);
        for (int pass = 0; pass < 3; pass++) {
            double left = axes.leftMargin(frame);
            legend = new Legend(plot, surface, width - left - EDGE);
            double top = EDGE + legend.height() + axes.topMargin();
            double right = width
                    - (images.isEmpty()
                            ? RIGHT_MARGIN
                            : images.get(0).barWidth(frame.area().height()));
            double bottom = height - axes.bottomMargin(frame);
            Box area = new Box(
                    Math.rint(left),
                    Math.rint(top),
                    Math.rint(Math.max(right, left + LEAST_AREA)),
                    Math.rint(Math.max(bottom, top + LEAST_AREA)));
            frame = new DrawnFrame(plot, area, view);
        }
        legend.draw(frame.area().left(), EDGE);
        drawContent(frame, axes, images);
        return frame;
    }

    private void drawContent(DrawnFrame frame, Axes axes, List<ImagePainter> images) {
        if (images.isEmpty()) {
            axes.drawGrid(frame);
        } else {
            images.forEach(image -> image.draw(frame.area(), frame.x(), frame.y()));
            images.get(0).drawBar(frame.area());
        }
        plot.layers().forEach(new LayerPainter(surface, frame, summaries, selected)::draw);
        axes.draw(frame);
        drawLabels(frame, new Labels(surface, frame.area(), !images.isEmpty()));
    }

    private void drawLabels(DrawnFrame frame, Labels labels) {
        List<Layer.Label> free = new ArrayList<>();
        for (Layer layer : plot.layers()) {
            if (layer instanceof Layer.Label label) {
                free.add(label);
            } else if (layer instanceof Layer.Rule rule) {
                int rgb = (rule.style().rgb() == Style.ALERT.rgb() ? Style.ALERT : Style.INK).rgb();
                if (rule.upright() && frame.x().shows(rule.position())) {
                    labels.besideUpright(rule.label(), frame.pixelX(rule.position()), rgb);
                } else if (!rule.upright() && frame.y().shows(rule.position())) {
                    labels.onLevel(rule.label(), frame.pixelY(rule.position()), rgb);
                }
            }
        }
        free.sort(Comparator.comparing((Layer.Label label) -> !selected.contains(label.row()))
                .thenComparingDouble(label -> -label.priority()));
        for (Layer.Label label : free) {
            Style style = selected.contains(label.row()) ? Style.ALERT : Style.INK;
            labels.above(label.text(), frame.pixelX(label.x()), frame.pixelY(label.y()), style.rgb());
        }
    }
}
