package org.eluate.cli.internal;

import java.nio.file.Path;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;
import org.eluate.runtime.Engine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code eluate convert}. */
record ConvertCommand(Engine engine, Console console) implements Command {
    @Override
    public void declare(CommandSpec spec) {
        Options.positional(spec, "0", "1", "IN", "An instrument file.");
        Options.positional(spec, "1", "1", "OUT", "The file to write.");
        Options.settings(spec, ReadSettings.FOR_RUNS);
        Outputs.declare(spec);
    }

    @Override
    public int run(ParseResult arguments) {
        Path in = Options.paths(arguments).get(0);
        Path out = Options.paths(arguments).get(1);
        Outputs.refuseSame(out, in);
        Settings settings = Options.settings(arguments, ReadSettings.FOR_RUNS);
        Run run = engine.read(in, settings);
        engine.write(
                new Run(
                        java.util.List.of(run.channel(settings.get(ReadSettings.CHANNEL))),
                        run.metadata(),
                        run.warnings()),
                out);
        Result result = Result.builder("Converted")
                .value("output", "Written to", out)
                .warnAll(run.warnings())
                .build();
        new Outputs(engine, console, arguments).only("convert", result);
        return Exit.DONE;
    }
}
