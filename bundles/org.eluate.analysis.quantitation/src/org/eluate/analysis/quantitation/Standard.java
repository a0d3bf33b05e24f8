package org.eluate.analysis.quantitation;

import java.util.List;
import org.eluate.core.result.Link;
import org.eluate.core.settings.Settings;

/**
 * A point offered to a {@link Calibration}.
 *
 * @param row its count among the rows of its table, from 1
 * @param label its file or its name, or an empty string
 * @param identity the arguments by which {@link Exclusions#EXCLUDE} names it
 * @param y NaN if it could not be measured, which needs an exclusion
 * @param relativeUncertainty the standard uncertainty of x as a fraction of it; 0 if unknown
 * @param exclusion why it is left out, or an empty string
 */
public record Standard(
        int row,
        String label,
        Settings identity,
        double x,
        double y,
        double relativeUncertainty,
        String exclusion,
        List<Link> links) {
    public Standard {
        links = List.copyOf(links);
    }

    /** Whether it goes into the fit. */
    public boolean isUsed() {
        return exclusion.isEmpty();
    }

    /** This point, left out. */
    public Standard excluded(String reason) {
        return new Standard(row, label, identity, x, y, relativeUncertainty, reason, links);
    }
}
