package org.eluate.analysis.uncertainty.internal.budget;

import static org.eluate.core.result.Phrases.num;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.eluate.analysis.uncertainty.Approach;
import org.eluate.analysis.uncertainty.Uncertainty;
import org.eluate.analysis.uncertainty.internal.model.Interval;
import org.eluate.analysis.uncertainty.internal.montecarlo.MonteCarlo;
import org.eluate.analysis.uncertainty.internal.montecarlo.Simulated;
import org.eluate.analysis.uncertainty.internal.propagation.Coverage;
import org.eluate.analysis.uncertainty.internal.propagation.Gum;
import org.eluate.analysis.uncertainty.internal.propagation.InputQuantity;
import org.eluate.analysis.uncertainty.internal.studies.Estimate;
import org.eluate.core.analysis.Context;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;

/** The Monte Carlo trials of a budget, and whether they bear out the GUM interval. */
final class MonteCarloSection {
    private static final double USUAL_OUTSIDE = 1e4;

    /** A difference between the intervals, relative to U, that would show in a reported result. */
    private static final double MATERIAL = 0.05;

    private final Context context;
    private final Propagated propagated;
    private final Coverage coverage;
    private final List<Simulated> simulated;
    private final List<String> warnings;

    MonteCarloSection(Context context, Propagated propagated, Coverage coverage) {
        this.context = context;
        this.propagated = propagated;
        this.coverage = coverage;
        int trials = context.get(Uncertainty.TRIALS);
        if (trials == 0) {
            simulated = List.of();
            warnings = List.of();
        } else {
            MonteCarlo monteCarlo = new MonteCarlo(
                    propagated.measurement(), trials, context.get(BudgetSettings.SEED), coverage.probability());
            simulated = monteCarlo.run(
                    propagated.outputs().stream().map(Gum.Output::equation).toList(),
                    propagated.measurand().equation(),
                    context.progress());
            warnings = monteCarlo.warnings();
        }
    }

    static List<Column> columns(String prefix) {
        String u = prefix + "u";
        String label = prefix.isEmpty() ? "" : "MC ";
        return List.of(
                Column.of(prefix + "mean", label + "Mean").matching(u),
                GumSection.uncertainty(u, label + "u", ""),
                Column.of(prefix + "low", label + "Low").matching(u),
                Column.of(prefix + "high", label + "High").matching(u),
                Column.of(prefix + "shortest_low", label + "Shortest low").matching(u),
                Column.of(prefix + "shortest_high", label + "Shortest high").matching(u));
    }

    static List<Object> cells(Simulated output) {
        Interval symmetric = output.symmetric();
        return List.of(
                output.mean(),
                output.u(),
                symmetric.low(),
                symmetric.high(),
                output.shortest().low(),
                output.shortest().high());
    }

    /** One for each output, or none without trials. */
    List<Simulated> simulated() {
        return simulated;
    }

    Estimate addTo(Result.Builder result) {
        if (simulated.isEmpty()) {
            return Estimate.notApplicable(Approach.MONTE_CARLO, "needs a count of trials");
        }
        result.heading("Monte Carlo").warnAll(warnings).add(table(result));
        Gum.Output gum = propagated.measurand();
        Simulated own = simulated.get(propagated.outputs().indexOf(gum));
        Check holds = validation(gum, own);
        result.add(holds);
        if (!own.isDefined()) {
            return Estimate.notApplicable(Approach.MONTE_CARLO, "some trials have no finite result");
        }
        warn(own, holds, result);
        if (own.histogram().range().halfWidth() > 0) {
            result.add(HistogramChart.of(gum, gumInterval(gum), own, coverage.probability()));
        }
        Interval interval = own.symmetric();
        double reach = Math.max(interval.high() - gum.value(), gum.value() - interval.low());
        return new Estimate(
                Approach.MONTE_CARLO,
                own.mean(),
                own.u(),
                Double.NaN,
                interval.halfWidth() / own.u(),
                interval,
                reach / Math.abs(gum.value()),
                List.of(),
                own.trials() + " trials");
    }

    private Table table(Result.Builder result) {
        List<Column> columns = new ArrayList<>(List.of(Column.of("name", "Result")));
        columns.addAll(columns(""));
        columns.add(Column.of("gum_holds", "GUM holds"));
        result.paragraph("From " + simulated.get(0).trials() + " trials, with the symmetric and the shortest "
                + num(100 * coverage.probability()) + " % interval.");
        Table.Builder table = Table.builder("monte_carlo", "Results by Monte Carlo", columns);
        for (int i = 0; i < simulated.size(); i++) {
            Gum.Output gum = propagated.outputs().get(i);
            Simulated own = simulated.get(i);
            List<Object> cells = new ArrayList<>(List.of(gum.name()));
            cells.addAll(cells(own));
            cells.add(validation(gum, own).verdict());
            table.row(cells.toArray());
            if (!own.isDefined()) {
                String cause = own.undefined() == 0
                        ? "is too large to calculate with"
                        : "has no finite value in " + own.undefined() + " of " + own.trials() + " trials";
                result.warn(gum.name() + " " + cause
                        + ", so Monte Carlo gives no result for it. Choose distributions that stay"
                        + " where the model is defined.");
            }
        }
        return table.build();
    }

    private void warn(Simulated own, Check holds, Result.Builder result) {
        long usual = Math.round(USUAL_OUTSIDE / (1 - coverage.probability()));
        if (own.trials() < usual) {
            result.warn("With fewer than " + usual + " trials the ends of the Monte Carlo intervals are rough.");
        }
        List<String> heavy = propagated.measurement().inputs().stream()
                .filter(input -> input.isStudent() && input.dof() <= 2)
                .map(InputQuantity::name)
                .toList();
        if (!heavy.isEmpty()) {
            result.warn("With 2 degrees of freedom or fewer (" + String.join(", ", heavy)
                    + "), Student's t has no variance:"
                    + " the Monte Carlo mean and u do not settle, though the intervals do.");
        }
        boolean matters = holds.verdict() == Verdict.FAIL
                && holds.statistic() > MATERIAL * own.symmetric().halfWidth();
        if (matters && context.get(Uncertainty.REPORTED) == Approach.GUM) {
            result.warn("Monte Carlo does not bear out the GUM interval of "
                    + propagated.measurand().name() + ". Consider reporting the Monte Carlo interval.");
        }
    }

    // A fixed k claims no particular probability, so the comparison is always with Student's t.
    private Interval gumInterval(Gum.Output gum) {
        return Interval.around(gum.value(), coverage.student(gum.dof()) * gum.u());
    }

    /** JCGM 101, clause 8. It gives no verdict while the scatter of the trials could reverse it. */
    private Check validation(Gum.Output gum, Simulated own) {
        String key = "gum_interval";
        String label = "GUM interval of " + gum.name() + " against Monte Carlo";
        if (Double.isNaN(gum.u()) || !own.isDefined() || own.u() == 0) {
            return Check.notApplicable(key, label, "GUM and Monte Carlo do not both give an interval.");
        }
        Interval interval = gumInterval(gum);
        double low = Math.abs(interval.low() - own.symmetric().low());
        double high = Math.abs(interval.high() - own.symmetric().high());
        int digits = context.get(BudgetSettings.DIGITS);
        BigDecimal u = BigDecimal.valueOf(gum.u() > 0 ? gum.u() : own.u()).round(new MathContext(digits));
        double tolerance = BigDecimal.valueOf(5)
                .scaleByPowerOfTen(u.precision() - u.scale() - digits - 1)
                .doubleValue();
        Rounding place = Rounding.toMatch(tolerance);
        String working =
                "GUM " + place.format(interval.low()) + " to " + place.format(interval.high()) + ", Monte Carlo "
                        + place.format(own.symmetric().low()) + " to "
                        + place.format(own.symmetric().high()) + "\nThe ends differ by "
                        + place.format(low) + " and " + place.format(high) + ", at most "
                        + Rounding.UNCERTAINTY.format(
                                100 * Math.max(low, high) / own.symmetric().halfWidth())
                        + " % of U; the tolerance is half a unit in digit " + digits + " of u.";
        double difference = Math.max(low, high);
        if (Math.abs(difference - tolerance) < 2 * own.standardError()) {
            return Check.notApplicable(
                    key,
                    label,
                    working + "\nThe ends scatter by " + Rounding.UNCERTAINTY.format(own.standardError())
                            + ", too much to decide against " + num(tolerance)
                            + ": use more trials.");
        }
        boolean student = propagated.measurement().inputs().stream().anyMatch(InputQuantity::isStudent);
        String cause = student && difference > tolerance
                ? "\nInputs with few degrees of freedom are drawn from Student's t, which is wider than u."
                : "";
        return Check.atMost(key, label, difference, tolerance, gum.equation().unit(), working + cause);
    }
}
