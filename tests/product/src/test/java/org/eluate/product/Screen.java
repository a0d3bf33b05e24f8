package org.eluate.product;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import javax.imageio.ImageIO;

/** A display of its own, on which the packaged workbench is worked by keyboard. It needs Xvfb, xdotool and import. */
public final class Screen implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private final Product product;
    private final List<Process> started = new ArrayList<>();
    private final String display;

    public Screen(Product product) throws IOException {
        this.product = product;
        Process server = product.process(
                        "Xvfb", "-displayfd", 1, "-nolisten", "tcp", "-noreset", "-screen", 0, "1366x768x24")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        started.add(server);
        display = ":" + server.inputReader().readLine();
    }

    /** Starts the workbench, and waits for a window whose title matches a pattern. */
    public void start(String title, Object... files) throws IOException {
        started.add(onDisplay(product.command(files))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        product.folder().resolve("workbench.log").toFile()))
                .start());
        focus(title);
    }

    /** Waits for a window and gives it the keyboard, as a window manager would. */
    public void focus(String title) {
        until(
                "a window '" + title + "'",
                () -> xdotool("search", "--onlyvisible", "--name", padded(title), "windowfocus", "--sync", "%1")
                                .status()
                        == 0);
    }

    public void press(String keys) {
        xdotool("key", keys).succeeded();
    }

    /** Presses the keys that open a dialog, replaces the text in its field, and accepts. */
    public void answer(String keys, String dialog, String text) {
        press(keys);
        fillIn(dialog, text);
    }

    /** Replaces the text in the field of a dialog, and accepts. */
    public void fillIn(String dialog, String text) {
        focus("^" + dialog + "$");
        press("ctrl+a");
        xdotool("type", "--delay", "30", text).succeeded();
        // GTK's file dialog ignores Enter while it is still looking at the folder.
        until("the end of '" + dialog + "'", () -> {
            if (isShowing(dialog)) {
                xdotool("key", "Return", "sleep", "1");
            }
            return !isShowing(dialog);
        });
        focus("Eluate$");
    }

    /** Quits the workbench, and returns its exit status. */
    public int quit() throws InterruptedException {
        press("ctrl+q");
        Process workbench = started.get(started.size() - 1);
        if (!workbench.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
            throw new AssertionError("the workbench did not quit; see " + shoot("stuck"));
        }
        return workbench.exitValue();
    }

    /** How many pixels of the screen have the colour {@code 0xRRGGBB}. */
    public long pixelsOf(int rgb) {
        try {
            BufferedImage image = ImageIO.read(shoot("latest").toFile());
            int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
            return Arrays.stream(pixels)
                    .filter(pixel -> (pixel & 0xFFFFFF) == rgb)
                    .count();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void until(String what, BooleanSupplier condition) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.getAsBoolean()) {
            if (Instant.now().isAfter(deadline)) {
                throw new AssertionError("waited in vain for " + what + "; see " + shoot("stuck"));
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(300));
        }
    }

    @Override
    public void close() {
        for (int i = started.size() - 1; i >= 0; i--) {
            Process process = started.get(i);
            (i == 0 ? stopped(process) : process.destroyForcibly()).onExit().join();
        }
    }

    // Asked politely, Xvfb takes its lock and its socket away with it.
    private static Process stopped(Process server) {
        server.destroy();
        return server;
    }

    // SWT pads short titles with spaces.
    private static String padded(String title) {
        return title.replace("$", " *$");
    }

    private boolean isShowing(String title) {
        return xdotool("search", "--onlyvisible", "--name", padded("^" + title + "$"))
                        .status()
                == 0;
    }

    private Path shoot(String name) {
        try {
            Path file = Files.createDirectories(Product.ROOT.resolve("tests/product/target/screenshots"))
                    .resolve(name + ".png");
            product.finish(onDisplay(product.process("import", "-window", "root", file)))
                    .succeeded();
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Product.Output xdotool(String... arguments) {
        List<String> line = new ArrayList<>(List.of("xdotool"));
        line.addAll(List.of(arguments));
        return product.finish(onDisplay(product.process(line.toArray())));
    }

    private ProcessBuilder onDisplay(ProcessBuilder builder) {
        builder.environment().put("DISPLAY", display);
        builder.environment().put("NO_AT_BRIDGE", "1");
        builder.environment().put("GSETTINGS_BACKEND", "memory");
        builder.environment()
                .put("XDG_DATA_HOME", product.folder().resolve("share").toString());
        return builder;
    }
}
