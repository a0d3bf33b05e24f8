package org.eluate.analysis.uncertainty.internal.gas;

import java.util.List;
import java.util.OptionalDouble;
import org.eluate.core.result.Link;

/**
 * The peak areas of one component in the injections of one gas.
 *
 * @param u the standard uncertainty of a single area, if it is stated
 * @param peaks the way back to each peak
 */
record Areas(double[] values, OptionalDouble u, List<Link> peaks) {
    /** The areas of one component in both gases. */
    record Pair(Areas standard, Areas sample) {}
}
