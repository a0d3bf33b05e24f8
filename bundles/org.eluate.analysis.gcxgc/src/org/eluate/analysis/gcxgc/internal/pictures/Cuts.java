package org.eluate.analysis.gcxgc.internal.pictures;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eluate.analysis.gcxgc.Folded.Place;
import org.eluate.analysis.gcxgc.internal.FoldedRun;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Rounding;

/** The one-dimensional traces through a place of the image. */
public final class Cuts {
    private Cuts() {}

    public static Plot first(FoldedRun image, Place through) {
        int row = Math.max(0, Math.min(image.rows() - 1, image.row(through.rt2S())));
        String title = "At ²tR " + Rounding.decimals(3).format(image.rt2S(row)) + " s";
        Series series = series(image.columns(), image::rt1Min, column -> image.value(column, row));
        return plot("first_cut", title, Maps.FIRST, series, through.rt1Min(), image);
    }

    public static Plot second(FoldedRun image, Place through) {
        int column = Math.max(0, Math.min(image.columns() - 1, image.column(through.rt1Min())));
        String title = "At ¹tR " + Rounding.decimals(3).format(image.rt1Min(column)) + " min";
        Series series = series(image.rows(), image::rt2S, row -> image.value(column, row));
        return plot("second_cut", title, Maps.SECOND, series, through.rt2S(), image);
    }

    private static Series series(int count, IntToDoubleFunction x, IntToDoubleFunction y) {
        return Series.of(
                IntStream.range(0, count).mapToDouble(x).toArray(),
                IntStream.range(0, count).mapToDouble(y).toArray());
    }

    private static Plot plot(String key, String title, Axis x, Series series, double cursor, FoldedRun image) {
        List<Layer> layers =
                List.of(new Layer.Rule("", true, cursor, Style.MUTED.dashed()), new Layer.Line("", series, Style.INK));
        return Plot.of(key, title, x, Axis.of("Signal", image.signal().unit()), layers);
    }
}
