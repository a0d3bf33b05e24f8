package org.eluate.boot.internal;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Makes the archive of ready-parsed classes that the launcher uses, by rehearsing some commands in a second Java. */
public final class QuickStart {
    private static final int PATIENCE_SECONDS = 90;

    private QuickStart() {}

    /** Takes the install folder, the launcher's jar, Equinox's jar, and the archive to write. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path archive = Path.of(args[3]).toAbsolutePath();
        try (FileChannel lock =
                FileChannel.open(archive.resolveSibling("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() != null) {
                Installation.deleteAll(archive.resolveSibling(""), ".*\\.jsa");
                Path partial = archive.resolveSibling("partial.jsa");
                // An empty archive tells the launcher not to try again.
                if (!rehearse(args[0], args[1] + File.pathSeparator + unsigned(Path.of(args[2]), archive), partial)) {
                    Files.write(partial, new byte[0]);
                }
                Files.move(partial, archive, StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }

    private static boolean rehearse(String home, String classPath, Path archive)
            throws IOException, InterruptedException {
        Process rehearsal = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:ArchiveClassesAtExit=" + archive,
                        "-XX:+SuppressFatalErrorMessage",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-Deluate.home=" + home,
                        "-Deluate.rehearsal=true",
                        "-cp",
                        classPath,
                        Main.class.getName(),
                        "--version")
                .inheritIO()
                .start();
        if (!rehearsal.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            rehearsal.destroyForcibly().waitFor();
        }
        return rehearsal.exitValue() == 0 && Files.exists(archive);
    }

    /** Java archives no class of a signed jar on its class path, and Java 17 crashes in trying. */
    private static Path unsigned(Path signed, Path archive) throws IOException {
        Path partial = archive.resolveSibling("partial.jar");
        try (ZipFile in = new ZipFile(signed.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(partial))) {
            for (String name : in.stream().map(ZipEntry::getName).toList()) {
                if (!name.matches("META-INF/[^/]*\\.(SF|RSA)")) {
                    out.putNextEntry(new ZipEntry(name));
                    in.getInputStream(in.getEntry(name)).transferTo(out);
                }
            }
        }
        return Files.move(partial, archive.resolveSibling("osgi.jar"), StandardCopyOption.ATOMIC_MOVE);
    }
}
