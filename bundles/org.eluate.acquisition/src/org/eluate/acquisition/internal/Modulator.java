package org.eluate.acquisition.internal;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Switches the valves on a thread of its own, at absolute deadlines, and tells when each switch really went out. */
final class Modulator {
    // A sleeping thread wakes late by a varying fraction of a millisecond, so the last stretch is spent awake.
    private static final long AWAKE_NANOS = 1_500_000;
    private static final Duration STOPPING = Duration.ofSeconds(10);

    private record Schedule(long origin, Consumer<Recording.Switch> log) {}

    private final ValveProgramme programme;
    private final Link link;
    private final Thread thread = Threads.daemon("Eluate valves", this::run);
    private volatile Schedule schedule = new Schedule(0, unlogged -> {});
    private volatile boolean stopped;

    Modulator(ValveProgramme programme, Link link) {
        this.programme = programme;
        this.link = link;
        thread.setPriority(Thread.MAX_PRIORITY);
    }

    /** Begins the programme anew from a moment, which may lie a little in the past. */
    void cycleFrom(long origin, Consumer<Recording.Switch> log) {
        schedule = new Schedule(origin, log);
        if (thread.getState() == Thread.State.NEW) {
            thread.start();
        }
        LockSupport.unpark(thread);
    }

    /** Has the valves switched off, without waiting. It works even if the reading thread hangs. */
    void cancel() {
        stopped = true;
        LockSupport.unpark(thread);
    }

    void stop() {
        cancel();
        Threads.join(thread, STOPPING);
    }

    private void run() {
        try {
            while (!stopped) {
                follow(schedule);
            }
        } finally {
            link.setValves(0);
        }
    }

    private void follow(Schedule current) {
        long origin = current.origin();
        long first = programme.stepAt(System.nanoTime() - origin);
        for (long step = first; awaitDeadline(origin + programme.nanosOf(step), current); step++) {
            boolean overtaken = programme.stepAt(System.nanoTime() - origin) > step;
            boolean sent = !overtaken && link.setValves(programme.valvesOf(step));
            double actual = sent ? (System.nanoTime() - origin) / 1e9 : Double.NaN;
            current.log().accept(new Recording.Switch(step, programme.nanosOf(step) / 1e9, actual, step > first));
        }
    }

    private boolean awaitDeadline(long deadline, Schedule current) {
        while (!stopped && schedule == current) {
            long left = deadline - System.nanoTime();
            if (left <= 0) {
                return true;
            } else if (left > AWAKE_NANOS) {
                LockSupport.parkNanos(left - AWAKE_NANOS);
            } else {
                Thread.onSpinWait();
            }
        }
        return false;
    }
}
