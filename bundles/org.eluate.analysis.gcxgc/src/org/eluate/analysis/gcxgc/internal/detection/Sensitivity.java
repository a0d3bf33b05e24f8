package org.eluate.analysis.gcxgc.internal.detection;

import java.util.OptionalDouble;
import org.eluate.analysis.gcxgc.internal.Processing;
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
                settings.get(Processing.DERIVATIVE_WINDOW).stream()
                        .map(ms -> ms / 1000)
                        .findFirst(),
                settings.get(Processing.NOISE_FACTOR),
                settings.get(Processing.SLOPE_FACTOR),
                settings.get(Processing.VALLEY_DEPTH) / 100);
    }

    /**
     * How far the signal must fall from a summit for the summit to stand alone in a trace or in a chain of slices. A quarter
     * of the depth is enough there, since the {@link Joiner} sees the whole spot.
     */
    double dip(double height, double noise) {
        return Math.max(noiseFactor * noise, valleyDepth / 4 * height);
    }
}
