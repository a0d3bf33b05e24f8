package org.eluate.ui.internal.session;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eluate.core.Progress;
import org.eluate.core.job.Job;
import org.eluate.core.report.Outcome;
import org.eluate.core.report.Provenance;
import org.eluate.ui.Workspace;
import org.eluate.ui.internal.kit.Background;
import org.eluate.ui.internal.kit.Failures;
import org.eluate.ui.internal.kit.Windows;

/** The calculating of some jobs in the background. Once it is cancelled, nothing more is heard of it. */
public final class Calculation {
    private final List<Job> jobs;

    private volatile boolean cancelled;
    private volatile String task = "";
    private volatile double fraction;

    /** An outcome or the reason why there is none, with the dates of the files when they were read. */
    record Answer(Optional<Outcome> outcome, String problem, Map<Path, Long> dates) {
        boolean filesChanged() {
            return !dates.equals(datesOf(dates.keySet().stream()));
        }
    }

    Calculation(List<Job> jobs) {
        this.jobs = jobs;
    }

    /** Both listeners are called on the UI thread. */
    void start(BiConsumer<Job, Answer> answered, Runnable ended) {
        if (cancelled) {
            return;
        }
        Background.start(Signatures.name(jobs.get(0).analysis()), monitor -> {
            try {
                for (int i = 0; i < jobs.size(); i++) {
                    Job job = jobs.get(i);
                    Answer answer = answer(job, share(monitor, i));
                    tell(() -> answered.accept(job, answer));
                }
                tell(ended);
            } catch (CancellationException e) {
                tell(ended);
            }
        });
    }

    void cancel() {
        cancelled = true;
    }

    /** Returns, off the UI thread, once the session has had all the answers or wants them no more. */
    boolean await(Progress waiter) {
        while (!cancelled) {
            waiter.checkCancelled();
            waiter.report(task, fraction);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
        return true;
    }

    public String task() {
        return task;
    }

    public double fraction() {
        return fraction;
    }

    private void tell(Runnable news) {
        Windows.later(() -> {
            if (!cancelled) {
                news.run();
            }
        });
    }

    private Answer answer(Job job, Progress progress) {
        progress.checkCancelled();
        Map<Path, Long> before = datesOf(job.inputs().values().stream().flatMap(List::stream));
        try {
            Outcome outcome = Workspace.calculate(job, progress);
            Map<Path, Long> dates =
                    datesOf(outcome.provenance().files().stream().map(Provenance.Source::path));
            dates.putAll(before);
            return new Answer(Optional.of(outcome), "", dates);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            return new Answer(Optional.empty(), Failures.describe(e), before);
        }
    }

    private static Map<Path, Long> datesOf(Stream<Path> paths) {
        Map<Path, Long> dates = new HashMap<>();
        paths.forEach(path -> dates.put(path, path.toFile().lastModified()));
        return dates;
    }

    private Progress share(Progress monitor, int index) {
        return new Progress() {
            @Override
            public void report(String doing, double done) {
                task = doing;
                fraction = (index + done) / jobs.size();
                monitor.report(doing, fraction);
            }

            @Override
            public boolean isCancelled() {
                return cancelled || monitor.isCancelled();
            }
        };
    }
}
