package org.eluate.analysis.quantitation.internal;

import static org.eluate.core.result.Phrases.num;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eluate.analysis.quantitation.Calibration;
import org.eluate.analysis.quantitation.CalibrationSettings;
import org.eluate.analysis.quantitation.Standard;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Quantity;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.stats.regression.Estimate;
import org.eluate.stats.regression.Fit;
import org.eluate.stats.regression.HuberTest;
import org.eluate.stats.regression.Level;
import org.eluate.stats.regression.Weighting;

/** A calibration as parts of a result. */
public final class CurveReport {
    private static final Rounding PERCENT = Rounding.decimals(1);
    private static final Rounding LIMIT = Rounding.significant(3);
    private static final double WORST_READ_BACK_PERCENT = 15;
    private static final double MOST_REJECTED_SHARE = 0.4;
    private static final List<String> TERMS = List.of("intercept", "slope", "curvature");

    private final Calibration calibration;
    private final Curve curve;
    private final DetectionLimits limits;
    private final CurveChecks checks;
    private final Fit fit;
    private final Calibration.Axes axes;
    private final Result.Builder out;

    public CurveReport(Calibration calibration, Curve curve, DetectionLimits limits) {
        this.calibration = calibration;
        this.curve = curve;
        this.limits = limits;
        checks = new CurveChecks(calibration, curve);
        fit = curve.fit();
        axes = calibration.axes();
        out = Result.builder(axes.label("Calibration"));
    }

    public Result result() {
        CurvePlots plots = new CurvePlots(calibration, curve);
        out.add(plots.curve());
        Table coefficients = figures();
        out.add(standards()).add(coefficients).add(plots.residuals());
        plots.linearity().ifPresent(out::add);
        if (calibration.settings().get(CalibrationSettings.HUBER).isPresent()) {
            huber();
        }
        List<Check> advice = checks.advice();
        out.addAll(advice);
        // One piece of advice at a time: the first fault usually explains the others.
        advice.stream()
                .filter(check -> check.verdict() == Verdict.FAIL)
                .findFirst()
                .ifPresent(this::advise);
        warnOfWeakness();
        return out.build();
    }

    private Table figures() {
        String x = axes.x().unit();
        String y = axes.y().unit();
        Weighting weighting = calibration.settings().get(CalibrationSettings.WEIGHT);
        out.value("model", "Curve", fit.model() + (weighting == Weighting.NONE ? "" : ", weighted " + weighting));
        String interval = ", ± " + num(calibration.settings().get(CalibrationSettings.CONFIDENCE)) + " %";
        List<String> labels = List.of("Intercept a", "Slope b", "Curvature c");
        String perX = y.isEmpty() || x.isEmpty() ? "" : y + " per ";
        List<String> units = List.of(y, perX.isEmpty() ? "" : perX + x, perX.isEmpty() ? "" : perX + "(" + x + ")²");
        Table.Builder terms = Table.builder(
                "coefficients",
                axes.label("Coefficients"),
                Column.of("term", "Term"),
                Column.of("value", "Value"),
                Column.of("sd", "Standard error"),
                Column.of("half_width", "Half-width"));
        for (int power = 0; power <= fit.model().degree(); power++) {
            Estimate term = fit.coefficient(power);
            double halfWidth = curve.student() * term.standardError();
            // An interval of rounding noise would print fifteen digits.
            double shown =
                    halfWidth > 1e-9 * Math.abs(fit.value(fit.maxX())) / Math.pow(fit.maxX(), power) ? halfWidth : 0;
            out.value(
                    TERMS.get(power),
                    labels.get(power) + (shown > 0 ? interval : ""),
                    new Quantity(term.value(), shown, units.get(power)));
            terms.row(TERMS.get(power), term.value(), term.standardError(), halfWidth);
        }
        double methodSd = curve.responseSd(fit.meanX(), 1) / Math.abs(fit.sensitivity(fit.meanX()));
        out.value("r", fit.model().hasIntercept() ? "r" : "r, about the mean", fit.r(), "", Rounding.decimals(6))
                .value("r_squared", "r²", fit.rSquared(), "", Rounding.decimals(6))
                .value("residual_sd", "Residual SD", fit.residualSd(), y, LIMIT)
                .value("method_sd", "Method SD", methodSd, x, LIMIT)
                .value("method_cv_percent", "Method CV", 100 * methodSd / fit.meanX(), "%", LIMIT);
        if (!Double.isNaN(limits.decision())) {
            out.value("decision_limit", "Decision limit", limits.decision(), x, LIMIT);
        }
        out.value("lod", "LOD", limits.detection(), x, LIMIT).value("loq", "LOQ", limits.quantification(), x, LIMIT);
        calibration
                .settings()
                .get(CalibrationSettings.LOQ)
                .ifPresent(loq -> out.value("validated_loq", "Validated LOQ, in force", loq, x));
        if (fit.degreesOfFreedom() > 0) {
            out.paragraph(limits.working());
        }
        return terms.build().asDetail();
    }

    private Table standards() {
        boolean named =
                curve.standards().stream().anyMatch(each -> !each.label().isEmpty());
        Column label = Column.of("standard", "Standard");
        Column row = Column.of("row", "Row");
        Column excluded = Column.of("excluded", "Excluded");
        Table.Builder table = Table.builder(
                Calibration.STANDARDS,
                axes.label("Standards"),
                named ? row.asDetail() : row,
                named ? label : label.asDetail(),
                Column.of("concentration", axes.x().title(), axes.x().unit()),
                Column.of("response", axes.y().title(), axes.y().unit()),
                Column.of("residual", "Residual").rounded(LIMIT),
                Column.of("error_percent", "Error", "%").rounded(PERCENT),
                curve.standards().stream().allMatch(Standard::isUsed) ? excluded.asDetail() : excluded,
                Column.of("fitted", "Fitted").asDetail(),
                Column.of("residual_squared", "Residual²").asDetail(),
                Column.of("read_back", "Read back", axes.x().unit()).asDetail(),
                Column.of("rikilt_percent", "RIKILT ratio", "%")
                        .rounded(PERCENT)
                        .asDetail());
        DoubleUnaryOperator ratio = checks.relativeRatio();
        for (Standard each : curve.standards()) {
            double residual = each.y() - fit.value(each.x());
            table.row(
                            each.row(),
                            each.label(),
                            each.x(),
                            each.y(),
                            residual,
                            error(each),
                            each.exclusion(),
                            fit.value(each.x()),
                            residual * residual,
                            readBack(each),
                            ratio.applyAsDouble(each.y() / each.x()))
                    .links(each.links());
        }
        return table.build();
    }

    private double readBack(Standard standard) {
        return fit.inverse(standard.y(), 1).map(Estimate::value).orElse(Double.NaN);
    }

    private double error(Standard standard) {
        return 100 * (readBack(standard) / standard.x() - 1);
    }

    private void huber() {
        Optional<HuberTest> test = curve.linearity();
        long rejected = curve.standards().stream()
                .filter(each -> each.exclusion().equals(Curve.REJECTED))
                .count();
        test.ifPresent(found -> out.value("huber_median", "Huber's median", found.median())
                .value("huber_mad", "Median absolute deviation", found.mad())
                .value("huber_rejected", "Points rejected", rejected));
        if (test.filter(HuberTest::canJudge).isEmpty()) {
            out.warn("Huber's test cannot judge, since the median absolute deviation is zero. No point is rejected.");
        } else if (rejected >= MOST_REJECTED_SHARE * test.get().ratios().size()) {
            out.warn("Huber's test rejects " + rejected + " of "
                    + test.get().ratios().size() + " points, about half: try a larger k, or a narrower range.");
        }
        Table.Builder levels = Table.builder(
                "levels",
                axes.label("Level means of the kept points"),
                Column.of("concentration", axes.x().title(), axes.x().unit()),
                Column.of("points", "Points"),
                Column.of("mean", "Mean"),
                Column.of("fitted", "Fitted"),
                Column.of("residual_percent", "Residual", "%").rounded(Rounding.decimals(2)));
        StringBuilder signs = new StringBuilder();
        for (Level level : curve.levels()) {
            double fitted = fit.value(level.x());
            levels.row(level.x(), level.count(), level.mean(), fitted, 100 * (fitted - level.mean()) / level.mean());
            signs.append(fitted > level.mean() ? '+' : '−');
        }
        out.add(levels.build());
        if (isPatterned(signs.toString())) {
            out.warn("The residuals of the levels are not random in sign: the response is curved over this range.");
        }
    }

    // Few levels fall into three runs by chance, so there the curvature must be significant as well.
    private boolean isPatterned(String signs) {
        long runs = 1
                + IntStream.range(1, signs.length())
                        .filter(i -> signs.charAt(i) != signs.charAt(i - 1))
                        .count();
        return runs <= Math.max(3, signs.length() / 3)
                && checks.curvature()
                        .filter(ratio ->
                                signs.length() >= 9 || ratio.distribution().upperTail(ratio.f()) < 0.05)
                        .isPresent();
    }

    private void advise(Check failed) {
        out.warn(
                switch (failed.key()) {
                    case "mandel" ->
                        "A quadratic fits significantly better than the line: choose it, or narrow the range.";
                    case "intercept_zero" ->
                        "The intercept differs from zero, so forcing the origin biases low results.";
                    case "end_variances" ->
                        "The scatter differs between the ends of the range: weight the fit, or narrow the range.";
                    case "rikilt" -> "The response per unit of concentration is not constant within 10 %.";
                    default -> "The response does not depend significantly on the concentration.";
                });
    }

    private void warnOfWeakness() {
        if (fit.degreesOfFreedom() == 0) {
            out.warn("The curve has as many coefficients as points, so it gives no interval, LOD or LOQ.");
        }
        if (calibration.curveLoq() > calibration.loq()) {
            out.warn("This curve supports an LOQ of " + LIMIT.format(calibration.curveLoq()) + ", above the validated "
                    + num(calibration.loq(), axes.x().unit()) + ".");
        }
        if (calibration.loq() > calibration.highest()) {
            out.warn("The LOQ lies above the highest standard, so nothing can be quantified.");
        }
        curve.standards().stream()
                .filter(each -> each.isUsed() && each.x() > 0 && each.x() >= calibration.loq())
                .filter(each -> Math.abs(error(each)) > WORST_READ_BACK_PERCENT)
                .max(Comparator.comparingDouble(each -> Math.abs(error(each))))
                .ifPresent(worst ->
                        out.warn("The standard at " + num(worst.x(), axes.x().unit()) + " reads back "
                                + PERCENT.format(Math.abs(error(worst))) + (error(worst) > 0 ? " % high" : " % low")
                                + ", and results near it will too."));
    }
}
