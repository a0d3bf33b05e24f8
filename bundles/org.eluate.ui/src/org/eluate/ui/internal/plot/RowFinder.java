package org.eluate.ui.internal.plot;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;

/** Finds where a plot draws a row, so that selecting the row can bring it into view. */
public final class RowFinder {
    private RowFinder() {}

    /** The x at which a row is drawn; empty if the plot does not show it. */
    public static OptionalDouble x(Plot plot, RowRef row) {
        if (row.row() < 0) {
            return OptionalDouble.empty();
        }
        for (Layer layer : plot.layers()) {
            if (layer instanceof Layer.Label label && label.row().equals(row)) {
                return OptionalDouble.of(label.x());
            } else if (layer instanceof Layer.Points points && points.rows().contains(row)) {
                return OptionalDouble.of(points.series().x(points.rows().indexOf(row)));
            } else if (layer instanceof Layer.Bubbles bubbles && bubbles.rows().contains(row)) {
                return OptionalDouble.of(bubbles.series().x(bubbles.rows().indexOf(row)));
            } else if (layer instanceof Layer.Region region && region.row().equals(row)) {
                return IntStream.range(0, region.outline().size())
                        .mapToDouble(region.outline()::x)
                        .average();
            }
        }
        return OptionalDouble.empty();
    }
}
