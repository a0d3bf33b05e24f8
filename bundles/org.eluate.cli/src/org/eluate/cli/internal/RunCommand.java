package org.eluate.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eluate.core.InputException;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.runtime.Engine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code eluate run}: replays jobs that the workbench or a command saved. */
record RunCommand(Engine engine, Console console) implements Command {
    @Override
    public void declare(CommandSpec spec) {
        Options.positional(spec, "0..*", "1..*", "JOB", "A job file.");
        Batch.declare(spec);
    }

    @Override
    public int run(ParseResult arguments) {
        List<Job> jobs = new ArrayList<>();
        boolean allRead = true;
        for (Path file : Options.paths(arguments)) {
            try {
                jobs.addAll(engine.split(JobFile.read(file)));
            } catch (InputException e) {
                console.error(e.in(file.toString()));
                allRead = false;
            }
        }
        int status = new Batch(engine, console, arguments).run(jobs);
        return allRead ? status : Exit.INPUT_FAILED;
    }
}
