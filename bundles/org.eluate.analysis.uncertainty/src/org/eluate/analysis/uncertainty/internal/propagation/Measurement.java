package org.eluate.analysis.uncertainty.internal.propagation;

import java.util.List;
import org.eluate.analysis.uncertainty.internal.model.Model;

/** A model with what is known of its inputs: what GUM, Monte Carlo and the fuzzy approach all start from. */
public record Measurement(List<InputQuantity> inputs, Correlations correlations, Model model) {
    public static Measurement of(List<InputQuantity> inputs, Correlations correlations, List<String> equations) {
        return new Measurement(List.copyOf(inputs), correlations, Model.parse(equations, names(inputs)));
    }

    public static List<String> names(List<InputQuantity> inputs) {
        return inputs.stream().map(InputQuantity::name).toList();
    }

    public double[] values() {
        return inputs.stream().mapToDouble(InputQuantity::value).toArray();
    }
}
