package org.eluate.stats;

import java.util.ArrayList;
import java.util.List;

/** Critical values and p-values of the outlier tests of ISO 5725-2. Too few values or groups give NaN. */
public final class Outliers {
    private Outliers() {}

    /** The value of Grubbs's G = |suspect − mean| / s that is significant in a two-sided test. */
    public static double grubbsCritical(int count, double alpha) {
        double t = Distribution.t(count - 2).critical(alpha / (2.0 * count));
        return (count - 1) / Math.sqrt(count) * Math.sqrt(t * t / (count - 2 + t * t));
    }

    /** What is left when Grubbs's test is repeated until it finds no outlier. At least three values stay, not all equal. */
    public static List<Double> withoutOutliers(List<Double> values, double alpha) {
        List<Double> kept = values;
        while (kept.size() > 3) {
            Summary all = Summary.of(kept);
            double suspect = all.max() - all.mean() > all.mean() - all.min() ? all.max() : all.min();
            List<Double> rest = new ArrayList<>(kept);
            rest.remove(Double.valueOf(suspect));
            boolean outlier = Math.abs(suspect - all.mean()) > grubbsCritical(kept.size(), alpha) * all.sd();
            if (!outlier || !(Summary.of(rest).sd() > 0)) {
                break;
            }
            kept = rest;
        }
        return List.copyOf(kept);
    }

    /** The two-sided p-value of Grubbs's G. Large ones are upper bounds. */
    public static double grubbsP(int count, double g) {
        double room = Math.max(0, (count - 1.0) * (count - 1.0) - count * g * g);
        double t = Math.sqrt(count * (count - 2.0) * g * g / room);
        return Math.min(1, 2.0 * count * Distribution.t(count - 2).upperTail(t));
    }

    /** The value of Cochran's C = largest variance / sum of variances that is significant. */
    public static double cochranCritical(int groups, int replicates, double alpha) {
        return 1 / (1 + (groups - 1) / cochranF(groups, replicates).critical(alpha / groups));
    }

    /** The p-value of Cochran's C. It is exact for C above one half, and an upper bound below. */
    public static double cochranP(int groups, int replicates, double c) {
        return Math.min(1, groups * cochranF(groups, replicates).upperTail((groups - 1) * c / (1 - c)));
    }

    private static Distribution cochranF(int groups, int replicates) {
        return Distribution.f(replicates - 1, (groups - 1.0) * (replicates - 1));
    }
}
