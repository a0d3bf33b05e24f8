package org.eluate.core.signal;

/** What one detector recorded over time: a trace or a block of spectra. */
public sealed interface Channel permits Signal, Spectra {
    /** The name that the instrument gave it. */
    String name();

    /** The unit of its values, or an empty string if the file gives none. */
    String unit();

    /** When its points were taken. */
    TimeAxis time();

    /** The least value, ignoring gaps. */
    double min();

    /** The greatest value, ignoring gaps. */
    double max();
}
