package org.eluate.acquisition.internal;

import java.util.ArrayList;
import java.util.List;
import org.eluate.acquisition.internal.Batch.Item;
import org.eluate.acquisition.internal.Batch.Ticks;
import org.eluate.core.driver.Status;
import org.eluate.core.result.Rounding;

/** Numbers a detector's ticks across faults: where the count was lost, the host's clock measures the gap. */
final class Timeline {
    // One arrival may be late by chance; the earliest of several is close to the truth.
    private static final long SETTLING_NANOS = 300_000_000;

    interface Listener {
        /** The next tick; its value is NaN unless its status is OK. */
        void tick(long number, double value, Status status);

        /** START closed at the next tick. */
        void start(long number);

        void warn(String sentence);
    }

    private final SampleClock clock;
    private final Listener listener;
    private final List<Item> held = new ArrayList<>();
    private long next;
    private Status loss = Status.OK;
    private long heldTicks;
    private long heldSince;
    private double gap;

    Timeline(SampleClock clock, Listener listener) {
        this.clock = clock;
        this.listener = listener;
    }

    /** The number of the next tick that will be passed on. */
    long next() {
        return next;
    }

    /** How far the device is beyond {@link #next()} while a gap is not yet measured. */
    long ahead(long now) {
        return loss.isOk() ? 0 : Math.max(0, Math.round(clock.tickAt(now)) - next);
    }

    void accept(List<Item> items, long arrival) {
        int from = 0;
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i) instanceof Batch.Lost lost && clock.isSet()) {
                // A loss that follows another closely joins its gap: what lies between them has no known time.
                if (!loss.isOk() && heldTicks == 0) {
                    items.subList(from, i).stream()
                            .filter(item -> !(item instanceof Ticks))
                            .forEach(held::add);
                } else {
                    release();
                    items.subList(from, i).forEach(this::pass);
                    loss = lost.why();
                }
                gap = Double.POSITIVE_INFINITY;
                from = i + 1;
            }
        }
        List<Item> rest = items.subList(from, items.size());
        if (loss.isOk()) {
            passAll(rest, arrival);
        } else {
            hold(rest, arrival);
        }
    }

    private void passAll(List<Item> items, long arrival) {
        if (endsInMeasurement(items)) {
            clock.mark(next + count(items) - 1, arrival);
        }
        items.forEach(this::pass);
        double slip = clock.takeSlip();
        if (slip > 0) {
            listener.warn("The device fell " + Rounding.significant(2).format(slip) + " s behind this computer's clock:"
                    + " readings vanished unnoticed, or its rate is not as set. Later times are too early.");
        }
    }

    private void hold(List<Item> items, long arrival) {
        if (heldTicks == 0) {
            heldSince = arrival;
        }
        held.addAll(items);
        heldTicks += count(items);
        if (count(items) > 0) {
            gap = Math.min(gap, clock.tickAt(arrival) - (next + heldTicks - 1));
            if (arrival - heldSince >= SETTLING_NANOS) {
                release();
            }
        }
    }

    /** Passes on what is held back; if the device never came back, the gap reaches up to now. */
    void flush(long now) {
        if (!loss.isOk() && heldTicks == 0) {
            pass(new Ticks(Math.max(1, ahead(now)), Double.NaN, loss));
            loss = Status.OK;
        }
        release();
    }

    private void release() {
        if (!loss.isOk()) {
            listener.warn("The count of readings was lost (" + loss + "). Later times rest on this computer's clock,"
                    + " and may be off by a reading or a few milliseconds.");
            pass(new Ticks(Math.max(0, Math.round(gap)), Double.NaN, loss));
            loss = Status.OK;
            held.forEach(this::pass);
            held.clear();
            heldTicks = 0;
        }
    }

    private void pass(Item item) {
        if (item instanceof Ticks ticks) {
            for (long i = 0; i < ticks.count(); i++) {
                listener.tick(next++, ticks.value(), ticks.status());
            }
        } else if (item instanceof Batch.Start) {
            listener.start(next);
        } else if (item instanceof Batch.Warning warning) {
            listener.warn(warning.sentence());
        }
    }

    private static long count(List<Item> items) {
        return items.stream()
                .mapToLong(item -> item instanceof Ticks ticks ? ticks.count() : 0)
                .sum();
    }

    // A polled tick that was skipped is reported before its time, so it says nothing of the clock.
    private static boolean endsInMeasurement(List<Item> items) {
        for (int i = items.size() - 1; i >= 0; i--) {
            if (items.get(i) instanceof Ticks last) {
                return last.status().isOk() || last.status().reason() == Status.Reason.CLIPPED;
            }
        }
        return false;
    }
}
