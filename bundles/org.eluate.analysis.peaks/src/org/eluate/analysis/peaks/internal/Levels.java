package org.eluate.analysis.peaks.internal;

import java.util.Arrays;
import org.eluate.core.signal.Signal;

/** Where a baseline that is placed by time alone meets the signal. */
final class Levels {
    private static final int REACH = 2;

    private Levels() {}

    /** The median of five points, which follows any slope but not one point's noise. */
    static double at(Signal signal, double minutes) {
        double position = signal.time().position(minutes);
        double[] near = new double[2 * REACH + 1];
        Arrays.setAll(near, i -> signal.valueAt(signal.time().minutesAt(position + i - REACH)));
        Arrays.sort(near);
        return near[REACH];
    }
}
