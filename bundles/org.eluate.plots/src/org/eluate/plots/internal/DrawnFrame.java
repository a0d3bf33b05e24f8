package org.eluate.plots.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.result.Rounding;
import org.eluate.plots.Box;
import org.eluate.plots.Frame;
import org.eluate.plots.Viewport;

/** Remembers where the pieces of one drawing lie. */
final class DrawnFrame implements Frame {
    private static final double POINT_REACH = 8;
    private static final double REGION_REACH = 4;

    private final Plot plot;
    private final Box area;
    private final Viewport view;
    private final boolean hasImage;
    private final Scale x;
    private final Scale y;
    private final List<Piece> points = new ArrayList<>();
    private final List<Piece> regions = new ArrayList<>();

    private record Piece(double[] corners, RowRef row) {
        double distance(double toX, double toY) {
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < corners.length; i += 2) {
                least = Math.min(least, Math.hypot(corners[i] - toX, corners[i + 1] - toY));
            }
            return least;
        }

        boolean encloses(double atX, double atY) {
            boolean inside = false;
            for (int i = 0, j = corners.length - 2; i < corners.length; j = i, i += 2) {
                double share = (atY - corners[i + 1]) / (corners[j + 1] - corners[i + 1]);
                boolean crosses = corners[i + 1] > atY != corners[j + 1] > atY;
                inside ^= crosses && atX < corners[i] + share * (corners[j] - corners[i]);
            }
            return inside;
        }
    }

    DrawnFrame(Plot plot, Box area, Viewport view) {
        this.plot = plot;
        this.area = area;
        this.view = view;
        hasImage = plot.layers().stream().anyMatch(Layer.Image.class::isInstance);
        x = new Scale(
                view.left(), view.right(), area.left(), area.right(), plot.x().kind() == Axis.Kind.LOGARITHMIC);
        y = new Scale(
                view.bottom(), view.top(), area.bottom(), area.top(), plot.y().kind() == Axis.Kind.LOGARITHMIC);
    }

    Scale x() {
        return x;
    }

    Scale y() {
        return y;
    }

    boolean hasImage() {
        return hasImage;
    }

    void markPoint(double pixelX, double pixelY, RowRef row) {
        if (!row.equals(RowRef.NONE)) {
            points.add(new Piece(new double[] {pixelX, pixelY}, row));
        }
    }

    void markRegion(double[] outline, RowRef row) {
        if (!row.equals(RowRef.NONE)) {
            regions.add(0, new Piece(outline, row));
        }
    }

    @Override
    public Box area() {
        return area;
    }

    @Override
    public Viewport view() {
        return view;
    }

    @Override
    public double pixelX(double value) {
        return x.pixel(value);
    }

    @Override
    public double pixelY(double value) {
        return y.pixel(value);
    }

    @Override
    public double valueX(double pixel) {
        return x.value(pixel);
    }

    @Override
    public double valueY(double pixel) {
        return y.value(pixel);
    }

    @Override
    public Optional<RowRef> rowAt(double pixelX, double pixelY) {
        return nearest(points, pixelX, pixelY, POINT_REACH)
                .or(() -> regions.stream()
                        .filter(each -> each.encloses(pixelX, pixelY))
                        .findFirst())
                .or(() -> nearest(regions, pixelX, pixelY, REGION_REACH))
                .map(Piece::row);
    }

    private static Optional<Piece> nearest(List<Piece> pieces, double atX, double atY, double reach) {
        return pieces.stream()
                .filter(each -> each.distance(atX, atY) <= reach)
                .min(Comparator.comparingDouble(each -> each.distance(atX, atY)));
    }

    @Override
    public String readOut(double pixelX, double pixelY) {
        List<String> parts = new ArrayList<>(List.of(readOut(plot.x(), x, pixelX), readOut(plot.y(), y, pixelY)));
        for (Layer layer : plot.layers()) {
            if (layer instanceof Layer.Image image) {
                double across = (x.value(pixelX) - image.left()) / (image.right() - image.left());
                double up = (y.value(pixelY) - image.bottom()) / (image.top() - image.bottom());
                if (across >= 0 && across < 1 && up >= 0 && up < 1) {
                    int column = (int) (across * image.raster().columns());
                    double value = image.raster()
                            .value(column, (int) (up * image.raster().rows()));
                    parts.add(image.scale().heading() + " " + Rounding.DEFAULT.format(value));
                }
            }
        }
        parts.removeIf(String::isEmpty);
        return String.join(",  ", parts);
    }

    private static String readOut(Axis axis, Scale scale, double pixel) {
        double value = scale.value(pixel);
        if (axis.kind() == Axis.Kind.HIDDEN) {
            return "";
        } else if (!axis.ticks().isEmpty() && axis.unit().isEmpty()) {
            return axis.ticks().stream()
                    .min(Comparator.comparingDouble(tick -> Math.abs(tick.position() - value)))
                    .map(Axis.Tick::label)
                    .orElse("");
        }
        double perPixel = Math.abs(scale.value(pixel + 1) - value);
        return (Rounding.toMatch(10 * perPixel).format(value) + " " + axis.unit()).strip();
    }
}
