package org.eluate.analysis.uncertainty.internal.montecarlo;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eluate.analysis.uncertainty.internal.propagation.Gum;
import org.eluate.analysis.uncertainty.internal.propagation.InputQuantity;
import org.eluate.analysis.uncertainty.internal.propagation.Measurement;

/** A quick trial of whether first-order propagation can be trusted, by comparing a model with its own tangent. */
public final class Linearity {
    private static final int TRIALS = 2048;

    /** What the tangent misses, relative to u. In quadrature this much would raise u by 3 %. */
    private static final double TOLERATED = 0.25;

    private static final double ROUND_OFF = 1e-12;

    private Linearity() {}

    /** The outputs that stray too far from their tangents, or have none. */
    public static List<Gum.Output> doubtful(Measurement measurement, List<Gum.Output> outputs) {
        // The far tails of Student's t would be taken for curvature.
        List<InputQuantity> known = measurement.inputs().stream()
                .map(input -> input.withDof(Double.POSITIVE_INFINITY))
                .toList();
        double[] values = measurement.values();
        double[] squares = new double[outputs.size()];
        new MonteCarlo(new Measurement(known, measurement.correlations(), measurement.model()), TRIALS, 0, 0.5)
                .simulate(
                        0,
                        TRIALS,
                        (slots, start, count) ->
                                Arrays.setAll(squares, i -> squares[i] + missed(outputs.get(i), values, slots)));
        return IntStream.range(0, squares.length)
                .filter(i -> !(Math.sqrt(squares[i] / TRIALS) <= tolerance(outputs.get(i), values)))
                .mapToObj(outputs::get)
                .toList();
    }

    /** The sum of the squared distances from the tangent over a block of trials. */
    private static double missed(Gum.Output output, double[] values, double[][] slots) {
        double[] rest = slots[output.equation().slot()].clone();
        for (int input = 0; input < values.length; input++) {
            if (output.contributions()[input] != 0) {
                double slope = output.sensitivities()[input];
                for (int i = 0; i < rest.length; i++) {
                    rest[i] -= slope * (slots[input][i] - values[input]);
                }
            }
        }
        return Arrays.stream(rest)
                .map(value -> (value - output.value()) * (value - output.value()))
                .sum();
    }

    private static double tolerance(Gum.Output output, double[] values) {
        double magnitude = IntStream.range(0, values.length)
                .filter(i -> output.contributions()[i] != 0)
                .mapToDouble(i -> Math.abs(output.sensitivities()[i] * values[i]))
                .sum();
        return TOLERATED * output.u() + ROUND_OFF * (magnitude + Math.abs(output.value()));
    }
}
