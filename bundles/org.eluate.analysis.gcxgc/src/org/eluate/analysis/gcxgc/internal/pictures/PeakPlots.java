package org.eluate.analysis.gcxgc.internal.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eluate.analysis.gcxgc.Folded.Place;
import org.eluate.analysis.gcxgc.internal.FoldedRun;
import org.eluate.analysis.gcxgc.internal.pictures.Annotations.Mark;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;

/** The pictures that show the table of peaks instead of the signal. */
public final class PeakPlots {
    private PeakPlots() {}

    public static Plot bubbles(FoldedRun image, Annotations notes) {
        List<Layer> layers = new ArrayList<>(notes.groupLines(image));
        layers.add(discs(notes, notes.series(Place::rt1Min, Place::rt2S)));
        layers.addAll(notes.labels(Place::rt1Min, Place::rt2S));
        return Maps.plot("bubbles", "Bubbles by volume", image, layers);
    }

    /** The angle against the radius, in which a homologous series falls on one curve. */
    public static Plot polar(
            Annotations notes, ToDoubleFunction<Place> radius, ToDoubleFunction<Place> degrees, String axes) {
        List<Layer> layers = new ArrayList<>(List.of(discs(notes, notes.series(radius, degrees))));
        layers.addAll(notes.labels(radius, degrees));
        return Plot.of(
                "polar",
                "Polar coordinates",
                Axis.of("Radius r of (" + axes + ")", ""),
                Axis.of("Angle θ", "°"),
                layers);
    }

    private static Layer discs(Annotations notes, Series centres) {
        double largest = notes.largestVolume();
        List<Double> sizes =
                notes.marks().stream().map(mark -> mark.volume() / largest).toList();
        return new Layer.Bubbles(
                "",
                centres,
                Style.series(0),
                sizes,
                notes.marks().stream().map(Mark::ref).toList());
    }
}
