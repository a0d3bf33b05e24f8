package org.eluate.dropins.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;
import org.eluate.dropins.DropIns.Rejected;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;

/** Keeps the installed drop-in bundles equal to the jars in the drop-in folders. */
public final class Installer implements BundleActivator {
    private static final String PREFIX = "dropin:";
    private static final List<Rejected> REJECTED = new CopyOnWriteArrayList<>();

    public static List<Rejected> rejected() {
        return List.copyOf(REJECTED);
    }

    @Override
    public void start(@Nullable BundleContext given) throws InterruptedException, BundleException {
        BundleContext context = Objects.requireNonNull(given);
        Map<String, Path> wanted = jarsByLocation(Objects.toString(context.getProperty("eluate.dropins"), ""));
        uninstallAllBut(wanted, context);
        Map<Path, Bundle> installed = new LinkedHashMap<>();
        wanted.forEach((location, jar) -> {
            try {
                installed.put(jar, install(context, location, jar));
            } catch (BundleException | IOException e) {
                reject(jar, e);
            }
        });
        installed.forEach(Installer::activate);
    }

    // The location changes with the file, so that a replaced jar is installed afresh.
    private static Map<String, Path> jarsByLocation(String folders) {
        Map<String, Path> jars = new LinkedHashMap<>();
        for (String folder : folders.split(File.pathSeparator)) {
            File[] files = new File(folder).listFiles(file -> file.getName().endsWith(".jar"));
            if (files != null) {
                Arrays.sort(files);
                for (File jar : files) {
                    jars.put(PREFIX + jar + "#" + jar.lastModified() + "-" + jar.length(), jar.toPath());
                }
            }
        }
        return jars;
    }

    private static void uninstallAllBut(Map<String, Path> wanted, BundleContext context)
            throws InterruptedException, BundleException {
        List<Bundle> stale = new ArrayList<>();
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getLocation().startsWith(PREFIX) && !wanted.containsKey(bundle.getLocation())) {
                stale.add(bundle);
                bundle.uninstall();
            }
        }
        if (!stale.isEmpty()) {
            CountDownLatch refreshed = new CountDownLatch(1);
            context.getBundle(0).adapt(FrameworkWiring.class).refreshBundles(stale, event -> refreshed.countDown());
            refreshed.await(10, TimeUnit.SECONDS);
        }
    }

    private static Bundle install(BundleContext context, String location, Path jar)
            throws BundleException, IOException {
        Bundle known = context.getBundle(location);
        if (known != null) {
            return known;
        }
        String name = JarInspection.symbolicName(jar);
        for (Bundle other : context.getBundles()) {
            if (name.equals(other.getSymbolicName())) {
                throw new BundleException("it is a duplicate: " + name + " is already installed");
            }
        }
        try (InputStream in = Files.newInputStream(jar)) {
            return context.installBundle(location, in);
        }
    }

    private static void activate(Path jar, Bundle bundle) {
        try {
            if (bundle.getHeaders().get("Fragment-Host") == null) {
                bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
            }
        } catch (BundleException e) {
            if (!JarInspection.isForWorkbench(bundle) || Boolean.getBoolean("eluate.workbench")) {
                reject(jar, e);
            }
        }
    }

    private static void reject(Path jar, Exception failure) {
        Throwable cause = failure.getCause();
        String reason = failure.getMessage() + (cause == null ? "" : " " + cause);
        REJECTED.add(new Rejected(jar, reason.replaceAll("\\s+", " ").strip()));
    }

    @Override
    public void stop(@Nullable BundleContext context) {
        // Drop-ins stay in the framework's cache, which makes the next start quick.
    }
}
