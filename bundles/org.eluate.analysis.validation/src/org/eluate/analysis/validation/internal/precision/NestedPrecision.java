package org.eluate.analysis.validation.internal.precision;

import java.util.Arrays;
import java.util.List;
import org.eluate.analysis.validation.internal.worksheet.Criteria;
import org.eluate.analysis.validation.internal.worksheet.Group;
import org.eluate.analysis.validation.internal.worksheet.Significance;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.result.Column;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;
import org.eluate.stats.Anova;
import org.eluate.stats.Summary;
import org.eluate.stats.VarianceRatio;

/**
 * Precision within and between the groups of results on one sample.
 *
 * @param level the sample or the point of a curve; empty if there is only one
 * @param total intermediate precision or reproducibility
 */
record NestedPrecision(
        String level,
        List<Group> groups,
        Summary all,
        Anova anova,
        Scatter within,
        Scatter total,
        String totalWorking) {
    enum Estimator {
        ANOVA,
        ALL_VALUES
    }

    static final Setting<Estimator> ESTIMATOR = Setting.choice(
                    "intermediate-from", "Intermediate precision from", Estimator.ANOVA)
            .help("The variance components, or the plain s of all values, which is lower where the groups differ.");

    static NestedPrecision of(Worksheet sheet, String level, List<Group> groups) {
        List<double[]> values = groups.stream().map(Group::values).toList();
        Summary all = Summary.of(values.stream().flatMapToDouble(Arrays::stream).toArray());
        Anova anova = Anova.of(values);
        Scatter within = Scatter.about(sheet, all.mean(), anova.sdWithin(), anova.dofWithin());
        // With one result a group the components cannot be told apart, but their sum is the plain variance.
        if (groups.size() > 1 && (anova.dofWithin() == 0 || sheet.get(ESTIMATOR) == Estimator.ALL_VALUES)) {
            Scatter total = Scatter.about(sheet, all.mean(), all.sd(), all.dof());
            return new NestedPrecision(
                    level,
                    groups,
                    all,
                    anova,
                    within,
                    total,
                    Words.fill("s of all {} values = {}", all.count(), all.sd()));
        }
        String working = Words.fill(
                "s between = √(max(0, MS between − MS within) / n) = √(max(0, {} − {}) / {}) = {}\ns = √({}² + {}²) = {}",
                anova.msBetween(),
                anova.msWithin(),
                anova.groupSize(),
                anova.sdBetween(),
                anova.sdWithin(),
                anova.sdBetween(),
                anova.sdTotal());
        Scatter total = Scatter.about(sheet, all.mean(), anova.sdTotal(), satterthwaiteDof(anova));
        return new NestedPrecision(level, groups, all, anova, within, total, working);
    }

    private static double satterthwaiteDof(Anova anova) {
        if (!(anova.sdBetween() > 0)) {
            return anova.dofWithin();
        }
        double between = anova.msBetween() / anova.groupSize();
        double within = anova.msWithin() * (1 - 1 / anova.groupSize());
        return Math.pow(between + within, 2)
                / (between * between / anova.dofBetween() + within * within / anova.dofWithin());
    }

    String withinWorking() {
        return Words.fill("s_r = √(MS within) = √{} = {}; df {}", anova.msWithin(), within.sd(), anova.dofWithin());
    }

    static Significance fTest(Worksheet sheet, String key, String label, Anova anova) {
        return Significance.f(
                key,
                label,
                new VarianceRatio(anova.f(), anova.dofBetween(), anova.dofWithin()),
                sheet.get(Criteria.ALPHA),
                Significance.Tails.UPPER,
                Words.fill("F = MS between / MS within = {} / {}", anova.msBetween(), anova.msWithin()));
    }

    static Table table(String title, Anova anova) {
        return Table.builder(
                        "anova",
                        title,
                        Column.of("source", "Source"),
                        Column.of("ss", "Sum of squares"),
                        Column.of("df", "df"),
                        Column.of("ms", "Mean square"),
                        Column.of("f", "F"))
                .row("Between", anova.ssBetween(), anova.dofBetween(), anova.msBetween(), anova.f())
                .row("Within", anova.ssWithin(), anova.dofWithin(), anova.msWithin(), null)
                .row("Total", anova.ssBetween() + anova.ssWithin(), anova.dofBetween() + anova.dofWithin(), null, null)
                .build();
    }
}
