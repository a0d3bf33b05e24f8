package org.eluate.stats;

import java.util.Arrays;
import java.util.List;

/**
 * A one-way analysis of variance, with the variance components of ISO 5725-2. Groups may differ in size. A figure that
 * the data cannot give is NaN.
 *
 * @param mean of all values
 * @param groupSize the size of each group, or its effective value if they differ
 */
public record Anova(double mean, double ssBetween, int dofBetween, double ssWithin, int dofWithin, double groupSize) {
    /** Analyses groups of values. Empty groups are ignored. */
    public static Anova of(List<double[]> groups) {
        double[] all = groups.stream().flatMapToDouble(Arrays::stream).toArray();
        if (all.length == 0) {
            return new Anova(Double.NaN, Double.NaN, 0, Double.NaN, 0, Double.NaN);
        }
        List<Summary> shifted = groups.stream()
                .filter(group -> group.length > 0)
                .map(group -> Summary.of(Offsets.from(all[0], group)))
                .toList();
        double shift = Summary.of(Offsets.from(all[0], all)).mean();
        double between = shifted.stream()
                .mapToDouble(group -> group.count() * Math.pow(group.mean() - shift, 2))
                .sum();
        double within = shifted.stream().mapToDouble(Summary::sumOfSquares).sum();
        double squaredSizes = shifted.stream()
                .mapToDouble(group -> Math.pow(group.count(), 2))
                .sum();
        int dofBetween = shifted.size() - 1;
        double size = (all.length - squaredSizes / all.length) / dofBetween;
        return new Anova(all[0] + shift, between, dofBetween, within, all.length - shifted.size(), size);
    }

    /** The mean square between groups. */
    public double msBetween() {
        return dofBetween > 0 ? ssBetween / dofBetween : Double.NaN;
    }

    /** The mean square within groups. */
    public double msWithin() {
        return dofWithin > 0 ? ssWithin / dofWithin : Double.NaN;
    }

    /** The ratio of the mean squares; NaN if nothing varies within the groups. */
    public double f() {
        return ssWithin > 0 ? msBetween() / msWithin() : Double.NaN;
    }

    /** The distribution of {@link #f()} if the groups have equal means. */
    public Distribution distribution() {
        return Distribution.f(dofBetween, dofWithin);
    }

    /** The standard deviation within groups: repeatability. */
    public double sdWithin() {
        return Math.sqrt(msWithin());
    }

    /** The standard deviation between groups, with a floor at zero. */
    public double sdBetween() {
        return Math.sqrt(Math.max(0, msBetween() - msWithin()) / groupSize);
    }

    /** Both combined: intermediate precision if the groups are days, reproducibility if they are laboratories. */
    public double sdTotal() {
        return Math.hypot(sdWithin(), sdBetween());
    }
}
