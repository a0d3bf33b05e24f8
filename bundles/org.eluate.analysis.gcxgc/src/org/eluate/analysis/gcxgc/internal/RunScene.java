package org.eluate.analysis.gcxgc.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eluate.analysis.gcxgc.Folded.Place;
import org.eluate.analysis.gcxgc.Look;
import org.eluate.analysis.gcxgc.Scene;
import org.eluate.analysis.gcxgc.internal.detection.Spot;
import org.eluate.analysis.gcxgc.internal.pictures.Annotations;
import org.eluate.analysis.gcxgc.internal.pictures.Cuts;
import org.eluate.analysis.gcxgc.internal.pictures.Landscape;
import org.eluate.analysis.gcxgc.internal.pictures.Levels;
import org.eluate.analysis.gcxgc.internal.pictures.Maps;
import org.eluate.analysis.gcxgc.internal.pictures.PeakPlots;
import org.eluate.core.plot.Plot;
import org.eluate.core.settings.Settings;

/** @param top the greatest value of the image */
record RunScene(
        FoldedRun image, Optional<FoldedRun> reference, double noise, double top, Findings findings, String polarAxes)
        implements Scene {
    @Override
    public Scene withPhase(double seconds) {
        return new RunScene(
                image.withPhase(seconds),
                reference.map(other -> other.withPhase(seconds)),
                noise,
                top,
                findings,
                polarAxes);
    }

    @Override
    public List<Place> peaks() {
        return findings.spots().stream()
                .map(spot -> image.from(0, spot.place()))
                .toList();
    }

    @Override
    public OptionalInt templateRow(int peak) {
        int row = findings.placement().rowOf(peak);
        return row == Placement.NONE ? OptionalInt.empty() : OptionalInt.of(row);
    }

    @Override
    public List<List<Place>> outlines() {
        List<List<Place>> outlines = new ArrayList<>();
        for (Outline outline : findings.placement().outlines()) {
            // Of the turns on which an outline can be drawn, the one with its middle in the image.
            double middle = outline.corners().stream()
                    .mapToDouble(Place::rt2S)
                    .average()
                    .orElse(0);
            double turns = Math.floor((middle - image.phase()) / image.period());
            Offset shift = Offset.ofPhase(image.phase() + turns * image.period());
            outlines.add(outline.corners().stream().map(shift::move).toList());
        }
        return outlines;
    }

    @Override
    public Place inTemplate(Place onImage) {
        return findings.placement().inTemplate(Offset.ofPhase(-image.phase()).move(onImage));
    }

    @Override
    public boolean hasReference() {
        return reference.isPresent();
    }

    @Override
    public Plot plot(Settings look) {
        Levels levels = new Levels(noise, top, look.get(Look.SCALE), look.get(Look.PALETTE));
        Annotations notes = annotations(look.get(Look.LABELS));
        Maps maps = new Maps(image, levels, notes);
        return switch (look.get(Look.PICTURE)) {
            case MAP -> maps.colours();
            case CONTOURS -> maps.contours();
            case SURFACE -> Landscape.plot(image, levels, look.get(Look.TURN), look.get(Look.TILT));
            case BUBBLES -> PeakPlots.bubbles(image, notes);
            case POLAR -> {
                PolarAxes axes = PolarAxes.of(polarAxes, image);
                yield PeakPlots.polar(notes, axes::radius, axes::degrees, axes.toString());
            }
            case OVERLAY -> reference.map(maps::overlay).orElseGet(maps::colours);
            case DIFFERENCE -> reference.map(maps::difference).orElseGet(maps::colours);
        };
    }

    private Annotations annotations(Look.Labels labels) {
        List<Annotations.Mark> marks = new ArrayList<>();
        List<Place> places = peaks();
        for (int i = 0; i < places.size(); i++) {
            Spot spot = findings.spots().get(i);
            marks.add(new Annotations.Mark(
                    i, findings.placement().nameOf(i), places.get(i), spot.isCompound() ? spot.volume() : 0));
        }
        List<String> names =
                findings.placement().outlines().stream().map(Outline::name).toList();
        return new Annotations(marks, labels, names, outlines());
    }

    @Override
    public Plot firstCut(Place through) {
        return Cuts.first(image, through);
    }

    @Override
    public Plot secondCut(Place through) {
        return Cuts.second(image, through);
    }
}
