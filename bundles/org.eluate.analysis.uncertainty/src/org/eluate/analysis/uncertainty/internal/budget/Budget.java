package org.eluate.analysis.uncertainty.internal.budget;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eluate.analysis.uncertainty.Approach;
import org.eluate.analysis.uncertainty.Uncertainty;
import org.eluate.analysis.uncertainty.internal.propagation.Coverage;
import org.eluate.analysis.uncertainty.internal.propagation.Gum;
import org.eluate.analysis.uncertainty.internal.studies.BarwickEllison;
import org.eluate.analysis.uncertainty.internal.studies.Estimate;
import org.eluate.analysis.uncertainty.internal.studies.Subject;
import org.eluate.analysis.uncertainty.internal.studies.TopDown;
import org.eluate.analysis.uncertainty.internal.studies.Variability;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Context;
import org.eluate.core.result.Column;
import org.eluate.core.result.Quantity;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;

/** Evaluates every approach that the data allow for one measurand, and lays them out in a result. */
public final class Budget {
    private final Context context;
    private final Coverage coverage;
    private final Result.Builder sections = Result.builder("");
    private final List<Estimate> estimates = new ArrayList<>();
    private final String name;
    private final String unit;
    private List<Gum.Output> outputs = List.of();

    private Budget(Context context, String name, String unit) {
        this.context = context;
        this.coverage = BudgetSettings.coverage(context);
        this.name = name;
        this.unit = unit;
    }

    /** @param analyte a further name for the measurand in the studies, or an empty string */
    public static Budget of(Context context, Propagated propagated, String analyte) {
        Gum.Output measurand = propagated.measurand();
        Budget budget =
                new Budget(context, measurand.name(), measurand.equation().unit());
        budget.propagate(propagated);
        budget.study(OptionalDouble.of(measurand.value()), measurand.name(), analyte);
        return budget;
    }

    /** The approaches that need no model. */
    public static Budget ofStudies(Context context, String analyte) {
        String measurand = context.get(Uncertainty.MEASURAND);
        String name = Stream.of(measurand, analyte)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("the result");
        Budget budget = new Budget(context, name, "");
        Stream.of(Approach.GUM, Approach.MONTE_CARLO, Approach.FUZZY)
                .forEach(approach -> budget.estimates.add(Estimate.notApplicable(approach, "needs a model")));
        budget.study(OptionalDouble.empty(), measurand, analyte);
        return budget;
    }

    private void propagate(Propagated propagated) {
        outputs = propagated.outputs();
        GumSection gum = new GumSection(propagated);
        MonteCarloSection monteCarlo = new MonteCarloSection(context, propagated, coverage);
        gum.warn(sections);
        sections.heading("GUM")
                .paragraph(
                        "u is a standard uncertainty and U = k u. Where the degrees of freedom ν are empty, they are infinite.")
                .add(gum.outputs(coverage, monteCarlo.simulated()));
        gum.addBudget(sections);
        gum.addCovariance(sections);
        sections.add(gum.inputs());
        estimates.add(gum.estimate(coverage));
        estimates.add(monteCarlo.addTo(sections));
        estimates.add(FuzzySection.evaluate(context, propagated, coverage, sections));
    }

    private void study(OptionalDouble value, String... names) {
        Subject subject = new Subject(
                Stream.of(names).filter(text -> !text.isEmpty()).distinct().toList(), value, coverage);
        estimates.add(TopDown.evaluate(context, subject, sections));
        estimates.add(BarwickEllison.evaluate(context, subject, sections));
        estimates.add(Variability.evaluate(context, subject, sections));
        estimates.sort(Comparator.comparing(Estimate::approach));
        new Comparison(name, unit, estimates).addTo(sections);
    }

    /** Adds the measurand as it is reported. */
    public void addStatement(Result.Builder result) {
        Estimate estimate = reported();
        result.value("measurand", "Measurand", name)
                .value("approach", "Approach", estimate.approach().label());
        if (!estimate.applies()) {
            result.warn("The reported approach, " + estimate.approach().label() + ", is not applicable: "
                    + estimate.note() + ".");
            return;
        }
        // An interval that is not centred on the value would be misread as value ± U.
        double offset = Math.abs(estimate.interval().low() + estimate.expanded() - estimate.value());
        Rounding place = Rounding.toMatch(estimate.expanded());
        if (offset > 0.05 * estimate.expanded() && estimate.expanded() > 0) {
            result.value("result", "Result", estimate.value(), unit, place)
                    .value("low", "Interval from", estimate.interval().low(), unit, place)
                    .value("high", "Interval to", estimate.interval().high(), unit, place);
        } else {
            result.value("result", "Result ± U", new Quantity(estimate.value(), estimate.expanded(), unit));
        }
        result.value("k", "Coverage factor k", estimate.k(), "", Rounding.decimals(2));
    }

    public void addSections(Result.Builder result) {
        Result built = sections.build();
        result.addAll(built.parts()).warnAll(built.warnings());
    }

    /** The table that quantitation takes, for the measurand. */
    public Table reporting(String analyte, OptionalDouble from, OptionalDouble to) {
        if (from.orElse(0) >= to.orElse(Double.POSITIVE_INFINITY)) {
            throw new InputException("setting 'budget-to'", "", "it must be above budget-from");
        }
        Table.Builder table = reportingTable();
        Estimate estimate = reported();
        if (isReportable(estimate.relative())) {
            table.row(analyte, from.orElse(0), to, unit, 100 * estimate.relative(), estimate.k());
        }
        return table.build();
    }

    /** The same where every output is an analyte. Only GUM is evaluated for them all. */
    public Table reportingEachOutput() {
        if (reported().approach() != Approach.GUM) {
            return reporting(name, OptionalDouble.empty(), OptionalDouble.empty());
        }
        Table.Builder table = reportingTable();
        for (Gum.Output output : outputs) {
            double k = coverage.factor(output.dof());
            double relative = k * output.u() / Math.abs(output.value());
            if (isReportable(relative)) {
                table.row(
                        output.name(),
                        0.0,
                        OptionalDouble.empty(),
                        output.equation().unit(),
                        100 * relative,
                        k);
            }
        }
        return table.build().asDetail();
    }

    private static boolean isReportable(double relative) {
        return relative > 0 && Double.isFinite(relative);
    }

    private Estimate reported() {
        Estimate chosen = estimates.get(context.get(Uncertainty.REPORTED).ordinal());
        boolean open = outputs.isEmpty() && !context.settings().has(Uncertainty.REPORTED);
        return open ? estimates.stream().filter(Estimate::applies).findFirst().orElse(chosen) : chosen;
    }

    private static Table.Builder reportingTable() {
        return Table.builder(
                PartKeys.REPORTING,
                "Uncertainty given to reported results",
                Column.of("analyte", "Analyte"),
                Column.of("from", "From"),
                Column.of("to", "To"),
                Column.of("unit", "Unit"),
                GumSection.uncertainty("relative_expanded_percent", "Relative U", "%"),
                GumSection.k());
    }
}
