package org.eluate.stats.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Huber's test on the linearity curve: a point is rejected when its response per unit of x lies more than k median
 * absolute deviations from the median. The deviation carries no factor of 1.4826.
 *
 * @param intercept what is taken from each response before it is divided
 * @param ratios for each point, its response per unit of x; NaN at x = 0, where a point is always kept
 * @param median NaN if no point has a ratio
 * @param mad zero if more than half of the ratios are equal; the test then rejects nothing
 */
public record HuberTest(double intercept, List<Double> ratios, double median, double mad, double k) {
    private static final double ROUNDING_NOISE = 1e-12;

    /** What is divided by x. */
    public enum Form {
        /** The response less the intercept of a line through all the points. */
        SLOPE,
        /** The response itself, which assumes a line through the origin. */
        RATIO
    }

    public HuberTest {
        ratios = List.copyOf(ratios);
    }

    /**
     * Tests some points.
     *
     * @throws org.eluate.core.InputException in the slope form, if there are fewer than two levels
     */
    public static HuberTest of(double[] x, double[] y, Form form, double k) {
        double intercept =
                form == Form.SLOPE ? Fit.of(Model.LINE, x, y).intercept().value() : 0;
        double[] ratios = IntStream.range(0, x.length)
                .mapToDouble(i -> x[i] == 0 ? Double.NaN : (y[i] - intercept) / x[i])
                .toArray();
        double[] present = Arrays.stream(ratios).filter(Double::isFinite).toArray();
        double median = new Median().evaluate(present);
        double mad = new Median()
                .evaluate(Arrays.stream(present)
                        .map(each -> Math.abs(each - median))
                        .toArray());
        boolean spread = mad > ROUNDING_NOISE * Math.abs(median);
        return new HuberTest(intercept, Arrays.stream(ratios).boxed().toList(), median, spread ? mad : 0, k);
    }

    /** Whether the ratios have a spread to judge by. */
    public boolean canJudge() {
        return mad > 0;
    }

    /** The least ratio that is kept. */
    public double lowerLimit() {
        return median - k * mad;
    }

    /** The greatest ratio that is kept. */
    public double upperLimit() {
        return median + k * mad;
    }

    /** Whether a point is rejected. One that lies on a limit is kept, whichever way its arithmetic rounds. */
    public boolean rejects(int index) {
        return canJudge() && Math.abs(ratios.get(index) - median) > k * mad + ROUNDING_NOISE * Math.abs(median);
    }
}
