package org.eluate.core.driver;

/**
 * How a device or a run is doing, and why.
 *
 * @param detail the cause in an analyst's words, and if possible the remedy; no capital, no full stop
 */
public record Status(Reason reason, String detail) {
    /** Nothing is wrong. */
    public static final Status OK = new Status(Reason.OK, "");

    /** The kind of trouble. */
    public enum Reason {
        /** None. */
        OK("OK"),
        /** The settings do not suit the device. */
        CONFIGURATION("Wrong settings"),
        /** The port is absent, in use or gone. */
        DISCONNECTED("Not connected"),
        /** The port is open, but nothing comes. */
        SILENCE("Silence"),
        /** What comes makes no sense. */
        GARBAGE("Garbage"),
        /** Readings came faster than they were taken away. */
        OVERFLOW("Overflow"),
        /** The signal is beyond the converter's range. */
        CLIPPED("Clipped"),
        /** A reading could not be asked for in time. */
        LATE("Late"),
        /** The device or its driver reports a fault. */
        DEVICE("Device fault"),
        /** The run cannot be stored. */
        DISK("Disk");

        private final String label;

        Reason(String label) {
            this.label = label;
        }

        /** Its name for people. */
        public String label() {
            return label;
        }
    }

    /** Whether nothing is wrong. */
    public boolean isOk() {
        return reason == Reason.OK;
    }

    @Override
    public String toString() {
        return detail.isEmpty() ? reason.label() : reason.label() + ": " + detail;
    }
}
