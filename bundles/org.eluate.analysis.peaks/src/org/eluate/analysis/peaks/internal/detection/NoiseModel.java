package org.eluate.analysis.peaks.internal.detection;

import org.eluate.stats.Quantiles;

/**
 * How much noise each level of a pyramid has, and where in the run there is more. Measuring every level makes no
 * assumption about the noise's spectrum, which a detector's own filter shapes.
 */
final class NoiseModel {
    private static final int MOST_SAMPLES = 1500;
    private static final int FEWEST_SAMPLES = 48;

    // Quantiles of the size of a standard normal variable.
    private static final double NORMAL_10 = 0.1257;
    private static final double NORMAL_20 = 0.2533;
    private static final double NORMAL_30 = 0.3853;

    /** Gaussian noise has 3.3 for the ratio of the 60 % quantile to the 20 % one; peaks among it widen that. */
    private static final double WIDEST_NOISE = 5.5;

    /** Where peaks hide the noise, it may grow by this much from one level to the next. */
    private static final double BLIND_GROWTH = 3;

    /** Further on, that growth fades with this power, towards that of a random walk. */
    private static final double FADE = 0.7;

    private static final double LEAST_GROWTH = 1.4;

    /** The surplus of points that curve upwards, as a share of all, from which a level shows peaks and no noise. */
    private static final double LOPSIDED = 0.14;

    /** What curves up and down less often than this is a few peaks, and no noise. */
    private static final int FEWEST_SWINGS = 10;

    private static final double WHITE_GROWTH = 0.8;
    private static final double CURVATURE_TO_SLOPE = 1 / 3.2;
    private static final double SLOPE_TO_VALUE = 1.5;
    private static final double SLOPE_OF_ROUNDING = 0.4;
    private static final double SLOPE_OF_STAIRS = 0.1;
    private static final double DYNAMIC_RANGE = 1e7;

    private final double[] slopes;
    private final Roughness roughness;

    NoiseModel(Pyramid pyramid) {
        double[] y = pyramid.level(0);
        roughness = new Roughness(y);
        slopes = new double[pyramid.depth()];
        double count = countOf(y);
        int first = endOfConstant(y, 0, 1);
        int last = endOfConstant(y, y.length - 1, -1);
        boolean blind = false;
        for (int level = 0; level < slopes.length; level++) {
            double[] signed = curvatures(pyramid.level(level), level, first, last, 2);
            double[] sizes = sizesOf(signed);
            double floor = count * Math.max(SLOPE_OF_STAIRS, SLOPE_OF_ROUNDING / Math.sqrt(1 << level));
            double low = under(sizes, 0.2);
            boolean crowded = low > floor && isLopsided(signed) || !swings(pyramid.level(level));
            blind |= crowded || sizes.length < FEWEST_SAMPLES || low > floor && under(sizes, 0.6) > WIDEST_NOISE * low;
            double noise = under(sizes, 0.3) / NORMAL_30;
            if (blind) {
                noise = Math.min(Math.min(noise, under(sizes, 0.1) / NORMAL_10), level > 0 ? ceiling(level) : noise);
            }
            // A few points can all be small by chance, but no noise falls with smoothing faster than white noise does.
            noise = level == 0 || !blind ? noise : Math.max(noise, WHITE_GROWTH * slopes[level - 1]);
            if (crowded && level == 0) {
                // Between neighbouring points the peaks curve a quarter as much, and white noise just as much.
                noise = Math.min(noise, under(sizesOf(curvatures(y, 0, first, last, 1)), 0.2) / NORMAL_20);
            }
            slopes[level] = Math.max(floor, noise);
        }
        // Slow noise has little curvature on a fine level, but its slope shows there in full.
        for (int level = slopes.length - 2; level >= 0; level--) {
            slopes[level] = Math.max(slopes[level], slopes[level + 1] / 2);
        }
    }

    private double ceiling(int level) {
        double growth = level < 2
                ? BLIND_GROWTH
                : Math.pow(Math.max(LEAST_GROWTH, slopes[level - 1] / slopes[level - 2]), FADE);
        return Math.min(BLIND_GROWTH, growth) * slopes[level - 1];
    }

    // Noise curves up as often as down, whereas a row of peaks has short caps and long hollows.
    private static boolean isLopsided(double[] curvatures) {
        int balance = 0;
        for (double curvature : curvatures) {
            balance += curvature > 0 ? 1 : curvature < 0 ? -1 : 0;
        }
        return balance > Math.max(LOPSIDED * curvatures.length, 2.5 * Math.sqrt(curvatures.length));
    }

    private static double[] sizesOf(double[] signed) {
        double[] sizes = new double[signed.length];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = Math.abs(signed[i]);
        }
        return sizes;
    }

    /** The size that a share of the others lie under, or 0 if there are none. It reorders the array. */
    private static double under(double[] sizes, double share) {
        return sizes.length == 0 ? 0 : Quantiles.select(sizes, (int) (share * sizes.length));
    }

    /** The standard deviation of a level's slope, per point of that level, where the run is quietest. */
    double slope(int level) {
        return slopes[level];
    }

    /** The standard deviation of a level's values near a position. */
    double value(int level, double position) {
        return SLOPE_TO_VALUE * slopes[level] * roughness.broadExcess((int) position);
    }

    /** How many times noisier than its quiet parts the run is near a position; at least 1. */
    double excess(int position) {
        return roughness.excess(position);
    }

    private double[] curvatures(double[] y, int level, int first, int last, int lag) {
        int from = Math.max(lag, first >> level);
        int span = Math.max(0, Math.min(y.length - 1 - lag, last >> level) - from + 1);
        double[] signed = new double[Math.min(span, MOST_SAMPLES)];
        for (int k = 0; k < signed.length; k++) {
            int i = from + (int) ((long) k * span / signed.length);
            signed[k] = CURVATURE_TO_SLOPE * (y[i - lag] - 2 * y[i] + y[i + lag]) / roughness.broadExcess(i << level);
        }
        return signed;
    }

    private static boolean swings(double[] y) {
        int swings = 0;
        double sign = 1;
        for (int i = 2; i < y.length - 2 && swings < FEWEST_SWINGS; i++) {
            if (sign * (y[i - 2] - 2 * y[i] + y[i + 2]) < 0) {
                sign = -sign;
                swings++;
            }
        }
        return swings == FEWEST_SWINGS;
    }

    // A detector that is switched on late or off early records a constant, which says nothing of its noise.
    private static int endOfConstant(double[] y, int from, int step) {
        int i = from;
        while (i + step >= 0 && i + step < y.length && y[i + step] == y[from]) {
            i += step;
        }
        return i;
    }

    // A signal rounded to counts can be still for long, and then steps by one.
    private static double countOf(double[] y) {
        double count = Double.POSITIVE_INFINITY;
        double low = y[0];
        double high = y[0];
        for (int i = 1; i < y.length; i++) {
            double step = Math.abs(y[i] - y[i - 1]);
            if (step < count && step > 0) {
                count = step;
            }
            if (y[i] < low) {
                low = y[i];
            } else if (y[i] > high) {
                high = y[i];
            }
        }
        return Math.max(count, (high - low) / DYNAMIC_RANGE);
    }
}
