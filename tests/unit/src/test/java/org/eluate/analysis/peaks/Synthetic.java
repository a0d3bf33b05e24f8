package org.eluate.analysis.peaks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.assertj.core.api.Assertions;
import org.eluate.analysis.peaks.internal.fit.Emg;
import org.eluate.core.Progress;
import org.eluate.core.job.Edit;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.eluate.testing.Eluate;

/** A simulated run at 10 points a second, whose areas are known. */
public final class Synthetic {
    public static final double STEP = 1.0 / 600;

    private final double[] values;
    private final List<Double> areas = new ArrayList<>();

    public Synthetic(double minutes) {
        values = new double[(int) Math.round(minutes / STEP)];
    }

    /** A Gaussian with an area in signal × seconds and a standard deviation in seconds. */
    public Synthetic peak(double minutes, double area, double sigma) {
        areas.add(area);
        return near(
                minutes,
                9 * sigma,
                t -> area / sigma / Math.sqrt(2 * Math.PI) * Math.exp(-Math.pow((t - minutes) * 60 / sigma, 2) / 2));
    }

    /** The same with a tail, or for a negative tau a front. */
    public Synthetic peak(double minutes, double area, double sigma, double tau) {
        areas.add(area);
        Emg curve = new Emg(area, 60 * minutes, sigma, tau);
        return near(minutes, 9 * sigma + 20 * Math.abs(tau), t -> curve.value(60 * t));
    }

    private Synthetic near(double minutes, double seconds, DoubleUnaryOperator shape) {
        int to = (int) Math.min(values.length, (minutes + seconds / 60) / STEP);
        for (int i = (int) Math.max(0, (minutes - seconds / 60) / STEP); i < to; i++) {
            values[i] += shape.applyAsDouble(i * STEP);
        }
        return this;
    }

    public Synthetic plus(DoubleUnaryOperator baseline) {
        Arrays.setAll(values, i -> values[i] + baseline.applyAsDouble(i * STEP));
        return this;
    }

    public Synthetic noise(double sd) {
        return noise(sd, 0, 1);
    }

    /** Noise as a detector's filter leaves it, each point keeping a share of the one before. */
    public Synthetic noise(double sd, double memory, long seed) {
        Random random = new Random(seed);
        double noise = 0;
        for (int i = 0; i < values.length; i++) {
            noise = memory * noise + Math.sqrt(1 - memory * memory) * sd * random.nextGaussian();
            values[i] += noise;
        }
        return this;
    }

    public Synthetic map(DoubleUnaryOperator change) {
        Arrays.setAll(values, i -> change.applyAsDouble(values[i]));
        return this;
    }

    /** Tailing or fronting peaks a minute apart, from 10 to 10,000 times a noise of 1 that is still to be added. */
    public static Synthetic series(int peaks, int side, long seed) {
        Random random = new Random(seed);
        Synthetic run = new Synthetic(2 * peaks + 2)
                .plus(t -> 250 + 200 * Math.pow(t / (2 * peaks), 3) + 10 * Math.sin(9 * t / peaks));
        for (int k = 0; k < peaks; k++) {
            double sigma = 1.4 + 1.6 * random.nextDouble();
            double tail = 0.1 + 1.4 * random.nextDouble();
            double height = Math.pow(10, 1 + 3 * random.nextDouble());
            run.peak(2 * k + 2, height * 2.5 * sigma * Math.hypot(1, 0.8 * tail), sigma, side * tail * sigma);
        }
        return run;
    }

    public List<Double> areas() {
        return areas;
    }

    public Signal signal() {
        return Signal.of("simulated", "mV", TimeAxis.uniform(0, STEP, values.length), values);
    }

    public Path write(Path folder, String name) {
        Path file = folder.resolve(name + ".csv");
        Eluate.ENGINE.write(Run.of(signal()), file);
        return file;
    }

    public Integration integrate(String settings, String... edits) {
        return integrate(signal(), Settings.parsePairs(settings), edits);
    }

    /** Integrates with rows of one setting beside some others. */
    public Integration integrateWith(String settings, String key, String... rows) {
        return integrate(signal(), Settings.parsePairs(settings).withTexts(key, List.of(rows)));
    }

    public static Integration integrate(Signal signal, Settings settings, String... edits) {
        return Integrator.integrate(
                signal,
                settings,
                Arrays.stream(edits).map(Edit::parse).toList(),
                Eluate.ENGINE.extensions(),
                Progress.NONE);
    }

    /** Asserts the areas of all peaks, each within some percent. */
    static void assertAreas(Integration found, double percent, double... expected) {
        double[] areas =
                found.peaks().stream().mapToDouble(IntegratedPeak::area).toArray();
        Assertions.assertThat(areas).hasSameSizeAs(expected);
        for (int i = 0; i < areas.length; i++) {
            Assertions.assertThat(areas[i])
                    .as("peak %s", i + 1)
                    .isCloseTo(expected[i], Assertions.withinPercentage(percent));
        }
    }
}
