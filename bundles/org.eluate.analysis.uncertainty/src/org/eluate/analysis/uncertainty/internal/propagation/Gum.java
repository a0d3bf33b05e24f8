package org.eluate.analysis.uncertainty.internal.propagation;

import java.util.ArrayList;
import java.util.List;
import org.eluate.analysis.uncertainty.internal.model.Equation;

/** First-order propagation of uncertainty (JCGM 100). */
public final class Gum {
    private final Measurement measurement;
    private final double[] slots;
    private final boolean[] correlated;

    /**
     * One output. Its u is NaN where the model has no derivative.
     *
     * @param contributions for each input, its sensitivity times its u
     * @param spread the correlation matrix times the contributions
     */
    public record Output(
            Equation equation,
            double value,
            double u,
            double dof,
            double[] sensitivities,
            double[] contributions,
            double[] spread) {
        public String name() {
            return equation.name();
        }

        /** An input's part of the variance, with half of each covariance that it is in, so that the parts sum to 1. */
        public double share(int input) {
            return contributions[input] / u * spread[input] / u;
        }

        public double covariance(Output other) {
            double sum = 0;
            for (int i = 0; i < contributions.length; i++) {
                sum += contributions[i] * other.spread[i];
            }
            return sum;
        }

        public double correlation(Output other) {
            return u * other.u > 0 ? Math.max(-1, Math.min(1, covariance(other) / u / other.u)) : Double.NaN;
        }
    }

    public Gum(Measurement measurement) {
        this.measurement = measurement;
        this.slots = measurement.model().evaluateStrictly(measurement.values());
        this.correlated =
                measurement.correlations().membership(measurement.inputs().size());
    }

    public Output propagate(Equation equation) {
        List<InputQuantity> inputs = measurement.inputs();
        double[] sensitivities = measurement.model().gradient(equation, slots);
        double[] contributions = new double[inputs.size()];
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < contributions.length; i++) {
            InputQuantity input = inputs.get(i);
            contributions[i] = input.u() == 0 ? 0 : sensitivities[i] * input.u();
            if (!correlated[i]) {
                terms.add(new Term(input.name(), Math.abs(contributions[i]), input.dof()));
            }
        }
        double[] spread = measurement.correlations().times(contributions);
        measurement.correlations().groups().forEach(group -> terms.add(jointly(group, contributions, spread)));
        Term total = Term.combined(equation.name(), terms);
        boolean defined = Double.isFinite(total.u());
        return new Output(
                equation,
                slots[equation.slot()],
                defined ? total.u() : Double.NaN,
                defined ? total.dof() : Double.NaN,
                sensitivities,
                contributions,
                spread);
    }

    // Welch-Satterthwaite needs independent terms, so a correlated group enters as one, with its fewest degrees of
    // freedom.
    private Term jointly(Correlations.Group group, double[] contributions, double[] spread) {
        double variance = 0;
        double dof = Double.POSITIVE_INFINITY;
        for (int i : group.members()) {
            if (contributions[i] != 0) {
                variance += contributions[i] * spread[i];
                dof = Math.min(dof, measurement.inputs().get(i).dof());
            }
        }
        return new Term("", Math.sqrt(Math.max(0, variance)), dof);
    }
}
