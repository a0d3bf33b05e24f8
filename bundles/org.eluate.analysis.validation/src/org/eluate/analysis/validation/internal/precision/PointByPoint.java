package org.eluate.analysis.validation.internal.precision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eluate.analysis.validation.internal.worksheet.Criteria;
import org.eluate.analysis.validation.internal.worksheet.Pictures;
import org.eluate.analysis.validation.internal.worksheet.Significance;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Column;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;

/** Precision at each of several samples or points of a curve, against the limits that the method publishes. */
final class PointByPoint {
    private static final int MOST_WORKED = 3;

    private final Worksheet sheet;
    private final String unit;
    private final List<NestedPrecision> levels;
    private final MethodLimits repeatability;
    private final MethodLimits reproducibility;
    private final String symbol;
    private final boolean grouped;

    PointByPoint(Worksheet sheet, String unit, List<NestedPrecision> levels) {
        this.sheet = sheet;
        this.unit = unit;
        this.levels = levels;
        repeatability = new MethodLimits(sheet, MethodLimits.REPEATABILITY);
        reproducibility = new MethodLimits(sheet, MethodLimits.REPRODUCIBILITY);
        symbol = sheet.get(PrecisionAnalysis.CONDITIONS).symbol();
        grouped = levels.stream().anyMatch(level -> level.groups().size() > 1);
    }

    void judgeAgainstMethod() {
        judge("r", repeatability, NestedPrecision::within);
        if (grouped) {
            judge("R", reproducibility, NestedPrecision::total);
        }
    }

    private void judge(String name, MethodLimits limits, Function<NestedPrecision, Scatter> estimate) {
        if (!limits.areGiven()) {
            return;
        }
        List<String> lines = new ArrayList<>();
        List<Verdict> verdicts = new ArrayList<>();
        for (NestedPrecision level : levels) {
            Scatter scatter = estimate.apply(level);
            verdicts.add(verdict(limits, level, scatter));
            if (lines.size() < MOST_WORKED && (levels.size() == 1 || verdict(limits, level, scatter) == Verdict.FAIL)) {
                lines.add(Words.fill(
                        "Limit{} = {} × {} = {}, against {}",
                        level.level().isEmpty() ? "" : " at " + level.level(),
                        scatter.factor(),
                        scatter.sd(),
                        scatter.limit(),
                        allowed(limits, level)));
            }
        }
        long judged = verdicts.stream()
                .filter(verdict -> verdict != Verdict.NOT_APPLICABLE)
                .count();
        long over = verdicts.stream().filter(Verdict.FAIL::equals).count();
        lines.add(0, Words.fill("{} of {} judged", judged, Words.count(levels.size(), "point")));
        String key = name.equals("r") ? "method_repeatability" : "method_reproducibility";
        sheet.check(new Criteria.Figure(
                        key,
                        "Points over the method's " + name,
                        judged == 0 ? Double.NaN : over,
                        "",
                        String.join("\n", lines),
                        "No point has both replicates and a limit of the method.")
                .atMost(0));
    }

    private static double allowed(MethodLimits limits, NestedPrecision level) {
        return limits.at(level.level(), level.all().mean());
    }

    private static Verdict verdict(MethodLimits limits, NestedPrecision level, Scatter scatter) {
        return Criteria.verdict(scatter.limit(), allowed(limits, level));
    }

    String report() {
        sheet.out().add(plot()).add(table("levels", "Repeatability", "r", repeatability, NestedPrecision::within));
        String finding = Words.fill(
                "{} points; CV_r up to {}",
                levels.size(),
                judgeWorst("r", NestedPrecision::within, NestedPrecision::withinWorking));
        if (!grouped) {
            return finding;
        }
        String name = sheet.get(PrecisionAnalysis.CONDITIONS).precision();
        sheet.out()
                .add(table("between_groups", name, symbol, reproducibility, NestedPrecision::total))
                .add(anovas());
        return finding
                + Words.fill(
                        ", CV_{} up to {}",
                        symbol,
                        judgeWorst(symbol, NestedPrecision::total, NestedPrecision::totalWorking));
    }

    private String judgeWorst(
            String name, Function<NestedPrecision, Scatter> estimate, Function<NestedPrecision, String> working) {
        NestedPrecision worst = levels.stream()
                .filter(level -> Double.isFinite(estimate.apply(level).cv()))
                .max(Comparator.comparingDouble(level -> estimate.apply(level).cv()))
                .orElse(levels.get(0));
        Scatter scatter = estimate.apply(worst);
        // A method's own limits replace the general ones; a CV means little on a scale such as °C.
        if (!repeatability.areGiven() && !reproducibility.areGiven()) {
            scatter.judge(sheet, name, "worst point", "At " + worst.level() + ": " + working.apply(worst));
        }
        return Words.brief(scatter.cv(), "%");
    }

    private Table table(
            String key, String title, String name, MethodLimits limits, Function<NestedPrecision, Scatter> estimate) {
        Column method = Column.of("method_limit", "Method's limit", unit);
        Column verdict = Column.of("verdict", "Verdict");
        Table.Builder table = Table.builder(
                key,
                title + ", point by point",
                Column.of("level", "Point"),
                Column.of("n", "n"),
                Column.of("mean", "Mean", unit),
                Column.of("sd", "s_" + name, unit).rounded(Words.STATISTIC),
                Column.of("df", "df").asDetail(),
                Column.of("cv_percent", "CV", "%").rounded(Words.PERCENT),
                Column.of("limit", "Limit", unit).rounded(Words.STATISTIC),
                method.shownIf(limits.areGiven()),
                verdict.shownIf(limits.areGiven()));
        for (NestedPrecision level : levels) {
            Scatter scatter = estimate.apply(level);
            table.row(
                    level.level(),
                    level.all().count(),
                    level.all().mean(),
                    scatter.sd(),
                    scatter.dof(),
                    scatter.cv(),
                    scatter.limit(),
                    allowed(limits, level),
                    verdict(limits, level, scatter));
        }
        return table.build();
    }

    private Table anovas() {
        Table.Builder table = Table.builder(
                "anova",
                "Analysis of variance, point by point",
                Column.of("level", "Point"),
                Column.of("ms_between", "MS between"),
                Column.of("ms_within", "MS within"),
                Column.of("f", "F").rounded(Words.STATISTIC),
                Column.of("df", "df"),
                Column.of("critical", Words.fill("Critical, α = {}", sheet.get(Criteria.ALPHA)))
                        .rounded(Words.STATISTIC),
                Column.of("p", "p").rounded(Words.PROBABILITY),
                Column.of("outcome", "Group effect"));
        for (NestedPrecision level : levels) {
            Significance test = NestedPrecision.fTest(sheet, "", "", level.anova());
            table.row(
                    level.level(),
                    level.anova().msBetween(),
                    level.anova().msWithin(),
                    test.statistic(),
                    test.dof(),
                    test.critical(),
                    test.p(),
                    test.outcome());
        }
        return table.build();
    }

    private Plot plot() {
        boolean numeric = levels.stream().allMatch(level -> Double.isFinite(Words.numberIn(level.level())));
        double[] x = IntStream.range(0, levels.size())
                .mapToDouble(i -> numeric ? Words.numberIn(levels.get(i).level()) : i)
                .toArray();
        Function<ToDoubleFunction<NestedPrecision>, Series> series =
                y -> Series.of(x, levels.stream().mapToDouble(y).toArray());
        List<RowRef> rows = IntStream.range(0, levels.size())
                .mapToObj(i -> new RowRef("levels", i))
                .toList();
        List<Layer> layers = new ArrayList<>();
        layers.add(new Layer.Points(
                "r found", series.apply(level -> level.within().limit()), Style.series(0), List.of(), rows));
        if (repeatability.areGiven()) {
            layers.add(new Layer.Line(
                    "r of the method",
                    series.apply(level -> allowed(repeatability, level)),
                    Style.series(0).dashed()));
        }
        if (grouped) {
            layers.add(new Layer.Points(
                    symbol + " found", series.apply(level -> level.total().limit()), Style.series(1), List.of(), rows));
        }
        if (grouped && reproducibility.areGiven()) {
            layers.add(new Layer.Line(
                    "R of the method",
                    series.apply(level -> allowed(reproducibility, level)),
                    Style.series(1).dashed()));
        }
        Axis points = numeric
                ? Axis.of("Point", "")
                : Pictures.names(
                        "Point", levels.stream().map(NestedPrecision::level).toList());
        return Plot.of(
                "limits",
                "Precision limits, point by point",
                points,
                Axis.of("Limit", unit).from(0, Double.NaN),
                layers);
    }
}
