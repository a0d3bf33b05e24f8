package org.eluate.analysis.tlc.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.tlc.PlateSettings;
import org.eluate.core.InputException;
import org.eluate.core.settings.Settings;

/**
 * A strip of the plate with its densitogram and its spots.
 *
 * @param number from 1, in the order given
 * @param left its first column
 * @param right the column after its last
 * @param profile the mean density across the strip at each step from the origin
 */
record Lane(int number, Settings marks, int left, int right, double[] profile, List<Spot> spots) {
    private static final double NOISE_MULTIPLE = 3;
    private static final double LEAST_CONTRAST = 0.01;

    private static final double CLIPPED_SHARE = 0.01;

    /**
     * A spot. Its places are in steps from the origin.
     *
     * @param density the sum over its pixels of their density above the baseline
     * @param pixels how many of them stand out from the plate
     */
    record Spot(double centre, double from, double to, double density, int pixels, List<String> faults) {}

    static Lane measure(int number, Settings marks, double width, Scan scan, Track track) {
        double x = marks.get(PlateSettings.X);
        if (x > scan.columns()) {
            throw new InputException("lane " + number + " lies outside the image's width of " + scan.columns() + " px");
        }
        int left = (int) Math.max(0, Math.min(scan.columns() - 1, Math.round(x - width / 2)));
        int right = (int) Math.min(scan.columns(), Math.max(left + 1, Math.round(x + width / 2)));
        double[] profile = IntStream.range(0, track.length())
                .mapToDouble(step -> IntStream.range(left, right)
                                .mapToDouble(column -> scan.value(column, track.row(step)))
                                .sum()
                        / (right - left))
                .toArray();
        Lane strip = new Lane(number, marks, left, right, profile, List.of());
        double threshold = Math.max(
                LEAST_CONTRAST,
                NOISE_MULTIPLE
                        * Profile.noise(IntStream.range(0, track.length())
                                .mapToDouble(step -> scan.value(left, track.row(step)))
                                .toArray()));
        List<Spot> spots = new Profile(profile)
                .humps(LEAST_CONTRAST / 4).stream()
                        .filter(hump -> hump.area() > 0)
                        .map(hump -> strip.spot(hump, threshold, scan, track))
                        .toList();
        return new Lane(number, marks, left, right, profile, spots);
    }

    String name() {
        String sample = marks.get(PlateSettings.SAMPLE);
        return sample.isEmpty() ? "Lane " + number : number + " " + sample;
    }

    Role role() {
        return marks.get(PlateSettings.ROLE);
    }

    private Spot spot(Profile.Hump hump, double threshold, Scan scan, Track track) {
        int pixels = 0;
        int clipped = 0;
        for (int step = hump.from(); step < hump.to(); step++) {
            double floor = hump.baseline().applyAsDouble(step) + threshold;
            for (int column = left; column < right; column++) {
                pixels += scan.value(column, track.row(step)) > floor ? 1 : 0;
                clipped += scan.isClipped(column, track.row(step)) ? 1 : 0;
            }
        }
        List<String> faults = new ArrayList<>();
        if (clipped > CLIPPED_SHARE * pixels) {
            faults.add("saturated spot");
        }
        if (hump.cut()) {
            faults.add("spot cut by the origin or the front");
        }
        return new Spot(hump.centre(), hump.from(), hump.to(), hump.area() * (right - left), pixels, faults);
    }
}
