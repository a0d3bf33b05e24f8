package org.eluate.analysis.peaks.internal;

import java.util.List;
import org.eluate.core.result.Rounding;

/** Pieces of warnings. */
final class Words {
    private static final int MOST_LISTED = 6;

    private Words() {}

    /** A list that stays short enough to read. */
    static String some(List<String> items) {
        String listed = String.join(", ", items.subList(0, Math.min(MOST_LISTED, items.size())));
        return items.size() > MOST_LISTED ? listed + " and " + (items.size() - MOST_LISTED) + " more" : listed;
    }

    static String time(double minutes) {
        return Rounding.decimals(3).format(minutes) + " min";
    }

    static String number(double value) {
        return Rounding.DEFAULT.format(value);
    }
}
