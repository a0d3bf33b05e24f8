package org.eluate.cli.internal;

import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.runtime.Engine;
import org.eluate.runtime.Plugins;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code eluate plugins}. */
record PluginsCommand(Engine engine, Console console) implements Command {
    @Override
    public void declare(CommandSpec spec) {
        Outputs.declare(spec);
    }

    @Override
    public int run(ParseResult arguments) {
        Table.Builder loaded = Table.builder(
                "extensions",
                "Loaded",
                Column.of("point", "Extension point"),
                Column.of("id", "Id"),
                Column.of("name", "Name"),
                Column.of("bundle", "Bundle"),
                Column.of("version", "Version").asDetail());
        Table.Builder failed = Table.builder(
                "problems",
                "Not loaded",
                Column.of("bundle", "Bundle or jar"),
                Column.of("id", "Id"),
                Column.of("problem", "Why"));
        for (Plugins.Status status : Plugins.inspect()) {
            if (status.problem().isEmpty()) {
                loaded.row(status.point(), status.id(), status.name(), status.bundle(), status.version());
            } else {
                failed.row(status.bundle(), status.id(), status.problem());
            }
        }
        Result result = Result.builder("Plug-ins")
                .add(loaded.build())
                .add(failed.build())
                .build();
        new Outputs(engine, console, arguments).only("plugins", result);
        return Exit.DONE;
    }
}
