package org.eluate.analysis.uncertainty.internal.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eluate.analysis.uncertainty.internal.propagation.Correlations;
import org.eluate.analysis.uncertainty.internal.propagation.InputQuantity;
import org.eluate.analysis.uncertainty.internal.propagation.Measurement;
import org.eluate.analysis.uncertainty.internal.propagation.Shape;
import org.eluate.core.result.Rounding;

/** Draws the inputs of a measurement. Correlated ones are joined by a Gaussian copula that keeps their shapes. */
final class Sampler {
    private static final double TOLERATED_MISMATCH = 0.005;

    private record Copula(int[] members, List<Marginal> marginals, double[][] root) {}

    private final List<InputQuantity> inputs;
    private final boolean[] correlated;
    private final List<Copula> copulas = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    Sampler(Measurement measurement) {
        inputs = measurement.inputs();
        correlated = measurement.correlations().membership(inputs.size());
        Map<List<Object>, Marginal> shapes = new HashMap<>();
        for (Correlations.Group group : measurement.correlations().groups()) {
            List<Marginal> marginals = Arrays.stream(group.members())
                    .mapToObj(inputs::get)
                    .map(input -> Objects.requireNonNull(shapes.computeIfAbsent(
                            List.of(input.shape(), input.isStudent() ? input.dof() : 0), key -> new Marginal(input))))
                    .toList();
            copulas.add(copula(group, marginals));
        }
    }

    List<String> warnings() {
        return warnings;
    }

    /** Fills the slots of the inputs. */
    void draw(Draws draws, double[][] block) {
        for (int i = 0; i < correlated.length; i++) {
            if (!correlated[i]) {
                draw(inputs.get(i), draws, block[i]);
            }
        }
        for (Copula copula : copulas) {
            draw(copula, draws, block);
        }
    }

    private static void draw(InputQuantity input, Draws draws, double[] into) {
        if (input.u() == 0) {
            Arrays.fill(into, input.value());
        } else if (input.isStudent()) {
            Arrays.setAll(into, i -> input.value() + input.u() * draws.student(input.dof()));
        } else if (input.shape() == Shape.NORMAL) {
            draws.normal(into, input.value(), input.u());
        } else {
            Arrays.setAll(into, i -> input.value() + input.u() * Marginal.quantile(input.shape(), draws.uniform()));
        }
    }

    private void draw(Copula copula, Draws draws, double[][] block) {
        int[] members = copula.members;
        for (int member : members) {
            draws.normal(block[member], 0, 1);
        }
        // From the last row up, so that each row still finds the independent deviates of those before it.
        for (int row = members.length - 1; row >= 0; row--) {
            double[] own = block[members[row]];
            double[] weights = copula.root[row];
            for (int i = 0; i < own.length; i++) {
                own[i] *= weights[row];
            }
            for (int column = 0; column < row; column++) {
                double[] other = block[members[column]];
                for (int i = 0; i < own.length; i++) {
                    own[i] += weights[column] * other[i];
                }
            }
            InputQuantity input = inputs.get(members[row]);
            Marginal marginal = copula.marginals.get(row);
            Arrays.setAll(own, i -> input.value() + input.u() * marginal.of(own[i]));
        }
    }

    private Copula copula(Correlations.Group group, List<Marginal> marginals) {
        double[][] wanted = group.matrix();
        double[][] adjusted = new double[wanted.length][wanted.length];
        for (int i = 0; i < wanted.length; i++) {
            for (int j = 0; j < wanted.length; j++) {
                adjusted[i][j] = marginals.get(i).normalCorrelation(marginals.get(j), wanted[i][j]);
            }
        }
        double[][] used = Correlations.root(adjusted).isPresent() ? adjusted : wanted;
        double mismatch = 0;
        for (int i = 0; i < wanted.length; i++) {
            for (int j = 0; j < i; j++) {
                mismatch = Math.max(
                        mismatch, Math.abs(marginals.get(i).correlation(marginals.get(j), used[i][j]) - wanted[i][j]));
            }
        }
        if (mismatch > TOLERATED_MISMATCH) {
            String names = Arrays.stream(group.members())
                    .mapToObj(i -> inputs.get(i).name())
                    .collect(Collectors.joining(", "));
            warnings.add(
                    "With their distributions, the correlations of " + names + " cannot be drawn exactly: in the Monte"
                            + " Carlo trials they are off by up to " + Rounding.UNCERTAINTY.format(mismatch) + ".");
        }
        return new Copula(group.members(), marginals, Correlations.root(used).orElseThrow());
    }
}
