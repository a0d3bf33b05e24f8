package org.eluate.analysis.uncertainty.internal.montecarlo;

import java.util.List;
import org.eluate.analysis.uncertainty.internal.propagation.Gum;
import org.eluate.analysis.uncertainty.internal.propagation.InputQuantity;
import org.eluate.analysis.uncertainty.internal.propagation.Measurement;

/** A quick trial of whether first-order propagation can be trusted, by comparing a model with its own tangent. */
public final class Linearity {
    private static final int TRIALS = 2048;

    /** What the tangent misses, relative to u. In quadrature this much would raise u by 3 %. */
    private static final double TOLERATED = 0.25;

    private static final double ROUND_OFF = 1e-12;

    private final Measurement measurement;
    private final double[][] slots;

    public Linearity(Measurement measurement) {
        this.measurement = measurement;
        // The far tails of Student's t would be taken for curvature.
        List<InputQuantity> known = measurement.inputs().stream()
                .map(input -> input.withDof(Double.POSITIVE_INFINITY))
                .toList();
        slots = measurement.model().newBlock(TRIALS);
        new Sampler(new Measurement(known, measurement.correlations(), measurement.model()))
                .draw(new Draws(0, 0), slots);
        measurement.model().evaluate(slots);
    }

    public boolean holdsFor(Gum.Output output) {
        double[] missed = slots[output.equation().slot()].clone();
        double magnitude = Math.abs(output.value());
        for (int input = 0; input < output.contributions().length; input++) {
            if (output.contributions()[input] != 0) {
                double slope = output.sensitivities()[input];
                double centre = measurement.inputs().get(input).value();
                magnitude += Math.abs(slope * centre);
                for (int i = 0; i < TRIALS; i++) {
                    missed[i] -= slope * (slots[input][i] - centre);
                }
            }
        }
        double squares = 0;
        for (double value : missed) {
            squares += (value - output.value()) * (value - output.value());
        }
        return Math.sqrt(squares / TRIALS) <= TOLERATED * output.u() + ROUND_OFF * magnitude;
    }
}
