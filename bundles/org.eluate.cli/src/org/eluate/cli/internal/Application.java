package org.eluate.cli.internal;

import java.util.function.ToIntFunction;
import org.eluate.runtime.Plugins;

/** The entry to the command line, which the launcher loads by name. */
public final class Application implements ToIntFunction<String[]> {
    @Override
    public int applyAsInt(String[] arguments) {
        // Picocli would search every jar for Groovy, and load converters for types that no option has.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        Console console = Console.system();
        for (Plugins.Status fault : Plugins.problems()) {
            console.error("plug-in skipped: " + (fault.bundle() + " " + fault.id()).strip() + ": " + fault.problem());
        }
        Commands commands = new Commands(Plugins.engine(), console);
        if (Boolean.getBoolean("eluate.rehearsal")) {
            Rehearsal.run(commands);
        }
        return commands.execute(arguments);
    }
}
