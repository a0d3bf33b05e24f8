package org.eluate.analysis.gcxgc.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.eluate.analysis.gcxgc.Folded.Place;
import org.eluate.analysis.gcxgc.Gcxgc;
import org.eluate.analysis.gcxgc.Template;
import org.eluate.analysis.gcxgc.internal.detection.Flag;
import org.eluate.analysis.gcxgc.internal.detection.Spot;
import org.eluate.core.result.Column;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Settings;

/** The tables of the result. */
record Tables(Findings findings, FoldedRun image, Settings settings) {
    private static final String OUTSIDE = "outside every group";
    private static final Rounding TIME = Rounding.decimals(3);
    private static final Rounding HUNDREDTHS = Rounding.decimals(2);
    private static final Rounding ROUGH = Rounding.significant(3);

    static String volumeUnit(FoldedRun image) {
        return (image.signal().unit().isEmpty() ? "signal" : image.signal().unit()) + "·s";
    }

    Table peaks() {
        Table.Builder table = Table.builder(Gcxgc.PEAKS, "Peaks", peakColumns());
        List<Spot> spots = findings.spots();
        double total = Spot.total(spots);
        PolarAxes polar = PolarAxes.of(settings.get(Processing.POLAR_AXES), image);
        OptionalDouble holdUp1 = settings.get(Processing.HOLD_UP_1);
        OptionalDouble holdUp2 = settings.get(Processing.HOLD_UP_2);
        for (int i = 0; i < spots.size(); i++) {
            Spot spot = spots.get(i);
            Place place = image.from(0, spot.place());
            Neighbours.Nearest nearest = findings.nearest().get(i);
            table.row(
                    i + 1,
                    findings.placement().nameOf(i),
                    place.rt1Min(),
                    place.rt2S(),
                    spot.volume(),
                    spot.isCompound() ? 100 * spot.volume() / total : Double.NaN,
                    spot.height(),
                    spot.signalToNoise(),
                    nearest.resolution(),
                    spot.flags().stream().map(Flag::toString).collect(Collectors.joining(", ")),
                    findings.placement().groupOf(i),
                    findings.indices().at(spot.place().rt1Min()),
                    nearest.index() < 0 ? null : Integer.valueOf(nearest.index() + 1),
                    spot.slices(),
                    spot.first().width(),
                    spot.second().width(),
                    spot.first().variance(),
                    spot.second().variance(),
                    spot.first().skew(),
                    spot.second().skew(),
                    spot.first().excess(),
                    spot.second().excess(),
                    place.rt1Min() / holdUp1.orElse(Double.NaN) - 1,
                    place.rt2S() / holdUp2.orElse(Double.NaN) - 1,
                    polar.radius(place),
                    polar.degrees(place));
        }
        return table.build();
    }

    private List<Column> peakColumns() {
        Column name = Column.of("name", "Name");
        return List.of(
                Column.of("number", "No."),
                findings.placement().rows().isEmpty() ? name.asDetail() : name,
                Column.of("rt1_min", "¹tR", "min").rounded(TIME),
                Column.of("rt2_s", "²tR", "s").rounded(TIME),
                Column.of("volume", "Volume", volumeUnit(image)).rounded(Rounding.significant(5)),
                Column.of("volume_percent", "Share", "%").rounded(TIME),
                detail("height", "Height", image.signal().unit(), Rounding.significant(4)),
                Column.of("signal_to_noise", "S/N").rounded(Rounding.decimals(0)),
                Column.of("resolution", "Rs").rounded(HUNDREDTHS),
                Column.of("flag", "Flags"),
                Column.of("group", "Group").asDetail(),
                detail("retention_index", "Index", "", Rounding.decimals(1)),
                Column.of("nearest", "Nearest").asDetail(),
                Column.of("slices", "Slices").asDetail(),
                detail("width1_min", "¹Width", "min", ROUGH),
                detail("width2_s", "²Width", "s", ROUGH),
                detail("variance1_min2", "¹Variance", "min²", ROUGH),
                detail("variance2_s2", "²Variance", "s²", ROUGH),
                detail("skew1", "¹Skew", "", HUNDREDTHS),
                detail("skew2", "²Skew", "", HUNDREDTHS),
                detail("excess1", "¹Excess", "", HUNDREDTHS),
                detail("excess2", "²Excess", "", HUNDREDTHS),
                detail("k1", "¹k", "", HUNDREDTHS),
                detail("k2", "²k", "", HUNDREDTHS),
                detail("polar_r", "r", "", Rounding.significant(4)),
                detail("polar_theta_deg", "θ", "°", Rounding.significant(4)));
    }

    private static Column detail(String key, String label, String unit, Rounding rounding) {
        return Column.of(key, label, unit).rounded(rounding).asDetail();
    }

    Table groups() {
        Map<String, List<Spot>> members = new LinkedHashMap<>();
        findings.placement().outlines().forEach(outline -> members.put(outline.name(), new ArrayList<>()));
        members.put("", new ArrayList<>());
        List<Spot> spots = findings.spots();
        for (int i = 0; i < spots.size(); i++) {
            if (spots.get(i).isCompound()) {
                members.getOrDefault(findings.placement().groupOf(i), List.of()).add(spots.get(i));
            }
        }
        Table.Builder table = Table.builder(
                Gcxgc.GROUPS,
                "Groups",
                Column.of("name", "Group"),
                Column.of("peaks", "Peaks"),
                Column.of("volume", "Volume", volumeUnit(image)).rounded(Rounding.significant(5)),
                Column.of("percent", "Share", "%").rounded(HUNDREDTHS));
        double total = Spot.total(spots);
        members.forEach((name, own) ->
                table.row(name.isEmpty() ? OUTSIDE : name, own.size(), Spot.total(own), 100 * Spot.total(own) / total));
        return table.build();
    }

    Table named() {
        Table.Builder table = Table.builder(
                Gcxgc.NAMED,
                "Named peaks",
                Column.of("name", "Name"),
                Column.of("marker", "Marker"),
                Column.of("peak", "Peak"),
                Column.of("volume", "Volume", volumeUnit(image)).rounded(Rounding.significant(5)),
                Column.of("retention_index", "Index").rounded(Rounding.decimals(1)),
                Column.of("shift1_min", "¹Shift", "min").rounded(TIME),
                Column.of("shift2_s", "²Shift", "s").rounded(TIME));
        Placement placement = findings.placement();
        for (int row = 0; row < placement.rows().size(); row++) {
            String name = placement.rows().get(row).get(Template.NAME);
            boolean marker = placement.rows().get(row).get(Template.MARKER);
            int index = placement.spotOf(row);
            if (index == Placement.NONE) {
                table.row(name, marker, null, null, null, null, null);
            } else {
                Spot spot = findings.spots().get(index);
                Offset shift = placement.shift(row);
                double retentionIndex = findings.indices().at(spot.place().rt1Min());
                table.row(name, marker, index + 1, spot.volume(), retentionIndex, shift.first(), shift.second());
            }
        }
        return table.build();
    }
}
