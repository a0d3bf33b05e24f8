package org.eluate.analysis.tlc.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eluate.analysis.tlc.PlateSettings;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.ColourScale;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Column;
import org.eluate.core.result.Part;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;

/** The picture of a plate, its densitograms and its table of spots. */
record PlateReport(Scan scan, Track track, List<Lane> lanes) {
    List<Part> parts() {
        Table.Builder table = Table.builder(
                Densitometry.SPOTS,
                "Spots",
                Column.of("lane", "Lane"),
                Column.of("sample", "Sample"),
                Column.of("rf", "Rf").rounded(Rounding.decimals(3)),
                Column.of("height_px", "Height", "px").rounded(Rounding.decimals(1)),
                Column.of("pixels", "Pixels"),
                Column.of("density", "Integrated density").rounded(Rounding.significant(4)),
                Column.of("flag", "Flag"));
        List<Layer> plate = new ArrayList<>(List.of(new Layer.Image(
                scan,
                0,
                scan.columns(),
                0,
                scan.rows(),
                new ColourScale(
                        scan.quantity(),
                        ColourScale.Palette.GREY,
                        ColourScale.Stretch.LINEAR,
                        Double.NaN,
                        Double.NaN))));
        List<Layer> profiles = new ArrayList<>();
        int row = 0;
        for (Lane lane : lanes) {
            Style style = Style.series(lane.number() - 1);
            plate.add(new Layer.Region(
                    "",
                    box(lane, track.origin(), track.front()),
                    Style.MUTED.hollow().dashed(),
                    RowRef.NONE));
            plate.add(new Layer.Label(
                    Integer.toString(lane.number()),
                    (lane.left() + lane.right()) / 2.0,
                    Math.min(track.origin(), track.front()),
                    1,
                    RowRef.NONE));
            profiles.add(new Layer.Line(
                    lane.name(),
                    Series.of(
                            IntStream.range(0, track.length())
                                    .mapToDouble(this::place)
                                    .toArray(),
                            lane.profile()),
                    style));
            for (Lane.Spot spot : lane.spots()) {
                plate.add(new Layer.Region(
                        "",
                        box(lane, track.height(spot.from()), track.height(spot.to())),
                        Style.series(0).hollow(),
                        new RowRef(Densitometry.SPOTS, row++)));
                table.row(
                        lane.number(),
                        lane.marks().get(PlateSettings.SAMPLE),
                        track.marked() ? track.rf(spot.centre()) : Double.NaN,
                        track.height(spot.centre()),
                        spot.pixels(),
                        spot.density(),
                        String.join("; ", spot.faults()));
            }
        }
        plate.add(new Layer.Rule("origin", false, track.origin(), Style.ALERT));
        plate.add(new Layer.Rule("front", false, track.front(), Style.ALERT));
        return List.of(
                Plot.of(
                        PlateSettings.PLATE,
                        "Plate",
                        Axis.of("From the left edge", "px").from(0, scan.columns()),
                        Axis.of("Height", "px").from(0, scan.rows()),
                        plate),
                Plot.of(
                        PlateSettings.DENSITOGRAMS,
                        "Densitograms",
                        track.marked() ? Axis.of("Rf", "") : Axis.of("Height", "px"),
                        Axis.of(scan.quantity(), ""),
                        profiles),
                table.build());
    }

    private double place(int step) {
        return track.marked() ? track.rf(step) : track.height(step);
    }

    private static Series box(Lane lane, double from, double to) {
        return Series.between(
                Series.segment(lane.left(), to, lane.right(), to),
                Series.segment(lane.left(), from, lane.right(), from));
    }
}
