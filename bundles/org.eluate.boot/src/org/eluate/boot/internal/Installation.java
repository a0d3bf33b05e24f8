package org.eluate.boot.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Where the product is installed, and where this user's own files and caches go. */
record Installation(Path home, Path userFolder, Path cacheFolder) {
    private static final String BUNDLE_LIST = "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

    record Bundle(String name, Path jar, String startLevel, boolean started) {}

    static Installation current() {
        Path user = Path.of(environment("HOME", System.getProperty("user.home")));
        return new Installation(
                Path.of(System.getProperty("eluate.home")).toAbsolutePath().normalize(),
                Path.of(environment("ELUATE_USER", user.resolve(".eluate").toString()))
                        .toAbsolutePath(),
                Path.of(environment("XDG_CACHE_HOME", user.resolve(".cache").toString()), "eluate")
                        .toAbsolutePath());
    }

    private static String environment(String name, String fallback) {
        String value = System.getenv(name);
        return value == null || value.isEmpty() ? fallback : value;
    }

    /** The product's bundles, less any whose jar was removed to remove its feature. */
    List<Bundle> bundles() throws IOException {
        List<Bundle> bundles = new ArrayList<>();
        for (String line : Files.readAllLines(home.resolve(BUNDLE_LIST))) {
            String[] fields = line.split(",");
            if (fields.length == 5 && Files.exists(home.resolve(fields[2]))) {
                bundles.add(new Bundle(fields[0], home.resolve(fields[2]), fields[3], Boolean.parseBoolean(fields[4])));
            }
        }
        return bundles;
    }

    /** A folder for Equinox's cache that belongs to exactly these jars; a temporary one if the user has no cache. */
    Path cacheFor(String purpose, List<Bundle> bundles) throws IOException {
        long fingerprint = 0;
        for (Bundle bundle : bundles) {
            fingerprint = 31 * fingerprint + bundle.jar().getFileName().hashCode();
            fingerprint = 31 * fingerprint + bundle.jar().toFile().lastModified();
        }
        String owner = purpose + "-" + Integer.toHexString(home.hashCode()) + "-";
        Path cache = cacheFolder.resolve(owner + Long.toHexString(fingerprint));
        try {
            if (!Files.exists(cache) && Files.exists(cacheFolder)) {
                deleteAll(cacheFolder, "(?!" + cache.getFileName() + "$)" + owner + ".*");
            }
            if (Files.isWritable(Files.createDirectories(cache))) {
                return cache;
            }
        } catch (IOException e) {
            // A read-only home only makes the start slower.
        }
        return Files.createTempDirectory("eluate-cache");
    }

    /** Deletes what earlier builds left in a cache folder, by a pattern of names. */
    static void deleteAll(Path folder, String names) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            all.filter(path -> folder.relativize(path).getName(0).toString().matches(names))
                    .sorted(Comparator.reverseOrder())
                    .forEach(path -> path.toFile().delete());
        } catch (UncheckedIOException e) {
            // Another start is deleting the same files.
        }
    }
}
