package org.eluate.stats;

import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;

/**
 * The summary of some measurements. A figure that they are too few to give is NaN.
 *
 * @param sumOfSquares of the deviations from the mean
 */
public record Summary(int count, double mean, double sumOfSquares, double min, double max) {
    /** Summarises values, keeping its accuracy even if they differ only in their last digits. */
    public static Summary of(double... values) {
        if (values.length == 0) {
            return new Summary(0, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
        double[] offsets = Offsets.from(values[0], values);
        double shift = Arrays.stream(offsets).sum() / values.length;
        double squares = Arrays.stream(offsets)
                .map(offset -> (offset - shift) * (offset - shift))
                .sum();
        DoubleSummaryStatistics ends = Arrays.stream(values).summaryStatistics();
        return new Summary(values.length, values[0] + shift, squares, ends.getMin(), ends.getMax());
    }

    /** Summarises values. */
    public static Summary of(Collection<Double> values) {
        return of(values.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** The standard deviation pooled over groups, each weighted by its degrees of freedom. */
    public static double pooledSd(Collection<Summary> groups) {
        double squares = groups.stream()
                .filter(group -> group.count > 0)
                .mapToDouble(Summary::sumOfSquares)
                .sum();
        return Math.sqrt(squares / groups.stream().mapToInt(Summary::dof).sum());
    }

    /** The degrees of freedom of the variance. */
    public int dof() {
        return Math.max(0, count - 1);
    }

    /** The variance, with n − 1 in the denominator. */
    public double variance() {
        return count < 2 ? Double.NaN : sumOfSquares / dof();
    }

    /** The standard deviation of one value. */
    public double sd() {
        return Math.sqrt(variance());
    }

    /** The standard deviation of the mean. */
    public double standardError() {
        return Math.sqrt(variance() / count);
    }

    /** The coefficient of variation in percent; NaN if the mean is zero. */
    public double cv() {
        return mean == 0 ? Double.NaN : 100 * sd() / Math.abs(mean);
    }
}
