package org.eluate.core.format;

/** How sure a format is that a file is its own. The surest format reads it. */
public enum Confidence {
    /** Not this format. */
    NONE,
    /** Nothing speaks against it, as for a general reader of text. */
    POSSIBLE,
    /** The container or the layout fits. */
    LIKELY,
    /** The file says so itself. */
    CERTAIN
}
