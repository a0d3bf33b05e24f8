package org.eluate.analysis.peaks.internal.detection;

import org.apache.commons.math3.util.KthSelector;

/** Single quantiles, which are found faster than by sorting. */
final class Quantiles {
    private static final KthSelector SELECTOR = new KthSelector();

    private Quantiles() {}

    /** The value that a share of the others lie under, or 0 if there are none. It reorders the array. */
    static double of(double[] values, double share) {
        return values.length == 0 ? 0 : SELECTOR.select(values, null, (int) (share * values.length));
    }
}
