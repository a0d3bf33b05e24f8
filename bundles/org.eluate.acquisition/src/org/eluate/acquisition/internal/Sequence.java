package org.eluate.acquisition.internal;

import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.eluate.acquisition.Conditions;
import org.eluate.acquisition.Conditions.Trigger;
import org.eluate.core.driver.Readings;
import org.eluate.core.driver.Sink;
import org.eluate.core.driver.Status;

/** Cuts a detector's ticks into runs: waiting, running, and waiting again until the last injection has ended. */
final class Sequence implements Timeline.Listener {
    private static final long REMEMBERED_NANOS = 2_000_000_000L;

    private final Setup setup;
    private final Readings readings;
    private final Archive archive;
    private final Optional<Modulator> modulator;
    private final Consumer<Injection> ended;
    private final SampleClock clock;
    private final Timeline timeline;
    private final boolean immediate;
    private final Queue<Long> startsElsewhere = new ConcurrentLinkedQueue<>();
    private volatile Optional<Injection> running = Optional.empty();
    private volatile Optional<Injection> latest = Optional.empty();
    private volatile int begun;
    private volatile boolean triggered;
    private volatile Status lastMissing = Status.OK;
    private volatile long lastMissingAt;
    private double startTick = Double.NaN;

    Sequence(
            Setup setup, Readings readings, Archive archive, Optional<Modulator> modulator, Consumer<Injection> ended) {
        this.setup = setup;
        this.readings = readings;
        this.archive = archive;
        this.modulator = modulator;
        this.ended = ended;
        clock = new SampleClock(readings.rateHz(), System.nanoTime());
        timeline = new Timeline(clock, this);
        immediate = setup.conditions().get(Conditions.TRIGGER) == Trigger.IMMEDIATE;
        if (!immediate) {
            modulator.ifPresent(valves -> valves.cycleFrom(System.nanoTime(), unlogged -> {}));
        }
    }

    void accept(List<Batch.Item> items, long arrival) {
        if (running.isEmpty() && triggered) {
            start(timeline.next());
        }
        triggered = false;
        while (!startsElsewhere.isEmpty()) {
            long moment = startsElsewhere.remove();
            startAt(clock.isSet() ? clock.tickAt(moment) : timeline.next());
        }
        timeline.accept(items, arrival);
        running.ifPresent(injection -> injection.relate(clock));
    }

    /** See {@link Sink#position()}. */
    long position() {
        long tick = timeline.next() + timeline.ahead(System.nanoTime());
        return running.map(injection -> tick - injection.firstTick()).orElse(immediate ? 0L : -1L);
    }

    /** May be called from any thread. */
    void trigger() {
        triggered = true;
    }

    /** START closed on the second device, at a moment of the host's clock. May be called from any thread. */
    void startElsewhere(long nanos) {
        startsElsewhere.add(nanos);
    }

    @Override
    public void start(long tick) {
        startAt(tick);
    }

    private void startAt(double tick) {
        // A contact bounces, and may close for a second or so.
        if (running.filter(injection -> injection.elapsedSeconds() > 2).isPresent()) {
            warn("START closed again during the run, and was ignored. If that was an injection, it is in this run.");
        } else if (running.isEmpty() && Double.isNaN(startTick)) {
            startTick = tick;
        }
    }

    @Override
    public void tick(long number, double value, Status status) {
        if (!status.isOk()) {
            lastMissing = status;
            lastMissingAt = System.nanoTime();
        }
        if (running.isEmpty() && begun < setup.injections() && clock.isSet() && (immediate || number >= startTick)) {
            begin(immediate ? number : startTick, number);
        }
        if (running.isPresent()) {
            Injection injection = running.orElseThrow();
            injection.add(value, status);
            if (injection.isComplete()) {
                injection.relate(clock);
                detach().ifPresent(ended);
            }
        }
    }

    private void begin(double zeroTick, long firstTick) {
        long origin = clock.nanosAt(zeroTick);
        Injection injection = new Injection(
                setup, readings, new Injection.Beginning(begun + 1, zeroTick, firstTick, origin), archive);
        modulator.ifPresent(valves -> valves.cycleFrom(origin, injection.recording()::log));
        clock.forgetPast();
        startTick = Double.NaN;
        running = Optional.of(injection);
        latest = running;
        begun++;
    }

    @Override
    public void warn(String sentence) {
        running.ifPresent(injection -> injection.recording().warn(sentence));
    }

    /** Marks a last gap, and hands over the run that is cut short, if there is one. */
    Optional<Injection> breakOff() {
        if (running.isPresent()) {
            int all = begun;
            // The gap must not start the next injection.
            begun = setup.injections();
            timeline.flush(System.nanoTime());
            begun = all;
        }
        return detach();
    }

    private Optional<Injection> detach() {
        Optional<Injection> injection = running;
        injection.ifPresent(each -> each.recording().close());
        running = Optional.empty();
        return injection;
    }

    boolean isOver() {
        return running.isEmpty() && begun == setup.injections();
    }

    Optional<Injection> running() {
        return running;
    }

    Optional<Injection> latest() {
        return latest;
    }

    int begun() {
        return begun;
    }

    /** Why readings were missing just now, kept long enough to be read. */
    Status status() {
        return System.nanoTime() - lastMissingAt < REMEMBERED_NANOS ? lastMissing : Status.OK;
    }
}
