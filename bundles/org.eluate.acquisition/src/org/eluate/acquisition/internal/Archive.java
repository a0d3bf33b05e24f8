package org.eluate.acquisition.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eluate.acquisition.Acquired;
import org.eluate.acquisition.Destination;
import org.eluate.core.AtomicFiles;
import org.eluate.core.InputException;
import org.eluate.core.Progress;
import org.eluate.core.format.Format;
import org.eluate.core.format.Probe;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.report.Outcome;
import org.eluate.core.report.Provenance;
import org.eluate.core.result.Result;
import org.eluate.runtime.Engine;
import org.eluate.runtime.support.UserPreferences;

/** Names runs, and stores each with its valve log, its job and its report. It never replaces a run. */
public final class Archive {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyy-MM-dd_HHmmss", Locale.ROOT);
    private static final int LONGEST_SAMPLE = 40;
    private static final int JOURNAL_BYTES_A_POINT = 8;

    private final Engine engine;
    private final Destination destination;
    private final Optional<Processing> processing;
    private final String reportEnding;
    private final Set<Path> given = new HashSet<>();

    public Archive(Engine engine, Destination destination, Optional<Job> method, String reportEnding) {
        this.engine = engine;
        this.destination = destination;
        this.processing = method.map(job -> new Processing(engine, job));
        this.reportEnding = reportEnding;
    }

    /** Refuses now whatever would stop the runs from being stored or processed later. */
    public void prepare(Setup setup) {
        processing.ifPresent(Processing::check);
        Path folder = destination.runs();
        boolean named = !destination.fileName().isEmpty();
        Path example = folder.resolve(
                named ? destination.fileName() : "run." + setup.conditions().get(RunSettings.RUN_FORMAT));
        List<String> endings = engine.extensions().all(Format.class).stream()
                .flatMap(format -> Arrays.stream(format.attribute("writes").split("\\s*,\\s*")))
                .filter(ending -> !ending.isEmpty())
                .toList();
        if (!endings.contains(Probe.endingOf(example))) {
            throw new InputException(
                    example.toString(),
                    "",
                    (named ? "it is no folder, so " : "") + "its ending must be one of ."
                            + String.join(", .", endings));
        }
        try {
            if (!named && !Files.isDirectory(folder)) {
                Files.createDirectory(folder);
            }
            Files.delete(Files.createTempFile(folder.toAbsolutePath(), ".", ".partial"));
            double points = setup.plan().seconds() * setup.conditions().get(RunSettings.RATE);
            if (Files.getFileStore(folder.toAbsolutePath()).getUsableSpace() < JOURNAL_BYTES_A_POINT * points) {
                throw new IOException("the disk is too full for this run");
            }
            for (int number = 1; named && number <= setup.injections(); number++) {
                refuseExisting(numbered(setup, number));
            }
        } catch (IOException e) {
            throw InputException.of(named ? example : folder, e);
        }
    }

    private static void refuseExisting(Path file) throws IOException {
        if (Files.exists(JournalFile.of(file))) {
            throw new InputException(file.toString(), "", "it has a journal, so another run may be writing it");
        } else if (Files.exists(file) && !(Files.isRegularFile(file) && Files.size(file) == 0)) {
            throw new InputException(file.toString(), "", "it exists, and a run is never overwritten");
        }
    }

    private Path numbered(Setup setup, int number) {
        Path file = destination.runs().resolve(destination.fileName());
        return setup.injections() == 1 ? file : suffixed(file, String.format(Locale.ROOT, "-%03d", number));
    }

    Path fileFor(Setup setup, int number, OffsetDateTime start) {
        if (!destination.fileName().isEmpty()) {
            return numbered(setup, number);
        }
        String sample = setup.sample(number).replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
        String suffix = sample.isEmpty() ? "" : "_" + sample.substring(0, Math.min(sample.length(), LONGEST_SAMPLE));
        String ending = setup.conditions().get(RunSettings.RUN_FORMAT);
        return unused(destination.runs().resolve(STAMP.format(start) + suffix + "." + ending));
    }

    /** This name, or the first numbered one that no run has. */
    synchronized Path unused(Path wanted) {
        Path file = wanted;
        for (int n = 2; Files.exists(file) || Files.exists(JournalFile.of(file)) || !given.add(file); n++) {
            file = suffixed(wanted, "-" + n);
        }
        return file;
    }

    static Path suffixed(Path file, String suffix) {
        String name = String.valueOf(file.getFileName());
        return file.resolveSibling(
                stem(file) + suffix + name.substring(stem(file).length()));
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    /**
     * Stores a run. It throws nothing: what goes wrong is among the outcome's failures.
     *
     * @param settled is told, as soon as that is known, whether the journal is no longer needed
     */
    Acquired store(Recording.View view, Path planned, Ending ending, Consumer<Boolean> settled) {
        Path file = planned.toFile().length() > 0 ? unused(planned) : planned;
        String name = String.valueOf(file.getFileName());
        RunRecord record = new RunRecord(view, ending);
        Result.Builder result = record.describe(name);
        List<Path> files = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        if (!ending.failure().isEmpty()) {
            failures.add(name + ": " + ending.failure());
        }
        // With every point clipped there is nothing to keep, but the result still says why.
        boolean stored = record.hasSignal()
                && attempt("; its journal is kept, and is recovered at the next start", failures, () -> {
                    engine.write(record.toRun(), file);
                    files.add(file);
                    writeValveLog(record.valves(), file).ifPresent(files::add);
                });
        settled.accept(stored || !record.hasSignal());
        if (!record.hasSignal()) {
            failures.add(name + ": no point has a value, so nothing is stored");
        }
        Provenance provenance = new Provenance(Job.of("acquire"), engine.version(), List.of(), List.of());
        Optional<Outcome> processed =
                stored && ending.equals(Ending.COMPLETE) ? process(view, files, failures) : Optional.empty();
        processed.ifPresent(method -> result.heading(method.result().title())
                .addAll(method.result().parts())
                .warnAll(method.result().warnings().stream()
                        .filter(warning -> !record.isRepeatedBy(warning))
                        .toList()));
        Provenance source = processed.map(Outcome::provenance).orElse(provenance);
        Supplier<Outcome> outcome = () -> new Outcome(result.warnAll(failures).build(), source, failures);
        if (stored && destination.fileName().isEmpty() && !reportEnding.equals("none")) {
            attempt("", failures, () -> {
                Path report = inFolder(destination.reports(), stem(file) + "." + reportEnding);
                engine.write(UserPreferences.load().report(List.of(outcome.get())), report);
                files.add(report);
            });
        }
        return new Acquired(name, files, outcome.get(), processed);
    }

    private Optional<Path> writeValveLog(ValveLog log, Path run) {
        if (log.modulations().isEmpty()) {
            return Optional.empty();
        }
        Path file = unused(inFolder(destination.logs(), stem(run) + Destination.VALVE_LOG));
        AtomicFiles.write(file, log.toCsv());
        return Optional.of(file);
    }

    private Optional<Outcome> process(Recording.View view, List<Path> files, List<String> failures) {
        List<Outcome> outcome = new ArrayList<>();
        processing.ifPresent(method -> attempt("; the run is stored, but not processed", failures, () -> {
            Path run = files.get(0);
            Job job = method.jobFor(
                    run, view.header().periodSeconds(), files.stream().skip(1).findFirst());
            Path jobFile = unused(inFolder(destination.jobs(), stem(run) + "." + JobFile.JOB_ENDING));
            JobFile.write(job, jobFile);
            files.add(jobFile);
            outcome.add(engine.run(job, Progress.NONE));
            failures.addAll(outcome.get(0).failures());
        }));
        return outcome.stream().findFirst();
    }

    private static Path inFolder(Path folder, String name) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectory(folder);
            }
            return folder.resolve(name);
        } catch (IOException e) {
            throw InputException.of(folder, e);
        }
    }

    private static boolean attempt(String consequence, List<String> failures, Runnable step) {
        try {
            step.run();
            return true;
        } catch (InputException e) {
            failures.add(e.getMessage() + consequence);
        } catch (RuntimeException | OutOfMemoryError e) {
            failures.add(e + consequence);
        }
        return false;
    }
}
