package org.eluate.stats.regression;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.eluate.core.InputException;
import org.eluate.core.result.Rounding;

/**
 * How much each point counts in a fit. Weights are scaled to a mean of 1, so that the residual standard deviation keeps
 * the unit of the response. Below the lowest positive x, as for a blank, the weight is that of the lowest positive x.
 */
public enum Weighting {
    /** Every point alike. */
    NONE("none"),
    /** The variance grows with x. */
    INVERSE_X("1/x"),
    /** The relative standard deviation is constant. */
    INVERSE_X_SQUARED("1/x2"),
    /** The variance is that of the replicates at each level; between levels their standard deviation is interpolated. */
    INVERSE_VARIANCE("1/s2");

    private final String word;

    Weighting(String word) {
        this.word = word;
    }

    /**
     * The weight of one response at any x, for these points.
     *
     * @throws InputException if the points do not allow this weighting
     */
    public DoubleUnaryOperator weights(double[] x, double[] y) {
        double lowest = Arrays.stream(x).filter(each -> each > 0).min().orElse(1);
        DoubleUnaryOperator raw = switch (this) {
            case NONE -> at -> 1;
            case INVERSE_X -> at -> lowest / Math.max(at, lowest);
            case INVERSE_X_SQUARED -> at -> Math.pow(lowest / Math.max(at, lowest), 2);
            case INVERSE_VARIANCE -> fromReplicates(Level.of(x, y));
        };
        double mean = Arrays.stream(x).map(raw).average().orElse(1);
        return at -> raw.applyAsDouble(at) / mean;
    }

    private static DoubleUnaryOperator fromReplicates(List<Level> levels) {
        for (Level level : levels) {
            if (!(level.sd() > 0)) {
                throw new InputException("weighting by 1/s² needs replicates that differ at every level, and the level "
                        + Rounding.DEFAULT.format(level.x())
                        + (level.count() < 2 ? " has one point" : " has no spread"));
            }
        }
        if (levels.size() < 2) {
            return at -> 1;
        }
        double[] x = levels.stream().mapToDouble(Level::x).toArray();
        PolynomialSplineFunction sd = new LinearInterpolator()
                .interpolate(x, levels.stream().mapToDouble(Level::sd).toArray());
        return at -> Math.pow(sd.value(Math.max(x[0], Math.min(x[x.length - 1], at))), -2);
    }

    /** Its short name, as in a method. */
    @Override
    public String toString() {
        return word;
    }
}
