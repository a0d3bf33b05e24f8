package org.eluate.acquisition.internal;

import org.eluate.core.driver.Status;

/**
 * How a run came to its end.
 *
 * @param failure why it broke off, if a fault is to blame; else empty
 */
record Ending(String word, String failure) {
    static final Ending COMPLETE = new Ending("complete", "");
    static final Ending RECOVERED = new Ending("recovered", "");

    /** The ending of a run that was cut short, by a fault or else by the analyst. */
    static Ending of(Status fault, boolean valvesOff) {
        String valves = valvesOff ? "" : " (the valves could not be switched off: do so by hand)";
        return fault.isOk() ? new Ending("aborted", valves.strip()) : new Ending("failed", fault + valves);
    }
}
