package org.eluate.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.eluate.cli.internal.Commands.Entry;
import org.eluate.cli.internal.acquisition.AcquireCommand;
import org.eluate.cli.internal.acquisition.ServeCommand;
import org.eluate.runtime.Engine;

/** {@code eluate acquire} and {@code eluate serve}, each offered only if its bundle is installed. */
final class AcquisitionCommands {
    private static final String CATEGORY = "Acquisition";

    private AcquisitionCommands() {}

    static List<Entry> entries(Engine engine, Console console) {
        List<Entry> entries = new ArrayList<>();
        if (isInstalled("org.eluate.acquisition.Station")) {
            entries.add(new Entry(
                    "acquire",
                    CATEGORY,
                    "Records runs from a detector, and drives a modulator's valves.",
                    () -> new AcquireCommand(engine, console)));
        }
        if (isInstalled("org.eluate.remote.RemoteServer")) {
            entries.add(new Entry(
                    "serve",
                    CATEGORY,
                    "Offers a web page from which to run and watch the instrument.",
                    () -> new ServeCommand(engine, console)));
        }
        return entries;
    }

    private static boolean isInstalled(String type) {
        try {
            Class.forName(type, false, AcquisitionCommands.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException | NoClassDefFoundError absent) {
            return false;
        }
    }
}
