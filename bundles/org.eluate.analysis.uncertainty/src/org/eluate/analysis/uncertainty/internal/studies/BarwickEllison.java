package org.eluate.analysis.uncertainty.internal.studies;

import java.util.ArrayList;
import java.util.List;
import org.eluate.analysis.uncertainty.Approach;
import org.eluate.analysis.uncertainty.internal.input.Cells;
import org.eluate.analysis.uncertainty.internal.propagation.Term;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;
import org.eluate.stats.Distribution;
import org.eluate.stats.Summary;

/** The uncertainty from a validation: precision, recovery and robustness as relative terms in quadrature. */
public final class BarwickEllison {
    private static final Approach APPROACH = Approach.BARWICK_ELLISON;
    private static final double Z_95 = 1.96;
    private static final Field DAY = Field.group("day", "Day").optional().alsoCalled("group", "date", "series");
    private static final Field SAMPLE =
            Field.group("sample", "Sample").optional().alsoCalled("level", "material");

    public static final Input PRECISION = Input.table(
                    "intermediate-precision",
                    "Intermediate precision",
                    Subject.VALUE.withReplicates(),
                    DAY,
                    SAMPLE,
                    Subject.COMPONENT)
            .optional();

    private BarwickEllison() {}

    public static Estimate evaluate(Context context, Subject subject, Result.Builder result) {
        if (context.files(PRECISION).isEmpty()
                || context.files(Recovery.RESULTS).isEmpty()) {
            return Estimate.notApplicable(APPROACH, "needs intermediate precision and a reference material");
        }
        List<Row> repeated = subject.rowsOf(context.readTable(PRECISION));
        Term precision = precision(repeated);
        DataTable reference = context.readTable(Recovery.RESULTS);
        List<Row> found = subject.rowsOf(reference);
        if (!(precision.u() > 0) || found.size() < 2) {
            return Estimate.notApplicable(
                    APPROACH,
                    subject.lacks(
                            found.size() < 2 ? "results on the reference material" : "differing precision results"));
        }
        Recovery recovery = Recovery.of(reference, found);
        if (!(recovery.ratio() > 0 && recovery.u() > 0)) {
            return Estimate.notApplicable(APPROACH, "the recovery or its uncertainty is not above zero");
        }
        Check unbiased = recovery.check();
        result.heading("Barwick and Ellison")
                .value("recovery_ratio", "Recovery Rm", recovery.ratio(), "", Rounding.toMatch(recovery.u()))
                .value("recovery_u", "u(Rm)", recovery.u(), "", Rounding.UNCERTAINTY)
                .add(unbiased);
        List<Term> terms = new ArrayList<>(List.of(precision, recovery.relative()));
        terms.addAll(robustness(context, subject, precision, result));
        result.add(table(terms));

        double measured = subject.value()
                .orElse(Summary.of(Cells.numbers(repeated, Subject.VALUE)).mean());
        if (unbiased.verdict() == Verdict.PASS) {
            return Estimate.relative(APPROACH, measured, terms, subject.coverage(), "no correction for recovery");
        }
        String ratio = Rounding.toMatch(recovery.u()).format(recovery.ratio());
        result.warn("Barwick and Ellison: the recovery of " + ratio
                + " differs from 1, so this approach's value is divided by it."
                + " For results that are reported uncorrected, its uncertainty is widened by the bias.");
        Estimate corrected = Estimate.relative(
                APPROACH, measured / recovery.ratio(), terms, subject.coverage(), "corrected for Rm = " + ratio);
        // A sum, not quadrature: the interval around an uncorrected result must hold the whole corrected one.
        return corrected.reportedWith((corrected.relative() + Math.abs(1 - recovery.ratio())) / recovery.ratio());
    }

    /** The relative intermediate precision pooled over samples. Replicates within a day are not independent results. */
    private static Term precision(List<Row> rows) {
        double squares = 0;
        double dof = 0;
        for (List<Row> sample : Cells.groupedBy(rows, SAMPLE).values()) {
            List<double[]> days = Cells.groupedBy(sample, DAY).values().stream()
                    .map(day -> Cells.numbers(day, Subject.VALUE))
                    .toList();
            if (days.size() == 1 && !sample.get(0).isEmpty(DAY) && sample.size() > 1) {
                throw sample.get(0).problem(DAY, "intermediate precision needs results from more than one day");
            }
            List<double[]> groups = days.size() > 1
                    ? days
                    : sample.stream()
                            .map(row -> new double[] {row.number(Subject.VALUE)})
                            .toList();
            Reproducibility scatter = Reproducibility.of("", groups);
            if (scatter.isUsable()) {
                squares += scatter.dof() * scatter.relativeVariance();
                dof += scatter.dof();
            }
        }
        return new Term("Precision", Math.sqrt(squares / dof), dof);
    }

    private static List<Term> robustness(Context context, Subject subject, Term precision, Result.Builder result) {
        List<Settings> declared = context.get(Robustness.FACTORS);
        Robustness test = context.files(Robustness.TEST).isEmpty() ? null : Robustness.read(context, subject);
        if (test == null || test.runs().isEmpty()) {
            result.warn(
                    "Barwick and Ellison: there are no robustness runs, so the method's parameters add nothing to the uncertainty.");
            return List.of();
        } else if (!test.undeclared(declared).isEmpty()) {
            result.warn("Barwick and Ellison: no variation in routine use is given for "
                    + String.join(", ", test.undeclared(declared))
                    + ", so they add nothing to the uncertainty. List them as robustness factors.");
        }
        List<Robustness.Factor> factors = test.factors(declared);
        for (int i = 0; i < factors.size(); i++) {
            for (Robustness.Factor other : factors.subList(0, i)) {
                if (factors.get(i).isConfoundedWith(other)) {
                    result.warn("Barwick and Ellison: the design is not balanced, so the effects of " + other.name()
                            + " and " + factors.get(i).name() + " are mixed.");
                }
            }
        }
        return factors.isEmpty() ? List.of() : effects(factors, precision, result);
    }

    private static List<Term> effects(List<Robustness.Factor> factors, Term precision, Result.Builder result) {
        double critical = Distribution.t(precision.dof()).critical(0.025);
        Table.Builder table = Table.builder(
                "robustness",
                "Robustness, judged against intermediate precision",
                Column.of("factor", "Factor"),
                Column.of("tested", "± in the test"),
                Column.of("routine", "± in routine use"),
                Column.of("effect_percent", "Effect", "%").rounded(Rounding.UNCERTAINTY),
                Column.of("t", "t").rounded(Rounding.decimals(2)),
                Column.of("t_critical", "Critical t").rounded(Rounding.decimals(2)),
                Column.of("significant", "Significant"),
                Column.of("relative_u_percent", "Relative u", "%").rounded(Rounding.UNCERTAINTY));
        List<Term> terms = new ArrayList<>();
        for (Robustness.Factor factor : factors) {
            double noise = precision.u() * factor.noise();
            double t = Math.abs(factor.effect()) / noise;
            // A real effect is a slope over a rectangular variation; otherwise the largest effect that could have been
            // missed.
            double inTest = t > critical ? Math.abs(factor.effect()) / (2 * Math.sqrt(3)) : critical * noise / Z_95;
            double u = inTest * factor.routine() / factor.tested();
            table.row(
                    factor.name(),
                    factor.tested(),
                    factor.routine(),
                    100 * factor.effect(),
                    t,
                    critical,
                    t > critical,
                    100 * u);
            terms.add(new Term(factor.name(), u, precision.dof()));
        }
        result.add(table.build());
        return terms;
    }

    private static Table table(List<Term> terms) {
        Table.Builder table = Table.builder(
                "barwick_ellison",
                "Terms of Barwick and Ellison",
                Column.of("term", "Term"),
                Column.of("relative_u_percent", "Relative u", "%").rounded(Rounding.UNCERTAINTY),
                Column.of("dof", "Degrees of freedom").rounded(Rounding.decimals(1)));
        terms.forEach(term -> table.row(term.name(), 100 * term.u(), term.dof()));
        return table.build();
    }
}
