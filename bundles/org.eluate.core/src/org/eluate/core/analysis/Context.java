package org.eluate.core.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNull;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.Progress;
import org.eluate.core.job.Job;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;

/**
 * What an {@link Analysis} works with. Read every file through it: the file's hash then goes into the result's
 * provenance, a project keeps a copy, and the reader's warnings join the result's. Its methods throw {@link
 * InputException} naming the file, and may be called from several threads. Not for plug-ins to implement.
 */
public interface Context {
    /** What is being calculated. Its inputs, settings and edits have been checked against the declarations. */
    Job job();

    /** The installed plug-ins. */
    Extensions extensions();

    /** Where to report progress and look for cancellation. */
    Progress progress();

    /** Reads an instrument file of any installed format. */
    Run readRun(Path file);

    /** Reads the trace that the channel and wavelength of some settings select. */
    Signal readSignal(Path file, Settings selection);

    /** Reads a table, with the reading settings given. */
    DataTable readTable(Path file, List<Field> fields, Settings reading);

    /** Reads a file that no format or table reader knows, such as an image. */
    byte[] readBytes(Path file);

    /** Reads a job file; the paths in it are resolved against its folder. */
    Job readJob(Path file);

    /** The file that another file names, as a sequence names its runs: relative to its folder, with either slash. */
    Path resolve(Path namingFile, String name);

    /** Runs another analysis as a step of this one. Its files join this provenance; its warnings stay in its result. */
    Result run(Job step);

    /** Says that one input of several could not be used. The result gains a warning, and a command exits with 1. */
    void reportFailure(InputException failure);

    /** The settings. */
    default Settings settings() {
        return job().settings();
    }

    /** The value of a setting. */
    default <@NonNull T> T get(Setting<T> setting) {
        return settings().get(setting);
    }

    /** The files of an input. */
    default List<Path> files(Input input) {
        return job().files(input.key());
    }

    /** The file of an optional input. */
    default Optional<Path> optionalFile(Input input) {
        return files(input).stream().findFirst();
    }

    /** The file of a required input. */
    default Path file(Input input) {
        return optionalFile(input).orElseThrow();
    }

    /** Reads the trace that the settings select. */
    default Signal readSignal(Path file) {
        return readSignal(file, settings());
    }

    /** Reads a table. */
    default DataTable readTable(Path file, List<Field> fields) {
        return readTable(file, fields, settings());
    }

    /** Reads the table of a required input. */
    default DataTable readTable(Input input) {
        return readTable(file(input), input.fields());
    }
}
