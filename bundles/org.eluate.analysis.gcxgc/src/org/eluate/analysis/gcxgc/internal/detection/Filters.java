package org.eluate.analysis.gcxgc.internal.detection;

import java.util.Arrays;

/** Linear filters that take one pass, however wide they are. */
final class Filters {
    private Filters() {}

    /** The mean of each whole bin of values. */
    static double[] binned(double[] values, int width) {
        double[] bins = new double[values.length / width];
        for (int bin = 0; bin < bins.length; bin++) {
            double sum = 0;
            for (int i = bin * width; i < (bin + 1) * width; i++) {
                sum += values[i];
            }
            bins[bin] = sum / width;
        }
        return bins;
    }

    /** The mean of each value with some neighbours on each side; beyond the ends the values are mirrored. */
    static double[] runningMean(double[] values, int neighbours, int passes) {
        int reach = Math.min(neighbours, (values.length - 1) / 2);
        if (reach == 0) {
            return values;
        }
        double[] means = new double[values.length];
        for (int pass = 0; pass < passes; pass++) {
            average(pass == 0 ? values : means, reach, means);
        }
        return means;
    }

    // The window is kept aside, so that the means may overwrite the values.
    private static void average(double[] values, int reach, double[] means) {
        int last = values.length - 1;
        double[] window = new double[2 * reach + 1];
        double[] mirrored = Arrays.copyOfRange(values, last - reach - 1, last);
        double share = 1.0 / window.length;
        double sum = 0;
        for (int i = -reach; i <= reach; i++) {
            window[i + reach] = values[Math.abs(i)];
            sum += window[i + reach];
        }
        for (int i = 0, oldest = 0; i <= last; i++, oldest = oldest == 2 * reach ? 0 : oldest + 1) {
            double next = i + reach < last ? values[i + reach + 1] : mirrored[last - i];
            means[i] = sum * share;
            sum += next - window[oldest];
            window[oldest] = next;
        }
    }

    /** Where the parabola through three evenly spaced values peaks, from -0.5 to 0.5 around the middle one. */
    static double vertex(double before, double middle, double after) {
        double bend = before - 2 * middle + after;
        return bend < 0 ? Math.max(-0.5, Math.min(0.5, (before - after) / (2 * bend))) : 0;
    }
}
