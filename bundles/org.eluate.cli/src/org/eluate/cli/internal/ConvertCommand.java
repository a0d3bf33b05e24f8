package org.eluate.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eluate.core.InputException;
import org.eluate.core.Progress;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.runtime.Engine;
import org.eluate.runtime.support.Conversion;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code eluate convert}. */
record ConvertCommand(Engine engine, Console console) implements Command {
    private static final List<Setting<?>> SETTINGS = Stream.concat(
                    Conversion.SETTINGS.stream(), ReadSettings.FOR_RUNS.stream())
            .toList();

    @Override
    public void declare(CommandSpec spec) {
        Options.positional(spec, "0", "1", "IN", "An instrument file.");
        Options.positional(spec, "1", "1", "OUT", "The file to write: .cdf (ANDI), .csv, .tsv or .xlsx.");
        Options.settings(spec, SETTINGS);
        Options.single(
                spec,
                "--method",
                "FILE",
                "Take the settings from a method, or settings and manual edits from a job for IN.");
        Outputs.declare(spec);
    }

    @Override
    public int run(ParseResult arguments) {
        Path in = Options.paths(arguments).get(0);
        Path out = Options.paths(arguments).get(1);
        Outputs outputs = new Outputs(engine, console, arguments);
        Settings options = Options.settings(arguments, SETTINGS);
        Job method = Options.path(arguments, "--method")
                .map(file -> readMethod(file, in, out))
                .orElse(Job.of("convert"));
        Conversion conversion = new Conversion(engine, in, method.settings().overriddenBy(options), method.edits());
        outputs.add(conversion.writeTo(out, Progress.NONE));
        outputs.finish();
        return Exit.DONE;
    }

    private static Job readMethod(Path file, Path in, Path out) {
        Outputs.refuseSame(out, file);
        Job method = JobFile.read(file);
        boolean forInput = method.inputs().values().stream()
                .flatMap(List::stream)
                .anyMatch(named -> named.toAbsolutePath()
                        .normalize()
                        .equals(in.toAbsolutePath().normalize()));
        if (!method.edits().isEmpty() && !forInput) {
            throw new InputException(file.toString(), "", "its manual edits were made on another file than " + in);
        }
        return method;
    }
}
