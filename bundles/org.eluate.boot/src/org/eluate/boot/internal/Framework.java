package org.eluate.boot.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.eluate.boot.internal.Installation.Bundle;

/** Starts Equinox directly, because its launcher swallows options such as {@code -name} that commands may need. */
final class Framework {
    private static final Pattern NOT_INSTALLED =
            Pattern.compile("org\\.eclipse\\.(osgi|equinox\\.(launcher|simpleconfigurator))|org\\.eluate\\.boot");

    /** Of Eclipse, a command needs only the extension registry. */
    private static final Pattern WORKBENCH_ONLY = Pattern.compile("org\\.eclipse\\.(?!equinox\\.(common|registry)$).*"
            + "|.*(batik|xmlgraphics|xml-apis|jsvg).*|com\\.ibm\\.icu|com\\.sun\\.jna.*|jakarta\\..*"
            + "|org\\.apache\\.felix\\..*|org\\.osgi\\..*|org\\.eluate\\.ui(\\..*)?");

    private Framework() {}

    static int runCommand(Installation installation, String[] args) throws Exception {
        Map<String, org.osgi.framework.Bundle> resolved = startForCommands(installation);
        try {
            org.osgi.framework.Bundle commandLine = resolved.get("org.eluate.cli");
            if (commandLine == null) {
                System.err.println("eluate: this installation has no command line");
                return 1;
            }
            return Main.runCommand(commandLine.loadClass(Main.COMMAND_LINE), args);
        } finally {
            EclipseStarter.shutdown();
        }
    }

    /** Writes down the extensions that Equinox finds, and returns the jars that it resolves, less Eclipse's own. */
    @SuppressWarnings("unchecked") // only the JDK's types are shared with the class path
    static List<Path> remember(Installation installation, Path declarations) throws Exception {
        Map<String, org.osgi.framework.Bundle> resolved = startForCommands(installation);
        try {
            org.osgi.framework.Bundle runtime = resolved.get("org.eluate.runtime");
            if (runtime != null) {
                Class<?> writer = runtime.loadClass("org.eluate.runtime.internal.plugins.Remembered");
                ((Consumer<Path>) Main.instanceOf(writer)).accept(declarations);
            }
            return installation.bundles().stream()
                    .filter(bundle -> resolved.containsKey(bundle.name()))
                    .filter(bundle -> !bundle.name().startsWith("org.eclipse."))
                    .map(Bundle::jar)
                    .toList();
        } finally {
            EclipseStarter.shutdown();
        }
    }

    /** Returns the bundles that are resolved, by name. */
    private static Map<String, org.osgi.framework.Bundle> startForCommands(Installation installation) throws Exception {
        List<Bundle> bundles = new ArrayList<>();
        for (Bundle bundle : installation.bundles()) {
            if (!WORKBENCH_ONLY.matcher(bundle.name()).matches()) {
                boolean started = bundle.started() || bundle.name().equals("org.eclipse.equinox.registry");
                bundles.add(new Bundle(bundle.name(), bundle.jar(), bundle.startLevel(), started));
            }
        }
        Map<String, String> properties = properties(installation, "command", bundles);
        properties.put("osgi.instance.area", "@none");
        EclipseStarter.setInitialProperties(properties);
        Map<String, org.osgi.framework.Bundle> resolved = new HashMap<>();
        for (org.osgi.framework.Bundle bundle :
                EclipseStarter.startup(new String[0], null).getBundles()) {
            if (bundle.getState() != org.osgi.framework.Bundle.INSTALLED) {
                resolved.put(String.valueOf(bundle.getSymbolicName()), bundle);
            }
        }
        return resolved;
    }

    static int runWorkbench(Installation installation, String[] files) throws Exception {
        Map<String, String> properties = properties(installation, "workbench", installation.bundles());
        properties.put("osgi.instance.area", url(installation.userFolder().resolve("workbench")));
        properties.put("eclipse.product", "org.eluate.ui.product");
        properties.put("eclipse.application", "org.eluate.ui.workbench");
        properties.put("eluate.workbench", "true");
        EclipseStarter.setInitialProperties(properties);
        EclipseStarter.startup(new String[0], null);
        try {
            return EclipseStarter.run(files) instanceof Integer status ? status : 1;
        } finally {
            EclipseStarter.shutdown();
        }
    }

    private static Map<String, String> properties(Installation installation, String purpose, List<Bundle> bundles)
            throws IOException {
        StringJoiner list = new StringJoiner(",");
        for (Bundle bundle : bundles) {
            if (!NOT_INSTALLED.matcher(bundle.name()).matches()) {
                list.add("reference:file:" + bundle.jar().getFileName() + "@" + bundle.startLevel()
                        + (bundle.started() ? ":start" : ""));
            }
        }
        Path home = installation.home();
        Map<String, String> properties = new HashMap<>();
        properties.put("osgi.install.area", url(home));
        properties.put("osgi.syspath", home.resolve("plugins").toString());
        properties.put("osgi.configuration.area", url(installation.cacheFor(purpose, bundles)));
        properties.put("osgi.bundles", list.toString());
        properties.put(
                "eluate.dropins",
                home.resolve("dropins")
                        + File.pathSeparator
                        + installation.userFolder().resolve("dropins"));
        return properties;
    }

    private static String url(Path folder) {
        return "file:" + folder + "/";
    }
}
