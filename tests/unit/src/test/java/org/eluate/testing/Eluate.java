package org.eluate.testing;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eluate.cli.internal.Commands;
import org.eluate.cli.internal.Console;
import org.eluate.core.Progress;
import org.eluate.core.job.Job;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Settings;
import org.eluate.runtime.Engine;

/** The whole product but the workbench, on the plain class path. */
public final class Eluate {
    public static final Engine ENGINE = new Engine(new SourceTreeExtensions(), "0.0.0");

    public record Output(int status, String out, String err) {}

    private Eluate() {}

    /** A job with the files for its first input, and settings as {@code key=value key="two words"}. */
    public static Job job(String analysis, String settings, Path... files) {
        Job job = Job.of(analysis).withSettings(Settings.parsePairs(settings));
        return files.length == 0
                ? job
                : job.withFiles(ENGINE.signature(analysis).inputs().get(0).key(), List.of(files));
    }

    public static Result run(String analysis, String settings, Path... files) {
        return run(job(analysis, settings, files));
    }

    public static Result run(Job job) {
        return ENGINE.run(job, Progress.NONE).result();
    }

    /** Runs a command line in this process. */
    public static Output command(Object... arguments) {
        return command(ENGINE, arguments);
    }

    public static Output command(Engine engine, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = new Commands(engine, new Console(new PrintWriter(out), new PrintWriter(err), false))
                .execute(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Output(status, out.toString(), err.toString());
    }
}
