package org.eluate.analysis.tlc.internal;

import static org.eluate.core.result.Phrases.num;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eluate.analysis.tlc.PlateSettings;
import org.eluate.core.InputException;
import org.eluate.core.settings.Settings;

/** Where the lanes are: as marked, or else under the columns of spots. */
record LaneLayout(List<Settings> lanes, double width) {
    private static final int MOST_LANES = 200;
    private static final double SHARE_OF_SPACING = 0.9;
    private static final double FAINTEST_LANE = 0.05;
    private static final double LEAST_RISE = 0.001;

    static LaneLayout of(Settings settings, Scan scan, Track track) {
        List<Settings> marked = settings.get(PlateSettings.LANES);
        List<Settings> lanes = marked.isEmpty() ? find(scan, track) : marked;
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
                settings.get(Densitometry.WIDTH).orElse(SHARE_OF_SPACING * Math.min(spacing, scan.columns() / 3.0));
        if (width > spacing || spacing < 1) {
            throw new InputException("the lanes overlap: two are " + num(spacing) + " px apart");
        }
        return new LaneLayout(lanes, width);
    }

    private static List<Settings> find(Scan scan, Track track) {
        double[] across = new double[scan.columns()];
        for (int step = 0; step < track.length(); step++) {
            for (int column = 0; column < across.length; column++) {
                across[column] += scan.value(column, track.row(step)) / track.length();
            }
        }
        double span = Arrays.stream(across).max().orElse(0)
                - Arrays.stream(across).min().orElse(0);
        return new Profile(across)
                .humps(Math.max(FAINTEST_LANE * span, LEAST_RISE)).stream()
                        .map(hump -> Settings.DEFAULTS.with(PlateSettings.X, (double) Math.round(hump.centre() + 0.5)))
                        .toList();
    }
}
