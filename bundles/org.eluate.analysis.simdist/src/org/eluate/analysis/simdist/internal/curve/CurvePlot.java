package org.eluate.analysis.simdist.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eluate.analysis.simdist.Simdist;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Style;

/** Overlays distillation curves. */
public final class CurvePlot {
    private static final int MOST_MARKED_POINTS = 25;

    private final Degrees scale;
    private final List<Layer> layers = new ArrayList<>();
    private int count;

    public CurvePlot(Degrees scale) {
        this.scale = scale;
    }

    /** Adds a curve whose points are the rows of a table; of none, if its key is empty. */
    public CurvePlot add(String name, Curve curve, String table) {
        if (!curve.isEmpty()) {
            Style style = Style.series(count++);
            layers.add(new Layer.Line(name, curve.series(scale), style));
            int points = curve.points().size();
            if (points <= MOST_MARKED_POINTS) {
                List<RowRef> rows = IntStream.range(0, table.isEmpty() ? 0 : points)
                        .mapToObj(row -> new RowRef(table, row))
                        .toList();
                layers.add(new Layer.Points(name, curve.series(scale), style, List.of(), rows));
            }
        }
        return this;
    }

    public Plot build() {
        return Plot.of(
                Simdist.CURVE_PLOT,
                "Distillation curves",
                Axis.of("Off", "%").from(0, 100),
                Axis.of("Temperature", scale.symbol()),
                layers);
    }
}
