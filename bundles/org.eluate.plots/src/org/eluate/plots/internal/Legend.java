package org.eluate.plots.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Style;
import org.eluate.plots.Box;
import org.eluate.plots.Surface;

/** The names of the layers, in a few rows above the plot, where they hide no data. */
final class Legend {
    private static final double SWATCH = 18;
    private static final double GAP = 14;
    private static final int MOST_ROWS = 3;

    private final Surface surface;
    private final List<Item> items = new ArrayList<>();
    private int rows;

    private record Item(String name, List<Layer> layers, double x, int row) {}

    Legend(Plot plot, Surface surface, double width) {
        this.surface = surface;
        Map<String, List<Layer>> named = new LinkedHashMap<>();
        plot.layers()
                .forEach(layer -> named.computeIfAbsent(nameOf(layer), name -> new ArrayList<>())
                        .add(layer));
        named.remove("");
        double x = width;
        double roomForCount = surface.textWidth("and 999 more");
        for (Map.Entry<String, List<Layer>> entry : named.entrySet()) {
            String name = Texts.fitted(surface, entry.getKey(), width - SWATCH - GAP);
            double needed = SWATCH + 4 + surface.textWidth(name);
            if (rows == MOST_ROWS && x + needed > width - roomForCount) {
                items.add(new Item("and " + (named.size() - items.size()) + " more", List.of(), x - SWATCH, rows - 1));
                break;
            } else if (x + needed > width) {
                x = 0;
                rows++;
            }
            items.add(new Item(name, entry.getValue(), x, Math.max(0, rows - 1)));
            x += needed + GAP;
        }
    }

    private static String nameOf(Layer layer) {
        if (layer instanceof Layer.Line line) {
            return line.name();
        } else if (layer instanceof Layer.Points points) {
            return points.series().size() == 0 ? "" : points.name();
        } else if (layer instanceof Layer.Region region) {
            return region.name();
        } else if (layer instanceof Layer.Bubbles bubbles) {
            return bubbles.name();
        }
        return layer instanceof Layer.Bars bars ? bars.name() : "";
    }

    double height() {
        return rows * (surface.textHeight() + 2);
    }

    void draw(double left, double top) {
        for (Item item : items) {
            double y = top + item.row() * (surface.textHeight() + 2);
            item.layers().stream()
                    .limit(item.layers().stream()
                            .map(Layer::getClass)
                            .distinct()
                            .count())
                    .forEach(layer -> swatch(layer, left + item.x(), y + surface.textHeight() / 2));
            surface.text(item.name(), left + item.x() + SWATCH + 4, y, Style.INK.rgb());
        }
    }

    private void swatch(Layer layer, double x, double y) {
        double[] patch = new Box(x, y - 5, x + SWATCH, y + 5).outline();
        if (layer instanceof Layer.Line line) {
            surface.line(
                    new double[] {x, y, x + SWATCH, y},
                    line.style().rgb(),
                    2,
                    line.style().broken());
        } else if (layer instanceof Layer.Points points) {
            LayerPainter.marker(surface, x + SWATCH / 2, y, points.style());
        } else if (layer instanceof Layer.Region region) {
            patch(patch, region.style(), LayerPainter.REGION_OPACITY);
        } else if (layer instanceof Layer.Bubbles bubbles) {
            LayerPainter.marker(surface, x + SWATCH / 2, y, bubbles.style());
        } else if (layer instanceof Layer.Bars bars) {
            patch(patch, bars.style(), LayerPainter.BAR_OPACITY);
        }
    }

    private void patch(double[] outline, Style style, double opacity) {
        if (style.outlined()) {
            surface.line(outline, style.rgb(), 1, style.broken());
        } else {
            surface.fill(outline, style.rgb(), opacity);
        }
    }
}
