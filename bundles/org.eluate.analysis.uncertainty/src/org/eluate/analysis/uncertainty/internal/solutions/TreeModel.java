package org.eluate.analysis.uncertainty.internal.solutions;

import static org.eluate.analysis.uncertainty.internal.model.Model.quoted;
import static org.eluate.core.result.Phrases.num;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.eluate.analysis.uncertainty.internal.input.Cells;
import org.eluate.analysis.uncertainty.internal.propagation.Correlations;
import org.eluate.analysis.uncertainty.internal.propagation.InputQuantity;
import org.eluate.analysis.uncertainty.internal.propagation.Measurement;
import org.eluate.analysis.uncertainty.internal.propagation.Shape;
import org.eluate.analysis.uncertainty.internal.solutions.Deliveries.Delivery;
import org.eluate.analysis.uncertainty.internal.solutions.Device.Kind;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;
import org.eluate.core.table.Units;

/** Writes a tree of solutions as inputs and equations for the general engine (Eurachem/CITAC guide). */
final class TreeModel {
    static final Setting<Double> TEMPERATURE = Setting.number("temperature-half-range", "Temperature ±", 4)
            .unit("°C")
            .atLeast(0)
            .in("Volumes")
            .help("How far the laboratory may be from the temperature of the flasks' calibration.");
    static final Setting<Double> EXPANSION = Setting.number("solvent-expansion", "Expansion of the solvent", 0.00021)
            .unit("1/°C")
            .atLeast(0)
            .atMost(0.01)
            .in("Volumes")
            .help("0.00021 for water; about 0.001 for organic solvents.");
    static final Setting<Boolean> SHARED = Setting.flag("shared-calibration", "A device repeats its error", false)
            .in("Volumes")
            .help(
                    "Take every use of one flask or pipette as having the same error of calibration, instead of an independent one.");

    private final Register register;
    private final Settings settings;
    private final Result.Builder result;
    private final Map<String, InputQuantity> inputs = new LinkedHashMap<>();
    private final List<String> equations = new ArrayList<>();
    private final Map<String, Solution> solutions = new LinkedHashMap<>();

    TreeModel(Register register, Settings settings, Result.Builder result) {
        this.register = register;
        this.settings = settings;
        this.result = result;
    }

    List<Solution> solutions() {
        return List.copyOf(solutions.values());
    }

    Measurement measurement() {
        return Measurement.of(List.copyOf(inputs.values()), Correlations.NONE, equations);
    }

    /** Adds a row whose parent has been added. */
    void add(Row row) {
        Solution parent = solutions.get(row.text(Recipes.PARENT));
        Solution solution;
        if (!row.isEmpty(Recipes.MASS) || parent != null && parent.solid()) {
            solution = weighed(row, parent == null ? Optional.empty() : Optional.of(parent));
        } else if (parent != null) {
            solution = diluted(row, parent);
        } else {
            solution = row.isEmpty(Recipes.PURITY) ? certified(row) : solid(row);
        }
        solutions.put(solution.name(), solution);
    }

    private Solution certified(Row row) {
        if (row.isEmpty(Recipes.CONCENTRATION)) {
            throw row.problem(
                    Recipes.PARENT,
                    "'" + name(row) + "' needs a parent, or else a purity or a certified concentration");
        }
        refuse(row, "a certified solution", Recipes.PIPETTE, Recipes.ALIQUOT, Recipes.FLASK, Recipes.VOLUME);
        double u = Cells.standardUncertainty(row)
                .orElseThrow(
                        () -> row.problem(Cells.EXPANDED, "a certified concentration needs expanded with k, or u"));
        String unit = row.text(Recipes.UNIT);
        InputQuantity certificate =
                InputQuantity.normal(name(row) + " certificate", Cells.positive(row, Recipes.CONCENTRATION), u);
        define(name(row), input(certificate, unit, "Reagent"));
        return solution(row, unit, false, "certified solution", Optional.empty());
    }

    private Solution solid(Row row) {
        refuse(
                row,
                "a solid without a mass",
                Recipes.CONCENTRATION,
                Recipes.PIPETTE,
                Recipes.ALIQUOT,
                Recipes.FLASK,
                Recipes.VOLUME);
        define(name(row), purity(row));
        return solution(row, "g/g", true, "solid", Optional.empty());
    }

    private String purity(Row row) {
        double stated = Cells.positive(row, Recipes.PURITY);
        double scale = stated > 1.1 || row.text(Recipes.PURITY).endsWith("%") ? 0.01 : 1;
        OptionalDouble u = Cells.standardUncertainty(row);
        if (u.isPresent() != row.isEmpty(Recipes.PURITY_LIMITS)) {
            throw row.problem(
                    Recipes.PURITY_LIMITS, "a purity needs exactly one of purity_half_width, u, or expanded with k");
        }
        String name = name(row) + " purity";
        InputQuantity purity = u.isPresent()
                ? InputQuantity.normal(name, scale * stated, scale * u.getAsDouble())
                : InputQuantity.within(
                        name, scale * stated, scale * Cells.notNegative(row, Recipes.PURITY_LIMITS), Shape.RECTANGULAR);
        if (purity.value() > 1.1 || purity.u() > 0.25 * purity.value()) {
            throw row.problem(
                    Recipes.PURITY, "write the purity and its uncertainty both as fractions, or both in per cent");
        }
        return input(purity, "g/g", "Reagent");
    }

    private Solution weighed(Row row, Optional<Solution> parent) {
        refuse(row, "a weighed solution", Recipes.CONCENTRATION, Recipes.PIPETTE, Recipes.ALIQUOT, Recipes.U_ALIQUOT);
        if (parent.isPresent() && !parent.get().solid()) {
            throw row.problem(Recipes.MASS, "only a solid is weighed; take a solution with a pipette");
        } else if (parent.isPresent()) {
            refuse(row, "a solution of a listed solid", Recipes.PURITY, Recipes.PURITY_LIMITS, Cells.U, Cells.EXPANDED);
        }
        String purity = parent.isPresent() ? quoted(parent.get().name()) : purity(row);
        double mass = Cells.positive(row, Recipes.MASS);
        Device balance = register.require(row, Recipes.BALANCE, Cells.name(row, Recipes.BALANCE), Kind.BALANCE);
        String name = name(row);
        define(
                Solution.portionOf(name),
                input(balance.calibration(name + " load", mass), "mg", name) + " - "
                        + input(balance.calibration(name + " tare", 0), "mg", name));
        return madeUp(
                row, purity, "mg/mL", row.isEmpty(Recipes.UNIT) ? "mg/L" : row.text(Recipes.UNIT), text(mass) + " mg");
    }

    private Solution diluted(Row row, Solution parent) {
        refuse(
                row,
                "a dilution (a target goes under 'nominal')",
                Recipes.CONCENTRATION,
                Recipes.PURITY,
                Cells.U,
                Cells.EXPANDED);
        String name = name(row);
        List<Delivery> deliveries = Deliveries.of(row, register);
        List<String> terms = new ArrayList<>();
        for (int i = 0; i < deliveries.size(); i++) {
            String use = name + " aliquot" + (deliveries.size() == 1 ? "" : " " + (i + 1));
            Device pipette = deliveries.get(i).pipette();
            terms.add(measured(pipette, use, deliveries.get(i).volume(), name));
            pipette.fillSd()
                    .ifPresent(sd -> terms.add(input(InputQuantity.normal(use + " scatter", 0, sd), "mL", name)));
        }
        define(Solution.portionOf(name), String.join(" + ", terms));
        if (Deliveries.total(deliveries) > flask(row).volume()) {
            throw row.problem(Recipes.ALIQUOT, "the aliquot is larger than the flask");
        }
        String portion =
                deliveries.stream().map(delivery -> text(delivery.volume())).collect(Collectors.joining(" + ")) + " mL";
        return madeUp(
                row,
                quoted(parent.name()),
                parent.unit(),
                row.isEmpty(Recipes.UNIT) ? parent.unit() : row.text(Recipes.UNIT),
                portion);
    }

    /** Defines content × portion / volume, converted from the unit that this gives. */
    private Solution madeUp(Row row, String content, String givenUnit, String unit, String portion) {
        String name = name(row);
        double factor = Units.factor(givenUnit, unit)
                .orElseThrow(
                        () -> row.problem(Recipes.UNIT, "'" + givenUnit + "' cannot be converted to '" + unit + "'"));
        Device flask = flask(row);
        OptionalDouble fillSd = register.fillSd(flask);
        if (fillSd.isEmpty()) {
            result.warn(
                    "The scatter of filling a flask is not given for every flask, and is left out where it is missing.");
        }
        InputQuantity filling = InputQuantity.normal(name + " filling", 0, fillSd.orElse(0));
        InputQuantity temperature = InputQuantity.within(
                name + " temperature",
                0,
                flask.volume() * settings.get(TEMPERATURE) * settings.get(EXPANSION),
                Shape.RECTANGULAR);
        define(
                Solution.volumeOf(name),
                measured(flask, name + " flask", flask.volume(), name) + " + " + input(filling, "mL", name) + " + "
                        + input(temperature, "mL", name));
        define(
                name,
                factor + " * " + content + " * " + quoted(Solution.portionOf(name)) + " / "
                        + quoted(Solution.volumeOf(name)));
        Solution.Flask parts = new Solution.Flask(flask.volume(), flask.u(), filling.u(), temperature.u());
        return solution(row, unit, false, portion + " to " + text(flask.volume()) + " mL", Optional.of(parts));
    }

    private Device flask(Row row) {
        if (row.isEmpty(Recipes.FLASK) == row.isEmpty(Recipes.TOLERANCE)) {
            throw row.problem(
                    Recipes.FLASK,
                    "a solution needs either a flask of the register, or flask_ml with flask_tolerance_ml");
        } else if (row.isEmpty(Recipes.FLASK)) {
            return Device.withTolerance(
                    "",
                    Kind.FLASK,
                    Cells.positive(row, Recipes.VOLUME),
                    Cells.notNegative(row, Recipes.TOLERANCE),
                    OptionalDouble.empty());
        }
        Device flask = register.require(row, Recipes.FLASK, row.text(Recipes.FLASK), Kind.FLASK);
        if (row.optionalNumber(Recipes.VOLUME).orElse(flask.volume()) != flask.volume()) {
            throw row.problem(Recipes.VOLUME, "the flask '" + flask.name() + "' holds " + text(flask.volume()) + " mL");
        }
        return flask;
    }

    private String measured(Device device, String use, double volume, String group) {
        return settings.get(SHARED) && !device.name().isEmpty()
                ? volume + " + " + input(device.calibration(device.name() + " calibration", 0), "mL", "Shared devices")
                : input(device.calibration(use, volume), "mL", group);
    }

    private String input(InputQuantity input, String unit, String group) {
        inputs.put(input.name(), input.described(unit, group));
        return quoted(input.name());
    }

    private void define(String name, String expression) {
        equations.add(quoted(name) + " = " + expression);
    }

    private static Solution solution(
            Row row, String unit, boolean solid, String preparation, Optional<Solution.Flask> flask) {
        return new Solution(
                name(row),
                row.text(Recipes.PARENT),
                unit,
                solid,
                preparation,
                row.optionalNumber(Recipes.NOMINAL),
                flask);
    }

    private static void refuse(Row row, String what, Field... fields) {
        for (Field field : fields) {
            if (!row.isEmpty(field)) {
                throw row.problem(field, "this has no place in " + what);
            }
        }
    }

    private static String name(Row row) {
        return row.text(Recipes.NAME);
    }

    private static String text(double number) {
        return num(number);
    }
}
