package org.eluate.analysis.uncertainty.internal.solutions;

import static org.eluate.core.result.Phrases.num;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eluate.analysis.uncertainty.internal.input.Cells;
import org.eluate.analysis.uncertainty.internal.propagation.Shape;
import org.eluate.analysis.uncertainty.internal.solutions.Device.Kind;
import org.eluate.core.table.Row;

/** Works out with which pipettes an aliquot is taken. */
final class Deliveries {
    private static final int MOST = 10;
    private static final Pattern REPEATED = Pattern.compile("([1-9]\\d?)\\h*[x×*]\\h*(.+)");

    record Delivery(Device pipette, double volume) {}

    private Deliveries() {}

    static List<Delivery> of(Row row, Register register) {
        if (row.isEmpty(Recipes.PIPETTE) == row.isEmpty(Recipes.U_ALIQUOT)) {
            throw row.problem(
                    Recipes.PIPETTE,
                    "a dilution needs either a pipette of the register, or aliquot_ml with u_aliquot_ml");
        } else if (row.isEmpty(Recipes.PIPETTE)) {
            double volume = Cells.positive(row, Recipes.ALIQUOT);
            double u = Cells.notNegative(row, Recipes.U_ALIQUOT);
            return List.of(new Delivery(
                    new Device("", Kind.PIPETTE, volume, u, Shape.NORMAL, OptionalDouble.empty()), volume));
        }
        List<Delivery> full = pipettes(row, register).stream()
                .map(pipette -> new Delivery(pipette, pipette.volume()))
                .toList();
        double capacity = total(full);
        double wanted = row.isEmpty(Recipes.ALIQUOT) ? capacity : Cells.positive(row, Recipes.ALIQUOT);
        if (Math.abs(wanted - capacity) <= 1e-9 * capacity) {
            return full;
        } else if (full.size() == 1 && wanted < capacity) {
            return List.of(new Delivery(full.get(0).pipette, wanted));
        }
        throw row.problem(
                Recipes.ALIQUOT,
                "the pipettes deliver " + num(capacity) + " mL, not " + row.text(Recipes.ALIQUOT)
                        + "; list each delivery, as in P10 + P5 or 2 x P10");
    }

    static double total(List<Delivery> deliveries) {
        return deliveries.stream().mapToDouble(Delivery::volume).sum();
    }

    private static List<Device> pipettes(Row row, Register register) {
        String text = row.text(Recipes.PIPETTE);
        List<Device> pipettes = new ArrayList<>();
        for (String part :
                register.find(text, Kind.PIPETTE).isPresent() ? new String[] {text} : text.split("\\+", -1)) {
            Matcher repeated = REPEATED.matcher(part.strip());
            boolean several = register.find(part.strip(), Kind.PIPETTE).isEmpty() && repeated.matches();
            String name = several ? String.valueOf(repeated.group(2)) : part.strip();
            pipettes.addAll(Collections.nCopies(
                    several ? Integer.parseInt(repeated.group(1)) : 1,
                    register.require(row, Recipes.PIPETTE, name, Kind.PIPETTE)));
            if (pipettes.size() > MOST) {
                throw row.problem(Recipes.PIPETTE, "an aliquot may have at most " + MOST + " deliveries");
            }
        }
        return pipettes;
    }
}
