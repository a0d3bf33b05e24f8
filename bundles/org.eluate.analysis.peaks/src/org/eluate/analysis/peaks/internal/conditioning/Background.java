package org.eluate.analysis.peaks.internal.conditioning;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eluate.core.signal.Signal;

/** The kinds of baseline. */
public enum Background {
    /** Straight lines, which the detector draws. */
    STRAIGHT,
    /** Asymmetrically reweighted penalised least squares (Baek and others, 2015). */
    ARPLS,
    /** Statistics-sensitive non-linear iterative peak clipping (Ryan and others, 1988). */
    SNIP;

    // A baseline needs no more points than this across its width, and the fit would be ill-conditioned with many more.
    private static final int POINTS_PER_WIDTH = 200;

    /** Each pass of clipping also cuts into a bulging baseline, so the window narrows in few steps. */
    private static final double NARROWING = 0.6;

    private static final int MOST_ROUNDS = 60;
    private static final double SETTLED = 1e-3;

    /** The smooth baseline of a signal without gaps: it passes under what is narrower than a width. */
    public Signal estimate(Signal signal, double widthMin) {
        double width =
                Math.min(signal.size(), Math.max(8, widthMin / signal.time().stepMin()));
        int box = (int) Math.ceil(width / POINTS_PER_WIDTH);
        Signal coarse = Filter.boxes(signal, box);
        Signal baseline =
                coarse.withValues(this == SNIP ? snip(coarse, width / box) : arpls(coarse.values(), width / box));
        double[] values = new double[signal.size()];
        Arrays.setAll(values, i -> baseline.valueAt(signal.time().minutes(i)));
        return signal.withValues(values);
    }

    private static double[] arpls(double[] y, double width) {
        double stiffness = Math.pow(width / 2, 4) / 4;
        double[] weights = new double[y.length];
        Arrays.fill(weights, 1);
        double[] baseline = y;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            baseline = Whittaker.smooth(y, weights, stiffness);
            if (reweigh(y, baseline, weights) < SETTLED) {
                break;
            }
        }
        return baseline;
    }

    /** Weighs down what lies further above the baseline than the points below it scatter. Returns the change. */
    private static double reweigh(double[] y, double[] baseline, double[] weights) {
        double count = 0;
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < y.length; i++) {
            double below = Math.min(0, y[i] - baseline[i]);
            count += below < 0 ? 1 : 0;
            sum += below;
            squares += below * below;
        }
        double mean = sum / count;
        double sd = Math.sqrt(squares / count - mean * mean);
        if (count < 3 || !(sd > 0)) {
            return 0;
        }
        double change = 0;
        double size = 0;
        for (int i = 0; i < y.length; i++) {
            double weight = 1 / (1 + Math.exp(2 * (y[i] - baseline[i] - (2 * sd - mean)) / sd));
            change += (weight - weights[i]) * (weight - weights[i]);
            size += weights[i] * weights[i];
            weights[i] = weight;
        }
        return Math.sqrt(change / size);
    }

    private static double[] snip(Signal signal, double width) {
        double[] y = Filter.MOVING_AVERAGE
                .apply(signal, Math.min(5, signal.size() / 3.0))
                .values();
        double[] clipped = y.clone();
        for (int reach = (int) Math.round(width / 2); reach >= 1; reach = (int) (NARROWING * reach)) {
            double[] before = clipped.clone();
            for (int i = 1; i < y.length - 1; i++) {
                int m = Math.min(reach, Math.min(i, y.length - 1 - i));
                clipped[i] = Math.min(before[i], (before[i - m] + before[i + m]) / 2);
            }
        }
        // Clipping follows the bottom of the noise; the baseline is its middle.
        double band = 4 * Spikes.pointNoise(signal.values());
        double[] quiet = IntStream.range(0, y.length)
                .mapToDouble(i -> y[i] - clipped[i])
                .filter(above -> above <= band)
                .sorted()
                .toArray();
        double lift = quiet[quiet.length / 2];
        return Arrays.stream(clipped).map(value -> value + lift).toArray();
    }
}
