package org.eluate.analysis.gcxgc.internal.pictures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eluate.analysis.gcxgc.Folded.Place;
import org.eluate.analysis.gcxgc.Gcxgc;
import org.eluate.analysis.gcxgc.Look.Labels;
import org.eluate.analysis.gcxgc.internal.FoldedRun;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;

/** What is drawn over a picture: the peaks with their numbers or names, and the outlines of the groups. */
public record Annotations(List<Mark> marks, Labels shown, List<String> groups, List<List<Place>> outlines) {
    private static final int LARGEST = 20;
    // An ordinary marker would hide the spot that it marks.
    private static final double DOT_SIZE = 0.025;
    private static final Style DOT = new Style(0xFF1A1A, false, false);
    private static final List<Integer> OUTLINE_COLOURS =
            List.of(0x56B4E9, 0xE69F00, 0xCC79A7, 0x009E73, 0xD55E00, 0x0072B2);

    /** A row of the table of peaks. */
    public record Mark(int row, String name, Place place, double volume) {
        RowRef ref() {
            return new RowRef(Gcxgc.PEAKS, row);
        }
    }

    /** The outlines, and the peaks if they are wanted. */
    List<Layer> over(FoldedRun image) {
        List<Layer> layers = new ArrayList<>(groupLines(image));
        if (shown != Labels.NONE) {
            List<RowRef> rows = marks.stream().map(Mark::ref).toList();
            layers.add(new Layer.Bubbles(
                    "", series(Place::rt1Min, Place::rt2S), DOT, Collections.nCopies(rows.size(), DOT_SIZE), rows));
            layers.addAll(labels(Place::rt1Min, Place::rt2S));
        }
        return layers;
    }

    Annotations namesOnly() {
        return shown == Labels.LARGEST ? new Annotations(marks, Labels.NAMES, groups, outlines) : this;
    }

    Series series(ToDoubleFunction<Place> x, ToDoubleFunction<Place> y) {
        return Series.of(
                marks.stream().map(Mark::place).mapToDouble(x).toArray(),
                marks.stream().map(Mark::place).mapToDouble(y).toArray());
    }

    /** Names come before numbers, and large peaks before small ones. */
    List<Layer> labels(ToDoubleFunction<Place> x, ToDoubleFunction<Place> y) {
        List<Layer> labels = new ArrayList<>();
        double largest = largestVolume();
        List<Mark> bySize = marks.stream()
                .sorted(Comparator.comparingDouble(mark -> -mark.volume()))
                .toList();
        int numbered = shown == Labels.ALL ? marks.size() : shown == Labels.LARGEST ? LARGEST : 0;
        for (int rank = 0; rank < bySize.size() && shown != Labels.NONE; rank++) {
            Mark mark = bySize.get(rank);
            boolean named = !mark.name().isEmpty();
            if (!named && rank >= numbered) {
                continue;
            }
            labels.add(new Layer.Label(
                    named ? mark.name() : String.valueOf(mark.row() + 1),
                    x.applyAsDouble(mark.place()),
                    y.applyAsDouble(mark.place()),
                    mark.volume() / largest + (named ? 1 : 0),
                    mark.ref()));
        }
        return labels;
    }

    double largestVolume() {
        return Math.max(
                Double.MIN_NORMAL,
                marks.stream().map(Mark::volume).max(Comparator.naturalOrder()).orElse(0.0));
    }

    /** Each outline three times, a turn apart, so that what leaves the image at one edge enters at the other. */
    List<Layer> groupLines(FoldedRun image) {
        List<Layer> lines = new ArrayList<>();
        List<String> distinct = groups.stream().distinct().toList();
        for (int group = 0; group < groups.size(); group++) {
            List<Place> corners = outlines.get(group);
            int stride = corners.size() + 2;
            double[] x = new double[3 * stride];
            double[] y = new double[3 * stride];
            for (int i = 0; i < x.length; i++) {
                Place corner = corners.get(i % stride % corners.size());
                double lift = (i / stride - 1) * image.period();
                x[i] = corner.rt1Min() - lift / 60;
                y[i] = i % stride == stride - 1 ? Double.NaN : corner.rt2S() + lift;
            }
            int index = distinct.indexOf(groups.get(group));
            Style style = new Style(
                    OUTLINE_COLOURS.get(index % OUTLINE_COLOURS.size()),
                    index / OUTLINE_COLOURS.size() % 2 == 1,
                    false);
            lines.add(new Layer.Line(groups.get(group), Series.of(x, y), style));
        }
        return lines;
    }
}
