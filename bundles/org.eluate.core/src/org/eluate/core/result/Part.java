package org.eluate.core.result;

import org.eluate.core.plot.Plot;

/**
 * One piece of a {@link Result}: a {@link Heading}, a {@link Paragraph}, a {@link Value}, a {@link Check}, a {@link
 * Table} or a {@link Plot}. Not for plug-ins to implement.
 */
public interface Part {
    /** This part with a prefix before its key, for inclusion in a larger result. */
    Part prefixed(String prefix);
}
