package org.eluate.acquisition;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eluate.acquisition.internal.Archive;
import org.eluate.acquisition.internal.Recovery;
import org.eluate.acquisition.internal.Session;
import org.eluate.acquisition.internal.Setup;
import org.eluate.core.InputException;
import org.eluate.core.job.Job;
import org.eluate.core.plot.Plot;
import org.eluate.core.report.Outcome;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Settings;
import org.eluate.runtime.Engine;

/**
 * The controller of one instrument, which every front end drives. Safe for several threads. However it stops, even by
 * Ctrl-C, it switches the valves off and stores what it has.
 */
public final class Station implements AutoCloseable {
    private static final Duration CLOSING = Duration.ofSeconds(60);

    private final Engine engine;
    private final Consumer<Acquired> listener;
    private final List<Acquired> acquired = new CopyOnWriteArrayList<>();
    private volatile Optional<Session> session = Optional.empty();

    /**
     * An idle station.
     *
     * @param listener is told of each run that has been stored or recovered, one at a time, on any thread
     */
    public Station(Engine engine, Consumer<Acquired> listener) {
        this.engine = engine;
        this.listener = listener;
    }

    /** Turns the journals that interrupted runs left at a destination into runs. Front ends call it on starting. */
    public List<Acquired> recover(Destination destination) {
        List<Acquired> recovered = Recovery.recover(engine, destination);
        recovered.forEach(this::announce);
        return recovered;
    }

    /**
     * Checks everything that can be checked without a device, then connects and records in the background.
     *
     * @param conditions values of {@link Conditions}
     * @param method what to process each complete run with
     * @throws InputException if the station is busy, or the conditions, the method or the destination will not do
     */
    public synchronized void arm(Settings conditions, Optional<Job> method, Destination destination) {
        requireRest();
        Setup setup = Setup.of(engine.extensions(), conditions);
        Archive archive = new Archive(engine, destination, method, conditions.get(Conditions.RUN_REPORT));
        archive.prepare(setup);
        Session started = new Session(setup, archive, this::announce);
        session = Optional.of(started);
        started.start();
    }

    /** Starts a waiting run, as the START contact would. Otherwise it does nothing. */
    public void trigger() {
        session.ifPresent(Session::trigger);
    }

    /** Ends the run and the sequence. What was recorded is stored, but not processed. */
    public void abort() {
        session.ifPresent(Session::abort);
    }

    /**
     * Clears the last run from view.
     *
     * @throws InputException if the station is busy
     */
    public synchronized void reset() {
        requireRest();
        session = Optional.empty();
    }

    /** The state now. */
    public Snapshot snapshot() {
        return session.map(Session::snapshot).orElse(Snapshot.IDLE);
    }

    /** The current or last run so far: its trace, its last modulation or seconds, and with a modulator, its image. */
    public List<Plot> plots() {
        return session.map(Session::plots).orElse(List.of());
    }

    /** The runs that have ended or were recovered here, oldest first, without their plots. */
    public List<Acquired> acquired() {
        return List.copyOf(acquired);
    }

    /** Waits until the station is no longer busy, and says whether that happened in time. */
    public boolean await(Duration timeout) {
        return session.map(current -> current.await(timeout)).orElse(true);
    }

    /** Aborts, and waits until the run is stored. */
    @Override
    public void close() {
        abort();
        await(CLOSING);
    }

    private void announce(Acquired run) {
        try {
            listener.accept(run);
        } finally {
            acquired.add(new Acquired(
                    run.name(),
                    run.files(),
                    light(run.outcome()),
                    run.processed().map(Station::light)));
        }
    }

    // Plots and attachments hold whole signals, which a long sequence could not keep.
    private static Outcome light(Outcome outcome) {
        Result full = outcome.result();
        Result result = Result.builder(full.title())
                .addAll(full.parts().stream()
                        .filter(part -> !(part instanceof Plot))
                        .toList())
                .warnAll(full.warnings())
                .build();
        return new Outcome(result, outcome.provenance(), outcome.failures());
    }

    private void requireRest() {
        if (snapshot().state().isBusy()) {
            throw new InputException("the instrument is busy; abort first");
        }
    }
}
