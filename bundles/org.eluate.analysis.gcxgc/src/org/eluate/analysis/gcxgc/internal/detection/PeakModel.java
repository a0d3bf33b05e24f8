package org.eluate.analysis.gcxgc.internal.detection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * A peak that tails in both dimensions and whose slices drift. It is fitted one Levenberg–Marquardt step at a time, in
 * turn with its neighbours, so that a crowd of peaks costs no more for each than a pair does.
 */
final class PeakModel {
    private static final int VOLUME = 0;
    private static final int CENTRE_1 = 1;
    private static final int SIGMA_1 = 2;
    private static final int TAU_1 = 3;
    private static final int CENTRE_2 = 4;
    private static final int SIGMA_2 = 5;
    private static final int TAU_2 = 6;
    private static final int DRIFT = 7;
    private static final int COUNT = 8;
    // A tail that is free from the start swallows the neighbour before that has found its place.
    private static final int STEPS_WITHOUT_TAILS = 2;
    // Neighbours that take turns creep along a narrow valley; longer steps get there several times sooner.
    private static final int PLAIN_STEPS = 5;
    private static final double OVERSHOOT = 1.6;
    private static final double LEAST_MOVE = 0.002;
    // As a share of the misfit that remains: where the model does not fit anyway, refining it is wasted.
    private static final double LEAST_GAIN = 0.02;
    private static final double UNSEEN_MODULATIONS = 2;

    private final Helix helix;
    private final double anchor;
    private final double depth;
    private final double[] lower;
    private final double[] upper;
    private double[] parameters;
    private List<Cut> cuts;
    private double damping = 1e-3;
    private int steps;

    /** Starts from what the ridge shows, and stays near it, so that it cannot wander off to a neighbour's misfit. */
    PeakModel(Ridge ridge, Helix helix, double noise) {
        this.helix = helix;
        Slice top = ridge.summit();
        anchor = top.centre();
        depth = Math.max(4.5, Math.min(8, Math.log(top.height() / noise) + 1));
        double wide1 = Math.max(0.4, ridge.spread());
        double wide2 = Math.max(0.6, top.width() / Slice.WIDTH_PER_SIGMA);
        double volume = top.height() * 2 * Math.PI * wide1 * wide2;
        double drift = ridge.drift();
        parameters = new double[] {volume, 0, 0.9 * wide1, 0.25 * wide1, 0, 0.9 * wide2, 0.25 * wide2, drift};
        boolean partial = ridge.endsAtItsSummit();
        double unseen = partial ? UNSEEN_MODULATIONS : 0;
        lower = new double[] {
            0.1 * volume,
            -0.5 - wide1 - unseen,
            Math.max(0.3, 0.3 * wide1),
            0.12 * wide1,
            -wide2,
            0.35 * wide2,
            0.12 * wide2,
            drift - wide2
        };
        upper = new double[] {
            (partial ? 30 : 3) * volume,
            0.5 + 1.5 * wide1 + unseen,
            (partial ? 3.5 : 1.8) * wide1,
            2.5 * wide1,
            2 * wide2,
            1.6 * wide2,
            2.5 * wide2,
            drift + wide2
        };
        cuts = draw(parameters);
    }

    /** Its values as now fitted. */
    List<Cut> cuts() {
        return cuts;
    }

    /**
     * Takes one step.
     *
     * @param target what the other models leave of each sample
     * @return whether it is worth another
     */
    boolean improve(IntToDoubleFunction target, IntToDoubleFunction weight) {
        double[][] normal = new double[COUNT][COUNT];
        double[] gradient = new double[COUNT];
        double squares = linearise(target, weight, normal, gradient);
        double misfit = misfit(cuts, target, weight);
        steps++;
        for (int attempt = 0; attempt < 4; attempt++) {
            double[] trial = step(normal, gradient);
            List<Cut> drawn = draw(trial);
            double gain = misfit - misfit(drawn, target, weight);
            if (gain >= 0) {
                boolean moved = Math.abs(trial[VOLUME] / parameters[VOLUME] - 1) > LEAST_MOVE
                        || Math.abs(trial[CENTRE_1] - parameters[CENTRE_1]) > LEAST_MOVE * trial[SIGMA_1]
                        || Math.abs(trial[CENTRE_2] - parameters[CENTRE_2]) > LEAST_MOVE * trial[SIGMA_2];
                parameters = trial;
                cuts = drawn;
                damping /= 4;
                return steps <= STEPS_WITHOUT_TAILS || moved && gain > LEAST_GAIN * squares;
            }
            damping = Math.max(0.01, 10 * damping);
        }
        return steps <= STEPS_WITHOUT_TAILS;
    }

    private List<Cut> draw(double[] p) {
        TailedGaussian first = new TailedGaussian(p[CENTRE_1], p[SIGMA_1], p[TAU_1]);
        TailedGaussian second = new TailedGaussian(p[CENTRE_2], p[SIGMA_2], p[TAU_2]);
        double before = Math.max(second.start(depth), -0.45 * helix.turn());
        double after = Math.min(second.end(depth), 0.45 * helix.turn());
        List<Cut> drawn = new ArrayList<>();
        for (int turn = (int) Math.ceil(first.start(depth)); turn <= first.end(depth); turn++) {
            double origin = origin(turn, p);
            int from = (int) Math.max(0, Math.ceil(origin + before));
            int to = (int) Math.min(helix.trace().size(), Math.floor(origin + after) + 1);
            if (from < to) {
                first.evaluate(turn);
                double[] values = new double[to - from];
                for (int i = 0; i < values.length; i++) {
                    second.evaluate(from + i - origin);
                    values[i] = p[VOLUME] * first.value * second.value;
                }
                drawn.add(new Cut(turn, from, values));
            }
        }
        return drawn;
    }

    private double origin(int turn, double[] p) {
        return helix.later(anchor, turn) + turn * p[DRIFT];
    }

    /** The weighted sum of squares less that of the target alone, which makes models of different reach comparable. */
    private static double misfit(List<Cut> model, IntToDoubleFunction target, IntToDoubleFunction weight) {
        double sum = 0;
        for (Cut cut : model) {
            for (int i = 0; i < cut.values().length; i++) {
                double value = cut.values()[i];
                sum += weight.applyAsDouble(cut.from() + i)
                        * value
                        * (value - 2 * target.applyAsDouble(cut.from() + i));
            }
        }
        return sum;
    }

    /** Fills the normal equations, and returns the weighted sum of the squared residuals. */
    private double linearise(
            IntToDoubleFunction target, IntToDoubleFunction weight, double[][] normal, double[] gradient) {
        double[] p = parameters;
        TailedGaussian first = new TailedGaussian(p[CENTRE_1], p[SIGMA_1], p[TAU_1]);
        TailedGaussian second = new TailedGaussian(p[CENTRE_2], p[SIGMA_2], p[TAU_2]);
        double squares = 0;
        // Within a modulation every derivative is a multiple of one of four functions of the second dimension.
        int[] basis = {0, 0, 0, 0, 1, 2, 3, 1};
        for (Cut cut : cuts) {
            double origin = origin(cut.turn(), p);
            double[][] products = new double[4][5];
            for (int i = cut.from(); i < cut.to(); i++) {
                second.evaluate(i - origin);
                double residual = target.applyAsDouble(i) - cut.values()[i - cut.from()];
                double[] terms = {second.value, second.byCentroid, second.bySigma, second.byTau, residual};
                double w = weight.applyAsDouble(i);
                squares += w * residual * residual;
                for (int a = 0; a < 4; a++) {
                    for (int b = a; b < 5; b++) {
                        products[a][b] += w * terms[a] * terms[b];
                    }
                }
            }
            first.evaluate(cut.turn());
            double v = p[VOLUME];
            double area = v * first.value;
            double[] factor = {
                first.value,
                v * first.byCentroid,
                v * first.bySigma,
                v * first.byTau,
                area,
                area,
                area,
                area * cut.turn()
            };
            for (int a = 0; a < COUNT; a++) {
                gradient[a] += factor[a] * products[basis[a]][4];
                for (int b = 0; b < COUNT; b++) {
                    normal[a][b] += factor[a]
                            * factor[b]
                            * products[Math.min(basis[a], basis[b])][Math.max(basis[a], basis[b])];
                }
            }
        }
        return squares;
    }

    private double[] step(double[][] normal, double[] gradient) {
        double[] scale = new double[COUNT];
        for (int a = 0; a < COUNT; a++) {
            boolean held = parameters[a] <= lower[a] && gradient[a] < 0 || parameters[a] >= upper[a] && gradient[a] > 0;
            held |= steps <= STEPS_WITHOUT_TAILS && (a == TAU_1 || a == TAU_2);
            scale[a] = held || !(normal[a][a] > 0) ? 0 : 1 / Math.sqrt(normal[a][a]);
        }
        double[][] matrix = new double[COUNT][COUNT];
        double[] right = new double[COUNT];
        for (int a = 0; a < COUNT; a++) {
            right[a] = gradient[a] * scale[a];
            for (int b = 0; b < COUNT; b++) {
                matrix[a][b] = a == b ? 1 + damping + 1e-6 : normal[a][b] * scale[a] * scale[b];
            }
        }
        DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(matrix, false)).getSolver();
        double[] trial = parameters.clone();
        if (solver.isNonSingular()) {
            double[] change = solver.solve(new ArrayRealVector(right, false)).toArray();
            for (int a = 0; a < COUNT; a++) {
                double moved = trial[a] + change[a] * scale[a] * (steps > PLAIN_STEPS ? OVERSHOOT : 1);
                trial[a] = Double.isFinite(moved) ? Math.max(lower[a], Math.min(upper[a], moved)) : trial[a];
            }
        }
        return trial;
    }
}
