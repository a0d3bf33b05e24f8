package org.eluate.analysis.gcxgc.internal.detection;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;
import org.eluate.stats.Quantiles;

/** Statistics that peaks do not disturb. */
public final class Robust {
    private static final int MOST_SAMPLES = 8192;
    private static final double QUARTILE_OF_MAGNITUDE = 0.3186;
    private static final double CLIP = 2.5;
    private static final double SD_AFTER_CLIP = 0.9546;

    private Robust() {}

    public static <T> double median(Collection<T> items, ToDoubleFunction<T> figure) {
        return Quantiles.median(items.stream().mapToDouble(figure).toArray());
    }

    /**
     * The standard deviation of the noise, from the differences between values that stand some places apart. Equal
     * values are passed over, since a trace that was clipped at zero says nothing of its noise there.
     */
    static double noise(double[] values, int lag) {
        int stride = values.length / MOST_SAMPLES + 1;
        double[] sizes = new double[values.length / stride + 1];
        int count = 0;
        for (int i = 0; i + lag < values.length; i += stride) {
            double size = Math.abs(values[i + lag] - values[i]);
            if (size > 0) {
                sizes[count++] = size;
            }
        }
        return spread(Arrays.copyOf(sizes, count)) / Math.sqrt(2);
    }

    /** The standard deviation of a normal variable from its magnitudes, of which the larger half may be outliers. */
    static double spread(double[] magnitudes) {
        if (magnitudes.length == 0) {
            return 0;
        }
        double sd = Quantiles.of(magnitudes, 0.25) / QUARTILE_OF_MAGNITUDE;
        for (int pass = 0; pass < 3; pass++) {
            double squares = 0;
            int count = 0;
            for (double magnitude : magnitudes) {
                if (magnitude <= CLIP * sd) {
                    squares += magnitude * magnitude;
                    count++;
                }
            }
            sd = Math.sqrt(squares / Math.max(1, count)) / SD_AFTER_CLIP;
        }
        return sd;
    }

    /** The median of each value with its neighbours, as many on each side as the ends allow. */
    static double[] runningMedian(double[] values, int reach) {
        double[] medians = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            int each = Math.min(reach, Math.min(i, values.length - 1 - i));
            medians[i] = Quantiles.median(Arrays.copyOfRange(values, i - each, i + each + 1));
        }
        return medians;
    }
}
