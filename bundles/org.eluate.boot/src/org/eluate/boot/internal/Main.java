package org.eluate.boot.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToIntFunction;

/** Runs on the plain class path, and starts either a command or the workbench. */
public final class Main {
    /** The property that names what Equinox found at an earlier start. It is set when the bundles are on the class path. */
    static final String DECLARATIONS = "eluate.declarations";

    static final String COMMAND_LINE = "org.eluate.cli.internal.Application";

    private static final int WRONG_USAGE = 2;

    private Main() {}

    public static void main(String[] args) throws Exception {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        System.setProperty("log4j2.simplelogLevel", "OFF");
        Installation installation = Installation.current();
        System.setProperty("eluate.user", installation.userFolder().toString());
        if (System.getProperty(DECLARATIONS) != null) {
            System.exit(runCommand(Class.forName(COMMAND_LINE), args));
        } else if (!Arrays.stream(args).allMatch(Main::isSomethingToOpen)) {
            System.exit(Framework.runCommand(installation, args));
        } else if (hasDisplay()) {
            System.exit(Framework.runWorkbench(installation, args));
        }
        System.err.println("There is no display, so the workbench cannot open. These commands need none:");
        int status = Framework.runCommand(installation, new String[] {"--help"});
        System.exit(args.length == 0 ? status : WRONG_USAGE);
    }

    @SuppressWarnings("unchecked") // only the JDK's types are shared with a bundle
    static int runCommand(Class<?> commandLine, String[] args) throws ReflectiveOperationException {
        return ((ToIntFunction<String[]>) instanceOf(commandLine)).applyAsInt(args);
    }

    static Object instanceOf(Class<?> type) throws ReflectiveOperationException {
        return Objects.requireNonNull(type.getConstructor().newInstance());
    }

    // A bare word is a command unless it names a project, so that a folder called "peaks" hides nothing.
    private static boolean isSomethingToOpen(String argument) {
        try {
            Path path = Path.of(argument);
            boolean bareWord = argument.matches("[a-z][a-z0-9-]*");
            return Files.exists(bareWord ? path.resolve("project.eluate") : path);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static boolean hasDisplay() {
        boolean linux =
                System.getProperty("os.name", "").toLowerCase(Locale.ROOT).contains("linux");
        return !linux
                || !System.getenv().getOrDefault("DISPLAY", "").isEmpty()
                || !System.getenv().getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
    }
}
