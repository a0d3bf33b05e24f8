package org.eluate.acquisition;

import java.util.Locale;
import org.eluate.core.driver.Status;

/**
 * A station at one moment.
 *
 * @param status what is wrong, or what ended the last run
 * @param injection the number of the run that is awaited, under way or last ended, from 1
 * @param elapsedSeconds by the device's clock
 */
public record Snapshot(
        State state,
        Status status,
        Valves valves,
        int injection,
        int injections,
        double elapsedSeconds,
        double durationSeconds) {
    /** Nothing is connected. */
    public static final Snapshot IDLE = new Snapshot(State.IDLE, Status.OK, Valves.UNUSED, 0, 0, 0, 0);

    /** The stages of an acquisition. */
    public enum State {
        /** Nothing is connected. */
        IDLE("Idle"),
        /** The devices are being set up. */
        CONNECTING("Connecting"),
        /** Armed, with the valves already cycling. */
        WAITING("Waiting for START"),
        /** Recording. */
        RUNNING("Running"),
        /** The devices are closed, and the last run is being stored and processed. */
        SAVING("Saving"),
        /** Every injection was recorded. */
        FINISHED("Finished"),
        /** The analyst stopped it. */
        ABORTED("Aborted"),
        /** A fault stopped it. */
        FAILED("Failed");

        private final String label;

        State(String label) {
            this.label = label;
        }

        /** Its name for people. */
        public String label() {
            return label;
        }

        /** Whether the devices are being read. */
        public boolean isLive() {
            return this == WAITING || this == RUNNING;
        }

        /** Whether the station is at work, and so cannot be armed. */
        public boolean isBusy() {
            return this == CONNECTING || this == WAITING || this == RUNNING || this == SAVING;
        }
    }

    /** What the valves are doing. */
    public enum Valves {
        /** There is no programme. */
        UNUSED(""),
        /** They have been switched off. */
        OFF("Valves off"),
        /** They follow the programme. */
        CYCLING("Valves cycling"),
        /** Their device cannot be reached. */
        UNKNOWN("Valves out of reach: switch them off by hand");

        private final String label;

        Valves(String label) {
            this.label = label;
        }

        /** Its name for people; empty if there are no valves. */
        public String label() {
            return label;
        }
    }

    /** How much of the run is recorded, from 0 to 1. */
    public double fraction() {
        return durationSeconds > 0 ? Math.min(1, elapsedSeconds / durationSeconds) : 0;
    }

    /** The time and the place in the sequence, as in {@code 0:42 of 30:00, injection 2 of 6}. */
    public String progress() {
        if (state == State.IDLE) {
            return "";
        }
        String time = clock(elapsedSeconds) + " of " + clock(durationSeconds);
        return injections > 1 ? time + ", injection " + injection + " of " + injections : time;
    }

    private static String clock(double seconds) {
        long whole = Math.round(seconds);
        return String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60);
    }
}
