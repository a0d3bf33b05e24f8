package org.eluate.stats;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/**
 * The distribution of a test statistic. It works on the upper tail, so small p-values keep their digits. With degrees
 * of freedom that are not positive, every answer is NaN.
 */
public final class Distribution {
    /** The standard normal distribution. */
    public static final Distribution NORMAL = new Distribution(true, z -> Erf.erfc(z / Math.sqrt(2)) / 2);

    private static final Distribution UNDEFINED = new Distribution(false, x -> Double.NaN);
    private static final double DOF_AS_NORMAL = 1e9;
    private static final int MOST_EVALUATIONS = 2000;

    private final boolean symmetric;
    private final DoubleUnaryOperator tailOfPositive;

    private Distribution(boolean symmetric, DoubleUnaryOperator tailOfPositive) {
        this.symmetric = symmetric;
        this.tailOfPositive = tailOfPositive;
    }

    /** Student's t. The degrees of freedom may be fractional or infinite. */
    public static Distribution t(double dof) {
        if (dof > DOF_AS_NORMAL) {
            return NORMAL;
        }
        return dof > 0 ? new Distribution(true, t -> tailOfF(t * t, 1, dof) / 2) : UNDEFINED;
    }

    /** Fisher's F. */
    public static Distribution f(double numeratorDof, double denominatorDof) {
        return numeratorDof > 0 && denominatorDof > 0
                ? new Distribution(false, f -> tailOfF(f, numeratorDof, denominatorDof))
                : UNDEFINED;
    }

    /** Chi-squared. */
    public static Distribution chiSquared(double dof) {
        return dof > 0 ? new Distribution(false, x -> Gamma.regularizedGammaQ(dof / 2, x / 2)) : UNDEFINED;
    }

    private static double tailOfF(double f, double numeratorDof, double denominatorDof) {
        double share = denominatorDof / (denominatorDof + numeratorDof * f);
        return Beta.regularizedBeta(share, denominatorDof / 2, numeratorDof / 2);
    }

    /** The probability of a greater value: the one-sided p-value. */
    public double upperTail(double statistic) {
        if (this == UNDEFINED || Double.isNaN(statistic)) {
            return Double.NaN;
        } else if (statistic < 0) {
            return symmetric ? 1 - upperTail(-statistic) : 1;
        }
        return Double.isInfinite(statistic) ? 0 : tailOfPositive.applyAsDouble(statistic);
    }

    /** The two-sided p-value: twice the smaller tail. */
    public double twoSidedP(double statistic) {
        double upper = upperTail(symmetric ? Math.abs(statistic) : statistic);
        return 2 * Math.min(upper, 1 - upper);
    }

    /** The value that is exceeded with a probability: {@code critical(0.025)} for a two-sided test at 5 %. */
    public double critical(double upperTail) {
        if (this == UNDEFINED || !(upperTail > 0 && upperTail < 1)) {
            return Double.NaN;
        } else if (symmetric && upperTail >= 0.5) {
            return upperTail == 0.5 ? 0 : -critical(1 - upperTail);
        }
        double low = 0;
        double high = 1;
        while (upperTail(high) > upperTail) {
            low = high;
            high *= 4;
        }
        if (Double.isInfinite(high)) {
            return high;
        }
        return new BrentSolver(1e-15, Double.MIN_NORMAL, 0)
                .solve(MOST_EVALUATIONS, x -> upperTail(x) - upperTail, low, high);
    }

    /** The value below which a probability lies: {@code quantile(0.975)}. */
    public double quantile(double probability) {
        return critical(1 - probability);
    }
}
