package org.eluate.analysis.peaks.internal.detection;

import java.util.Arrays;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;

/** Puts an uneven signal on even times, for detection alone. */
final class Resampling {
    /** Steps within this share of their mean are rounding or jitter, and count as even. */
    private static final double JITTER = 0.3;

    private static final int MOST_GROWTH = 4;

    private Resampling() {}

    static Signal evenly(Signal signal) {
        TimeAxis time = signal.time();
        if (time.isUniform() || isNearlyEven(time)) {
            return signal;
        }
        double[] steps = new double[Math.min(time.size() - 1, 2000)];
        for (int k = 0; k < steps.length; k++) {
            int i = (int) ((long) k * (time.size() - 1) / steps.length);
            steps[k] = time.minutes(i + 1) - time.minutes(i);
        }
        Arrays.sort(steps);
        double step = Math.max(steps[steps.length / 4], time.stepMin() / MOST_GROWTH);
        double length = time.endMin() - time.startMin();
        int size = Math.max(time.size(), (int) Math.round(length / step) + 1);
        TimeAxis even = TimeAxis.uniform(time.startMin(), length / (size - 1), size);
        double[] values = new double[size];
        Arrays.setAll(values, i -> signal.valueAt(even.minutes(i)));
        return Signal.of(signal.name(), signal.unit(), even, values);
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
