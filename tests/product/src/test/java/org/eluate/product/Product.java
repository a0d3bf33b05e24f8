package org.eluate.product;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The packaged product, run as a process by a user who has a folder of their own and no display. */
public record Product(Path home, Path folder) {
    public static final Path ROOT =
            Path.of(System.getProperty("eluate.root")).toAbsolutePath().normalize();
    public static final Path HOME =
            Path.of(System.getProperty("eluate.product")).toAbsolutePath().normalize();

    private static final int PATIENCE_MINUTES = 4;

    public record Output(int status, String out, String err) {
        /** This output, once it is found to be of a command that succeeded. */
        public Output succeeded() {
            assertThat(status).as(err + out).isZero();
            return this;
        }

        /** The first line of standard output. */
        public JsonNode json() {
            try {
                return new ObjectMapper().readTree(out.lines().findFirst().orElseThrow(() -> new AssertionError(err)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** The product as it was built, working in a folder. */
    public static Product in(Path folder) {
        return new Product(HOME, folder);
    }

    /** The jobs of all the example projects. */
    public static List<Path> exampleJobs() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(".job")).toList();
        }
    }

    /** The folder of the user's preferences, drop-ins and workbench state. */
    public Path userFolder() {
        return folder.resolve("user");
    }

    /** A command that is not yet started, for tests that watch or kill it. */
    public ProcessBuilder command(Object... arguments) {
        List<Object> line = new ArrayList<>(List.of(home.resolve("eluate")));
        line.addAll(List.of(arguments));
        return process(line.toArray());
    }

    /** Any other program, in the same surroundings. */
    public ProcessBuilder process(Object... line) {
        ProcessBuilder builder =
                new ProcessBuilder(Arrays.stream(line).map(String::valueOf).toList()).directory(folder.toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
        builder.environment().put("ELUATE_USER", userFolder().toString());
        builder.environment()
                .put(
                        "XDG_CACHE_HOME",
                        ROOT.resolve("tests/product/target/cache-"
                                        + ProcessHandle.current().pid())
                                .toString());
        builder.environment().put("ELUATE_OPTS", "-XX:TieredStopAtLevel=1");
        return builder;
    }

    public Output run(Object... arguments) {
        return finish(command(arguments));
    }

    public Output finish(ProcessBuilder builder) {
        try {
            Path out = Files.createTempFile(folder, "out", ".txt");
            Path err = Files.createTempFile(folder, "err", ".txt");
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                throw new AssertionError(builder.command() + " did not end: " + Files.readString(err));
            }
            return new Output(process.exitValue(), Files.readString(out), Files.readString(err));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
