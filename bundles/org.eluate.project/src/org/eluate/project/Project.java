package org.eluate.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eluate.core.InputException;
import org.eluate.core.Progress;
import org.eluate.core.job.Job;
import org.eluate.core.report.Outcome;
import org.eluate.core.result.Result;
import org.eluate.project.internal.Archive;
import org.eluate.project.internal.Database;
import org.eluate.project.internal.Descriptor;
import org.eluate.project.internal.Replay;
import org.eluate.project.internal.Verifier;
import org.eluate.project.internal.Writer;
import org.eluate.project.internal.WriterLock;
import org.eluate.runtime.Engine;

/**
 * A folder that holds raw files, methods, jobs, saved results and an audit trail, and can be copied or zipped. Every
 * change is atomic. Its methods throw {@link InputException}, and may be called from any thread.
 */
public final class Project implements AutoCloseable {
    /** The file that makes a folder a project. */
    public static final String DESCRIPTOR = "project.eluate";

    /** The folder of instrument files, which never change. */
    public static final String RAW = "raw";

    /** The folder of sequences and other tables. */
    public static final String DATA = "data";

    /** The folder of methods. */
    public static final String METHODS = "methods";

    /** The folder of jobs. */
    public static final String JOBS = "jobs";

    private final Path folder;
    private final Descriptor descriptor;
    private final Database database;
    private final Archive archive;
    private final WriterLock lock;
    private final Writer writer;

    private Project(Path given, String analyst, boolean toWrite) {
        Path named = given.toAbsolutePath().normalize();
        folder = named.endsWith(DESCRIPTOR) ? named.resolveSibling("") : named;
        descriptor = Descriptor.read(folder);
        database = new Database(folder);
        archive = new Archive(folder);
        lock = toWrite ? WriterLock.acquire(folder) : WriterLock.refused("it was opened for reading");
        writer = new Writer(folder, database, archive, analyst);
    }

    /** Whether a path is a project's folder or its descriptor. */
    public static boolean isProject(Path path) {
        return Files.isRegularFile(path.endsWith(DESCRIPTOR) ? path : path.resolve(DESCRIPTOR));
    }

    /** Starts a project in a new or empty folder, and opens it. */
    public static Project create(Path folder, String name, String analyst) {
        Descriptor.create(folder, name);
        Project project = open(folder, analyst);
        project.writer().created(name);
        return project;
    }

    /**
     * Opens a project to work in, or only to read if another writer has it or its folder cannot be written. One of a
     * newer format is refused, untouched.
     *
     * @param analyst the name for the audit trail
     */
    public static Project open(Path folder, String analyst) {
        return new Project(folder, analyst, true);
    }

    /** Opens a project to read. This adds nothing to its folder, keeps no writer out, and need not be closed. */
    public static Project openReadOnly(Path folder) {
        return new Project(folder, "", false);
    }

    /** A name under which to save a job's result: its analysis and its first file. */
    public static String nameFor(Job job) {
        String file = job.inputs().values().stream()
                .flatMap(List::stream)
                .findFirst()
                .map(path -> String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", ""))
                .orElse("");
        return (job.analysis() + " " + file)
                .replaceAll(Writer.NOT_IN_NAMES, "_")
                .strip();
    }

    /** Its folder, as an absolute path. */
    public Path folder() {
        return folder;
    }

    /** Its name. */
    public String name() {
        return descriptor.name();
    }

    /** What it is about, or an empty string. */
    public String description() {
        return descriptor.description();
    }

    /** Why it cannot be changed; empty if it can. */
    public String readOnlyReason() {
        return lock.refusal();
    }

    /** Throws if it cannot be changed. */
    public void requireWritable() {
        if (!readOnlyReason().isEmpty()) {
            throw new InputException(folder.toString(), "", "the project cannot be changed: " + readOnlyReason());
        }
    }

    /** The files that an analyst works with, in order. A vendor's {@code .D} folder counts as one. */
    public List<Path> files() {
        return archive.workingFiles();
    }

    /** The SHA-256 of each raw file that the audit trail knows, by its path within the project. */
    public Map<String, String> rawFiles() {
        return database.read(tables -> tables.trail().rawFiles());
    }

    /** Copies a file or folder into {@link #RAW}, and returns the copy. Adding the same again changes nothing. */
    public Path addRaw(Path source) {
        return writer().addRaw(source);
    }

    /** Writes a table, method or job within the project, and audits the lines that changed. Never a raw file. */
    public void write(Path file, String text, String reason) {
        writer().write(file, text, reason);
    }

    /**
     * Saves a result as the next version under a name, with a copy of every file that it was made from, and audits what
     * changed since the last. If nothing did, that version is returned. After a locked version a reason is required.
     */
    public SavedResult save(String name, Outcome outcome, String reason) {
        return writer().save(name, outcome, reason);
    }

    /** Marks a version as reviewed, once it is found to recompute to what was saved. This cannot be undone. */
    public void lock(SavedResult result, String reason, Engine engine, Progress progress) {
        requireWritable();
        List<String> differences = replay(result).differences(engine, progress);
        if (!differences.isEmpty()) {
            throw new InputException(result + " cannot be locked: " + differences.get(0));
        }
        writer().lock(result, reason);
    }

    /** Every version of every result, in the order of saving. */
    public List<SavedResult> results() {
        return database.read(tables -> tables.results().all());
    }

    /** The audit trail, oldest first. */
    public List<AuditEntry> audit() {
        return database.read(tables -> tables.trail().entries());
    }

    /** A version as it was saved, in the form of the command line's JSON. */
    public String json(SavedResult result) {
        return database.read(tables -> tables.results().content(result)).json();
    }

    /** How a version, calculated again from the project's copies, differs from what was saved; empty if it does not. */
    public List<String> differences(SavedResult result, Engine engine, Progress progress) {
        return replay(result).differences(engine, progress);
    }

    /** Calculates a version again from the project's copies. Whatever differs from the saved figures is a warning. */
    public Outcome recompute(SavedResult result, Engine engine, Progress progress) {
        return replay(result).annotated(engine, progress);
    }

    /**
     * The job of a version, ready to run and to change. If any of its files has changed or gone since, it names copies
     * of them all, as they were, in a temporary folder.
     */
    public Job checkOut(SavedResult result) {
        return replay(result).checkOut();
    }

    /**
     * Checks the chain and the hashes, and recomputes every version. The verdict fails if anything differs.
     *
     * @param notedHead the hash, or its start, of an entry that the trail must still hold; or an empty string
     */
    public Result verify(Engine engine, String notedHead, Progress progress) {
        return new Verifier(folder, database, archive, engine, progress).verify(name(), notedHead);
    }

    /** Lets another writer in. */
    @Override
    public void close() {
        lock.release();
    }

    private Replay replay(SavedResult result) {
        return new Replay(
                folder,
                archive,
                result,
                database.read(tables -> tables.results().content(result)));
    }

    private Writer writer() {
        requireWritable();
        return writer;
    }
}
