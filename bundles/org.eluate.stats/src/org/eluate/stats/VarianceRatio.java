package org.eluate.stats;

import org.eluate.stats.regression.Fit;

/**
 * The statistic of an F test.
 *
 * @param f NaN if the denominator has no scatter
 */
public record VarianceRatio(double f, int numeratorDof, int denominatorDof) {
    private static final double ROUNDING_NOISE = 1e-12;

    /** The larger of two variances over the smaller, each with its own degrees of freedom. */
    public static VarianceRatio of(Summary one, Summary other) {
        Summary larger = one.variance() >= other.variance() ? one : other;
        Summary smaller = larger == one ? other : one;
        double f = smaller.variance() > 0 ? larger.variance() / smaller.variance() : Double.NaN;
        return new VarianceRatio(f, larger.dof(), smaller.dof());
    }

    /** Mandel's one-sided test of whether a quadratic fits some points better than a line does. */
    public static VarianceRatio mandel(Fit line, Fit quadratic) {
        double gain = Math.max(0, line.residualSumOfSquares() - quadratic.residualSumOfSquares());
        double size = Math.abs(quadratic.value(quadratic.minX())) + Math.abs(quadratic.value(quadratic.maxX()));
        double sd = quadratic.residualSd();
        return new VarianceRatio(
                sd > ROUNDING_NOISE * size ? gain / (sd * sd) : Double.NaN, 1, quadratic.degreesOfFreedom());
    }

    /** The distribution of the statistic if the variances are equal. */
    public Distribution distribution() {
        return Distribution.f(numeratorDof, denominatorDof);
    }
}
