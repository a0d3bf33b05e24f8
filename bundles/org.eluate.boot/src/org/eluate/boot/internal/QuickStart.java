package org.eluate.boot.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Prepares, once for an installation, the file of options with which the launcher starts Java quickly. */
public final class QuickStart {
    private static final String OWNER = "installation";
    private static final Duration GRACE = Duration.ofDays(7);

    private QuickStart() {}

    /** Takes the file to write, {@code direct.options} or {@code framework.options}, and Equinox's jar. */
    public static void main(String[] args) throws Exception {
        Path options = Path.of(args[0]).toAbsolutePath();
        Path folder = options.resolveSibling("");
        try (FileChannel lock =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() != null && !Files.exists(options)) {
                Installation installation = Installation.current();
                claim(folder, installation);
                Rehearsals rehearsals = new Rehearsals(installation, folder);
                write(
                        options,
                        options.endsWith("direct.options")
                                ? rehearsals.direct()
                                : rehearsals.framework(Path.of(args[1])));
            }
        }
    }

    // What was prepared for other jars of this installation, or for one that is gone, only takes up room.
    private static void claim(Path folder, Installation installation) throws IOException {
        String owner = installation.home() + "\n" + System.getProperty("java.home");
        try (Stream<Path> others = Files.list(installation.cacheFolder())) {
            for (Path other : others.filter(each -> !each.equals(folder)).toList()) {
                if (isStale(other.resolve(OWNER), owner)) {
                    Installation.deleteAll(installation.cacheFolder(), String.valueOf(other.getFileName()));
                }
            }
        }
        Files.writeString(folder.resolve(OWNER), owner);
    }

    // Another computer that shares this cache may have an installation that is not seen from here, so that waits a
    // while.
    private static boolean isStale(Path record, String owner) throws IOException {
        if (!Files.exists(record)) {
            return false;
        }
        String theirs = Files.readString(record);
        boolean old = Files.getLastModifiedTime(record).toInstant().plus(GRACE).isBefore(Instant.now());
        return theirs.equals(owner) || old && theirs.lines().anyMatch(path -> Files.notExists(Path.of(path)));
    }

    // An empty file tells the launcher not to try again.
    private static void write(Path file, List<String> options) throws IOException {
        Path partial = file.resolveSibling("partial.options");
        Files.write(
                partial,
                options.stream()
                        .map(option -> '"' + option.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
                        .toList(),
                Charset.forName(System.getProperty("native.encoding")));
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
