package org.eluate.ui.internal.kit;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;
import org.eluate.core.Progress;
import org.eluate.ui.Workspace;

/** Work off the UI thread, which the Progress view lists and can cancel. */
public final class Background {
    private static final int STEPS = 1000;

    private Background() {}

    /** Hands the value to the UI thread, or shows the failure. */
    public static <@NonNull T> void run(String name, Function<Progress, T> work, Consumer<T> then) {
        start(name, progress -> {
            try {
                T value = work.apply(progress);
                Windows.later(() -> Failures.attempt(() -> then.accept(value)));
            } catch (CancellationException e) {
                Windows.later(() -> Windows.status(name + " was cancelled."));
            } catch (RuntimeException | LinkageError e) {
                Windows.later(() -> Failures.show(e));
            }
        });
    }

    /** Waits for the value while the window still paints. Work that lasts gets a dialog with Cancel. */
    public static <@NonNull T> T await(String name, Function<Progress, T> work) {
        List<T> value = new ArrayList<>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                monitor.beginTask(name, STEPS);
                value.add(work.apply(new Monitored(monitor)));
            });
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
        return value.get(0);
    }

    public static void start(String name, Consumer<Progress> work) {
        Job job = new Job(name) {
            @Override
            @NonNullByDefault({})
            protected IStatus run(IProgressMonitor monitor) {
                monitor.beginTask(name, STEPS);
                work.accept(new Monitored(monitor));
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(@Nullable Object family) {
                return family == Workspace.class;
            }
        };
        job.setPriority(Job.SHORT);
        job.schedule();
    }

    private static final class Monitored implements Progress {
        private final IProgressMonitor monitor;
        private int done;

        Monitored(IProgressMonitor monitor) {
            this.monitor = monitor;
        }

        @Override
        public synchronized void report(String task, double fraction) {
            int reached = (int) (Math.min(1, fraction) * STEPS);
            if (reached > done) {
                monitor.subTask(task);
                monitor.worked(reached - done);
                done = reached;
            }
        }

        @Override
        public boolean isCancelled() {
            return monitor.isCanceled();
        }
    }
}
