package org.eluate.analysis.peaks.internal.conditioning;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.eluate.core.InputException;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;

/** The ways to smooth a signal. None of them shifts a peak or changes its area. */
public enum Filter {
    NONE,
    /** The mean of each block of points, which leaves fewer points. */
    BOX,
    MOVING_AVERAGE,
    /** The least-squares parabola through each window. */
    SAVITZKY_GOLAY,
    /** A low-pass that halves the period of the window. */
    FOURIER;

    private static final int WIDEST_PARABOLA = 2001;
    private static final int LONGEST_TRANSFORM = 1 << 22;

    /** Smooths a signal without gaps over a window of some points. */
    public Signal apply(Signal signal, double window) {
        if (this == NONE) {
            return signal;
        } else if (window > signal.size() / 3.0) {
            throw new InputException("the filter is wider than a third of the run");
        }
        int reach = (int) Math.round((window - 1) / 2);
        return switch (this) {
            case BOX -> boxes(signal, Math.max(1, (int) Math.round(window)));
            case MOVING_AVERAGE -> signal.withValues(movingAverage(signal.values(), reach));
            case SAVITZKY_GOLAY -> signal.withValues(parabolas(signal.values(), reach));
            default -> signal.withValues(lowPass(signal.values(), window));
        };
    }

    /** The means of blocks of points, each at the mean of its times. */
    static Signal boxes(Signal signal, int points) {
        int size = signal.size() / points;
        double[] minutes = new double[size];
        double[] values = new double[size];
        for (int box = 0; box < size; box++) {
            int count = box == size - 1 ? signal.size() - box * points : points;
            for (int i = box * points; i < box * points + count; i++) {
                minutes[box] += signal.time().minutes(i);
                values[box] += signal.value(i);
            }
            minutes[box] /= count;
            values[box] /= count;
        }
        return Signal.of(signal.name(), signal.unit(), TimeAxis.of(minutes), values);
    }

    private static double[] movingAverage(double[] y, int reach) {
        double[] sums = new double[y.length + 1];
        for (int i = 0; i < y.length; i++) {
            sums[i + 1] = sums[i] + (y[i] - y[0]);
        }
        double[] smooth = new double[y.length];
        for (int i = 0; i < y.length; i++) {
            int m = within(reach, i, y.length);
            smooth[i] = y[0] + (sums[i + m + 1] - sums[i - m]) / (2 * m + 1);
        }
        return smooth;
    }

    private static double[] parabolas(double[] y, int reach) {
        if (2 * reach + 1 > WIDEST_PARABOLA) {
            throw new InputException(
                    "the Savitzky-Golay filter takes at most " + WIDEST_PARABOLA + " points; use the box filter");
        }
        double[] smooth = new double[y.length];
        for (int i = 0; i < y.length; i++) {
            int m = within(reach, i, y.length);
            double centre = 3.0 * m * m + 3 * m - 1;
            double sum = 0;
            for (int k = -m; k <= m; k++) {
                sum += (centre - 5.0 * k * k) * y[i + k];
            }
            smooth[i] = 3 * sum / ((4.0 * m * m - 1) * (2 * m + 3));
        }
        return smooth;
    }

    // The window narrows towards the ends, so that it stays centred.
    private static int within(int reach, int index, int size) {
        return Math.max(0, Math.min(reach, Math.min(index, size - 1 - index)));
    }

    // A fourth-order roll-off rings far less than a sharp cut.
    private static double[] lowPass(double[] y, double period) {
        int n = y.length;
        int padded = Integer.highestOneBit(n + (int) (8 * period)) * 2;
        if (padded > LONGEST_TRANSFORM) {
            throw new InputException("the Fourier filter takes at most about 4 million points; use the box filter");
        }
        double drift = (y[n - 1] - y[0]) / (n - 1);
        Arrays.setAll(y, i -> y[i] - drift * i);
        double[][] parts = {Arrays.copyOf(y, padded), new double[padded]};
        // The transform is circular, so the padding mirrors each end and blends the two.
        for (int i = n; i < padded; i++) {
            double blend = (1 - Math.cos(Math.PI * (i - n + 1) / (padded - n + 1))) / 2;
            parts[0][i] = (1 - blend) * y[Math.max(0, 2 * n - 2 - i)] + blend * y[Math.min(n - 1, padded - i)];
        }
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int k = 0; k < padded; k++) {
            double gain = 1 / (1 + Math.pow(Math.min(k, padded - k) * period / padded, 4));
            parts[0][k] *= gain;
            parts[1][k] *= gain;
        }
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.INVERSE);
        Arrays.setAll(y, i -> parts[0][i] + drift * i);
        return y;
    }
}
