package org.eluate.stats.regression;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.eluate.core.InputException;

/**
 * A weighted least-squares curve y = a + b x + c x². Immutable.
 *
 * <p>With as many points as coefficients the curve is exact, and every figure that needs degrees of freedom is NaN.
 */
public final class Fit {
    private static final double RANK_THRESHOLD = 1e-11;

    private final Model model;
    private final double[] x;
    private final double[] y;
    private final DoubleUnaryOperator weight;
    private final DoubleSummaryStatistics span;
    private final double largestResponse;
    // The curve is solved in u = (x - centre) / scale, where the columns of the design are far from collinear.
    private final double centre;
    private final double scale;
    private final RealVector solution;
    private final RealMatrix unscaledCovariance;
    private final double sumOfSquares;

    private Fit(Model model, double[] x, double[] y, DoubleUnaryOperator weight) {
        this.model = model;
        this.x = x;
        this.y = y;
        this.weight = weight;
        span = Arrays.stream(x).summaryStatistics();
        largestResponse = Arrays.stream(y).map(Math::abs).max().orElse(0);
        centre = model.hasIntercept() ? span.getAverage() : 0;
        scale = Arrays.stream(x).map(each -> Math.abs(each - centre)).max().orElse(1);
        double[][] design = new double[x.length][];
        double[] observed = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            double root = Math.sqrt(weight.applyAsDouble(x[i]));
            design[i] = basis(x[i]).mapMultiply(root).toArray();
            observed[i] = y[i] * root;
        }
        QRDecomposition factors = new QRDecomposition(MatrixUtils.createRealMatrix(design), RANK_THRESHOLD);
        try {
            solution = factors.getSolver().solve(new ArrayRealVector(observed));
        } catch (SingularMatrixException e) {
            throw new InputException("the levels are too close together to fit a " + model).causedBy(e);
        }
        int last = model.parameters() - 1;
        RealMatrix inverse = MatrixUtils.inverse(factors.getR().getSubMatrix(0, last, 0, last));
        unscaledCovariance = inverse.multiply(inverse.transpose());
        sumOfSquares = IntStream.range(0, x.length)
                .mapToDouble(i -> weight.applyAsDouble(x[i]) * Math.pow(residual(i), 2))
                .sum();
        if (!Double.isFinite(sumOfSquares)) {
            throw new InputException("the numbers are too large to fit a " + model);
        }
    }

    /**
     * An unweighted fit.
     *
     * @throws InputException if there are too few distinct levels
     */
    public static Fit of(Model model, double[] x, double[] y) {
        return of(model, x, y, Weighting.NONE);
    }

    /**
     * A weighted fit.
     *
     * @throws InputException if there are too few distinct levels, or they do not allow the weighting
     */
    public static Fit of(Model model, double[] x, double[] y, Weighting weighting) {
        return of(model, x, y, weighting.weights(x, y));
    }

    /**
     * A fit with the weight of one response given as a function of x.
     *
     * @throws InputException if there are too few distinct levels
     */
    public static Fit of(Model model, double[] x, double[] y, DoubleUnaryOperator weight) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(x.length + " x for " + y.length + " y");
        }
        long levels = Arrays.stream(x)
                .filter(each -> model.hasIntercept() || each != 0)
                .map(each -> each + 0.0)
                .distinct()
                .count();
        if (levels < model.parameters()) {
            throw new InputException("a " + model + " needs at least " + model.parameters()
                    + (model.parameters() == 1 ? " level" : " different levels")
                    + (model.hasIntercept() ? "" : " other than zero") + ", and there "
                    + (levels == 1 ? "is " : "are ") + levels);
        }
        return new Fit(model, x.clone(), y.clone(), weight);
    }

    /** The shape of the curve. */
    public Model model() {
        return model;
    }

    /** The count of points. */
    public int size() {
        return x.length;
    }

    /** The x of a point. */
    public double x(int index) {
        return x[index];
    }

    /** The y of a point. */
    public double y(int index) {
        return y[index];
    }

    /** The least x. */
    public double minX() {
        return span.getMin();
    }

    /** The greatest x. */
    public double maxX() {
        return span.getMax();
    }

    /** The unweighted mean of x. */
    public double meanX() {
        return span.getAverage();
    }

    /** The weight of one response at an x. */
    public double weightAt(double at) {
        return weight.applyAsDouble(at);
    }

    /** The points less the coefficients. */
    public int degreesOfFreedom() {
        return x.length - model.parameters();
    }

    /** The coefficient of a power of x, from 0 to 2; exactly zero, with no error, if the model lacks it. */
    public Estimate coefficient(int power) {
        return estimate(gradientOf(power));
    }

    /** The coefficient a. */
    public Estimate intercept() {
        return coefficient(0);
    }

    /** The coefficient b. */
    public Estimate slope() {
        return coefficient(1);
    }

    /** The coefficient c. */
    public Estimate curvature() {
        return coefficient(2);
    }

    /** The covariance of the coefficients of two powers of x. */
    public double covariance(int power, int otherPower) {
        return variance() * gradientOf(power).dotProduct(unscaledCovariance.operate(gradientOf(otherPower)));
    }

    /** The curve at an x. */
    public double value(double at) {
        return basis(at).dotProduct(solution);
    }

    /** The curve at an x, with the standard error of the curve there. */
    public Estimate predict(double at) {
        return estimate(basis(at));
    }

    /** The slope of the curve at an x: b + 2 c x. */
    public double sensitivity(double at) {
        return (scaled(1) + 2 * scaled(2) * (at - centre) / scale) / scale;
    }

    /** The x at which a quadratic turns; NaN for a line. */
    public double vertex() {
        return scaled(2) == 0 ? Double.NaN : centre - scale * scaled(1) / (2 * scaled(2));
    }

    /** Observed less fitted, unweighted. */
    public double residual(int index) {
        return y[index] - value(x[index]);
    }

    /** The weighted sum of squared residuals. */
    public double residualSumOfSquares() {
        return sumOfSquares;
    }

    /** The standard deviation of a response of weight 1. */
    public double residualSd() {
        return Math.sqrt(variance());
    }

    /** The standard deviation of one response at an x, as the weights imply. */
    public double responseSd(double at) {
        return Math.sqrt(variance() / weightAt(at));
    }

    /**
     * 1 − SSres / Σ w (y − mean)², about the mean even through the origin, where it can be negative. NaN if y does not
     * vary.
     */
    public double rSquared() {
        double total = Arrays.stream(x).map(weight).sum();
        double offset = IntStream.range(0, x.length)
                        .mapToDouble(i -> weightAt(x[i]) * (y[i] - y[0]))
                        .sum()
                / total;
        return explainedAbout(y[0] + offset);
    }

    /** 1 − SSres / Σ w y², which spreadsheets and NIST give for a curve through the origin. */
    public double rSquaredAboutZero() {
        return explainedAbout(0);
    }

    /** The root of {@link #rSquared()}, negative for a falling curve; NaN if there is none. */
    public double r() {
        return Math.copySign(Math.sqrt(rSquared()), sensitivity(meanX()));
    }

    /**
     * The x that gives a response, on the branch of the curve that holds the mean of the standards. Empty if the curve
     * never reaches the response, or is flat.
     *
     * @param replicates how many measurements the response is the mean of
     */
    public Optional<Estimate> inverse(double response, int replicates) {
        double found = root(response);
        return Double.isFinite(found) ? inverseWithWeight(response, replicates * weightAt(found)) : Optional.empty();
    }

    /**
     * As {@link #inverse(double, int)}, for a response whose weight is known. An infinite weight stands for an exact
     * response, as the zero to which a standard addition is extrapolated.
     */
    public Optional<Estimate> inverseWithWeight(double response, double responseWeight) {
        double found = root(response);
        if (!Double.isFinite(found) || sensitivity(found) == 0) {
            return Optional.empty();
        }
        double sd = Math.hypot(
                Math.sqrt(variance() / responseWeight), predict(found).standardError());
        return Optional.of(new Estimate(found, sd / Math.abs(sensitivity(found)), degreesOfFreedom()));
    }

    private double root(double response) {
        double middle = meanX();
        double slope = sensitivity(middle) * scale;
        double rise = response - value(middle);
        if (Math.abs(slope) <= RANK_THRESHOLD * largestResponse) {
            return Double.NaN;
        }
        // This form of the quadratic formula loses no digits as the curvature goes to zero.
        double discriminant = 1 + 4 * (scaled(2) / slope) * (rise / slope);
        return middle + scale * 2 * (rise / slope) / (1 + Math.sqrt(discriminant));
    }

    private double explainedAbout(double reference) {
        double total = IntStream.range(0, x.length)
                .mapToDouble(i -> weightAt(x[i]) * Math.pow(y[i] - reference, 2))
                .sum();
        return total > 0 ? 1 - sumOfSquares / total : Double.NaN;
    }

    private double variance() {
        return degreesOfFreedom() > 0 ? sumOfSquares / degreesOfFreedom() : Double.NaN;
    }

    private double scaled(int power) {
        return power < model.lowestPower() || power > model.degree()
                ? 0
                : solution.getEntry(power - model.lowestPower());
    }

    private Estimate estimate(RealVector gradient) {
        double leverage = Math.max(0, gradient.dotProduct(unscaledCovariance.operate(gradient)));
        return new Estimate(gradient.dotProduct(solution), Math.sqrt(variance() * leverage), degreesOfFreedom());
    }

    private RealVector basis(double at) {
        double u = (at - centre) / scale;
        return vector(power -> Math.pow(u, power));
    }

    /** How much each solved coefficient gives to that of a power of x, by the binomial theorem. */
    private RealVector gradientOf(int wanted) {
        return vector(power -> power < wanted
                ? 0
                : CombinatoricsUtils.binomialCoefficient(power, wanted)
                        * Math.pow(-centre / scale, power - wanted)
                        / Math.pow(scale, wanted));
    }

    private RealVector vector(IntToDoubleFunction ofPower) {
        double[] entries = new double[model.parameters()];
        Arrays.setAll(entries, i -> ofPower.applyAsDouble(i + model.lowestPower()));
        return new ArrayRealVector(entries, false);
    }
}
