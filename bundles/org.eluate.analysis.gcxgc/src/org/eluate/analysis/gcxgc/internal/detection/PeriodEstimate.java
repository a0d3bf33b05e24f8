package org.eluate.analysis.gcxgc.internal.detection;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The period at which a trace repeats, from its autocorrelation.
 *
 * @param repeat the measured distance between slices, in seconds
 * @param period the modulation period that most likely caused it
 */
public record PeriodEstimate(double repeat, double period) {
    public static final double SHORTEST = 0.2;
    public static final double LONGEST = 30;
    private static final double BIN_SECONDS = 0.015;
    private static final int MOST_BINS = 1 << 19;
    private static final int FEWEST_REPEATS = 5;
    private static final int PERSISTENT_REPEATS = 16;
    private static final double LEAST_CORRELATION = 0.1;
    private static final double LEAST_CONTRAST = 6;
    private static final double DRIFT_SHARE = 0.005;
    private static final double DRIFT_SECONDS = 0.015;

    public static Optional<PeriodEstimate> of(Trace trace) {
        int width = (int) Math.max(1, Math.min(BIN_SECONDS / trace.step(), trace.size() / 1000.0));
        double step = width * trace.step();
        double[] bins = Filters.binned(trace.values(), width);
        int longest = (int) Math.min(LONGEST / step, Math.min(bins.length, MOST_BINS) / FEWEST_REPEATS);
        int shortest = (int) Math.max(6, 0.9 * SHORTEST / step);
        if (longest <= shortest) {
            return Optional.empty();
        }
        double[] correlation = autocorrelation(outline(bins, longest, step));
        int lag = firstRepeat(correlation, shortest, longest);
        if (lag < 0) {
            return Optional.empty();
        }
        double refined = top(correlation, lag);
        // Bleed lines and modulator pulses persist and do not drift, so their far repeats give the period exactly.
        int repeats = 1;
        while (4 * repeats * refined < correlation.length) {
            int expected = (int) Math.round(2 * repeats * refined);
            int far = highest(correlation, expected - 2, expected + 2);
            if (correlation[far] < 0.3 * correlation[lag]) {
                break;
            }
            repeats *= 2;
            refined = top(correlation, far) / repeats;
        }
        // Nearer repeats are as much those of neighbouring compounds as of the same one.
        boolean persistent = repeats >= PERSISTENT_REPEATS;
        double repeat = step * (persistent ? refined : top(correlation, lag));
        return Optional.of(new PeriodEstimate(repeat, asSet(repeat, persistent)));
    }

    /** Slices drift earlier as the oven warms, so a round period just above their distance is the one that was set. */
    private static double asSet(double repeat, boolean persistent) {
        double below = 0.0005 * repeat;
        double drift = Math.min(2 * DRIFT_SHARE * repeat, Math.max(DRIFT_SHARE * repeat, DRIFT_SECONDS));
        double round = Math.ceil((repeat - below) * 10) / 10;
        return round - repeat <= (persistent ? drift / 2 : drift) ? round : repeat;
    }

    /** The peaks with their heights compressed, so that a few large ones do not decide alone. */
    private static double[] outline(double[] bins, int block, double step) {
        double[] net = new Background(bins, bins, Math.min(block, Math.max(16, 10 / step))).net();
        double scale = Math.max(
                3 * Robust.noise(bins, 2), 1e-6 * Arrays.stream(net).max().orElse(0));
        for (int i = 0; i < net.length; i++) {
            net[i] = scale > 0 ? Math.log1p(Math.max(-0.5, net[i] / scale)) : 0;
        }
        double[] slow = Filters.runningMean(net, (int) Math.max(4, 0.4 / step), 1);
        Arrays.setAll(net, i -> net[i] - slow[i]);
        return net;
    }

    /** Summed over pieces, which keeps the cost in proportion to the length. */
    private static double[] autocorrelation(double[] values) {
        int piece = Math.min(values.length, MOST_BINS);
        int size = Integer.highestOneBit(piece + piece / 2) * 2;
        double[][] power = new double[2][size];
        for (int from = 0; from < values.length; from += piece) {
            double[][] spectrum = new double[2][size];
            System.arraycopy(values, from, spectrum[0], 0, Math.min(piece, values.length - from));
            FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int i = 0; i < size; i++) {
                power[0][i] += spectrum[0][i] * spectrum[0][i] + spectrum[1][i] * spectrum[1][i];
            }
        }
        FastFourierTransformer.transformInPlace(power, DftNormalization.STANDARD, TransformType.INVERSE);
        double[] correlation = new double[piece / 2];
        Arrays.setAll(correlation, lag -> power[0][lag] / power[0][0]);
        return correlation;
    }

    /** The lag of the first clear repeat, or -1. */
    private static int firstRepeat(double[] correlation, int shortest, int longest) {
        int from = 1;
        while (from < longest && correlation[from] > 0) {
            from++;
        }
        from = Math.max(from, shortest);
        int best = highest(correlation, from, longest);
        double scatter = Robust.spread(
                Arrays.stream(correlation, 0, longest).map(Math::abs).toArray());
        if (best <= from
                || !(correlation[best] >= Math.max(LEAST_CORRELATION, Math.min(0.5, LEAST_CONTRAST * scatter)))) {
            return -1;
        }
        for (int divisor = best / from; divisor >= 2; divisor--) {
            int near = Math.round((float) best / divisor);
            int candidate = highest(correlation, near - 1, near + 1);
            if (correlation[candidate] >= 0.7 * correlation[best]) {
                return candidate;
            }
        }
        return best;
    }

    private static int highest(double[] values, int from, int to) {
        int best = from;
        for (int i = from; i <= to; i++) {
            best = values[i] > values[best] ? i : best;
        }
        return best;
    }

    private static double top(double[] values, int index) {
        return index + Filters.vertex(values[index - 1], values[index], values[index + 1]);
    }
}
