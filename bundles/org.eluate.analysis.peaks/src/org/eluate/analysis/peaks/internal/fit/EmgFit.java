package org.eluate.analysis.peaks.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer.Optimum;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/**
 * Fits a sum of exponentially modified Gaussians to points. Neighbours on one column have much the same shape, and
 * their areas are far better determined if they share it; each gets its own only if the data clearly ask for that.
 */
public final class EmgFit {
    private static final int MOST_ROUNDS = 120;
    private static final double SETTLED = 1e-6;

    /** The F ratio from which separate shapes explain more than chance would. */
    private static final double SEPARATE_SHAPES = 8;

    // Limits of the logarithm of tau over sigma: under the lower, the curve is a Gaussian to four digits.
    private static final double SHORTEST_TAIL = -3;
    private static final double LONGEST_TAIL = 3;

    /** The curves, and the sum of the squares of what they leave unexplained. */
    public record Solution(List<Emg> curves, double squares) {}

    private final double[] x;
    private final double[] y;

    /** Times and heights should be scaled to the order of a peak's width and height. */
    public EmgFit(double[] x, double[] y) {
        this.x = x.clone();
        this.y = y.clone();
    }

    /** The best fit from some Gaussians as first guesses, whose tau is ignored; empty if none converges. */
    public Optional<Solution> from(List<Emg> guesses) {
        int count = guesses.size();
        if (x.length <= 4 * count + 2) {
            return Optional.empty();
        }
        return Stream.of(1, -1)
                .flatMap(side -> solve(tailed(guesses, side), true).stream())
                .min(Comparator.comparingDouble(Solution::squares))
                .map(shared -> solve(shared.curves, false)
                        .filter(free -> isBetter(free, shared))
                        .orElse(shared));
    }

    private boolean isBetter(Solution free, Solution shared) {
        int count = free.curves.size();
        double gain = (shared.squares - free.squares) / Math.max(1, 2 * count - 2);
        return gain > SEPARATE_SHAPES * free.squares / (x.length - 4 * count);
    }

    private static List<Emg> tailed(List<Emg> guesses, int side) {
        double sigma = 0.85
                * guesses.stream()
                        .max(Comparator.comparingDouble(Emg::area))
                        .orElseThrow()
                        .sigma();
        double tau = side * 0.6 * sigma;
        return guesses.stream()
                .map(guess -> new Emg(guess.area(), guess.centre() - 0.8 * tau, sigma, tau))
                .toList();
    }

    private Optional<Solution> solve(List<Emg> start, boolean shared) {
        Model model = new Model(start.size(), shared, Math.signum(start.get(0).tau()));
        try {
            Optimum best = new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(0.1)
                    .withCostRelativeTolerance(SETTLED)
                    .optimize(new LeastSquaresBuilder()
                            .start(model.parameters(start))
                            .model(point -> evaluate(model, point.toArray()))
                            .target(y)
                            .checker((round, before, now) -> round >= MOST_ROUNDS)
                            .maxIterations(2 * MOST_ROUNDS)
                            .maxEvaluations(10 * MOST_ROUNDS)
                            .build());
            Solution solution = new Solution(model.curves(best.getPoint().toArray()), best.getCost() * best.getCost());
            return Optional.of(solution).filter(found -> Double.isFinite(found.squares));
        } catch (MathIllegalStateException diverged) {
            return Optional.empty();
        }
    }

    private Pair<RealVector, RealMatrix> evaluate(Model model, double[] parameters) {
        double[] values = new double[x.length];
        double[][] jacobian = new double[x.length][parameters.length];
        double[] gradient = new double[4];
        List<Emg> curves = model.curves(parameters);
        for (int k = 0; k < curves.size(); k++) {
            Emg curve = curves.get(k);
            int shape = model.shapeOf(k);
            double share = 1 / (1 + Math.exp(-parameters[shape + 1]));
            double tailRate = (LONGEST_TAIL - SHORTEST_TAIL) * share * (1 - share);
            for (int i = 0; i < x.length; i++) {
                values[i] += curve.gradient(x[i], gradient);
                jacobian[i][2 * k] = gradient[0];
                jacobian[i][2 * k + 1] = gradient[3];
                jacobian[i][shape] += gradient[1] + gradient[2] - curve.tau() * gradient[3];
                jacobian[i][shape + 1] += (gradient[2] - curve.tau() * gradient[3]) * tailRate;
            }
        }
        return new Pair<>(new ArrayRealVector(values, false), new Array2DRowRealMatrix(jacobian, false));
    }

    /**
     * The parameters are the logarithm of each area with each mean time, then for each shape the logarithm of sigma and
     * the logit of its tail. Any values of them give valid curves, and the mean hardly depends on the tail.
     */
    private record Model(int count, boolean shared, double side) {
        int shapeOf(int curve) {
            return 2 * count + (shared ? 0 : 2 * curve);
        }

        double[] parameters(List<Emg> curves) {
            double[] parameters = new double[shapeOf(count - 1) + 2];
            for (int k = 0; k < count; k++) {
                Emg curve = curves.get(k);
                double share = (Math.log(Math.abs(curve.tau()) / curve.sigma()) - SHORTEST_TAIL)
                        / (LONGEST_TAIL - SHORTEST_TAIL);
                share = Math.max(0.15, Math.min(0.95, share));
                parameters[2 * k] = Math.log(curve.area());
                parameters[2 * k + 1] = curve.centre() + curve.tau();
                parameters[shapeOf(k)] = Math.log(curve.sigma());
                parameters[shapeOf(k) + 1] = Math.log(share / (1 - share));
            }
            return parameters;
        }

        List<Emg> curves(double[] parameters) {
            List<Emg> curves = new ArrayList<>();
            for (int k = 0; k < count; k++) {
                double sigma = Math.exp(parameters[shapeOf(k)]);
                double share = 1 / (1 + Math.exp(-parameters[shapeOf(k) + 1]));
                double tau = side * sigma * Math.exp(SHORTEST_TAIL + (LONGEST_TAIL - SHORTEST_TAIL) * share);
                curves.add(new Emg(Math.exp(parameters[2 * k]), parameters[2 * k + 1] - tau, sigma, tau));
            }
            return curves;
        }
    }
}
