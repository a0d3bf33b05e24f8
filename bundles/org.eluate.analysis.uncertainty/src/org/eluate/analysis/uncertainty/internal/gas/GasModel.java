package org.eluate.analysis.uncertainty.internal.gas;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eluate.analysis.uncertainty.internal.model.Equation;
import org.eluate.analysis.uncertainty.internal.model.Model;
import org.eluate.analysis.uncertainty.internal.propagation.Correlations;
import org.eluate.analysis.uncertainty.internal.propagation.InputQuantity;
import org.eluate.analysis.uncertainty.internal.propagation.Measurement;

/** Single-point calibration and normalisation, written as equations for the general engine. */
public record GasModel(Measurement measurement, List<Equation> unnormalised, Equation sum, List<Equation> normalised) {
    /** The three inputs of a component. */
    public record Part(String name, InputQuantity certified, InputQuantity sampleArea, InputQuantity standardArea) {}

    public static GasModel of(List<Part> parts) {
        List<InputQuantity> inputs = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        for (Part part : parts) {
            inputs.add(part.certified.described("mol %", "Certificate"));
            inputs.add(part.sampleArea.described("", "Sample areas"));
            inputs.add(part.standardArea.described("", "Standard areas"));
            lines.add(raw(part) + " [mol %] = " + Model.quoted(part.certified.name()) + " * "
                    + Model.quoted(part.sampleArea.name()) + " / " + Model.quoted(part.standardArea.name()));
        }
        String sum = Model.quoted("unnormalised sum");
        lines.add(sum + " [mol %] = " + parts.stream().map(GasModel::raw).collect(Collectors.joining(" + ")));
        parts.forEach(part -> lines.add(Model.quoted(part.name) + " [mol %] = 100 * " + raw(part) + " / " + sum));
        Measurement measurement = Measurement.of(inputs, Correlations.NONE, lines);
        List<Equation> all = measurement.model().equations();
        return new GasModel(
                measurement,
                all.subList(0, parts.size()),
                all.get(parts.size()),
                all.subList(parts.size() + 1, all.size()));
    }

    private static String raw(Part part) {
        return Model.quoted(part.name + " unnormalised");
    }
}
