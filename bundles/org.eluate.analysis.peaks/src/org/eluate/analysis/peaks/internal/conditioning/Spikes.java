package org.eluate.analysis.peaks.internal.conditioning;

import java.util.Arrays;
import org.eluate.core.signal.Signal;

/** Removes outliers of one or two points. A peak, however narrow, has flanks, and stays. */
public final class Spikes {
    private static final int REACH = 3;
    private static final double OVER_NOISE = 8;
    private static final double OVER_FLANKS = 4;

    private Spikes() {}

    public static Signal remove(Signal signal) {
        double[] y = signal.values();
        double least = OVER_NOISE * pointNoise(y);
        double[] window = new double[2 * REACH + 1];
        double[] clean = y.clone();
        for (int i = REACH; i < y.length - REACH; i++) {
            if (Math.abs(y[i] - y[i - 1]) + Math.abs(y[i] - y[i + 1]) > least) {
                System.arraycopy(y, i - REACH, window, 0, window.length);
                Arrays.sort(window);
                double flanks = window[REACH + 1] - window[REACH - 1];
                boolean spike = Math.abs(y[i] - window[REACH]) > Math.max(least, OVER_FLANKS * flanks);
                clean[i] = spike ? window[REACH] : y[i];
            }
        }
        return signal.withValues(clean);
    }

    /** The standard deviation of white noise, from the median step. */
    static double pointNoise(double[] y) {
        double[] steps = new double[Math.min(y.length - 1, 4000)];
        for (int k = 0; k < steps.length; k++) {
            int i = (int) ((long) k * (y.length - 1) / steps.length);
            steps[k] = Math.abs(y[i + 1] - y[i]);
        }
        Arrays.sort(steps);
        return steps.length == 0 ? 0 : steps[steps.length / 2] / 0.954;
    }
}
