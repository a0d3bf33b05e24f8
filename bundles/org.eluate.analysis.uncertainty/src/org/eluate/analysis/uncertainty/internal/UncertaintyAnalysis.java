package org.eluate.analysis.uncertainty.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eluate.analysis.uncertainty.Entries;
import org.eluate.analysis.uncertainty.Uncertainty;
import org.eluate.analysis.uncertainty.internal.budget.Budget;
import org.eluate.analysis.uncertainty.internal.budget.BudgetSettings;
import org.eluate.analysis.uncertainty.internal.budget.GumSection;
import org.eluate.analysis.uncertainty.internal.budget.Propagated;
import org.eluate.analysis.uncertainty.internal.input.CorrelationSheet;
import org.eluate.analysis.uncertainty.internal.input.Quantities;
import org.eluate.analysis.uncertainty.internal.model.Equation;
import org.eluate.analysis.uncertainty.internal.propagation.Measurement;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.result.Phrases;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Setting;

/** The uncertainty of any measurement, from a model, from studies, or from both. */
public final class UncertaintyAnalysis implements Analysis {
    @Override
    public List<Input> inputs() {
        List<Input> inputs = new ArrayList<>(List.of(Quantities.SHEET.input(), CorrelationSheet.SHEET.input()));
        inputs.addAll(BudgetSettings.STUDIES);
        return inputs;
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        List<Setting<?>> settings = new ArrayList<>(
                List.of(Uncertainty.MODEL, Quantities.SHEET.setting(), CorrelationSheet.SHEET.setting()));
        settings.addAll(BudgetSettings.ALL);
        settings.addAll(List.of(BudgetSettings.ANALYTE, BudgetSettings.FROM, BudgetSettings.TO));
        return settings;
    }

    @Override
    public Result run(Context context) {
        Result.Builder result = Result.builder("Measurement uncertainty");
        Quantities quantities = Quantities.read(context);
        List<String> names = Measurement.names(quantities.inputs());
        Measurement measurement = Measurement.of(
                quantities.inputs(), CorrelationSheet.read(context, names, result), context.get(Uncertainty.MODEL));
        List<Equation> equations = measurement.model().equations();
        if (equations.isEmpty()
                && BudgetSettings.STUDIES.stream()
                        .allMatch(study -> context.files(study).isEmpty())) {
            throw new InputException(
                    "model",
                    "",
                    "an equation is needed, such as y = a * b / c"
                            + (names.isEmpty() ? "" : "; the inputs are " + Phrases.some(names)));
        }
        result.warnAll(quantities.warnings()).warnAll(measurement.model().warnings());
        warnOfUnused(names, equations, result);

        String analyte = context.get(BudgetSettings.ANALYTE);
        Budget budget = equations.isEmpty()
                ? Budget.ofStudies(context, analyte)
                : Budget.of(context, Propagated.of(measurement, equations, measurand(context, equations)), analyte);
        budget.addStatement(result);
        if (!equations.isEmpty()) {
            result.add(GumSection.equations(measurement.model()));
        }
        budget.addSections(result);
        return result.add(budget.reporting(analyte, context.get(BudgetSettings.FROM), context.get(BudgetSettings.TO)))
                .attach(new Entries(Map.of(Uncertainty.QUANTITIES, quantities.entries())))
                .build();
    }

    private static String measurand(Context context, List<Equation> equations) {
        String chosen = context.get(Uncertainty.MEASURAND);
        return chosen.isEmpty() ? equations.get(equations.size() - 1).name() : chosen;
    }

    private static void warnOfUnused(List<String> inputs, List<Equation> equations, Result.Builder result) {
        Set<String> used =
                equations.stream().flatMap(equation -> equation.uses().stream()).collect(Collectors.toSet());
        List<String> unused =
                inputs.stream().filter(name -> !used.contains(name)).toList();
        if (!unused.isEmpty()) {
            result.warn("No equation uses these inputs, so they add nothing to the uncertainty: " + Phrases.some(unused)
                    + ".");
        }
    }
}
