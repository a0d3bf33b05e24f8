package org.eluate.analysis.gcxgc.internal.detection;

import java.util.OptionalDouble;
import org.eluate.analysis.gcxgc.Gcxgc;
import org.eluate.core.settings.Settings;

/**
 * What counts as a peak.
 *
 * @param window the width of the smoothing in seconds, if the analyst sets it
 * @param valleyDepth the share of a summit's height by which a valley must lie below it
 */
public record Sensitivity(OptionalDouble window, double noiseFactor, double slopeFactor, double valleyDepth) {
    public static Sensitivity of(Settings settings) {
        return new Sensitivity(
                settings.get(Gcxgc.DERIVATIVE_WINDOW).stream()
                        .map(ms -> ms / 1000)
                        .findFirst(),
                settings.get(Gcxgc.NOISE_FACTOR),
                settings.get(Gcxgc.SLOPE_FACTOR),
                settings.get(Gcxgc.VALLEY_DEPTH) / 100);
    }

    /**
     * How far the signal must fall from a summit for the summit to stand alone in a trace or in a chain of slices. A quarter
     * of the depth is enough there, since the {@link Joiner} sees the whole spot.
     */
    double dip(double height, double noise) {
        return Math.max(noiseFactor * noise, valleyDepth / 4 * height);
    }
}
