package org.eluate.analysis.uncertainty.internal.budget;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eluate.analysis.uncertainty.internal.model.Equation;
import org.eluate.analysis.uncertainty.internal.propagation.Gum;
import org.eluate.analysis.uncertainty.internal.propagation.InputQuantity;
import org.eluate.analysis.uncertainty.internal.propagation.Measurement;
import org.eluate.core.InputException;

/** A measurement with the outputs that are reported, one of which is the measurand. */
public record Propagated(Measurement measurement, List<Gum.Output> outputs, Gum.Output measurand) {
    private static final int NAMES_IN_A_HINT = 20;

    public static Propagated of(Measurement measurement, List<Equation> reported, String measurand) {
        Gum gum = new Gum(measurement);
        List<Gum.Output> outputs = reported.stream().map(gum::propagate).toList();
        List<String> names = reported.stream().map(Equation::name).toList();
        if (!names.contains(measurand)) {
            throw new InputException(
                    "setting 'measurand'",
                    "",
                    "'" + measurand + "' is not one of "
                            + String.join(
                                    ", ", names.stream().limit(NAMES_IN_A_HINT).toList()));
        }
        return new Propagated(measurement, outputs, outputs.get(names.indexOf(measurand)));
    }

    InputQuantity input(int index) {
        return measurement.inputs().get(index);
    }

    /** The indices of the inputs that the measurand is calculated from, the greatest contribution first. */
    List<Integer> ranked() {
        boolean[] used = measurement.model().dependencies(measurand.equation());
        return IntStream.range(0, used.length)
                .filter(i -> used[i])
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(measurand.contributions()[i])))
                .toList();
    }
}
