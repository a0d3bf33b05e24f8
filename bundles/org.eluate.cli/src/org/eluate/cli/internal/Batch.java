package org.eluate.cli.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eluate.core.InputException;
import org.eluate.core.Progress;
import org.eluate.core.job.Job;
import org.eluate.core.report.Outcome;
import org.eluate.core.result.Verdict;
import org.eluate.runtime.Engine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Runs jobs on all cores and gives their results in order. One that fails does not stop the rest. */
public final class Batch {
    private final Engine engine;
    private final Console console;
    private final Outputs outputs;
    private final ParseResult arguments;
    private final boolean strict;
    private boolean inputFailed;
    private boolean checkFailed;

    public Batch(Engine engine, Console console, ParseResult arguments) {
        this.engine = engine;
        this.console = console;
        this.arguments = arguments;
        this.outputs = new Outputs(engine, console, arguments);
        this.strict = arguments.hasMatchedOption("--strict");
    }

    public static void declare(CommandSpec spec) {
        Outputs.declare(spec);
        Saving.declare(spec);
        Options.flag(spec, "--strict", "Exit with 3 if a check fails.");
    }

    public int run(List<Job> jobs) {
        int cores = Runtime.getRuntime().availableProcessors();
        ExecutorService pool = Executors.newFixedThreadPool(cores);
        Progress progress = jobs.size() == 1 ? console : Progress.NONE;
        Deque<CompletableFuture<Outcome>> running = new ArrayDeque<>();
        try (Saving saving = new Saving(arguments, jobs.size(), console)) {
            // Only a few jobs run ahead of the output, so that memory does not grow with their number.
            for (int started = 0, done = 0; done < jobs.size(); done++) {
                while (started < jobs.size() && running.size() <= cores) {
                    Job job = jobs.get(started++);
                    running.add(CompletableFuture.supplyAsync(() -> engine.run(job, progress), pool));
                }
                take(running.remove(), saving);
                if (done + 1 < jobs.size()) {
                    console.report(done + 1 + " of " + jobs.size(), (done + 1.0) / jobs.size());
                }
            }
        } finally {
            pool.shutdownNow();
        }
        outputs.finish();
        return inputFailed ? Exit.INPUT_FAILED : strict && checkFailed ? Exit.CHECK_FAILED : Exit.DONE;
    }

    private void take(CompletableFuture<Outcome> next, Saving saving) {
        try {
            Outcome outcome = next.join();
            outcome.failures().forEach(console::error);
            inputFailed |= !outcome.failures().isEmpty();
            checkFailed |= outcome.result().verdict() == Verdict.FAIL;
            outputs.add(outcome);
            saving.add(outcome);
        } catch (InputException e) {
            console.error(e);
            inputFailed = true;
        } catch (CompletionException e) {
            Throwable cause =
                    e.getCause() instanceof OutOfMemoryError shortage ? InputException.of(shortage) : e.getCause();
            if (!(cause instanceof InputException failure)) {
                throw e;
            }
            console.error(failure);
            inputFailed = true;
        }
    }
}
