package org.eluate.boot.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Runs some commands in a second Java, which keeps the classes that they use ready-parsed. Each rehearsal gives the
 * options that start from those classes, or none if it failed.
 */
record Rehearsals(Installation installation, Path folder) {
    private static final int PATIENCE_SECONDS = 90;

    /** For starting Equinox. */
    List<String> framework(Path equinox) throws IOException, InterruptedException {
        Path archive = folder.resolve("framework.jsa");
        String classPath = classPath(List.of(unsigned(equinox)));
        return rehearse(classPath, "-XX:ArchiveClassesAtExit=" + archive) && Files.exists(archive)
                ? List.of("-XX:SharedArchiveFile=" + archive, "-cp", classPath)
                : List.of();
    }

    /** For starting without Equinox, from what it resolves now. */
    List<String> direct() throws Exception {
        Path declarations = folder.resolve("declarations");
        String classPath = classPath(Framework.remember(installation, declarations));
        String remembered = "-D" + Main.DECLARATIONS + "=" + declarations;
        Path used = folder.resolve("classes.txt");
        String archive = "-XX:SharedArchiveFile=" + folder.resolve("direct.jsa");
        return rehearse(classPath, remembered, "-XX:DumpLoadedClassList=" + used)
                        && java("-Xshare:dump", "-XX:SharedClassListFile=" + used, archive, "-cp", classPath)
                ? List.of(archive, remembered, "-cp", classPath)
                : List.of();
    }

    private static String classPath(List<Path> jars) {
        String own = System.getProperty("java.class.path").split(File.pathSeparator)[0];
        return own + jars.stream().map(jar -> File.pathSeparator + jar).collect(Collectors.joining());
    }

    private boolean rehearse(String classPath, String... options) throws IOException, InterruptedException {
        List<String> line = new ArrayList<>(List.of(options));
        line.addAll(List.of("-Deluate.home=" + installation.home(), "-Deluate.rehearsal=true"));
        line.addAll(List.of("-cp", classPath, Main.class.getName(), "--version"));
        return java(line.toArray(String[]::new));
    }

    private static boolean java(String... arguments) throws IOException, InterruptedException {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+SuppressFatalErrorMessage",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1"));
        line.addAll(List.of(arguments));
        Process java = new ProcessBuilder(line).inheritIO().start();
        if (!java.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            java.destroyForcibly().waitFor();
        }
        return java.exitValue() == 0;
    }

    /** Java archives no class of a signed jar on its class path, and Java 17 crashes in trying. */
    private Path unsigned(Path signed) throws IOException {
        Path copy = folder.resolve("equinox.jar");
        try (ZipFile in = new ZipFile(signed.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
            for (String name : in.stream().map(ZipEntry::getName).toList()) {
                if (!name.matches("META-INF/[^/]*\\.(SF|RSA)")) {
                    out.putNextEntry(new ZipEntry(name));
                    in.getInputStream(in.getEntry(name)).transferTo(out);
                }
            }
        }
        return copy;
    }
}
