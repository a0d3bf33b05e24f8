package org.eluate.runtime;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.Progress;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.Job;
import org.eluate.core.report.Outcome;
import org.eluate.core.report.Report;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;
import org.eluate.runtime.internal.Documents;
import org.eluate.runtime.internal.Execution;
import org.eluate.runtime.internal.RunReader;

/**
 * Runs jobs, reads runs and writes documents with the installed plug-ins. Every front end goes through it, which is why
 * they agree. Safe for several threads. Its methods throw {@link InputException} for bad input and for a plug-in that
 * fails.
 */
public final class Engine {
    private final Extensions extensions;
    private final String version;
    private final RunReader runs;
    private final Map<String, Signature> signatures = new ConcurrentHashMap<>();

    /** An engine over some plug-ins; {@link Plugins#engine()} is the one over those installed. */
    public Engine(Extensions extensions, String version) {
        this.extensions = extensions;
        this.version = version;
        this.runs = new RunReader(extensions);
    }

    /** The plug-ins. */
    public Extensions extensions() {
        return extensions;
    }

    /** The version of Eluate. */
    public String version() {
        return version;
    }

    /** What an analysis takes. */
    public Signature signature(String analysis) {
        Signature known = signatures.get(analysis);
        if (known == null) {
            known = Signature.of(extensions.require(Analysis.class, analysis), extensions);
            signatures.put(analysis, known);
        }
        return known;
    }

    /** One job for each file, if the analysis takes a batch; else the job itself. */
    public List<Job> split(Job job) {
        List<Input> inputs = signature(job.analysis()).inputs();
        if (inputs.isEmpty() || inputs.get(0).count() != Input.Count.EACH) {
            return List.of(job);
        }
        String key = inputs.get(0).key();
        List<Job> jobs =
                job.files(key).stream().map(file -> job.withFile(key, file)).toList();
        return jobs.isEmpty() ? List.of(job) : jobs;
    }

    /** Calculates one result. */
    public Outcome run(Job job, Progress progress) {
        return run(job, progress, FileSource.DISK);
    }

    /** Calculates one result from files that are kept somewhere other than where the job names them. */
    public Outcome run(Job job, Progress progress, FileSource files) {
        return new Execution(this, runs, files, progress).outcomeOf(job);
    }

    /** Reads an instrument file with the format that is surest of it. */
    public Run read(Path file, Settings reading) {
        return runs.read(file, file, reading);
    }

    /** Whether some format recognises a file or folder. */
    public boolean canRead(Path file) {
        return runs.canRead(file);
    }

    /** Writes a run atomically, in the format that the file's ending names. */
    public void write(Run run, Path file) {
        Documents.write(extensions, run, file);
    }

    /** Writes a report atomically, in the format that the file's ending names. */
    public void write(Report report, Path file) {
        Documents.write(extensions, report, file);
    }
}
