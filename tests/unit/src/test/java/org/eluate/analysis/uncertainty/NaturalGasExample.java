package org.eluate.analysis.uncertainty;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eluate.core.result.Rounding;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;

/** Writes the simulated runs and studies of {@code examples/natural-gas}. The two compositions are published. */
public final class NaturalGasExample {
    static final List<String> NAMES = List.of("N2", "C1", "CO2", "C2", "C3", "iC4", "nC4", "iC5", "nC5");
    static final double[] SAMPLE = {0.90, 88.93, 0.64, 6.87, 1.95, 0.24, 0.30, 0.09, 0.08};
    public static final double[] CERTIFIED = {0.915, 88.67, 0.694, 7.01, 2, 0.248, 0.292, 0.09, 0.08};

    private static final double[] EXPANDED = {0.009, 0.19, 0.007, 0.04, 0.01, 0.003, 0.003, 0.001, 0.001};
    private static final double[] MINUTES = {0.8, 1.3, 2.1, 2.8, 4.0, 5.2, 5.9, 7.6, 8.4};
    private static final double[] RESPONSE = {42, 36, 48, 51, 65, 82, 85, 102, 105};
    private static final double[] REPRODUCIBILITY = {0.043, 0.0026, 0.023, 0.02, 0.02, 0.023, 0.033, 0.05, 0.034};
    private static final double REPEATABILITY = 0.002;
    private static final int INJECTIONS = 5;

    private final Random random = new Random(2009);
    private final Path folder = Fixtures.example("natural-gas");

    private NaturalGasExample() {}

    public static void main(String[] arguments) {
        new NaturalGasExample().write();
    }

    private void write() {
        table(
                "certificate",
                "certified,expanded,k,rt_min",
                1,
                (c, row) -> CERTIFIED[c] + "," + text(EXPANDED[c]) + ",2," + MINUTES[c]);
        table(
                "simulated-areas",
                "standard_area,sample_area",
                1,
                (c, row) -> scattered(RESPONSE[c] * CERTIFIED[c], REPEATABILITY) + ","
                        + scattered(RESPONSE[c] * SAMPLE[c], REPEATABILITY));
        double[] biases = DoubleStream.generate(random::nextGaussian)
                .limit(13L * NAMES.size())
                .toArray();
        table(
                "simulated-interlaboratory",
                "laboratory,value",
                34,
                (c, row) -> "Lab " + (row % 13 + 1) + ","
                        + scattered(
                                SAMPLE[c] * (1 + 0.8 * REPRODUCIBILITY[c] * biases[13 * c + row % 13]),
                                0.6 * REPRODUCIBILITY[c]));
        table(
                "simulated-precision",
                "day,value",
                15,
                (c, row) -> row + 1 + "," + scattered(SAMPLE[c], REPRODUCIBILITY[c] / 4));
        table(
                "simulated-reference-material",
                "value,certified,expanded,k",
                6,
                (c, row) -> scattered(CERTIFIED[c], REPRODUCIBILITY[c] / 4) + "," + CERTIFIED[c] + ","
                        + text(EXPANDED[c]) + ",2");
        int[][] design = {{-1, -1}, {1, -1}, {-1, 1}, {1, 1}, {0, 0}, {0, 0}, {0, 0}};
        table("simulated-robustness", "day,temperature,flow,value", 3 * design.length, (c, row) -> {
            int[] levels = design[row % design.length];
            return row / design.length + 1 + "," + (60 + levels[0]) + "," + (40 + 6 * levels[1]) + ","
                    + scattered(SAMPLE[c] * (1 + REPRODUCIBILITY[c] / 4 * levels[1]), REPRODUCIBILITY[c] / 4);
        });
        for (int injection = 1; injection <= INJECTIONS; injection++) {
            run("simulated-mixture-" + injection, CERTIFIED);
            run("simulated-sample-" + injection, SAMPLE);
        }
    }

    private interface Cells {
        String of(int component, int row);
    }

    private void table(String name, String header, int rowsEach, Cells cells) {
        StringBuilder text = new StringBuilder("component," + header + "\n");
        for (int component = 0; component < NAMES.size(); component++) {
            for (int row = 0; row < rowsEach; row++) {
                text.append(NAMES.get(component))
                        .append(',')
                        .append(cells.of(component, row))
                        .append('\n');
            }
        }
        Fixtures.write(folder.resolve("data"), name + ".csv", text.toString());
    }

    private void run(String name, double[] composition) {
        TimeAxis time = TimeAxis.uniform(0, 1 / 480.0, 4561);
        double[] values = IntStream.range(0, time.size())
                .mapToDouble(i -> 0.5 + 0.004 * time.minutes(i) + 0.0005 * random.nextGaussian())
                .toArray();
        for (int c = 0; c < composition.length; c++) {
            double area = RESPONSE[c] * composition[c] * (1 + REPEATABILITY * random.nextGaussian());
            double sigmaSeconds = 1 + 0.3 * MINUTES[c];
            for (int i = 0; i < values.length; i++) {
                double z = 60 * (time.minutes(i) - MINUTES[c]) / sigmaSeconds;
                values[i] += area / (sigmaSeconds * Math.sqrt(2 * Math.PI)) * Math.exp(-z * z / 2);
            }
        }
        Run run = new Run(
                List.of(Signal.of("TCD", "mV", time, values)),
                Map.of(Run.SAMPLE, name, Run.DETECTOR, "TCD"),
                List.of());
        Eluate.ENGINE.write(run, folder.resolve("raw/" + name + ".cdf"));
    }

    private String scattered(double mean, double relativeSd) {
        return text(mean * (1 + relativeSd * random.nextGaussian()));
    }

    private static String text(double value) {
        return Rounding.DEFAULT.format(value);
    }
}
