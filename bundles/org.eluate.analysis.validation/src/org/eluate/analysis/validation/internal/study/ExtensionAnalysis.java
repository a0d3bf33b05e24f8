package org.eluate.analysis.validation.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.eluate.analysis.validation.internal.worksheet.Criteria;
import org.eluate.analysis.validation.internal.worksheet.Evidence;
import org.eluate.analysis.validation.internal.worksheet.Evidence.Expanded;
import org.eluate.analysis.validation.internal.worksheet.Evidence.Material;
import org.eluate.analysis.validation.internal.worksheet.Evidence.Precision;
import org.eluate.analysis.validation.internal.worksheet.Evidence.Round;
import org.eluate.analysis.validation.internal.worksheet.Evidence.Spiking;
import org.eluate.analysis.validation.internal.worksheet.Significance;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.Extensions;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Labels;
import org.eluate.stats.Distribution;
import org.eluate.stats.VarianceRatio;

/** Extends a validated method to a new matrix: the new figures beside those of the earlier validation. */
public final class ExtensionAnalysis implements Analysis {
    private static final Input NEW = Input.other(
                    "evidence", "Jobs on the new matrix: recovery, precision, trueness and uncertainty")
            .all();
    private static final Input EARLIER = Input.other("earlier", "The earlier study, or some of its jobs")
            .all()
            .optional();
    private static final Setting<String> MATRIX = Setting.text("new-matrix", "New matrix", "");

    private enum Figure {
        CV_R(
                "cv-r",
                "Repeatability CV_r",
                evidence -> precision(evidence, false).map(Precision::cv)),
        CV_I(
                "cv-i",
                "Intermediate precision CV_I",
                evidence -> precision(evidence, true).map(Precision::cv)),
        LIMIT_R(
                "limit-r",
                "Relative limit r",
                evidence -> precision(evidence, false).map(Precision::relativeLimit)),
        LIMIT_I(
                "limit-i",
                "Relative limit I",
                evidence -> precision(evidence, true).map(Precision::relativeLimit)),
        RECOVERY(
                "recovery",
                "Mean recovery",
                evidence -> mean(evidence.all(Spiking.class).stream()
                        .map(item -> item.finding().mean())
                        .toList())),
        BIAS(
                "bias",
                "Relative bias",
                evidence -> mean(evidence.all(Material.class).stream()
                                .map(item -> item.finding().bias())
                                .toList())
                        .or(() -> mean(evidence.all(Round.class).stream()
                                .map(item -> item.finding().bias())
                                .toList()))),
        EXPANDED(
                "uncertainty",
                "Expanded uncertainty U",
                evidence -> evidence.all(Expanded.class).stream()
                        .map(item -> item.finding().percent())
                        .max(Comparator.naturalOrder()));

        private final String label;
        private final Setting<OptionalDouble> stated;
        private final Function<Evidence, Optional<Double>> finder;

        Figure(String key, String label, Function<Evidence, Optional<Double>> finder) {
            this.label = label;
            this.finder = finder;
            stated = Setting.optionalNumber("earlier-" + key, label)
                    .unit("%")
                    .in("Earlier figures, where there is no study file")
                    .help("The earlier figure: " + label + ".");
        }

        double in(Evidence evidence) {
            return finder.apply(evidence).orElse(Double.NaN);
        }
    }

    private static Optional<Precision> precision(Evidence evidence, boolean betweenRuns) {
        return Precision.pooled(evidence.precision(betweenRuns));
    }

    private static Optional<Double> mean(List<Double> figures) {
        return figures.stream().reduce(Double::sum).map(sum -> sum / figures.size());
    }

    @Override
    public List<Input> inputs() {
        return List.of(NEW, EARLIER);
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        List<Setting<?>> all = new ArrayList<>(List.of(MATRIX, Criteria.ALPHA));
        List.of(Figure.values()).forEach(figure -> all.add(figure.stated));
        all.addAll(List.of(Worksheet.TITLE, Worksheet.REMARK));
        return all;
    }

    @Override
    public Result run(Context context) {
        List<Result> results = context.files(NEW).stream()
                .map(job -> Evidence.resultOf(context, job))
                .toList();
        Evidence now = Evidence.of(results);
        Evidence before = Evidence.from(context, context.files(EARLIER));
        List<Result> sheets = now.analytes().stream()
                .map(analyte -> {
                    Worksheet sheet = new Worksheet(context, analyte);
                    judgeCriteria(sheet, results);
                    return sheet.finish(compare(sheet, now.about(analyte), before.about(analyte)));
                })
                .toList();
        String matrix = context.get(MATRIX);
        return Worksheet.combine(
                        Worksheet.start(context, "Extension to " + (matrix.isEmpty() ? "a new matrix" : matrix)),
                        sheets)
                .build();
    }

    private static void judgeCriteria(Worksheet sheet, List<Result> results) {
        List<String> failed = results.stream()
                .flatMap(result -> result.parts(Check.class).stream().filter(check -> check.verdict() == Verdict.FAIL))
                .map(Check::label)
                .toList();
        sheet.check(Check.atMost(
                "criteria",
                "Criteria not met on the new matrix",
                failed.size(),
                0,
                "",
                failed.isEmpty() ? "Every criterion of its jobs is met." : String.join("; ", failed)));
    }

    private static String compare(Worksheet sheet, Evidence now, Evidence all) {
        Evidence before = atLevelOf(now, all);
        Table.Builder table = Table.builder(
                "figures",
                "Earlier and new figures",
                Column.of("figure", "Figure"),
                Column.of("earlier_percent", "Earlier", "%").rounded(Words.PERCENT),
                Column.of("new_percent", "New matrix", "%").rounded(Words.PERCENT),
                Column.of("change_percent", "Change", "points").rounded(Words.PERCENT));
        List<String> missing = new ArrayList<>();
        List<String> findings = new ArrayList<>();
        for (Figure figure : Figure.values()) {
            double earlier = sheet.get(figure.stated).orElse(figure.in(before));
            table.row(figure.label, earlier, figure.in(now), figure.in(now) - earlier);
            if (Double.isNaN(figure.in(now))) {
                missing.add(figure.label);
            } else if (Double.isFinite(earlier) && (figure == Figure.CV_I || figure == Figure.EXPANDED)) {
                findings.add(Words.fill(
                        "{} {} (earlier {})",
                        figure == Figure.CV_I ? "CV_I" : "U",
                        Words.brief(figure.in(now), "%"),
                        Words.brief(earlier, "%")));
            }
        }
        sheet.out().add(table.build());
        sheet.check(Check.atMost(
                "complete",
                "Figures missing for the new matrix",
                missing.size(),
                0,
                "",
                missing.isEmpty()
                        ? "Recovery, precision, trueness and uncertainty are all there."
                        : String.join(", ", missing)));
        testPrecision(sheet, Figure.CV_R, precision(now, false), precision(before, false));
        testPrecision(sheet, Figure.CV_I, precision(now, true), precision(before, true));
        double earlierU = sheet.get(Figure.EXPANDED.stated).orElse(Figure.EXPANDED.in(before));
        if (Figure.EXPANDED.in(now) > earlierU) {
            sheet.warn(
                    "The new matrix has a larger U than the method ({} against {}). Report its results with their own U.",
                    Words.brief(Figure.EXPANDED.in(now), "%"),
                    Words.brief(earlierU, "%"));
        }
        return findings.isEmpty() ? "no earlier figures to compare with" : String.join("; ", findings);
    }

    /** Of figures that were found range by range, keeps those of the range in which the new matrix lies. */
    private static Evidence atLevelOf(Evidence now, Evidence earlier) {
        String unit = now.unit();
        double level = now.all(Precision.class).stream()
                .mapToDouble(item -> item.levelIn(unit))
                .average()
                .orElse(Double.NaN);
        return new Evidence(earlier.items().stream()
                .filter(item -> Double.isNaN(level)
                        || item.finding().range().times(item.factorTo(unit)).contains(level))
                .toList());
    }

    private static void testPrecision(
            Worksheet sheet, Figure figure, Optional<Precision> now, Optional<Precision> before) {
        OptionalDouble stated = sheet.get(figure.stated);
        String label = figure.label + " against the earlier";
        double earlier = stated.orElse(before.map(Precision::cv).orElse(Double.NaN));
        if (now.isEmpty() || !(earlier > 0)) {
            sheet.check(
                    Check.notApplicable(Labels.key(figure.name()), label, "The new or the earlier figure is missing."));
            return;
        }
        Precision found = now.get();
        double ratio = Math.pow(found.cv() / earlier, 2);
        double alpha = sheet.get(Criteria.ALPHA);
        if (stated.isEmpty()) {
            sheet.require(
                    Significance.f(
                            figure.name(),
                            label,
                            new VarianceRatio(
                                    ratio, found.dof(), before.orElseThrow().dof()),
                            alpha,
                            Significance.Tails.UPPER,
                            Words.fill("F = new CV² / earlier CV² = {}² / {}²", found.cv(), earlier)),
                    false);
        } else {
            Distribution chi = Distribution.chiSquared(found.dof());
            sheet.require(
                    new Significance(
                            figure.name(),
                            label,
                            found.dof() * ratio,
                            Integer.toString(found.dof()),
                            alpha,
                            Significance.Tails.UPPER,
                            chi.critical(alpha),
                            chi.upperTail(found.dof() * ratio),
                            Words.fill(
                                    "χ² = df × new CV² / stated CV² = {} × {}² / {}²",
                                    found.dof(),
                                    found.cv(),
                                    earlier)),
                    false);
        }
    }
}
