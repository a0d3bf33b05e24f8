package org.eluate.boot.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.eluate.boot.internal.Installation.Bundle;

/** Starts Equinox directly, because its launcher swallows options such as {@code -name} that commands may need. */
final class Framework {
    private static final Pattern NOT_INSTALLED =
            Pattern.compile("org\\.eclipse\\.(osgi|equinox\\.(launcher|simpleconfigurator))|org\\.eluate\\.boot");
    private static final Pattern WORKBENCH_ONLY = Pattern.compile(
            "org\\.eclipse\\.(e4|emf|swt|jface|ui|help|urischeme|equinox\\.event|core\\.(databinding|commands|expressions))(\\..*)?"
                    + "|.*(batik|xmlgraphics|xml-apis|jsvg).*|com\\.ibm\\.icu|com\\.sun\\.jna.*|jakarta\\..*"
                    + "|org\\.eluate\\.ui(\\..*)?");

    private Framework() {}

    static int runCommand(Installation installation, String[] args) throws Exception {
        List<Bundle> bundles = new ArrayList<>();
        for (Bundle bundle : installation.bundles()) {
            if (!WORKBENCH_ONLY.matcher(bundle.name()).matches()) {
                // Declarative services must be present for Eclipse's runtime to resolve, but no command uses one.
                boolean started = bundle.started() && !bundle.name().equals("org.apache.felix.scr");
                bundles.add(new Bundle(bundle.name(), bundle.jar(), bundle.startLevel(), started));
            }
        }
        Map<String, String> properties = properties(installation, "command", bundles);
        properties.put("osgi.instance.area", "@none");
        properties.put("eclipse.application", "org.eluate.cli.command");
        return run(properties, args);
    }

    static int runWorkbench(Installation installation, String[] files) throws Exception {
        Map<String, String> properties = properties(installation, "workbench", installation.bundles());
        properties.put("osgi.instance.area", url(installation.userFolder().resolve("workbench")));
        properties.put("eclipse.product", "org.eluate.ui.product");
        properties.put("eclipse.application", "org.eluate.ui.workbench");
        properties.put("eluate.workbench", "true");
        return run(properties, files);
    }

    private static Map<String, String> properties(Installation installation, String purpose, List<Bundle> bundles)
            throws java.io.IOException {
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
        System.setProperty("eluate.user", installation.userFolder().toString());
        return properties;
    }

    private static String url(Path folder) {
        return "file:" + folder + "/";
    }

    private static int run(Map<String, String> properties, String[] args) throws Exception {
        EclipseStarter.setInitialProperties(properties);
        EclipseStarter.startup(new String[0], null);
        try {
            return EclipseStarter.run(args) instanceof Integer status ? status : 1;
        } finally {
            EclipseStarter.shutdown();
        }
    }
}
