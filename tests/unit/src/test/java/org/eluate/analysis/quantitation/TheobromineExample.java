package org.eluate.analysis.quantitation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Writes the simulated runs of {@code examples/theobromine}. The standards have the areas that Abreu published. */
public final class TheobromineExample {
    private static final double RT_MIN = 5.2;
    private static final double INTERCEPT = 0.16;
    private static final double SLOPE = 55.59;
    private static final int[] LEVELS = {2, 4, 6, 8, 10, 25, 50, 75, 100};
    private static final double[] AREAS = {
        109.879, 217.445, 332.149, 440.894, 552.495, 1378.109, 2759.036, 4075.174, 5437.203
    };

    /** The true concentration of each extract that is injected, in mg/L. */
    static final Map<String, Double> EXTRACTS = new TreeMap<>(Map.of(
            "check-50",
            49.6,
            "control",
            41.9,
            "dark-chocolate-a",
            34.1,
            "dark-chocolate-b",
            33.5,
            "milk-chocolate-a",
            31.2,
            "milk-chocolate-b",
            30.3,
            "feed-a",
            13.6,
            "feed-b",
            14.1,
            "white-chocolate-a",
            1.33,
            "white-chocolate-b",
            1.52));

    private TheobromineExample() {}

    public static void main(String[] arguments) throws IOException {
        Path raw = Files.createDirectories(Path.of(arguments[0]).resolve("raw"));
        long seed = 1;
        new SimulatedTrace(seed++).peak(1.6, 12).write(raw.resolve("blank.cdf"));
        for (int i = 0; i < LEVELS.length; i++) {
            new SimulatedTrace(seed++)
                    .peak(1.6, 12)
                    .peak(RT_MIN + 0.004 * (i % 3), AREAS[i])
                    .write(raw.resolve("std-" + LEVELS[i] + ".cdf"));
        }
        for (Map.Entry<String, Double> extract : EXTRACTS.entrySet()) {
            double area = INTERCEPT + SLOPE * extract.getValue();
            SimulatedTrace trace = new SimulatedTrace(seed).peak(RT_MIN - 0.005 * (seed++ % 4), area);
            if (!extract.getKey().startsWith("check")) {
                trace.peak(1.6, 260).peak(2.3, 90).peak(3.4, 35).peak(8.6, 0.11 * area);
            }
            trace.write(raw.resolve(extract.getKey() + ".cdf"));
        }
    }
}
