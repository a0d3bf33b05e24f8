package org.eluate.analysis.gcxgc.internal.pictures;

import java.util.ArrayList;
import java.util.List;
import org.eluate.analysis.gcxgc.Folded;
import org.eluate.analysis.gcxgc.internal.FoldedRun;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.ColourScale;
import org.eluate.core.plot.ColourScale.Palette;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Raster;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Rounding;

/** The pictures that have the two retention times as their axes. */
public record Maps(FoldedRun image, Levels levels, Annotations notes) {
    static final Axis FIRST = Axis.of("First dimension", "min");
    static final Axis SECOND = Axis.of("Second dimension", "s");
    private static final List<Integer> CONTOUR_COLOURS =
            List.of(0x9AB8D8, 0x5B8FC7, 0x2A62A8, 0x5B2C83, 0xB5367A, 0xE8590C);
    private static final int OVERLAY_CONTOURS = 3;

    static Plot plot(String key, String title, FoldedRun image, List<Layer> layers) {
        Axis first = FIRST.from(image.rt1Min(-0.5), image.rt1Min(image.columns() - 0.5));
        return Plot.of(key, title, first, SECOND.from(0, image.period()), layers);
    }

    public Plot colours() {
        return annotated("image", "Colour map", List.of(layer(image, levels.scale(image))));
    }

    public Plot contours() {
        double[] heights = levels.contours(CONTOUR_COLOURS.size());
        Contours contours = new Contours(image);
        List<Layer> lines = new ArrayList<>();
        for (int i = 0; i < heights.length; i++) {
            String name = (Rounding.significant(2).format(heights[i]) + " "
                            + image.signal().unit())
                    .strip();
            lines.add(new Layer.Line(name, contours.at(heights[i]), new Style(CONTOUR_COLOURS.get(i), false, false)));
        }
        return annotated("contours", "Contour lines", lines);
    }

    public Plot overlay(FoldedRun reference) {
        Levels own = new Levels(levels.noise(), reference.signal().max(), levels.stretch(), levels.palette());
        Contours contours = new Contours(reference);
        List<Layer> layers = new ArrayList<>(List.of(layer(image, levels.scale(image))));
        Style style = new Style(0xFF4FA3, false, false);
        for (double height : own.contours(OVERLAY_CONTOURS)) {
            layers.add(new Layer.Line("Reference", contours.at(height), style));
        }
        layers.addAll(notes.namesOnly().labels(Folded.Place::rt1Min, Folded.Place::rt2S));
        return plot("overlay", "Contours of the reference over the run", image, layers);
    }

    public Plot difference(FoldedRun reference) {
        ColourScale scale = new ColourScale(
                Levels.heading("Run less reference", image),
                Palette.DIVERGING,
                levels.stretch(),
                Double.NaN,
                Double.NaN);
        List<Layer> layers = new ArrayList<>(List.of(layer(new Difference(image, reference), scale)));
        layers.addAll(notes.groupLines(image));
        layers.addAll(notes.namesOnly().labels(Folded.Place::rt1Min, Folded.Place::rt2S));
        return plot("difference", "The run less the reference", image, layers);
    }

    private Plot annotated(String key, String title, List<Layer> layers) {
        return plot(key, title, image, layers).plus(notes.over(image));
    }

    private Layer layer(Raster raster, ColourScale scale) {
        return new Layer.Image(
                raster,
                image.rt1Min(-0.5),
                image.rt1Min(image.columns() - 0.5),
                image.rt2S(-0.5),
                image.rt2S(image.rows() - 0.5),
                scale);
    }

    /** Both lie on one grid. Blank where only one of the runs has signal. */
    private record Difference(FoldedRun run, FoldedRun reference) implements Raster {
        @Override
        public int columns() {
            return run.columns();
        }

        @Override
        public int rows() {
            return run.rows();
        }

        @Override
        public double value(int column, int row) {
            return run.value(column, row) - reference.value(column, row);
        }
    }
}
