package org.eluate.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where tests find their files. */
public final class Fixtures {
    /** The root of the checkout. */
    public static final Path ROOT =
            Path.of(System.getProperty("eluate.root", "../..")).toAbsolutePath().normalize();

    private Fixtures() {}

    /** A file under the unit tests' resources. */
    public static Path resource(String name) {
        return ROOT.resolve("tests/unit/src/test/resources").resolve(name);
    }

    /** A file under {@code examples}. */
    public static Path example(String name) {
        return ROOT.resolve("examples").resolve(name);
    }

    /**
     * Reference data that the project may not carry, from the folder {@code shared} beside the checkout. Without it the
     * test is skipped, except in CI, where it fails.
     */
    public static Path shared(String name) {
        Path file = ROOT.resolveSibling("shared").resolve(name);
        if (System.getenv("CI") != null) {
            assertTrue(Files.exists(file), "reference data is missing: " + file);
        }
        assumeTrue(Files.exists(file), "reference data is missing: " + file);
        return file;
    }

    public static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
