package org.eluate.analysis.peaks.internal;

import org.eluate.core.result.Rounding;

/** Retention times as they stand in a warning. */
final class Words {
    private Words() {}

    static String time(double minutes) {
        return Rounding.decimals(3).format(minutes) + " min";
    }
}
