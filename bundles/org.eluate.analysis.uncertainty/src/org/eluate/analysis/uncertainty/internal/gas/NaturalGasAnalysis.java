package org.eluate.analysis.uncertainty.internal.gas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eluate.analysis.peaks.Integrator;
import org.eluate.analysis.uncertainty.Uncertainty;
import org.eluate.analysis.uncertainty.internal.budget.Budget;
import org.eluate.analysis.uncertainty.internal.budget.BudgetSettings;
import org.eluate.analysis.uncertainty.internal.budget.GumSection;
import org.eluate.analysis.uncertainty.internal.budget.Propagated;
import org.eluate.analysis.uncertainty.internal.propagation.Gum;
import org.eluate.analysis.uncertainty.internal.propagation.InputQuantity;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.EditAction;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;
import org.eluate.stats.Summary;

/** The composition of a natural gas with its uncertainty, against one certified mixture. */
public final class NaturalGasAnalysis implements Analysis {
    private static final Setting<OptionalDouble> REPEATABILITY = Setting.optionalNumber(
                    "area-repeatability", "Repeatability of an area")
            .unit("%")
            .above(0)
            .in("Natural gas")
            .help("The relative standard deviation of one area, used where a gas is injected only once.");
    private static final Setting<Double> SUM_TOLERANCE = Setting.number(
                    "sum-tolerance", "Unnormalised sum within 100 ±", 1)
            .unit("mol %")
            .above(0)
            .in("Natural gas");

    @Override
    public List<Input> inputs() {
        List<Input> inputs = new ArrayList<>(
                List.of(Component.CERTIFICATE, AreaTable.INPUT, Chromatograms.STANDARDS, Chromatograms.SAMPLES));
        inputs.addAll(BudgetSettings.STUDIES);
        return inputs;
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        List<Setting<?>> settings =
                new ArrayList<>(List.of(Component.K, REPEATABILITY, SUM_TOLERANCE, Chromatograms.WINDOW));
        settings.addAll(BudgetSettings.ALL);
        settings.addAll(Integrator.settings(installed));
        return settings;
    }

    @Override
    public List<EditAction> editActions() {
        return Integrator.EDIT_ACTIONS;
    }

    @Override
    public Result run(Context context) {
        List<Component> components = Component.read(context);
        Result.Builder found = Result.builder("");
        List<Areas.Pair> areas = areas(context, components, found);
        List<GasModel.Part> parts = new ArrayList<>();
        for (Component component : components) {
            Areas.Pair own = areas.get(parts.size());
            parts.add(new GasModel.Part(
                    component.name(),
                    InputQuantity.normal(component.name() + " certified", component.certified(), component.u()),
                    area(component.name() + " sample area", own.sample(), context, found),
                    area(component.name() + " standard area", own.standard(), context, found)));
        }
        if (parts.stream().allMatch(part -> part.sampleArea().value() == 0)) {
            throw new InputException("the sample has no area for any component");
        }
        GasModel model = GasModel.of(parts);
        Gum gum = new Gum(model.measurement());
        List<Gum.Output> unnormalised =
                model.unnormalised().stream().map(gum::propagate).toList();
        Gum.Output largest = unnormalised.stream()
                .max(Comparator.comparingDouble(Gum.Output::value))
                .orElseThrow();
        String chosen = context.get(Uncertainty.MEASURAND);
        String measurand =
                chosen.isEmpty() ? parts.get(unnormalised.indexOf(largest)).name() : chosen;
        Propagated propagated = Propagated.of(model.measurement(), model.normalised(), measurand);
        Budget budget = Budget.of(context, propagated, "");

        Result.Builder result = Result.builder("Composition of natural gas");
        budget.addStatement(result);
        result.paragraph("x* = certified × sample area / standard area, and x = 100 x* / Σ x*.")
                .add(composition(parts, areas, unnormalised, propagated.outputs()))
                .add(sumCheck(gum.propagate(model.sum()).value(), context.get(SUM_TOLERANCE), result));
        budget.addSections(result);
        Result chromatograms = found.build();
        return result.add(budget.reportingEachOutput())
                .add(GumSection.equations(model.measurement().model()).asDetail())
                .addAll(chromatograms.parts())
                .warnAll(chromatograms.warnings())
                .build();
    }

    private static List<Areas.Pair> areas(Context context, List<Component> components, Result.Builder result) {
        boolean table = !context.files(AreaTable.INPUT).isEmpty();
        long gases = Stream.of(Chromatograms.STANDARDS, Chromatograms.SAMPLES)
                .filter(runs -> !context.files(runs).isEmpty())
                .count();
        if (gases != (table ? 0 : 2)) {
            throw new InputException("give either a table of areas, or both a standard-run and a sample-run");
        }
        return table
                ? AreaTable.read(context.readTable(AreaTable.INPUT), components)
                : new Chromatograms(context, components, result).areas();
    }

    private static InputQuantity area(String name, Areas areas, Context context, Result.Builder result) {
        Summary summary = Summary.of(areas.values());
        if (summary.max() == 0 && areas.u().isEmpty()) {
            result.warn("The " + name
                    + " is 0, so its fraction is 0 with no uncertainty: it is below what the method detects.");
            return InputQuantity.normal(name, 0, 0);
        } else if (summary.count() > 1) {
            if (summary.sd() == 0) {
                result.warn("The injections give exactly the same " + name + ", so it has no uncertainty.");
            }
            return InputQuantity.meanOf(name, areas.values());
        } else if (areas.u().isEmpty() && context.get(REPEATABILITY).isEmpty()) {
            throw new InputException(
                    "one injection gives the " + name + " no uncertainty: add replicates, or set area-repeatability");
        }
        return InputQuantity.normal(
                name,
                summary.mean(),
                areas.u()
                        .orElseGet(() ->
                                summary.mean() * context.get(REPEATABILITY).getAsDouble() / 100));
    }

    private static Check sumCheck(double sum, double tolerance, Result.Builder result) {
        String total = Rounding.decimals(2).format(sum);
        if (Math.abs(sum - 100) > tolerance) {
            result.warn("Before normalisation the components add up to " + total
                    + " mol %. A component may be missing, or the" + " injections differ in amount.");
        }
        return Check.atMost(
                "unnormalised_sum",
                "Distance of the unnormalised sum from 100",
                Math.abs(sum - 100),
                tolerance,
                "mol %",
                "|Σ x* − 100| = |" + total + " − 100|");
    }

    private static Table composition(
            List<GasModel.Part> parts, List<Areas.Pair> areas, List<Gum.Output> raw, List<Gum.Output> normalised) {
        Table.Builder table = Table.builder(
                "composition",
                "Composition in mol %",
                Column.of("component", "Component"),
                Column.of("certified", "Certified"),
                Column.of("standard_area", "Standard area"),
                Column.of("sample_area", "Sample area"),
                Column.of("unnormalised_percent", "x*").matching("u_unnormalised_percent"),
                Column.of("u_unnormalised_percent", "u(x*)").rounded(Rounding.UNCERTAINTY),
                Column.of("mole_percent", "x").matching("u_percent"),
                Column.of("u_percent", "u(x)").rounded(Rounding.UNCERTAINTY));
        for (int i = 0; i < parts.size(); i++) {
            GasModel.Part part = parts.get(i);
            table.row(
                            part.name(),
                            part.certified().value(),
                            part.standardArea().value(),
                            part.sampleArea().value(),
                            raw.get(i).value(),
                            raw.get(i).u(),
                            normalised.get(i).value(),
                            normalised.get(i).u())
                    .links(Stream.of(areas.get(i).sample(), areas.get(i).standard())
                            .flatMap(own -> own.peaks().stream())
                            .toList());
        }
        return table.build();
    }
}
