package org.eluate.analysis.gcxgc.internal.detection;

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

    double sum() {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
