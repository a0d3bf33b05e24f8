package org.eluate.cli.internal;

import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eluate.runtime.Plugins;

/** Equinox's entry to the command line. */
public final class Application implements IApplication {
    @Override
    public Object start(@Nullable IApplicationContext context) {
        Object arguments = Objects.requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS);
        Console console = Console.system();
        for (Plugins.Status fault : Plugins.problems()) {
            console.error("plug-in skipped: " + (fault.bundle() + " " + fault.id()).strip() + ": " + fault.problem());
        }
        Commands commands = new Commands(Plugins.engine(), console);
        if (Boolean.getBoolean("eluate.rehearsal")) {
            Rehearsal.run(commands);
        }
        return commands.execute((String[]) Objects.requireNonNull(arguments));
    }

    @Override
    public void stop() {
        // A command ends by itself.
    }
}
