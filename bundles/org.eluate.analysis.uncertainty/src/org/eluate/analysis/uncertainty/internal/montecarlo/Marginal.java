package org.eluate.analysis.uncertainty.internal.montecarlo;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.eluate.analysis.uncertainty.internal.propagation.InputQuantity;
import org.eluate.analysis.uncertainty.internal.propagation.Shape;

/** Turns a normal deviate into the deviate of the same rank in another distribution, in units of u. */
final class Marginal {
    private static final int REACH = 6;
    private static final int POINTS_PER_UNIT = 128;
    private static final int HIGHEST_ORDER = 21;
    private static final int BISECTIONS = 50;

    /** The transform from 0 to the reach; it is odd. Empty for the normal distribution itself. */
    private final double[] table;

    private final double[] hermite;

    Marginal(InputQuantity input) {
        boolean normal = input.shape() == Shape.NORMAL && !input.isStudent();
        table = normal ? new double[0] : tabulate(input);
        hermite = hermiteCoefficients();
    }

    /** The quantile of a bounded distribution that has unit variance. */
    static double quantile(Shape shape, double p) {
        return shape.halfWidth()
                * switch (shape) {
                    case RECTANGULAR -> 2 * p - 1;
                    case TRIANGULAR -> p < 0.5 ? Math.sqrt(2 * p) - 1 : 1 - Math.sqrt(2 - 2 * p);
                    case U_SHAPED -> -FastMath.cos(Math.PI * p);
                    case NORMAL -> throw new IllegalArgumentException("the normal distribution has no bounds");
                };
    }

    double of(double z) {
        if (table.length == 0) {
            return z;
        }
        double position = Math.min(Math.abs(z), REACH) * POINTS_PER_UNIT;
        int before = Math.min((int) position, table.length - 2);
        return Math.copySign(table[before] + (position - before) * (table[before + 1] - table[before]), z);
    }

    /** The correlation that two transformed deviates have when the normal ones have rho, by Mehler's formula. */
    double correlation(Marginal other, double rho) {
        double sum = 0;
        for (int order = HIGHEST_ORDER; order >= 0; order--) {
            sum = sum * rho + hermite[order] * other.hermite[order];
        }
        return sum;
    }

    /** The correlation of normal deviates that comes nearest to a wanted one after both transforms. */
    double normalCorrelation(Marginal other, double wanted) {
        if (wanted == 0 || Math.abs(wanted) == 1 || table.length + other.table.length == 0) {
            return wanted;
        }
        double low = -1;
        double high = 1;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (correlation(other, middle) < wanted) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    private static double[] tabulate(InputQuantity input) {
        DoubleUnaryOperator quantile = input.isStudent()
                ? new TDistribution(null, input.dof())::inverseCumulativeProbability
                : p -> quantile(input.shape(), p);
        return IntStream.rangeClosed(0, REACH * POINTS_PER_UNIT)
                .mapToDouble(i -> -quantile.applyAsDouble(Erf.erfc(i / (POINTS_PER_UNIT * Math.sqrt(2))) / 2))
                .toArray();
    }

    private double[] hermiteCoefficients() {
        double[] coefficients = new double[HIGHEST_ORDER + 1];
        if (table.length == 0) {
            coefficients[1] = 1;
            return coefficients;
        }
        for (int i = 1 - table.length; i < table.length; i++) {
            double z = (double) i / POINTS_PER_UNIT;
            double weighted = of(z) * StrictMath.exp(-z * z / 2);
            double previous = 0;
            double polynomial = 1;
            for (int order = 0; order <= HIGHEST_ORDER; order++) {
                coefficients[order] += weighted * polynomial;
                double next = (z * polynomial - Math.sqrt(order) * previous) / Math.sqrt(order + 1.0);
                previous = polynomial;
                polynomial = next;
            }
        }
        double norm = Math.sqrt(Arrays.stream(coefficients).map(c -> c * c).sum());
        return Arrays.stream(coefficients).map(c -> c / norm).toArray();
    }
}
