package org.eluate.analysis.uncertainty.internal.studies;

import static org.eluate.core.result.Phrases.num;

import java.util.ArrayList;
import java.util.Comparator;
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
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;
import org.eluate.stats.Distribution;
import org.eluate.stats.Summary;

/** The uncertainty as the reproducibility of an interlaboratory study. */
public final class TopDown {
    private static final double GREATEST_Z = 3;
    private static final double LEVEL_RATIO = 2;
    private static final Field LABORATORY =
            Field.group("laboratory", "Laboratory").alsoCalled("lab", "participant", "group");
    private static final Field LEVEL = Field.group("level", "Level").optional().alsoCalled("material", "sample");

    public static final Input STUDY = Input.table(
                    "interlaboratory",
                    "Interlaboratory study",
                    LABORATORY,
                    Subject.VALUE.withReplicates(),
                    LEVEL,
                    Subject.COMPONENT)
            .optional();

    private final Subject subject;
    private final Result.Builder result;
    private final Table.Builder dropped = Table.builder(
            "top_down_dropped",
            "Results dropped for |z| > 3",
            Column.of("level", "Level"),
            Column.of("laboratory", "Laboratory"),
            Column.of("value", "Result"),
            Column.of("z", "z").rounded(Rounding.decimals(2)));

    private TopDown(Subject subject, Result.Builder result) {
        this.subject = subject;
        this.result = result;
    }

    public static Estimate evaluate(Context context, Subject subject, Result.Builder result) {
        if (context.files(STUDY).isEmpty()) {
            return Estimate.notApplicable(Approach.TOP_DOWN, "needs an interlaboratory study");
        }
        List<Row> rows = subject.rowsOf(context.readTable(STUDY));
        return rows.isEmpty()
                ? Estimate.notApplicable(Approach.TOP_DOWN, subject.lacks("interlaboratory results"))
                : new TopDown(subject, result).evaluate(rows);
    }

    private Estimate evaluate(List<Row> rows) {
        result.heading("Top-down");
        List<Reproducibility> levels = new ArrayList<>();
        Cells.groupedBy(rows, LEVEL).forEach((name, own) -> levels.add(level(name, own, levels.size() + 1)));
        result.add(table(levels));
        Table outliers = dropped.build();
        if (!outliers.rows().isEmpty()) {
            result.add(outliers)
                    .warn("Top-down: " + outliers.rows().size() + " of " + rows.size()
                            + " results are dropped for |z| > 3.");
        }
        List<Reproducibility> usable =
                levels.stream().filter(Reproducibility::isUsable).toList();
        if (usable.isEmpty()) {
            return Estimate.notApplicable(Approach.TOP_DOWN, "needs differing results from at least two laboratories");
        } else if (usable.size() < levels.size()) {
            result.warn("Top-down: levels without differing results from two laboratories are left out.");
        }
        return estimate(usable);
    }

    private Reproducibility level(String name, List<Row> rows, int ordinal) {
        Summary all = Summary.of(Cells.numbers(rows, Subject.VALUE));
        List<Row> kept = new ArrayList<>();
        for (Row row : rows) {
            double z = (row.number(Subject.VALUE) - all.mean()) / all.sd();
            String laboratory = Cells.name(row, LABORATORY);
            if (Math.abs(z) > GREATEST_Z) {
                dropped.row(name, laboratory, row.number(Subject.VALUE), z);
            } else {
                kept.add(row);
            }
        }
        String results = "the interlaboratory results" + (name.isEmpty() ? "" : " at level " + name);
        Normality.test("top_down_normality_" + ordinal, results, Cells.numbers(kept, Subject.VALUE), result);
        return Reproducibility.of(
                name,
                Cells.groupedBy(kept, LABORATORY).values().stream()
                        .map(own -> Cells.numbers(own, Subject.VALUE))
                        .toList());
    }

    private Estimate estimate(List<Reproducibility> levels) {
        double value = subject.value().orElse(levels.get(0).mean());
        Reproducibility nearest = levels.stream()
                .min(Comparator.comparingDouble(level -> Math.abs(level.mean() - value)))
                .orElseThrow();
        boolean pooled = levels.size() > 1 && areComparable(levels);
        List<Reproducibility> used = pooled ? levels : List.of(nearest);
        if (levels.size() > 1 && !pooled) {
            result.warn("Top-down: the relative reproducibility differs between levels, so only the nearest, "
                    + nearest.level() + ", is used.");
        }
        if (used.stream().allMatch(level -> Math.abs(value) > LEVEL_RATIO * Math.abs(level.mean()))
                || used.stream().allMatch(level -> Math.abs(level.mean()) > LEVEL_RATIO * Math.abs(value))) {
            result.warn("Top-down: the measurand is beyond the levels of the study by more than a factor of 2; the same"
                    + " relative reproducibility is assumed there.");
        }
        String note = pooled ? "pooled over " + levels.size() + " levels" : nearest.laboratories() + " laboratories";
        Term total = new Term("Reproducibility", Math.sqrt(pooledVariance(used)), dof(used));
        Estimate estimate = Estimate.relative(Approach.TOP_DOWN, value, List.of(total), subject.coverage(), note);
        double within = used.stream()
                        .mapToDouble(level -> level.dof() * Math.pow(level.repeatability() / level.mean(), 2))
                        .sum()
                / dof(used)
                / pooledVariance(used);
        return Double.isNaN(within)
                ? estimate
                : estimate.splitInto(List.of(
                        new Estimate.Share("Between laboratories", 1 - within),
                        new Estimate.Share("Repeatability", within)));
    }

    // Bartlett's test, since the levels have different degrees of freedom.
    private boolean areComparable(List<Reproducibility> levels) {
        double pooled = pooledVariance(levels);
        double sum = levels.stream()
                .mapToDouble(level -> level.dof() * Math.log(pooled / level.relativeVariance()))
                .sum();
        double inverses = levels.stream().mapToDouble(level -> 1 / level.dof()).sum();
        double correction = 1 + (inverses - 1 / dof(levels)) / (3 * (levels.size() - 1));
        Check check = Check.atMost(
                "top_down_comparable",
                "Equal relative reproducibility at all levels",
                sum / correction,
                Distribution.chiSquared(levels.size() - 1).critical(0.05),
                "",
                "Bartlett: χ² = Σ ν ln(pooled RSD² / RSD²) / C = " + num(sum) + " / " + num(correction) + ", for "
                        + levels.size() + " levels at 5 %");
        result.add(check);
        return check.verdict() == Verdict.PASS;
    }

    private static double dof(List<Reproducibility> levels) {
        return levels.stream().mapToDouble(Reproducibility::dof).sum();
    }

    private static double pooledVariance(List<Reproducibility> levels) {
        return levels.stream()
                        .mapToDouble(level -> level.dof() * level.relativeVariance())
                        .sum()
                / dof(levels);
    }

    private static Table table(List<Reproducibility> levels) {
        Table.Builder table = Table.builder(
                "top_down",
                "Interlaboratory study (ISO 5725-2)",
                Column.of("level", "Level"),
                Column.of("laboratories", "Laboratories"),
                Column.of("results", "Results"),
                Column.of("mean", "Mean").matching("s_reproducibility"),
                Column.of("s_repeatability", "sr").rounded(Rounding.UNCERTAINTY),
                Column.of("s_between", "sL").rounded(Rounding.UNCERTAINTY),
                Column.of("s_reproducibility", "sR").rounded(Rounding.UNCERTAINTY),
                Column.of("relative_percent", "Relative sR", "%").rounded(Rounding.UNCERTAINTY),
                Column.of("dof", "Degrees of freedom")
                        .rounded(Rounding.decimals(1))
                        .asDetail());
        for (Reproducibility level : levels) {
            table.row(
                    level.level(),
                    level.laboratories(),
                    level.results(),
                    level.mean(),
                    level.repeatability(),
                    level.between(),
                    level.sd(),
                    100 * Math.sqrt(level.relativeVariance()),
                    level.dof());
        }
        return table.build();
    }
}
