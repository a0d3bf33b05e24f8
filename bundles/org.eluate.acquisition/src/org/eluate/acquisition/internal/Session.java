package org.eluate.acquisition.internal;

import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eluate.acquisition.Acquired;
import org.eluate.acquisition.Conditions;
import org.eluate.acquisition.Snapshot;
import org.eluate.acquisition.Snapshot.State;
import org.eluate.acquisition.Snapshot.Valves;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Status;
import org.eluate.core.driver.Status.Reason;
import org.eluate.core.plot.Plot;

/** The devices and threads of one sequence, from connecting until its last run is stored. */
public final class Session {
    private static final Duration STOPPING = Duration.ofSeconds(20);

    private final Setup setup;
    private final Archive archive;
    private final Consumer<Acquired> listener;
    private final Link detector;
    private final Optional<Link> second;
    private final Link valveLink;
    private final Optional<Modulator> modulator;
    private final Thread reader = Threads.daemon("Eluate detector", this::run);
    private final Thread secondReader = Threads.daemon("Eluate second device", this::watchSecond);
    private final Thread shutdownHook = new Thread(this::abortAndWait, "Eluate acquisition shutdown");

    // Runs are stored and processed here, so that the next START is never missed meanwhile.
    private final ExecutorService archivist =
            Executors.newSingleThreadExecutor(work -> Threads.daemon("Eluate archive", work));
    private final AtomicReference<Status> fault = new AtomicReference<>(Status.OK);
    private volatile Optional<Sequence> sequence = Optional.empty();
    private volatile Optional<State> ending = Optional.empty();
    private volatile Status firstGap = Status.OK;
    private volatile boolean valvesOff = true;
    private volatile boolean stopping;
    private volatile boolean aborted;

    public Session(Setup setup, Archive archive, Consumer<Acquired> listener) {
        this.setup = setup;
        this.archive = archive;
        this.listener = listener;
        detector = new Link(setup.detector(), setup.conditions());
        second = setup.second().map(assignment -> new Link(assignment, setup.conditions()));
        valveLink = second.orElse(detector);
        modulator = setup.programme().map(programme -> new Modulator(programme, valveLink));
    }

    public void start() {
        Runtime.getRuntime().addShutdownHook(shutdownHook);
        reader.start();
    }

    public void trigger() {
        sequence.ifPresent(Sequence::trigger);
    }

    public void abort() {
        aborted = true;
        modulator.ifPresent(Modulator::cancel);
    }

    public boolean await(Duration timeout) {
        return Threads.join(reader, timeout);
    }

    private void abortAndWait() {
        abort();
        await(STOPPING);
    }

    private void run() {
        try {
            acquire();
        } catch (DeviceException e) {
            fail(e.status());
        } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
            fail(new Status(Reason.DEVICE, "the acquisition failed: " + e));
        } finally {
            windUp();
        }
    }

    private void acquire() throws DeviceException {
        // The detector comes last, since it starts sending at once.
        if (second.isPresent()) {
            second.get().open();
            secondReader.start();
        }
        detector.open();
        Sequence runs = new Sequence(
                setup, detector.readings().orElseThrow(), archive, modulator, ended -> store(ended, Ending.COMPLETE));
        sequence = Optional.of(runs);
        Batch batch = new Batch(runs::position);
        while (!runs.isOver() && !aborted && fault.get().isOk()) {
            try {
                detector.read(batch);
            } finally {
                long arrival = System.nanoTime();
                runs.accept(batch.take(), arrival);
            }
            runs.running().ifPresent(injection -> fail(injection.journal().status()));
        }
    }

    private void watchSecond() {
        Batch batch = new Batch(
                () -> sequence.isEmpty() || sequence.flatMap(Sequence::running).isPresent() ? 0 : -1);
        try {
            while (!stopping) {
                valveLink.read(batch);
                long arrival = System.nanoTime();
                for (Batch.Item item : batch.take()) {
                    if (item instanceof Batch.Start) {
                        sequence.ifPresent(runs -> runs.startElsewhere(arrival));
                    } else if (item instanceof Batch.Warning warning) {
                        sequence.ifPresent(runs -> runs.warn(warning.sentence()));
                    } else if (item instanceof Batch.Lost lost) {
                        sequence.ifPresent(runs -> runs.warn("The second device had a fault (" + lost.why() + ")."));
                    }
                }
            }
        } catch (DeviceException e) {
            fail(e.status());
        }
    }

    private void fail(Status status) {
        fault.compareAndSet(Status.OK, status);
    }

    private void windUp() {
        boolean over = sequence.filter(Sequence::isOver).isPresent();
        try {
            stopping = true;
            modulator.ifPresent(Modulator::stop);
            Optional<Injection> cutShort = sequence.flatMap(Sequence::breakOff);
            Threads.join(secondReader, STOPPING);
            valvesOff = detector.close() & second.map(Link::close).orElse(true);
            ending = Optional.of(State.SAVING);
            cutShort.ifPresent(injection -> store(injection, Ending.of(fault.get(), valvesOff)));
            archivist.shutdown();
            archivist.awaitTermination(1, TimeUnit.DAYS);
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (InterruptedException | IllegalStateException e) {
            // The program is exiting, and the hook is waiting for this thread.
        } finally {
            if (!valvesOff) {
                fail(new Status(Reason.DISCONNECTED, "the valves could not be switched off"));
            }
            ending = Optional.of(!fault.get().isOk() ? State.FAILED : over ? State.FINISHED : State.ABORTED);
        }
    }

    private void store(Injection injection, Ending how) {
        archivist.execute(() -> {
            injection.journal().finish();
            Recording.View run = injection.recording().view();
            Acquired acquired = archive.store(run, injection.file(), how, injection.journal()::release);
            firstGap = run.causes().isEmpty() ? Status.OK : run.causes().get(0).why();
            if (acquired.files().isEmpty() && Files.exists(JournalFile.of(injection.file()))) {
                fail(new Status(Reason.DISK, acquired.summary()));
            }
            listener.accept(acquired);
        });
    }

    public List<Plot> plots() {
        return sequence.flatMap(Sequence::latest).map(Injection::plots).orElse(List.of());
    }

    public Snapshot snapshot() {
        State state = state();
        int begun = sequence.map(Sequence::begun).orElse(0);
        boolean waiting = state == State.WAITING;
        double elapsed = sequence.flatMap(Sequence::latest)
                .map(Injection::elapsedSeconds)
                .orElse(0.0);
        return new Snapshot(
                state,
                status(),
                valves(state),
                waiting ? begun + 1 : Math.max(1, begun),
                setup.injections(),
                waiting ? 0 : elapsed,
                setup.plan().seconds());
    }

    private State state() {
        boolean immediate = setup.conditions().get(Conditions.TRIGGER) == Conditions.Trigger.IMMEDIATE;
        if (ending.isPresent() || stopping || sequence.filter(Sequence::isOver).isPresent()) {
            return ending.orElse(State.SAVING);
        } else if (sequence.flatMap(Sequence::running).isPresent()) {
            return State.RUNNING;
        }
        return sequence.isEmpty() || immediate ? State.CONNECTING : State.WAITING;
    }

    private Status status() {
        Stream<Status> candidates = stopping
                ? Stream.of(fault.get(), firstGap)
                : Stream.of(
                        detector.status(),
                        valveLink.status(),
                        sequence.map(Sequence::status).orElse(Status.OK));
        return candidates.filter(status -> !status.isOk()).findFirst().orElse(Status.OK);
    }

    private Valves valves(State state) {
        if (modulator.isEmpty() || sequence.isEmpty()) {
            return Valves.UNUSED;
        } else if (ending.isPresent()) {
            return valvesOff ? Valves.OFF : Valves.UNKNOWN;
        }
        return valveLink.isOpen() || state == State.SAVING ? Valves.CYCLING : Valves.UNUSED;
    }
}
