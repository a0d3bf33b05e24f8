package org.eluate.analysis.tlc.internal;

import static org.eluate.analysis.quantitation.Words.num;

import java.util.List;
import java.util.stream.IntStream;
import org.eluate.analysis.peaks.Figure;
import org.eluate.analysis.peaks.IntegratedPeak;
import org.eluate.analysis.tlc.PlateSettings;
import org.eluate.core.InputException;
import org.eluate.core.settings.Settings;

/** Where the lanes are: as marked, or else under the columns of spots. */
record LaneLayout(List<Settings> lanes, double width) {
    private static final int MOST_LANES = 200;
    private static final double SHARE_OF_SPACING = 0.9;
    private static final double FAINTEST_LANE = 0.03;

    static LaneLayout of(Settings settings, Scan scan, Track track, Profiles profiles) {
        List<Settings> marked = settings.get(PlateSettings.LANES);
        List<Settings> lanes = marked.isEmpty() ? find(scan, track, profiles) : marked;
        if (lanes.size() > MOST_LANES) {
            throw new InputException("a plate may have up to " + MOST_LANES + " lanes, and this has " + lanes.size());
        }
        double[] x = lanes.stream()
                .mapToDouble(lane -> lane.get(PlateSettings.X))
                .sorted()
                .toArray();
        double spacing = IntStream.range(1, x.length)
                .mapToDouble(i -> x[i] - x[i - 1])
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double width =
                settings.get(PlateSettings.WIDTH).orElse(SHARE_OF_SPACING * Math.min(spacing, scan.columns() / 3.0));
        if (width > spacing || spacing < 1) {
            throw new InputException("the lanes overlap: two are " + num(spacing) + " px apart");
        }
        return new LaneLayout(lanes, width);
    }

    private static List<Settings> find(Scan scan, Track track, Profiles profiles) {
        double[] across = new double[scan.columns()];
        for (int step = 0; step < track.length(); step++) {
            for (int column = 0; column < across.length; column++) {
                across[column] += scan.value(column, track.row(step)) / track.length();
            }
        }
        List<IntegratedPeak> peaks = profiles.peaks(across);
        double strongest =
                peaks.stream().mapToDouble(IntegratedPeak::area).max().orElse(0);
        return peaks.stream()
                .filter(peak -> peak.area() >= FAINTEST_LANE * strongest)
                .map(peak -> Double.isNaN(peak.figure(Figure.MEAN_TIME)) ? peak.rtMin() : peak.figure(Figure.MEAN_TIME))
                .map(minutes ->
                        Settings.DEFAULTS.with(PlateSettings.X, (double) Math.round(Profiles.pixel(minutes) + 0.5)))
                .toList();
    }
}
