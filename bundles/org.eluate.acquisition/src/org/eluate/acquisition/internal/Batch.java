package org.eluate.acquisition.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.eluate.core.driver.Sink;
import org.eluate.core.driver.Status;

/** Collects what one read hands over, so that it can be placed in time as a whole. */
final class Batch implements Sink {
    private static final Status NO_NUMBER = new Status(Status.Reason.GARBAGE, "the driver delivered no number");

    sealed interface Item {}

    /** Ticks of the device's clock: one with its value, or any number that are missing. */
    record Ticks(long count, double value, Status status) implements Item {}

    record Lost(Status why) implements Item {}

    record Start() implements Item {}

    record Warning(String sentence) implements Item {}

    private final LongSupplier position;
    private final List<Item> items = new ArrayList<>();

    // A contact that is closed from the outset has not just closed.
    private boolean contactClosed = true;
    private boolean alive;
    private Status lastMissing = Status.OK;

    Batch(LongSupplier position) {
        this.position = position;
    }

    @Override
    public void reading(double value) {
        if (Double.isFinite(value)) {
            items.add(new Ticks(1, value, Status.OK));
            alive = true;
            lastMissing = Status.OK;
        } else {
            missing(1, NO_NUMBER);
        }
    }

    @Override
    public void missing(long count, Status why) {
        items.add(new Ticks(Math.max(0, count), Double.NaN, why));
        alive |= why.reason() == Status.Reason.CLIPPED;
        lastMissing = why;
    }

    @Override
    public void lost(Status why) {
        items.add(new Lost(why));
        lastMissing = why;
    }

    @Override
    public void startContact(boolean closed) {
        if (closed && !contactClosed) {
            items.add(new Start());
        }
        contactClosed = closed;
    }

    @Override
    public void warn(String sentence) {
        items.add(new Warning(sentence));
    }

    @Override
    public long position() {
        return position.getAsLong();
    }

    /** Whether the detector has measured anything since the last {@link #take()}. */
    boolean isAlive() {
        return alive;
    }

    /** Why the latest tick has no value; OK if it has one. */
    Status lastMissing() {
        return lastMissing;
    }

    List<Item> take() {
        List<Item> taken = List.copyOf(items);
        items.clear();
        alive = false;
        return taken;
    }
}
