package org.eluate.analysis.tlc.internal;

import java.util.List;
import org.eluate.analysis.peaks.IntegratedPeak;
import org.eluate.analysis.peaks.Integrator;
import org.eluate.core.Progress;
import org.eluate.core.analysis.Context;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;

/** Finds the peaks of a densitogram, with the integrator that serves chromatograms. */
record Profiles(Context context) {
    // With a pixel taken for a second, an area comes out in density × pixels.
    private static final double MINUTES_PER_PIXEL = 1.0 / 60;

    static double pixel(double minutes) {
        return minutes / MINUTES_PER_PIXEL;
    }

    static double minutes(double pixel) {
        return pixel * MINUTES_PER_PIXEL;
    }

    List<IntegratedPeak> peaks(double[] profile) {
        context.progress().checkCancelled();
        Signal signal = Signal.of("Density", "", TimeAxis.uniform(0, MINUTES_PER_PIXEL, profile.length), profile);
        return Integrator.integrate(signal, Settings.DEFAULTS, List.of(), context.extensions(), Progress.NONE)
                .peaks();
    }
}
