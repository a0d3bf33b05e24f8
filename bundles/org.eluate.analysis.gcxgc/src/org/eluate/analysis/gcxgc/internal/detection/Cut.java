package org.eluate.analysis.gcxgc.internal.detection;

import java.util.Arrays;

/**
 * What one modulation holds of a peak.
 *
 * @param turn the modulations from the peak's summit to this one
 * @param from the sample of the first value
 */
record Cut(int turn, int from, double[] values) {
    int to() {
        return from + values.length;
    }

    /** The middle of what stands above 70 % of its greatest value, in samples of the trace. */
    double top() {
        double level = 0.7 * Arrays.stream(values).max().orElse(0);
        double weights = 0;
        double moment = 0;
        for (int i = 0; i < values.length; i++) {
            weights += Math.max(0, values[i] - level);
            moment += Math.max(0, values[i] - level) * i;
        }
        return from + (weights > 0 ? moment / weights : values.length / 2.0);
    }

    double sum() {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
