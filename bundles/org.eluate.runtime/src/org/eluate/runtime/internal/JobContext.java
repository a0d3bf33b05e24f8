package org.eluate.runtime.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Supplier;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.Progress;
import org.eluate.core.analysis.Context;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Channel;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.Spectra;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.tables.TableReader;
import org.eluate.tables.parsing.ReadLimits;

/** What one analysis sees of an {@link Execution}. */
final class JobContext implements Context {
    private static final int MOST_BYTES = 256 << 20;
    private static final int BYTES_WORTH_A_THREAD = 4 << 20;

    private final Execution execution;
    private final Job job;
    private final int depth;
    private final Set<String> warnings = new ConcurrentSkipListSet<>();

    JobContext(Execution execution, Job job, int depth) {
        this.execution = execution;
        this.job = job;
        this.depth = depth;
    }

    Set<String> warnings() {
        return warnings;
    }

    @Override
    public Job job() {
        return job;
    }

    @Override
    public Extensions extensions() {
        return execution.engine().extensions();
    }

    @Override
    public Progress progress() {
        return execution.progress();
    }

    @Override
    public Run readRun(Path file) {
        return readRun(file, settings());
    }

    private Run readRun(Path file, Settings reading) {
        progress().checkCancelled();
        Path located = execution.locate(file);
        Run run = isHuge(file)
                ? execution.runs().read(file, located, reading)
                : execution.runs().read(file, located, reading, hashOf(file));
        execution.record(file);
        run.warnings().forEach(warning -> warn(file, warning));
        return run;
    }

    @Override
    public Signal readSignal(Path file, Settings selection) {
        Run run = readRun(file, selection);
        try {
            Channel channel = Selection.of(run, selection, warning -> warn(file, warning));
            if (channel instanceof Spectra spectra) {
                warn(file, "no wavelength is set, so the maximum of each spectrum is used");
                return spectra.maximumPlot();
            }
            return (Signal) channel;
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    @Override
    public DataTable readTable(Path file, List<Field> fields, Settings reading) {
        recordUnlessHuge(file);
        try {
            DataTable table = TableReader.read(execution.locate(file), fields, reading);
            for (Field field : fields) {
                table = field.grouping() && table.has(field) ? table.withOneSpelling(field) : table;
            }
            execution.record(file);
            table.warnings().forEach(warning -> warn(file, warning));
            return table;
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    @Override
    public byte[] readBytes(Path file) {
        try {
            Path located = execution.locate(file);
            if (Files.size(located) > MOST_BYTES) {
                throw new InputException(
                        file.toString(), "", "the file is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
            }
            execution.record(file);
            return Files.readAllBytes(located);
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    @Override
    public Job readJob(Path file) {
        recordUnlessHuge(file);
        return JobFile.read(execution.locate(file), file);
    }

    @Override
    public Path resolve(Path namingFile, String name) {
        try {
            return namingFile.resolveSibling(name.strip().replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            throw new InputException(namingFile.toString(), "", "'" + name + "' cannot be the name of a file");
        }
    }

    @Override
    public Result run(Job step) {
        return execution.resultOf(step, depth + 1);
    }

    @Override
    public void reportFailure(InputException failure) {
        execution.fail(failure);
    }

    // A large file is hashed while it is read.
    private Supplier<String> hashOf(Path file) {
        if (execution.locate(file).toFile().length() < BYTES_WORTH_A_THREAD) {
            String hash = execution.record(file);
            return () -> hash;
        }
        CompletableFuture<String> hash = CompletableFuture.supplyAsync(() -> execution.record(file));
        // Asking again gives the hash that was recorded, or else throws its failure on this thread.
        return () -> {
            hash.exceptionally(failure -> "").join();
            return execution.record(file);
        };
    }

    private void recordUnlessHuge(Path file) {
        if (!isHuge(file)) {
            execution.record(file);
        }
    }

    // Such a file is read before it is hashed, so that a refusal does not wait for the hash.
    private boolean isHuge(Path file) {
        return execution.locate(file).toFile().length() > ReadLimits.MOST_BYTES;
    }

    private void warn(Path file, String warning) {
        warnings.add(file.getFileName() + ": " + warning);
    }
}
