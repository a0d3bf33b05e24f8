package org.eluate.analysis.uncertainty.internal.solutions;

import static org.eluate.core.result.Phrases.num;

import java.util.List;
import java.util.Map;
import org.eluate.analysis.uncertainty.Entries;
import org.eluate.analysis.uncertainty.StandardSolutions;
import org.eluate.analysis.uncertainty.Uncertainty;
import org.eluate.analysis.uncertainty.internal.budget.GumSection;
import org.eluate.analysis.uncertainty.internal.budget.Propagated;
import org.eluate.analysis.uncertainty.internal.model.Equation;
import org.eluate.analysis.uncertainty.internal.propagation.Gum;
import org.eluate.analysis.uncertainty.internal.propagation.Measurement;
import org.eluate.core.Extensions;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Row;

/** The real concentration and the uncertainty of every solution, from reagent to stock to dilutions. */
public final class StandardsAnalysis implements Analysis {
    private static final double FAR_FROM_NOMINAL = 0.1;

    @Override
    public List<Input> inputs() {
        return List.of(Recipes.SHEET.input(), Register.SHEET.input(), Register.FILLINGS);
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        return List.of(
                Recipes.SHEET.setting(),
                Register.SHEET.setting(),
                Uncertainty.MEASURAND.in("Solutions").help("The solution whose budget is shown; by default the last."),
                TreeModel.TEMPERATURE,
                TreeModel.EXPANSION,
                Register.USUAL_FILL_SD,
                TreeModel.SHARED);
    }

    @Override
    public Result run(Context context) {
        Result.Builder result = Result.builder("Standard solutions");
        Register register = new Register(context, result);
        List<Row> recipes = Recipes.read(context, result);
        TreeModel tree = new TreeModel(register, context.settings(), result);
        recipes.forEach(tree::add);

        List<Solution> solutions = tree.solutions();
        Measurement measurement = tree.measurement();
        List<Equation> reported = solutions.stream()
                .map(solution -> measurement
                        .model()
                        .equation(solution.name())
                        .orElseThrow()
                        .in(solution.unit()))
                .toList();
        String chosen = context.get(Uncertainty.MEASURAND);
        Propagated propagated = Propagated.of(
                measurement,
                reported,
                chosen.isEmpty() ? solutions.get(solutions.size() - 1).name() : chosen);

        result.paragraph("Every uncertainty here is a standard uncertainty (k = 1).")
                .add(standards(solutions, propagated.outputs(), result))
                .add(volumes(solutions, measurement));
        Table devices = register.table();
        result.add(devices.rows().isEmpty() ? devices.asDetail() : devices);
        GumSection gum = new GumSection(propagated);
        gum.warn(result);
        gum.addBudget(result);
        gum.addCovariance(result);
        return result.attach(new Entries(Map.of(
                        StandardSolutions.SOLUTIONS,
                        Recipes.SHEET.asTyped(recipes),
                        StandardSolutions.EQUIPMENT,
                        register.entries())))
                .build();
    }

    private static Table standards(List<Solution> solutions, List<Gum.Output> outputs, Result.Builder result) {
        Table.Builder table = Table.builder(
                StandardSolutions.STANDARDS,
                "Solutions",
                Column.of("name", "Solution"),
                Column.of("parent", "Made from"),
                Column.of("preparation", "Preparation"),
                Column.of("concentration", "Concentration").matching("u"),
                uncertainty("u", "u", ""),
                Column.of("unit", "Unit"),
                uncertainty("relative_u_percent", "u", "%"),
                Column.of("nominal", "Nominal"));
        for (int i = 0; i < solutions.size(); i++) {
            Solution solution = solutions.get(i);
            double value = outputs.get(i).value();
            double u = outputs.get(i).u();
            table.row(
                    solution.name(),
                    solution.parent(),
                    solution.preparation(),
                    value,
                    u,
                    solution.unit(),
                    100 * u / value,
                    solution.nominal());
            double nominal = solution.nominal().orElse(value);
            if (Math.abs(value - nominal) > FAR_FROM_NOMINAL * Math.abs(nominal)) {
                result.warn(solution.name() + " comes to " + Rounding.toMatch(u).format(value) + " " + solution.unit()
                        + ", more than 10 % from its nominal " + num(nominal) + ".");
            }
        }
        return table.build();
    }

    private static Table volumes(List<Solution> solutions, Measurement measurement) {
        Gum gum = new Gum(measurement);
        Table.Builder table = Table.builder(
                "preparations",
                "Preparations",
                Column.of("name", "Solution"),
                Column.of("portion", "Mass (mg) or aliquot (mL)"),
                uncertainty("u_portion", "u", ""),
                Column.of("volume_ml", "Flask", "mL"),
                uncertainty("u_calibration_ml", "Calibration", "mL"),
                uncertainty("u_filling_ml", "Filling", "mL"),
                uncertainty("u_temperature_ml", "Temperature", "mL"),
                uncertainty("u_volume_ml", "u of the volume", "mL"));
        for (Solution solution : solutions) {
            solution.flask().ifPresent(flask -> {
                Gum.Output portion = gum.propagate(measurement
                        .model()
                        .equation(Solution.portionOf(solution.name()))
                        .orElseThrow());
                Gum.Output volume = gum.propagate(measurement
                        .model()
                        .equation(Solution.volumeOf(solution.name()))
                        .orElseThrow());
                table.row(
                        solution.name(),
                        portion.value(),
                        portion.u(),
                        flask.volume(),
                        flask.calibration(),
                        flask.filling(),
                        flask.temperature(),
                        volume.u());
            });
        }
        return table.build();
    }

    private static Column uncertainty(String key, String label, String unit) {
        return Column.of(key, label, unit).rounded(Rounding.UNCERTAINTY);
    }
}
