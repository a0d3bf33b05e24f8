package org.eluate.analysis.gcxgc.internal;

import org.eluate.analysis.gcxgc.Folded.Place;
import org.eluate.core.result.Rounding;

/**
 * The scaling under which retention times become polar coordinates. It changes both, and so is always stated.
 *
 * @param minutes what counts as 1 along the first dimension
 * @param seconds what counts as 1 along the second
 */
record PolarAxes(double minutes, double seconds) {
    static PolarAxes of(String choice, FoldedRun image) {
        return switch (choice) {
            case "min-and-s" -> new PolarAxes(1, 1);
            case "seconds" -> new PolarAxes(1.0 / 60, 1);
            default -> new PolarAxes(image.signal().time().endMin(), image.period());
        };
    }

    double radius(Place place) {
        return Math.hypot(place.rt1Min() / minutes, place.rt2S() / seconds);
    }

    double degrees(Place place) {
        return Math.toDegrees(Math.atan2(place.rt2S() / seconds, place.rt1Min() / minutes));
    }

    @Override
    public String toString() {
        String first = minutes == 1.0 / 60 ? "1 s" : Rounding.DEFAULT.format(minutes) + " min";
        return "¹tR / " + first + ", ²tR / " + Timing.seconds(seconds);
    }
}
