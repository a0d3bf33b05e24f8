package org.eluate.driver.simulator.internal;

import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.eluate.core.driver.Device;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Readings;
import org.eluate.core.driver.Request;
import org.eluate.core.driver.Sink;
import org.eluate.core.driver.Status;
import org.eluate.core.driver.Status.Reason;
import org.eluate.driver.simulator.internal.SimulatorDriver.Fault;

/** Makes each reading when its time has come. The modulator releases at the moment that valve 1 really opens. */
final class SimulatedDevice implements Device {
    private static final long PACKET_NANOS = 10_000_000;
    private static final int MOST_AT_ONCE = 1 << 18;
    private static final double FULL_SCALE = 100_000;
    private static final Status CLIPPED = new Status(Reason.CLIPPED, "the signal is over the range; lower the gain");

    private final Request request;
    private final Mixture mixture;
    private final Random random;
    private final double noise;
    private final double ticksPerNano;
    private final long origin = System.nanoTime();
    private final Queue<Long> releases = new ConcurrentLinkedQueue<>();
    private int valves;
    private long next;
    private long injectedAt = -1;
    private long idleSince = origin;
    private Fault fault = Fault.NONE;

    SimulatedDevice(Request request, Mixture mixture) {
        this.request = request;
        this.mixture = mixture;
        random = new Random(request.get(SimulatorDriver.SEED));
        noise = request.get(SimulatorDriver.NOISE);
        ticksPerNano = request.rateHz() * (1 + request.get(SimulatorDriver.CLOCK_ERROR) / 100) / 1e9;
    }

    @Override
    public Optional<Readings> readings() {
        return request.wantsSignal()
                ? Optional.of(new Readings(mixture.detector(), mixture.unit(), request.rateHz()))
                : Optional.empty();
    }

    @Override
    public void read(Sink sink) throws DeviceException {
        LockSupport.parkNanos(PACKET_NANOS);
        long position = sink.position();
        if (request.wantsSignal()) {
            follow(position);
            deliver(sink, position >= 0);
        }
        long now = System.nanoTime();
        idleSince = position >= 0 ? now : idleSince;
        if (request.start()) {
            boolean injecting = now - idleSince > request.get(SimulatorDriver.DELAY) * 1e9;
            sink.startContact(false);
            if (injecting) {
                sink.startContact(true);
                idleSince = now;
            }
        }
    }

    private void follow(long position) {
        if (position >= 0 && next - position != injectedAt) {
            injectedAt = next - position;
            mixture.beginAt(position / request.rateHz());
            // After connecting again in the middle of a run, the fault is over.
            boolean early = position < request.plan().seconds() * request.rateHz() / 2;
            fault = early ? request.get(SimulatorDriver.FAULT) : Fault.NONE;
        }
    }

    private void deliver(Sink sink, boolean running) throws DeviceException {
        long due = Math.min(next + MOST_AT_ONCE, (long) ((System.nanoTime() - origin) * ticksPerNano) + 1);
        for (; next < due; next++) {
            double time = (next - injectedAt) / request.rateHz();
            if (running && fault != Fault.NONE && time >= request.plan().seconds() / 2) {
                breakDown();
                return;
            }
            releaseUpTo(next, running);
            double signal = running ? mixture.signal(time) : mixture.baseline();
            double reading =
                    (signal + noise * random.nextGaussian()) * request.plan().gain();
            if (Math.abs(reading) >= FULL_SCALE) {
                sink.missing(1, CLIPPED);
            } else {
                sink.reading(reading);
            }
        }
    }

    private void releaseUpTo(long tick, boolean running) {
        while (!releases.isEmpty() && (releases.element() - origin) * ticksPerNano <= tick) {
            double at = (releases.remove() - origin) * ticksPerNano;
            if (running) {
                mixture.release((at - injectedAt) / request.rateHz());
            }
        }
    }

    private void breakDown() throws DeviceException {
        switch (fault) {
            case OVERFLOW -> throw new DeviceException(Reason.OVERFLOW, "the simulated buffer ran over");
            case GARBAGE -> throw new DeviceException(Reason.GARBAGE, "the simulated stream lost a byte");
            case UNPLUGGED -> throw new DeviceException(Reason.DISCONNECTED, "the simulated cable came out");
            case SILENCE, NONE -> LockSupport.parkNanos(PACKET_NANOS);
        }
    }

    @Override
    public synchronized void setValves(int on) {
        if ((on & ~valves & 1) != 0 && request.wantsSignal()) {
            releases.add(System.nanoTime());
        }
        valves = on;
    }

    @Override
    public void close() {
        releases.clear();
    }
}
