package org.eluate.analysis.simdist;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;

/** Simulated FID runs on a published retention table. {@link #main} writes those of the JET A-1 example. */
public record SimulatedRuns(double minutes, double hertz) {
    static final int[] CARBONS = {6, 7, 8, 9, 10, 12, 13, 14, 15, 16, 17, 18, 19, 20};
    static final double[] TIMES = {
        0.756, 1.324, 2.156, 3.14, 4.155, 6.155, 7.064, 7.926, 8.751, 9.531, 10.268, 10.972, 11.646, 12.279
    };
    static final double[] BOILING = {69, 98, 126, 151, 174, 216, 235, 254, 271, 287, 302, 316, 329.9, 344};
    static final double[] GRAMS = {
        0.1385, 0.1249, 0.1308, 0.1244, 0.1422, 0.1199, 0.1371, 0.117, 0.1257, 0.1325, 0.115, 0.1141, 0.1257, 0.1196
    };
    static final double[] PERCENTS = {0, 0.5, 5, 10, 30, 50, 70, 90, 95, 99.5, 100};
    static final double[] JET = {100, 114, 139, 152, 177, 197, 218, 246, 257, 282, 294};

    private static final double SIGMA_MIN = 0.022;
    private static final UnivariateFunction TIME_OF = new LinearInterpolator().interpolate(BOILING, TIMES);

    public static void main(String[] args) {
        SimulatedRuns runs = new SimulatedRuns(14, 5);
        Path raw = Fixtures.example("jet-a1/raw");
        runs.write(runs.blank(1), "Blank", raw.resolve("blank.cdf"));
        runs.write(runs.paraffins(2, 0), "n-Paraffins", raw.resolve("paraffins-1.cdf"));
        runs.write(runs.paraffins(3, 0.006), "n-Paraffins", raw.resolve("paraffins-2.cdf"));
        runs.write(runs.fuel(4, 0), "Tank 1", raw.resolve("tank-1.cdf"));
        runs.write(runs.fuel(5, 9), "Tank 2", raw.resolve("tank-2.cdf"));
        runs.write(runs.fuel(6, 42), "Tank 3, too heavy", raw.resolve("tank-3.cdf"));
    }

    public Path write(double[] values, String sample, Path file) {
        Signal signal = Signal.of("FID", "pA", TimeAxis.uniform(0, 1 / hertz / 60, values.length), values);
        Eluate.ENGINE.write(new Run(List.of(signal), Map.of(Run.SAMPLE, sample + " (simulated)"), List.of()), file);
        return file;
    }

    /** An offset, column bleed, noise and a little solvent. */
    public double[] blank(long seed) {
        Random noise = new Random(seed);
        double[] values = new double[(int) (minutes * 60 * hertz)];
        for (int i = 0; i < values.length; i++) {
            values[i] = 12 + 60 * Math.exp(6 * ((double) i / values.length - 1)) + 0.02 * noise.nextGaussian();
        }
        addPeak(values, 0.45, 900);
        return values;
    }

    public double[] paraffins(long seed, double delayMin) {
        double[] values = blank(seed);
        for (int i = 0; i < TIMES.length; i++) {
            addPeak(values, TIMES[i] + delayMin, 200_000 * GRAMS[i] * (0.96 + 0.008 * i));
        }
        return values;
    }

    /** A continuum of compounds whose boiling points follow {@link #JET} exactly. */
    double[] continuum(long seed) {
        return mixture(seed, celsius -> celsius);
    }

    /** As a real fuel: a fifth of it is n-paraffins, and the rest gathers in groups of isomers. */
    public double[] fuel(long seed, double heavier) {
        Random random = new Random(seed);
        return mixture(seed, celsius -> {
            double wanted = celsius + heavier;
            double paraffin = DoubleStream.concat(Arrays.stream(BOILING), DoubleStream.of(196))
                    .reduce((a, b) -> Math.abs(a - wanted) < Math.abs(b - wanted) ? a : b)
                    .orElseThrow();
            return random.nextDouble() < 0.2
                    ? paraffin
                    : wanted + 0.45 * Math.sin(1.9 * wanted) + 0.8 * Math.sin(0.7 * wanted);
        });
    }

    private double[] mixture(long seed, DoubleUnaryOperator gathering) {
        UnivariateFunction boiling = new LinearInterpolator().interpolate(PERCENTS, JET);
        double[] values = blank(seed + 100);
        int compounds = 8000;
        for (int i = 0; i < compounds; i++) {
            double celsius = gathering.applyAsDouble(boiling.value(100 * (i + 0.5) / compounds));
            addPeak(values, TIME_OF.value(celsius), 1.2e6 / compounds);
        }
        return values;
    }

    void addPeak(double[] values, double centreMin, double area) {
        double sigma = SIGMA_MIN * 60 * hertz;
        double centre = centreMin * 60 * hertz;
        for (int i = (int) Math.max(0, centre - 7 * sigma); i < Math.min(values.length, centre + 7 * sigma); i++) {
            values[i] += area
                    * hertz
                    / (sigma * Math.sqrt(2 * Math.PI))
                    * Math.exp(-0.5 * Math.pow((i - centre) / sigma, 2));
        }
    }
}
