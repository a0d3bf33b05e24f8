package org.eluate.analysis.gcxgc.internal.detection;

/** The shape of a peak along one dimension. A figure that noise or a single slice leaves undefined is NaN. */
public record Moments(double mean, double variance, double skew, double excess) {
    /** Four standard deviations. */
    public double width() {
        return 4 * Math.sqrt(variance);
    }

    /** The same shape on an axis with another unit. */
    Moments scaled(double factor) {
        return new Moments(mean * factor, variance * factor * factor, skew, excess);
    }

    /** Collects weighted places, which should lie around zero. */
    static final class Sums {
        private double weights;
        private double first;
        private double second;
        private double third;
        private double fourth;

        void add(double place, double weight) {
            double square = place * place;
            weights += weight;
            first += weight * place;
            second += weight * square;
            third += weight * square * place;
            fourth += weight * square * square;
        }

        Moments moments() {
            double mean = first / weights;
            double square = mean * mean;
            double variance = second / weights - square;
            if (!(weights > 0 && variance > 1e-9)) {
                return new Moments(mean, Double.NaN, Double.NaN, Double.NaN);
            }
            double m3 = third / weights - 3 * mean * variance - mean * square;
            double m4 = fourth / weights - 4 * mean * m3 - 6 * square * variance - square * square;
            return new Moments(mean, variance, m3 / (variance * Math.sqrt(variance)), m4 / (variance * variance) - 3);
        }
    }
}
