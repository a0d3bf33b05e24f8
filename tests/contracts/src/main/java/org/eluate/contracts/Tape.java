package org.eluate.contracts;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Sink;
import org.eluate.core.driver.Status;

/** A sink that keeps everything, for tests of drivers. */
public final class Tape implements Sink {
    private static final long PATIENCE_NANOS = 20_000_000_000L;

    private final List<Double> values = new ArrayList<>();
    private final List<Status> troubles = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Integer> starts = new ArrayList<>();
    private boolean closed = true;

    /** Reads a device until a condition holds, and fails if it never does. */
    public Tape readUntil(Device device, Predicate<Tape> done) throws DeviceException {
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        while (!done.test(this)) {
            assertTrue(
                    System.nanoTime() - deadline < 0, () -> "gave up after " + values.size() + " ticks, " + troubles);
            device.read(this);
        }
        return this;
    }

    /** One value for each tick; NaN where it is missing. */
    public List<Double> values() {
        return values;
    }

    /** The values that are not missing. */
    public List<Double> measured() {
        return values.stream().filter(value -> !value.isNaN()).toList();
    }

    /** Why readings were missing or lost, in order. */
    public List<Status.Reason> reasons() {
        return troubles.stream().map(Status::reason).toList();
    }

    /** The warnings, in order. */
    public List<String> warnings() {
        return warnings;
    }

    /** The ticks at which START closed. */
    public List<Integer> starts() {
        return starts;
    }

    @Override
    public void reading(double value) {
        assertTrue(Double.isFinite(value), "a reading is a number");
        values.add(value);
    }

    @Override
    public void missing(long count, Status why) {
        values.addAll(Collections.nCopies((int) count, Double.NaN));
        lost(why);
    }

    @Override
    public void lost(Status why) {
        assertFalse(why.isOk() || why.detail().isEmpty(), "a gap has a reason");
        troubles.add(why);
    }

    @Override
    public void startContact(boolean now) {
        if (now && !closed) {
            starts.add(values.size());
        }
        closed = now;
    }

    @Override
    public void warn(String sentence) {
        warnings.add(sentence);
    }

    @Override
    public long position() {
        return -1;
    }
}
