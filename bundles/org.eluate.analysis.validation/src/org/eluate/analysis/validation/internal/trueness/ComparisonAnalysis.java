package org.eluate.analysis.validation.internal.trueness;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eluate.analysis.validation.internal.worksheet.Characteristic;
import org.eluate.analysis.validation.internal.worksheet.Criteria;
import org.eluate.analysis.validation.internal.worksheet.Data;
import org.eluate.analysis.validation.internal.worksheet.Group;
import org.eluate.analysis.validation.internal.worksheet.Pictures;
import org.eluate.analysis.validation.internal.worksheet.Reading;
import org.eluate.analysis.validation.internal.worksheet.Repeats;
import org.eluate.analysis.validation.internal.worksheet.Significance;
import org.eluate.analysis.validation.internal.worksheet.Significance.Tails;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Column;
import org.eluate.core.result.Quantity;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Field;
import org.eluate.stats.Summary;
import org.eluate.stats.VarianceRatio;
import org.eluate.stats.regression.Estimate;
import org.eluate.stats.regression.Fit;
import org.eluate.stats.regression.Model;

/** Whether a candidate method gives the results of a reference method. */
public final class ComparisonAnalysis extends Characteristic {
    private enum Design {
        PAIRED,
        INDEPENDENT
    }

    private static final Field SAMPLE = Field.group("sample", "Sample")
            .alsoCalled("level", "percent", "percent_off")
            .optional();
    private static final Field REFERENCE = Field.number("reference", "Result of the reference method");
    private static final Field CANDIDATE = Field.number("candidate", "Result of the candidate method");
    private static final Field LIMIT =
            Field.number("limit", "Largest difference allowed").optional();
    private static final Setting<Design> DESIGN = Setting.choice("comparison", "The results are", Design.PAIRED)
            .help(
                    "Paired: each row is one sample by both methods. Independent: each column holds replicates of one sample.");
    private static final int ADVISED_RESULTS = 6;
    private static final double ROUNDING_NOISE = 1e-12;

    public ComparisonAnalysis() {
        super("Comparison of methods", "Results of two methods", SAMPLE, REFERENCE, CANDIDATE, LIMIT);
    }

    @Override
    protected List<Setting<?>> ownSettings() {
        return List.of(DESIGN, Criteria.ALPHA, Criteria.TAILS);
    }

    @Override
    protected String analyse(Worksheet sheet, Data data) {
        return sheet.get(DESIGN) == Design.PAIRED ? paired(sheet, data) : independent(sheet, data);
    }

    private static Summary series(Data data, Field field) {
        String unit = data.unitOf(REFERENCE);
        return Summary.of(Group.valuesOf(data.read(
                data.rows().stream().filter(row -> !row.isEmpty(field)).toList(),
                field,
                unit,
                row -> field.key(),
                row -> data.amount(row, field, unit))));
    }

    private static String independent(Worksheet sheet, Data data) {
        Summary reference = series(data, REFERENCE);
        Summary candidate = series(data, CANDIDATE);
        String unit = data.unit();
        double difference = candidate.mean() - reference.mean();
        sheet.expect(ADVISED_RESULTS, Math.min(reference.count(), candidate.count()), "results of a method");
        sheet.out()
                .value("difference", "Candidate − reference", difference, unit)
                .add(Pictures.byGroup(data, "Results by method", "Method", Axis.of("Result", unit), Reading::value))
                .add(Table.builder(
                                "methods",
                                "Methods",
                                Column.of("method", "Method"),
                                Column.of("n", "n"),
                                Column.of("mean", "Mean", unit),
                                Column.of("sd", "s", unit))
                        .row("reference", reference.count(), reference.mean(), reference.sd())
                        .row("candidate", candidate.count(), candidate.mean(), candidate.sd())
                        .build());
        sheet.appendix().add(Pictures.listing(data, "Method"));

        double alpha = sheet.get(Criteria.ALPHA);
        Significance f = Significance.f(
                "f",
                "Ratio of the variances",
                VarianceRatio.of(reference, candidate),
                alpha,
                Tails.TWO,
                Words.fill(
                        "F = larger variance / smaller = {}² / {}²",
                        Math.max(reference.sd(), candidate.sd()),
                        Math.min(reference.sd(), candidate.sd())));
        double sd = Summary.pooledSd(List.of(reference, candidate));
        Significance pooled = Significance.t(
                "pooled_t",
                "Difference of the means, pooled t",
                difference / (sd * Math.sqrt(1.0 / reference.count() + 1.0 / candidate.count())),
                reference.dof() + candidate.dof(),
                alpha,
                sheet.get(Criteria.TAILS),
                Words.fill(
                        "t = difference / (s √(1/n₁ + 1/n₂)) = {} / ({} × √(1/{} + 1/{}))",
                        difference,
                        sd,
                        reference.count(),
                        candidate.count()));
        double one = reference.variance() / reference.count();
        double other = candidate.variance() / candidate.count();
        Significance welch = Significance.t(
                "welch_t",
                "Difference of the means, Welch's t",
                difference / Math.sqrt(one + other),
                Math.pow(one + other, 2) / (one * one / reference.dof() + other * other / candidate.dof()),
                alpha,
                sheet.get(Criteria.TAILS),
                Words.fill("t = difference / √(s₁²/n₁ + s₂²/n₂) = {} / √({} + {})", difference, one, other));
        boolean pool = f.applies() && !f.isSignificant();
        sheet.inform(f);
        sheet.require(pool ? pooled : welch, false);
        sheet.inform(pool ? welch : pooled);
        return Words.fill("Difference {}: {}", Words.brief(difference, unit), (pool ? pooled : welch).outcome());
    }

    private static String paired(Worksheet sheet, Data data) {
        String unit = data.unitOf(REFERENCE);
        List<Reading> pairs = data.read(
                data.rows(),
                CANDIDATE,
                unit,
                row -> row.text(SAMPLE),
                row -> row.isEmpty(REFERENCE) || row.isCensored(REFERENCE)
                        ? Double.NaN
                        : data.amount(row, CANDIDATE, unit));
        ToDoubleFunction<Reading> reference = pair -> data.amount(pair.row(), REFERENCE, unit);
        ToDoubleFunction<Reading> difference = pair -> pair.value() - reference.applyAsDouble(pair);
        Summary differences = Summary.of(pairs.stream().mapToDouble(difference).toArray());
        double[] x = pairs.stream().mapToDouble(reference).toArray();
        Summary levels = Summary.of(x);
        double noise = ROUNDING_NOISE * Math.max(Math.abs(levels.min()), Math.abs(levels.max()));
        sheet.expect(ADVISED_RESULTS, pairs.size(), "pairs");
        Repeats.warnOfRows(sheet, pairs);
        Significance test = Significance.t(
                "paired_t",
                "Mean difference, paired t",
                differences.sd() > noise ? differences.mean() / differences.standardError() : Double.NaN,
                differences.dof(),
                sheet.get(Criteria.ALPHA),
                sheet.get(Criteria.TAILS),
                Words.fill(
                        "t = mean difference × √n / s = {} × √{} / {}",
                        differences.mean(),
                        differences.count(),
                        differences.sd()));
        sheet.require(test, false);
        sheet.out()
                .value("difference", "Mean of candidate − reference", differences.mean(), unit)
                .value("sd_of_differences", "s of the differences", differences.sd(), unit);
        if (pairs.size() > 2 && levels.sd() > 0) {
            regression(sheet, data, Fit.of(Model.LINE, x, Group.valuesOf(pairs)), reference, noise);
        }
        if (pairs.size() > 1) {
            sheet.out()
                    .add(Plot.of(
                                    "differences",
                                    "Differences, with their mean ± 1.96 s",
                                    Axis.of("Reference", unit),
                                    Axis.of("Candidate − reference", unit),
                                    Pictures.markers(data, data.measured(), reference, difference))
                            .plus(List.of(
                                    Pictures.level("mean", differences.mean()),
                                    Pictures.warning("", differences.mean() - 1.96 * differences.sd()),
                                    Pictures.warning("", differences.mean() + 1.96 * differences.sd()))));
        }
        listPairs(sheet, data, pairs, difference);
        return Words.fill(
                "Mean difference {} over {}: {}",
                Words.brief(differences.mean(), unit),
                Words.count(pairs.size(), "pair"),
                test.outcome());
    }

    private static void regression(
            Worksheet sheet, Data data, Fit line, ToDoubleFunction<Reading> reference, double noise) {
        double alpha = sheet.get(Criteria.ALPHA);
        double scatter = line.residualSd() > noise ? 1 : Double.NaN;
        Estimate slope = line.slope();
        Estimate intercept = line.intercept();
        sheet.out()
                .value("slope", "Slope", new Quantity(slope.value(), scatter * slope.halfWidth(1 - alpha), ""))
                .value(
                        "intercept",
                        "Intercept",
                        new Quantity(intercept.value(), scatter * intercept.halfWidth(1 - alpha), data.unit()))
                .value("r", "r", line.r(), "", Rounding.decimals(5));
        sheet.require(
                Significance.t(
                        "slope",
                        "Slope against 1",
                        scatter * (slope.value() - 1) / slope.standardError(),
                        line.degreesOfFreedom(),
                        alpha,
                        Tails.TWO,
                        Words.fill("t = (b − 1) / s(b) = ({} − 1) / {}", slope.value(), slope.standardError())),
                false);
        sheet.require(
                Significance.t(
                        "intercept",
                        "Intercept against 0",
                        scatter * intercept.value() / intercept.standardError(),
                        line.degreesOfFreedom(),
                        alpha,
                        Tails.TWO,
                        Words.fill("t = a / s(a) = {} / {}", intercept.value(), intercept.standardError())),
                false);
        if (line.r() < 0.975) {
            sheet.warn(
                    "With r below 0.975, the scatter of the reference method pulls the slope down. Widen the range of the samples.");
        }
        List<Layer> layers = new ArrayList<>(List.of(
                new Layer.Line(
                        "Equality",
                        Series.segment(line.minX(), line.minX(), line.maxX(), line.maxX()),
                        Style.MUTED.dashed()),
                new Layer.Line("Least squares", Series.curve(line.minX(), line.maxX(), line::value), Style.INK)));
        layers.addAll(Pictures.markers(data, data.measured(), reference, Reading::value));
        sheet.out()
                .add(Plot.of(
                        "regression",
                        "Candidate against reference",
                        Axis.of("Reference", data.unit()),
                        Axis.of("Candidate", data.unit()),
                        layers));
    }

    private static void listPairs(
            Worksheet sheet, Data data, List<Reading> pairs, ToDoubleFunction<Reading> difference) {
        String unit = data.unit();
        boolean limited = data.table().has(LIMIT);
        Table.Builder table = Table.builder(
                "pairs",
                "Pairs",
                Column.of("row", "Row"),
                Column.of("group", "Sample"),
                Column.of("reference", "Reference", unit),
                Column.of("value", "Candidate", unit),
                Column.of("difference", "Difference", unit),
                Column.of("limit", "Limit", unit).shownIf(limited),
                Column.of("verdict", "Verdict").shownIf(limited));
        List<Verdict> verdicts = new ArrayList<>();
        for (Reading pair : pairs) {
            double limit = data.amount(pair.row(), LIMIT, unit);
            verdicts.add(Criteria.verdict(Math.abs(difference.applyAsDouble(pair)), limit));
            table.row(
                    pair.row().ordinal(),
                    pair.group(),
                    data.amount(pair.row(), REFERENCE, unit),
                    pair.value(),
                    difference.applyAsDouble(pair),
                    limit,
                    verdicts.get(verdicts.size() - 1));
        }
        sheet.out().add(table.build());
        if (limited) {
            double over = Criteria.worst(verdicts) == Verdict.NOT_APPLICABLE
                    ? Double.NaN
                    : Collections.frequency(verdicts, Verdict.FAIL);
            sheet.check(new Criteria.Figure(
                            "limits",
                            "Differences over their limit",
                            over,
                            "",
                            "|candidate − reference| against the limit of its row",
                            "No pair has a limit.")
                    .atMost(0));
        }
    }
}
