package org.eluate.analysis.gcxgc.internal.detection;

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
    static double[] runningMean(double[] values, int neighbours) {
        int last = values.length - 1;
        int reach = Math.min(neighbours, last / 2);
        if (reach == 0) {
            return values;
        }
        double[] means = new double[values.length];
        double share = 1.0 / (2 * reach + 1);
        double sum = 0;
        for (int i = -reach; i <= reach; i++) {
            sum += values[Math.abs(i)];
        }
        for (int i = 0; i <= last; i++) {
            means[i] = sum * share;
            sum += values[last - Math.abs(last - i - reach - 1)] - values[Math.abs(i - reach)];
        }
        return means;
    }

    /** Where the parabola through three evenly spaced values peaks, from -0.5 to 0.5 around the middle one. */
    static double vertex(double before, double middle, double after) {
        double bend = before - 2 * middle + after;
        return bend < 0 ? Math.max(-0.5, Math.min(0.5, (before - after) / (2 * bend))) : 0;
    }
}
