package org.eluate.acquisition.internal;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.jdt.annotation.NonNull;
import org.eluate.acquisition.internal.Setup.Assignment;
import org.eluate.core.InputException;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Readings;
import org.eluate.core.driver.Status;
import org.eluate.core.driver.Status.Reason;
import org.eluate.core.settings.Settings;

/** Keeps one device connected: notices silence, connects again after a fault, and gives up in the end. */
final class Link {
    private static final long RETRY_NANOS = 250_000_000;
    private static final long WARM_UP_NANOS = 3_000_000_000L;
    private static final int QUIET_READS = 3;

    private final Assignment assignment;
    private final long silenceNanos;
    private final long patienceNanos;
    private final AtomicReference<Status> valveFault = new AtomicReference<>(Status.OK);
    private volatile Optional<Device> device = Optional.empty();
    private volatile Status trouble = Status.OK;
    private Optional<Readings> readings = Optional.empty();
    private boolean everOpen;
    private long troubleSince;
    private long quietUntil;
    private int quietReads;

    private interface Call<T> {
        T call() throws DeviceException;
    }

    Link(Assignment assignment, Settings conditions) {
        this.assignment = assignment;
        double rateHz = assignment.request().rateHz();
        silenceNanos = Math.round(1e9 * Math.max(conditions.get(RunSettings.SILENCE), rateHz > 0 ? 3 / rateHz : 0));
        patienceNanos = Math.round(1e9 * conditions.get(RunSettings.RECONNECT));
    }

    void open() throws DeviceException {
        Device opened = guarded(() -> assignment.driver().get().open(assignment.request()));
        Optional<Readings> offered = opened.readings();
        if (everOpen ? !offered.equals(readings) : offered.isEmpty() && wantsSignal()) {
            opened.close();
            throw new DeviceException(Reason.DEVICE, "the device does not deliver the signal that it should");
        }
        everOpen = true;
        readings = offered;
        quietUntil = System.nanoTime() + silenceNanos + WARM_UP_NANOS;
        quietReads = 0;
        valveFault.set(Status.OK);
        device = Optional.of(opened);
    }

    Optional<Readings> readings() {
        return readings;
    }

    /** What is wrong at present. */
    Status status() {
        Status now = trouble;
        return now.isOk() ? now : new Status(now.reason(), now.detail() + " (connecting again)");
    }

    boolean isOpen() {
        return device.isPresent();
    }

    /** Reads once, or tries once to connect again. It throws when there is no hope left. */
    void read(Batch batch) throws DeviceException {
        if (device.isEmpty()) {
            reconnect();
            return;
        }
        try {
            readFrom(device.orElseThrow(), batch);
        } catch (DeviceException e) {
            batch.lost(e.status());
            if (trouble.isOk() || batch.isAlive()) {
                troubleSince = System.nanoTime();
            }
            trouble = e.status();
            if (patienceNanos == 0 || trouble.reason() == Reason.CONFIGURATION) {
                throw e;
            }
            disconnect();
        }
    }

    private void readFrom(Device open, Batch batch) throws DeviceException {
        Status fault = valveFault.getAndSet(Status.OK);
        if (!fault.isOk()) {
            throw new DeviceException(fault.reason(), fault.detail());
        }
        guarded(() -> {
            open.read(batch);
            return batch;
        });
        long now = System.nanoTime();
        if (batch.isAlive() || !wantsSignal()) {
            trouble = Status.OK;
            quietUntil = now + silenceNanos;
            quietReads = 0;
        } else if (++quietReads >= QUIET_READS && now - quietUntil > 0) {
            // One empty read proves nothing, as this computer may have been held up.
            Status last = batch.lastMissing();
            throw last.isOk() || last.reason() == Reason.CLIPPED
                    ? new DeviceException(Reason.SILENCE, "the device sends no readings")
                    : new DeviceException(last.reason(), last.detail());
        }
    }

    private void reconnect() throws DeviceException {
        if (System.nanoTime() - troubleSince > patienceNanos) {
            throw new DeviceException(trouble.reason(), trouble.detail());
        }
        try {
            open();
        } catch (DeviceException e) {
            // The first fault says more than the failure to connect that follows from it.
            LockSupport.parkNanos(RETRY_NANOS);
        }
    }

    /** Says whether the command went out. A failure makes the reading thread connect again. */
    synchronized boolean setValves(int on) {
        Optional<Device> open = device;
        try {
            return open.isPresent()
                    && guarded(() -> {
                        open.get().setValves(on);
                        return true;
                    });
        } catch (DeviceException e) {
            valveFault.set(e.status());
            return false;
        }
    }

    /** Closes for good, and says whether the valves are off. */
    boolean close() {
        if (disconnect() || !everOpen) {
            return true;
        }
        try {
            // Connecting switches them off.
            open();
            return disconnect();
        } catch (DeviceException e) {
            return false;
        }
    }

    private boolean disconnect() {
        Optional<Device> open = device;
        boolean off;
        // No switch may come between these two.
        synchronized (this) {
            off = assignment.request().valves() == 0 || setValves(0);
            device = Optional.empty();
        }
        try {
            open.ifPresent(Device::close);
        } catch (RuntimeException | LinkageError e) {
            // A driver that cannot even close has nothing more to give, and the run must still be stored.
        }
        return off;
    }

    private boolean wantsSignal() {
        return assignment.request().wantsSignal();
    }

    private <@NonNull T> T guarded(Call<T> call) throws DeviceException {
        try {
            return call.call();
        } catch (InputException e) {
            throw new DeviceException(Reason.CONFIGURATION, e.problem());
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw new DeviceException(
                    Reason.DEVICE, "the driver '" + assignment.driver().id() + "' failed: " + e);
        }
    }
}
