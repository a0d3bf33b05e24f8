package org.eluate.analysis.peaks.internal.detection;

import java.util.Arrays;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;

/** Puts an uneven signal, for detection alone, on times whose step changes only slowly. The number of points stays, so the noise keeps its character. */
final class Resampling {
    /** Steps within this share of their mean are rounding or jitter, and count as even. */
    private static final double JITTER = 0.3;

    private static final int REACH = 8;

    private Resampling() {}

    static Signal evenly(Signal signal) {
        TimeAxis time = signal.time();
        if (time.isUniform() || isNearlyEven(time)) {
            return signal;
        }
        double[] minutes = new double[time.size()];
        for (int i = 0; i < minutes.length; i++) {
            int reach = Math.min(REACH, Math.min(i, minutes.length - 1 - i));
            for (int k = i - reach; k <= i + reach; k++) {
                minutes[i] += time.minutes(k) / (2 * reach + 1);
            }
        }
        return Signal.of(
                signal.name(),
                signal.unit(),
                TimeAxis.of(minutes),
                Arrays.stream(minutes).map(signal::valueAt).toArray());
    }

    private static boolean isNearlyEven(TimeAxis time) {
        for (int i = 1; i < time.size(); i++) {
            if (Math.abs(time.minutes(i) - time.minutes(i - 1) - time.stepMin()) > JITTER * time.stepMin()) {
                return false;
            }
        }
        return true;
    }
}
