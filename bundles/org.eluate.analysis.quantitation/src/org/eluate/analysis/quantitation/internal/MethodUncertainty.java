package org.eluate.analysis.quantitation.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eluate.analysis.quantitation.BatchSettings;
import org.eluate.core.analysis.Context;
import org.eluate.core.result.Link;
import org.eluate.core.result.Table;
import org.eluate.core.table.Amounts;
import org.eluate.core.table.Labels;

/** The expanded uncertainty of a method in each of its ranges, from its validation study or its budget. */
final class MethodUncertainty {
    private static final String PERCENT = "relative_expanded_percent";
    private static final Set<String> VALIDATIONS = Set.of(Step.STUDY, "validation-uncertainty");

    /** An expanded uncertainty, in the unit of its value. */
    record Expanded(double amount, double k, Link source) {}

    private final Optional<Step> step;
    private final String standardsInBudget;

    MethodUncertainty(Context context) {
        standardsInBudget = context.get(ReleaseSettings.STANDARDS_IN_BUDGET);
        step = Step.run(
                context,
                BatchSettings.UNCERTAINTY,
                "reporting_uncertainty",
                "analyte",
                "from",
                "to",
                "unit",
                PERCENT,
                "k");
    }

    boolean isGiven() {
        return step.isPresent();
    }

    String source() {
        return step.map(Step::name).orElse("");
    }

    boolean addsStandards() {
        return !standardsInBudget.equals("yes");
    }

    /** A budget of single effects often lists the standards, and its names do not tell. A validation has no such list. */
    boolean mayCountStandardsTwice() {
        return standardsInBudget.equals("unknown")
                && step.filter(each -> !VALIDATIONS.contains(each.job().analysis()))
                        .isPresent();
    }

    List<String> warnings() {
        return step.map(Step::warnings).orElse(List.of());
    }

    /** Where ranges meet or overlap, a row that names the analyte comes first, then the range that starts higher. */
    Optional<Expanded> at(String analyte, double value, String unit, double relativeOfStandards) {
        if (step.isEmpty()) {
            return Optional.empty();
        }
        Table table = step.get().table();
        return IntStream.range(0, table.rows().size())
                .filter(row -> covers(table, row, analyte, value, unit))
                .boxed()
                .max(Comparator.comparing(
                                (Integer row) -> !table.text(row, "analyte").isEmpty())
                        .thenComparingDouble(row -> Math.max(0, start(table, row)))
                        .thenComparingDouble(row -> table.number(row, PERCENT)))
                .map(row -> {
                    double k = table.number(row, "k");
                    double relative =
                            Math.hypot(table.number(row, PERCENT) / 100, addsStandards() ? k * relativeOfStandards : 0);
                    return new Expanded(
                            relative * Math.abs(value), k, step.get().link("Show the uncertainty budget", row));
                });
    }

    private static boolean covers(Table table, int row, String analyte, double value, String unit) {
        String own = table.text(row, "analyte");
        boolean open = !(start(table, row) > 0) && Double.isNaN(table.number(row, "to"));
        double converted = value * Amounts.factor(unit, table.text(row, "unit")).orElse(Double.NaN);
        return (own.isEmpty() || Labels.same(own, analyte))
                && table.number(row, PERCENT) > 0
                && table.number(row, "k") > 0
                && (open || converted >= start(table, row) && !(converted > table.number(row, "to")));
    }

    private static double start(Table table, int row) {
        return Double.isNaN(table.number(row, "from")) ? 0 : table.number(row, "from");
    }
}
