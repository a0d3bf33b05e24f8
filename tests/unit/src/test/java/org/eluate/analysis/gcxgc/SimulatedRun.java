package org.eluate.analysis.gcxgc;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.special.Erf;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.eluate.testing.Eluate;

/** A modulated run with known volumes. The modulator collects what leaves the first column during each period. */
public final class SimulatedRun {
    public static final double NOISE = 0.02;

    private final double rate;
    private final double period;
    private final double[] values;
    private final List<Compound> compounds = new ArrayList<>();
    private IntToDoubleFunction starts;

    /**
     * @param rt1 the centre of the Gaussian part along the first dimension, in seconds
     * @param tail the time constant of the tail in both dimensions, in standard deviations of the Gaussian part
     * @param drift of the slices, in seconds for each modulation
     */
    public record Compound(
            double rt1, double rt2, double volume, double sigma1, double sigma2, double tail, double drift) {
        public static Compound at(double rt1, double rt2, double volume) {
            return new Compound(rt1, rt2, volume, 4, 0.03, 0, -0.012);
        }
    }

    /** White noise on a baseline that rises and wanders. */
    public SimulatedRun(long seed, double seconds, double rate, double period) {
        this.rate = rate;
        this.period = period;
        starts = index -> index * period;
        values = new double[(int) (seconds * rate)];
        Random random = new Random(seed);
        for (int i = 0; i < values.length; i++) {
            double share = (double) i / values.length;
            values[i] = 5 + 3 * share * share * share + 0.2 * Math.sin(i / rate / 190) + NOISE * random.nextGaussian();
        }
    }

    /** Peaks with a signal to noise from 12 to 10,000, anywhere in the image but apart from each other. */
    public static SimulatedRun scattered(long seed, int count, double seconds, double rate, double period) {
        SimulatedRun run = new SimulatedRun(seed, seconds, rate, period);
        Random random = new Random(~seed);
        for (int attempt = 0; run.compounds.size() < count && attempt < 200 * count; attempt++) {
            double rt1 = 8 * period + random.nextDouble() * (seconds - 16 * period);
            double rt2 = random.nextDouble() * period;
            if (run.compounds.stream().allMatch(other -> run.distance(other, rt1, rt2, 6 * period, 0.25) >= 1)) {
                double sigma1 = period * (0.55 + 0.6 * random.nextDouble());
                double sigma2 = 0.02 + 0.015 * random.nextDouble();
                double signalToNoise = 12 * Math.pow(10_000 / 12.0, random.nextDouble());
                run.add(new Compound(
                        rt1, rt2, run.volumeFor(signalToNoise, sigma1, sigma2), sigma1, sigma2, 0, -0.012));
            }
        }
        return run;
    }

    /** The volume of a Gaussian peak whose slice, if centred on it, has this signal to noise. */
    public double volumeFor(double signalToNoise, double sigma1, double sigma2) {
        return signalToNoise * NOISE * sigma2 * Math.sqrt(2 * Math.PI) / Erf.erf(period / sigma1 / Math.sqrt(8));
    }

    /** How far a place is from a compound, across the edge of the image too, in units of the two scales. */
    public double distance(Compound compound, double rt1, double rt2, double scale1, double scale2) {
        double turns = Math.rint((rt2 - compound.rt2) / period);
        double first = (rt1 - compound.rt1 + turns * period) / scale1;
        double second = (rt2 - compound.rt2 - turns * period) / scale2;
        return Math.sqrt(first * first + second * second);
    }

    /** For the compounds added from now on, the modulator injects at these times. */
    public SimulatedRun injectingAt(IntToDoubleFunction seconds) {
        starts = seconds;
        return this;
    }

    public SimulatedRun add(Compound compound) {
        compounds.add(compound);
        double reach = 6 + 12 * compound.tail;
        int first = (int) Math.max(0, (compound.rt1 - 6 * compound.sigma1) / period);
        for (int index = first; (index - 1) * period < compound.rt1 + reach * compound.sigma1; index++) {
            double offset = index * period - compound.rt1;
            double area = compound.volume
                    * (eluted((offset + period / 2) / compound.sigma1, compound.tail)
                            - eluted((offset - period / 2) / compound.sigma1, compound.tail));
            double centre = starts.applyAsDouble(index) + compound.rt2 + compound.drift * offset / period;
            int from = (int) Math.max(0, (centre - 6 * compound.sigma2) * rate);
            int to = (int) Math.min(values.length, (centre + reach * compound.sigma2) * rate);
            for (int i = from; i < to; i++) {
                values[i] += area * density((i / rate - centre) / compound.sigma2, compound.tail) / compound.sigma2;
            }
        }
        return this;
    }

    private static double density(double x, double tail) {
        return tail == 0
                ? Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI)
                : Math.exp(0.5 / (tail * tail) - x / tail) * Erf.erfc((1 / tail - x) / Math.sqrt(2)) / (2 * tail);
    }

    private static double eluted(double x, double tail) {
        return Erf.erfc(-x / Math.sqrt(2)) / 2 - (tail == 0 ? 0 : tail * density(x, tail));
    }

    public List<Compound> compounds() {
        return compounds;
    }

    /** The samples themselves, for a test to spoil. */
    public double[] values() {
        return values;
    }

    public Signal signal() {
        return Signal.of("FID", "pA", TimeAxis.uniform(0, 1 / rate / 60, values.length), values);
    }

    public Path write(Path file) {
        return write(signal(), Map.of(), file);
    }

    public static Path write(Signal signal, Map<String, String> metadata, Path file) {
        Eluate.ENGINE.write(new Run(List.of(signal), metadata, List.of()), file);
        return file;
    }
}
