package org.eluate.serial;

import java.util.concurrent.locks.LockSupport;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Sink;
import org.eluate.core.driver.Status;
import org.eluate.core.driver.Status.Reason;

/**
 * Gives a clock to a device that has none. It asks at absolute deadlines of the host's monotonic clock. A reading counts
 * only if it was asked for within half an interval of its time; otherwise that time stays empty.
 */
public final class Polling {
    private static final int ATTEMPTS = 3;
    private static final long LONGEST_WAIT_NANOS = 100_000_000;
    private static final Status LATE =
            new Status(Reason.LATE, "the device or this computer did not keep up; choose a lower rate");

    /** Asks for one reading. */
    @FunctionalInterface
    public interface Question {
        /** The reading, or why there is none. It throws only when the connection is lost. */
        Answer ask() throws DeviceException;
    }

    /** A reading, or why there is none. */
    public record Answer(double value, Status status) {
        /** A good reading. */
        public static Answer of(double value) {
            return new Answer(value, Status.OK);
        }

        /** No reading. */
        public static Answer none(Reason reason, String detail) {
            return new Answer(Double.NaN, new Status(reason, detail));
        }

        private boolean isFinal() {
            return status.isOk() || status.reason() == Reason.CLIPPED;
        }
    }

    private final double intervalNanos;
    private final Question question;
    private boolean begun;
    private long origin;
    private long next;
    private Status delay = LATE;

    /** Polling that begins with the first call of {@link #poll(Sink)}. */
    public Polling(double rateHz, Question question) {
        this.intervalNanos = 1e9 / rateHz;
        this.question = question;
    }

    /** Does the work of {@link Device#read(Sink)}. */
    public void poll(Sink sink) throws DeviceException {
        if (!begun) {
            begun = true;
            origin = System.nanoTime();
        }
        long due = origin + Math.round(next * intervalNanos);
        LockSupport.parkNanos(Math.min(LONGEST_WAIT_NANOS, due - System.nanoTime()));
        long nearest = nearestTick();
        if (nearest > next) {
            sink.missing(nearest - next, delay);
            next = nearest;
        } else if (System.nanoTime() - due >= 0) {
            take(sink);
        }
    }

    private void take(Sink sink) throws DeviceException {
        Answer answer = question.ask();
        for (int attempt = 1; attempt < ATTEMPTS && !answer.isFinal() && nearestTick() == next; attempt++) {
            answer = question.ask();
        }
        if (answer.status().isOk()) {
            sink.reading(answer.value());
        } else {
            sink.missing(1, answer.status());
        }
        delay = answer.isFinal() ? LATE : answer.status();
        next++;
    }

    private long nearestTick() {
        return Math.round((System.nanoTime() - origin) / intervalNanos);
    }
}
