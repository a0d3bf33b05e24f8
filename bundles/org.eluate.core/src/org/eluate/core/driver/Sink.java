package org.eluate.core.driver;

/**
 * Takes what a device delivers, in the order of the device's clock. Counting readings is what makes the time axis, so
 * every tick of that clock is either a reading or missing. A driver never repeats or guesses a value.
 */
public interface Sink {
    /** The next reading. */
    void reading(double value);

    /** The next readings have no value: they were clipped, spoilt or not taken. */
    void missing(long count, Status why);

    /** An unknown number of readings was lost here. The host measures the gap with its own clock. */
    void lost(Status why);

    /** The state of the START contact, at the next reading. A run starts when it closes. */
    void startContact(boolean closed);

    /** Something that the analyst should know, though the readings stand. Repeats are dropped. */
    void warn(String sentence);

    /** For simulators: how many readings the run had when this read began, or -1 if none is under way. */
    long position();
}
