package org.eluate.plots.internal;

import java.util.List;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Axis.Tick;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Style;
import org.eluate.plots.Box;
import org.eluate.plots.Surface;

/** Measures and draws the axes, with their grid, ticks and titles. */
final class Axes {
    private static final int GRID = 0xE9EDF1;
    private static final int INK = Style.INK.rgb();
    private static final double TICK = 4;
    private static final double GAP = 4;
    private static final double LEAST_LABEL_WIDTH = 36;
    private static final double NAMES_SHARE = 0.33;

    private final Plot plot;
    private final Surface surface;
    private final double line;
    private final Box whole;

    Axes(Plot plot, Surface surface, Box whole) {
        this.plot = plot;
        this.surface = surface;
        this.whole = whole;
        this.line = surface.textHeight();
    }

    double leftMargin(DrawnFrame frame) {
        if (plot.y().kind() == Axis.Kind.HIDDEN) {
            return 2 * GAP;
        }
        double labels = Math.min(NAMES_SHARE * whole.width(), Math.max(LEAST_LABEL_WIDTH, widest(ticksOfY(frame))));
        return heading(plot.y()) + labels + TICK + 2 * GAP;
    }

    double bottomMargin(DrawnFrame frame) {
        return plot.x().kind() == Axis.Kind.HIDDEN ? 2 * GAP : TICK + GAP + labelHeight(frame) + heading(plot.x());
    }

    double topMargin() {
        return plot.top().isPresent() ? 2 * line + TICK + GAP : line / 2;
    }

    private double heading(Axis axis) {
        return axis.heading().isEmpty() ? 0 : line + GAP;
    }

    private double labelHeight(DrawnFrame frame) {
        return namesStandUpright(frame) ? Math.min(NAMES_SHARE * whole.height(), widest(ticksOfX(frame)) + GAP) : line;
    }

    private boolean namesStandUpright(DrawnFrame frame) {
        List<Tick> ticks = ticksOfX(frame);
        boolean names = !plot.x().ticks().isEmpty() && plot.x().unit().isEmpty() && widest(ticks) > 2 * line;
        return names && (widest(ticks) + GAP) * ticks.size() > frame.area().width();
    }

    private double widest(List<Tick> ticks) {
        return ticks.stream()
                .mapToDouble(tick -> surface.textWidth(tick.label()))
                .max()
                .orElse(0);
    }

    private List<Tick> ticksOfX(DrawnFrame frame) {
        List<Tick> ticks = Ticks.of(plot.x(), frame.x(), 75);
        return Ticks.of(plot.x(), frame.x(), Math.max(75, 2 * widest(ticks)));
    }

    private List<Tick> ticksOfY(DrawnFrame frame) {
        return Ticks.of(plot.y(), frame.y(), 3 * line);
    }

    void drawGrid(DrawnFrame frame) {
        Box area = frame.area();
        for (Tick tick : ticksOfX(frame)) {
            double x = frame.pixelX(tick.position());
            surface.line(new double[] {x, area.top(), x, area.bottom()}, GRID, 1, false);
        }
        for (Tick tick : ticksOfY(frame)) {
            double y = frame.pixelY(tick.position());
            surface.line(new double[] {area.left(), y, area.right(), y}, GRID, 1, false);
        }
    }

    void draw(DrawnFrame frame) {
        Box area = frame.area();
        if (plot.x().kind() != Axis.Kind.HIDDEN) {
            stroke(area.left(), area.bottom(), area.right(), area.bottom());
            double top = area.bottom() + TICK + 1;
            drawAlongX(frame, ticksOfX(frame), area.bottom(), top, namesStandUpright(frame));
            centred(plot.x().heading(), area, top + labelHeight(frame) + 2);
        }
        if (plot.y().kind() != Axis.Kind.HIDDEN) {
            drawY(frame);
        }
        plot.top().ifPresent(axis -> {
            stroke(area.left(), area.top(), area.right(), area.top());
            drawAlongX(frame, Ticks.of(axis, frame.x(), 75), area.top() - TICK, area.top() - TICK - line, false);
            centred(axis.heading(), area, area.top() - TICK - 2 * line);
        });
    }

    private void drawAlongX(DrawnFrame frame, List<Tick> ticks, double tickTop, double labelTop, boolean upright) {
        double height = labelHeight(frame);
        Box last = new Box(0, 0, 0, 0);
        for (Tick tick : ticks) {
            double x = frame.pixelX(tick.position());
            stroke(x, tickTop, x, tickTop + TICK);
            String label = upright ? Texts.fitted(surface, tick.label(), height) : tick.label();
            double width = upright ? line : surface.textWidth(label);
            double left = Math.max(whole.left(), Math.min(whole.right() - width, x - width / 2));
            Box box = new Box(left, labelTop, left + width + (upright ? 0 : GAP), labelTop + line);
            if (!box.overlaps(last)) {
                last = box;
                if (upright) {
                    surface.textUpwards(label, left, labelTop + 2 + surface.textWidth(label), INK);
                } else {
                    surface.text(label, left, labelTop, INK);
                }
            }
        }
    }

    private void drawY(DrawnFrame frame) {
        Box area = frame.area();
        stroke(area.left(), area.top(), area.left(), area.bottom());
        double last = Double.NEGATIVE_INFINITY;
        for (Tick tick : ticksOfY(frame)) {
            double y = frame.pixelY(tick.position());
            stroke(area.left() - TICK, y, area.left(), y);
            if (Math.abs(y - last) >= 0.85 * line) {
                String label = Texts.fitted(surface, tick.label(), NAMES_SHARE * whole.width());
                surface.text(label, area.left() - TICK - 2 - surface.textWidth(label), y - line / 2, INK);
                last = y;
            }
        }
        String heading = Texts.fitted(surface, plot.y().heading(), whole.height() - GAP);
        double length = surface.textWidth(heading);
        double foot = Math.min(whole.bottom(), Math.max(length, (area.top() + area.bottom() + length) / 2));
        surface.textUpwards(heading, whole.left() + 2, foot, INK);
    }

    private void centred(String text, Box area, double top) {
        String fitted = Texts.fitted(surface, text, area.width());
        surface.text(fitted, (area.left() + area.right() - surface.textWidth(fitted)) / 2, top, INK);
    }

    private void stroke(double... points) {
        surface.line(points, Style.MUTED.rgb(), 1, false);
    }
}
