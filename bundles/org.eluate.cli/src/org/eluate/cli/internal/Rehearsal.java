package org.eluate.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** Runs the commonest commands on made-up files, so that the launcher learns which classes to keep ready. */
final class Rehearsal {
    private Rehearsal() {}

    static void run(Commands commands) {
        try {
            Path folder = Files.createTempDirectory("eluate-rehearsal");
            Path trace = Files.writeString(folder.resolve("trace.csv"), trace());
            Path table =
                    Files.writeString(folder.resolve("table.csv"), "concentration,response\n1,10\n2,21\n3,29\n4,40\n");
            Path converted = folder.resolve("trace.cdf");
            commands.execute("convert", trace.toString(), converted.toString());
            commands.execute("info", trace.toString(), converted.toString());
            commands.execute("peaks", trace.toString(), converted.toString(), "--json");
            commands.execute("calibrate", table.toString());
            commands.execute("gcxgc", trace.toString(), "--period", "3");
            commands.execute("quantify", "--help");
            for (Path made : List.of(trace, table, converted, folder)) {
                Files.deleteIfExists(made);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String trace() {
        Random noise = new Random(1);
        StringBuilder text = new StringBuilder("time_s,signal\n");
        for (int i = 0; i < 1800; i++) {
            double value = 100 * bell(i % 600 - 300) + 40 * bell(i - 360) - 50 * bell(i - 1200) + noise.nextGaussian();
            text.append(i / 20.0).append(',').append((float) value).append('\n');
        }
        return text.toString();
    }

    private static double bell(int points) {
        return Math.exp(-points * points / 400.0);
    }
}
