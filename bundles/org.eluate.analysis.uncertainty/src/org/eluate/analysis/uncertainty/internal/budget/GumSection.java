package org.eluate.analysis.uncertainty.internal.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eluate.analysis.uncertainty.Approach;
import org.eluate.analysis.uncertainty.Uncertainty;
import org.eluate.analysis.uncertainty.internal.model.Interval;
import org.eluate.analysis.uncertainty.internal.model.Model;
import org.eluate.analysis.uncertainty.internal.montecarlo.Linearity;
import org.eluate.analysis.uncertainty.internal.montecarlo.Simulated;
import org.eluate.analysis.uncertainty.internal.propagation.Correlations;
import org.eluate.analysis.uncertainty.internal.propagation.Coverage;
import org.eluate.analysis.uncertainty.internal.propagation.Gum;
import org.eluate.analysis.uncertainty.internal.propagation.InputQuantity;
import org.eluate.analysis.uncertainty.internal.studies.Estimate;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;

/** The tables and pictures of first-order propagation. */
public final class GumSection {
    private static final int MOST_IN_A_MATRIX = 10;
    private static final int MOST_WITH_COVARIANCE = 100;

    private final Propagated propagated;
    private final List<Gum.Output> outputs;

    public GumSection(Propagated propagated) {
        this.propagated = propagated;
        this.outputs = propagated.outputs();
    }

    static Column uncertainty(String key, String label, String unit) {
        return Column.of(key, label, unit).rounded(Rounding.UNCERTAINTY);
    }

    public static Table equations(Model model) {
        Table.Builder table = Table.builder(Uncertainty.EQUATIONS, "Model", Column.of("equation", "Equation"));
        model.equations().forEach(equation -> table.row(equation.text()));
        return table.build();
    }

    static Column dof() {
        return Column.of("dof", "ν").rounded(Rounding.decimals(1));
    }

    static Column k() {
        return Column.of("k", "k").rounded(Rounding.decimals(2));
    }

    Estimate estimate(Coverage coverage) {
        Gum.Output output = propagated.measurand();
        if (Double.isNaN(output.u())) {
            return Estimate.notApplicable(Approach.GUM, "the model has no derivative here");
        }
        double k = coverage.factor(output.dof());
        List<Estimate.Share> shares = propagated.ranked().stream()
                .map(i -> new Estimate.Share(propagated.input(i).name(), output.share(i)))
                .toList();
        Interval interval = Interval.around(output.value(), k * output.u());
        return new Estimate(
                Approach.GUM,
                output.value(),
                output.u(),
                output.dof(),
                k,
                interval,
                k * output.u() / Math.abs(output.value()),
                shares,
                "first order");
    }

    /** Says where first-order propagation cannot be trusted. */
    public void warn(Result.Builder result) {
        for (Gum.Output output : Linearity.doubtful(propagated.measurement(), outputs)) {
            if (Double.isNaN(output.u())) {
                result.warn(output.name()
                        + " has no derivative at the values of the inputs, so GUM does not apply. Use Monte Carlo.");
            } else {
                result.warn(output.name()
                        + " is far from linear within the uncertainties of its inputs, so its GUM uncertainty"
                        + " is not reliable. Use Monte Carlo.");
            }
        }
        for (Correlations.Group group : propagated.measurement().correlations().groups()) {
            if (IntStream.of(group.members())
                            .mapToDouble(i -> propagated.input(i).dof())
                            .distinct()
                            .count()
                    > 1) {
                result.warn(
                        "Correlated inputs differ in their degrees of freedom, where Welch-Satterthwaite does not hold."
                                + " They count as one term with the fewest.");
            }
        }
    }

    /** A row for each output, with its Monte Carlo figures if there are any. */
    Table outputs(Coverage coverage, List<Simulated> simulated) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.of("name", "Result"),
                Column.of("value", "Value").matching("u"),
                Column.of("unit", "Unit"),
                uncertainty("u", "u", ""),
                dof(),
                k(),
                uncertainty("expanded", "U", ""),
                uncertainty("relative_expanded_percent", "Relative U", "%")));
        if (!simulated.isEmpty()) {
            MonteCarloSection.columns("mc_").forEach(column -> columns.add(column.asDetail()));
        }
        Table.Builder table = Table.builder(Uncertainty.OUTPUTS, "Results by GUM", columns);
        for (int i = 0; i < outputs.size(); i++) {
            Gum.Output output = outputs.get(i);
            double k = coverage.factor(output.dof());
            double expanded = k * output.u();
            List<Object> cells = new ArrayList<>(List.of(
                    output.name(),
                    output.value(),
                    output.equation().unit(),
                    output.u(),
                    output.dof(),
                    k,
                    expanded,
                    100 * expanded / Math.abs(output.value())));
            if (!simulated.isEmpty()) {
                cells.addAll(MonteCarloSection.cells(simulated.get(i)));
            }
            table.row(cells.toArray());
        }
        return table.build();
    }

    Table inputs() {
        Table.Builder table = Table.builder(Uncertainty.INPUTS, "Input quantities", inputColumns());
        propagated
                .measurement()
                .inputs()
                .forEach(input -> table.row(inputCells(input).toArray()));
        return table.build().asDetail();
    }

    /** Adds the measurand's budget with its chart and its diagram. */
    public void addBudget(Result.Builder result) {
        Gum.Output output = propagated.measurand();
        List<Column> columns = new ArrayList<>(inputColumns());
        columns.add(Column.of("sensitivity", "Sensitivity").rounded(Rounding.significant(4)));
        columns.add(
                uncertainty("contribution", "Contribution", output.equation().unit()));
        columns.add(Column.of("share_percent", "Share", "%").rounded(Rounding.decimals(1)));
        Table.Builder table = Table.builder(Uncertainty.BUDGET, "Budget of " + output.name(), columns);
        for (int i : propagated.ranked()) {
            List<Object> cells = new ArrayList<>(inputCells(propagated.input(i)));
            cells.addAll(List.of(output.sensitivities()[i], output.contributions()[i], 100 * output.share(i)));
            table.row(cells.toArray());
        }
        Table budget = table.build();
        result.add(budget);
        addCorrelations(result);
        if (output.u() > 0) {
            result.add(ContributionChart.of(budget, output.name()));
        }
        result.add(new CauseAndEffect(propagated).plot());
    }

    private void addCorrelations(Result.Builder result) {
        List<Correlations.Pair> pairs = propagated.measurement().correlations().pairs();
        if (!pairs.isEmpty()) {
            Table.Builder table = Table.builder(
                    "input_correlations",
                    "Correlated inputs",
                    Column.of("a", "Input"),
                    Column.of("b", "Other input"),
                    Column.of("r", "r"));
            pairs.forEach(pair -> table.row(
                    propagated.input(pair.first()).name(),
                    propagated.input(pair.second()).name(),
                    pair.r()));
            result.paragraph(
                            "Each share includes half of every covariance that its input is in, and so may be negative.")
                    .add(table.build());
        }
    }

    /** Adds the covariance of every pair of outputs, and their correlation matrix if it fits on a page. */
    public void addCovariance(Result.Builder result) {
        if (outputs.size() > MOST_WITH_COVARIANCE) {
            result.paragraph("Covariances are given for up to " + MOST_WITH_COVARIANCE + " results.");
        } else if (outputs.size() > 1) {
            Table.Builder table = Table.builder(
                    "covariance",
                    "Covariance of the results",
                    Column.of("a", "Result"),
                    Column.of("b", "Other result"),
                    Column.of("covariance", "Covariance").rounded(Rounding.significant(4)),
                    Column.of("r", "r").rounded(Rounding.decimals(3)));
            for (int i = 0; i < outputs.size(); i++) {
                Gum.Output first = outputs.get(i);
                outputs.subList(i, outputs.size())
                        .forEach(second -> table.row(
                                first.name(), second.name(), first.covariance(second), first.correlation(second)));
            }
            if (outputs.size() <= MOST_IN_A_MATRIX) {
                result.add(matrix());
            }
            result.add(table.build().asDetail());
        }
    }

    private Table matrix() {
        List<Column> columns = new ArrayList<>(List.of(Column.of("name", "Result")));
        outputs.forEach(output ->
                columns.add(Column.of("r_" + columns.size(), output.name()).rounded(Rounding.decimals(3))));
        Table.Builder table = Table.builder("correlation", "Correlation of the results", columns);
        for (Gum.Output output : outputs) {
            List<Object> cells = new ArrayList<>(List.of(output.name()));
            outputs.forEach(other -> cells.add(output.correlation(other)));
            table.row(cells.toArray());
        }
        return table.build();
    }

    private static List<Column> inputColumns() {
        return List.of(
                Column.of("name", "Input"),
                Column.of("value", "Value").matching("u"),
                Column.of("unit", "Unit"),
                uncertainty("u", "u", ""),
                Column.of("distribution", "Distribution"),
                dof(),
                Column.of("basis", "Evaluation").asDetail());
    }

    private static List<Object> inputCells(InputQuantity input) {
        return List.of(input.name(), input.value(), input.unit(), input.u(), input.shape(), input.dof(), input.basis());
    }
}
