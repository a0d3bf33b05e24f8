package org.eluate.ui.chromatograms.internal;

import org.eluate.core.result.Rounding;

/** Rounds what the mouse points at, so that an edit can be read in the audit trail. */
final class Places {
    private Places() {}

    static double time(double minutes) {
        return Double.parseDouble(Rounding.decimals(4).format(minutes));
    }

    static double level(double value) {
        return Double.parseDouble(Rounding.significant(8).format(value));
    }
}
