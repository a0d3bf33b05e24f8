package org.eluate.analysis.quantitation.internal;

import static org.eluate.core.result.Phrases.num;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eluate.analysis.quantitation.Calibration;
import org.eluate.analysis.quantitation.CalibrationSettings;
import org.eluate.analysis.quantitation.Standard;
import org.eluate.core.result.Check;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Verdict;
import org.eluate.stats.Distribution;
import org.eluate.stats.Outliers;
import org.eluate.stats.Summary;
import org.eluate.stats.VarianceRatio;
import org.eluate.stats.regression.Estimate;
import org.eluate.stats.regression.Fit;
import org.eluate.stats.regression.Level;
import org.eluate.stats.regression.Model;
import org.eluate.stats.regression.Weighting;

/** The tests of a calibration curve. */
public final class CurveChecks {
    private static final double RATIO_TOLERANCE_PERCENT = 10;
    private static final double EXACT = 1 - 1e-15;
    private static final double GRUBBS_ALPHA = 0.05;
    private static final int LEAST_END_REPLICATES = 3;

    private final Calibration calibration;
    private final Curve curve;
    private final Fit fit;

    public CurveChecks(Calibration calibration, Curve curve) {
        this.calibration = calibration;
        this.curve = curve;
        this.fit = curve.fit();
    }

    public List<Check> requirements() {
        return fit.model().degree() == 1 ? List.of(correlation()) : List.of(correlation(), vertex());
    }

    /** Tests that say how to improve a curve; those that the data do not allow are left out, but for Mandel's. */
    List<Check> advice() {
        List<Check> checks = new ArrayList<>();
        if (fit.model().degree() == 1) {
            checks.add(mandel());
        }
        Stream.of(significance(), intercept(), endVariances(), ratios()).forEach(check -> check.ifPresent(checks::add));
        return checks;
    }

    private Check correlation() {
        String label = label("Correlation coefficient");
        if (curve.levels().size() <= fit.model().parameters()) {
            return Check.notApplicable("correlation", label, "the curve has as many coefficients as levels");
        }
        double r = Math.sqrt(Math.max(0, fit.rSquared()));
        return Check.atLeast(
                "correlation",
                label,
                r,
                calibration.settings().get(CalibrationSettings.MIN_R),
                "",
                "r = √(1 − SSres / SStot) = √(" + Rounding.decimals(8).format(fit.rSquared())
                        + "), with SStot about the mean");
    }

    private Check vertex() {
        double vertex = fit.vertex();
        boolean inside = vertex >= calibration.lowest() && vertex <= calibration.highest();
        return new Check(
                "vertex",
                label("Turning point of the curve"),
                vertex,
                calibration.axes().x().unit(),
                "outside " + num(calibration.lowest()) + " to " + num(calibration.highest()),
                Verdict.of(!inside),
                "−b / (2 c) = −" + num(fit.slope().value()) + " / (2 × "
                        + num(fit.curvature().value()) + ")");
    }

    /** Mandel's statistic, if the points allow a quadratic and scatter about it. */
    Optional<VarianceRatio> curvature() {
        Model wider = Model.of(true, !fit.model().hasIntercept());
        long levels = curve.levels().stream()
                .filter(level -> wider.hasIntercept() || level.x() != 0)
                .count();
        return levels < wider.parameters()
                ? Optional.empty()
                : Optional.of(VarianceRatio.mandel(fit, refit(wider))).filter(ratio -> !Double.isNaN(ratio.f()));
    }

    private Check mandel() {
        String label = label("Mandel's test of linearity");
        return curvature()
                .map(ratio -> fTest(
                        "mandel",
                        label,
                        ratio,
                        "PG = (SSres of the line − SSres of the quadratic) / s² of the quadratic"))
                .orElseGet(() -> Check.notApplicable(
                        "mandel", label, "too few levels, or no scatter, to test a quadratic term"));
    }

    private Optional<Check> significance() {
        Estimate slope = fit.slope();
        double t = Math.abs(slope.value() / slope.standardError());
        if (fit.model() != Model.LINE || !Double.isFinite(t) || t > 1e9) {
            return Optional.empty();
        }
        return Optional.of(Check.atLeast(
                "r_significant",
                label("t test of r"),
                t,
                curve.student(),
                "",
                "t = |r| √(n − 2) / √(1 − r²)" + studentWorking(t, slope)
                        + ". This shows correlation, not linearity."));
    }

    private Optional<Check> intercept() {
        Model free = Model.of(fit.model().degree() == 2, false);
        if (fit.model().hasIntercept() || curve.levels().size() <= free.parameters() || fit.rSquared() > EXACT) {
            return Optional.empty();
        }
        Estimate a = refit(free).intercept();
        double t = Math.min(1e9, Math.abs(a.value() / a.standardError()));
        double tail = (100 - calibration.settings().get(CalibrationSettings.CONFIDENCE)) / 200;
        return Optional.of(Check.atMost(
                "intercept_zero",
                label("t test that the intercept is zero"),
                t,
                Distribution.t(a.degreesOfFreedom()).critical(tail),
                "",
                "t = |a| / s(a) = " + num(Math.abs(a.value())) + " / " + num(a.standardError())
                        + studentWorking(t, a)));
    }

    private Optional<Check> endVariances() {
        List<Level> levels =
                curve.levels().stream().filter(level -> level.x() > 0).toList();
        if (levels.size() < 2 || calibration.settings().get(CalibrationSettings.WEIGHT) != Weighting.NONE) {
            return Optional.empty();
        }
        List<Summary> ends = Stream.of(levels.get(0), levels.get(levels.size() - 1))
                .map(level -> curve.standards().stream()
                        .filter(each -> each.isUsed() && each.x() == level.x())
                        .map(Standard::y)
                        .toList())
                .map(responses -> Summary.of(Outliers.withoutOutliers(responses, GRUBBS_ALPHA)))
                .sorted(Comparator.comparingDouble(Summary::variance))
                .toList();
        if (!ends.stream().allMatch(end -> end.count() >= LEAST_END_REPLICATES && end.variance() > 0)) {
            return Optional.empty();
        }
        Summary small = ends.get(0);
        Summary large = ends.get(1);
        return Optional.of(fTest(
                "end_variances",
                label("Equal variance at both ends"),
                VarianceRatio.of(small, large),
                "After Grubbs's test, PG = " + num(large.variance()) + " / " + num(small.variance())));
    }

    /** The RIKILT ratio of each standard: its y / x as a percentage of the mean of those in use. */
    DoubleUnaryOperator relativeRatio() {
        double mean = curve.standards().stream()
                .filter(each -> each.isUsed() && each.x() != 0)
                .mapToDouble(each -> each.y() / each.x())
                .average()
                .orElse(Double.NaN);
        return ratio -> 100 * ratio / mean;
    }

    // With a real intercept y / x cannot be constant, so the test would say nothing about linearity.
    private Optional<Check> ratios() {
        Estimate a = fit.intercept();
        if (fit.model().degree() == 2
                || curve.levels().size() < 3
                || Math.abs(a.value()) > curve.student() * a.standardError()) {
            return Optional.empty();
        }
        DoubleUnaryOperator relative = relativeRatio();
        double worst = curve.standards().stream()
                .filter(each -> each.isUsed() && each.x() != 0)
                .mapToDouble(each -> Math.abs(relative.applyAsDouble(each.y() / each.x()) - 100))
                .max()
                .orElse(Double.NaN);
        return Optional.of(Check.atMost(
                "rikilt",
                label("RIKILT ratios, greatest deviation"),
                worst,
                RATIO_TOLERANCE_PERCENT,
                "%",
                "|100 (y / x) / mean(y / x) − 100|, for each standard other than zero"));
    }

    private Check fTest(String key, String label, VarianceRatio ratio, String formula) {
        double level = calibration.settings().get(CalibrationSettings.TEST_LEVEL) / 100;
        return Check.atMost(
                key,
                label,
                ratio.f(),
                ratio.distribution().quantile(level),
                "",
                formula + " = " + num(ratio.f()) + ", against the one-sided F(" + num(level) + "; "
                        + ratio.numeratorDof() + ", " + ratio.denominatorDof() + "); p = "
                        + Rounding.UNCERTAINTY.format(ratio.distribution().upperTail(ratio.f())));
    }

    private String studentWorking(double t, Estimate estimate) {
        return " = " + num(t) + ", two-sided at " + num(calibration.settings().get(CalibrationSettings.CONFIDENCE))
                + " % with "
                + estimate.degreesOfFreedom() + " degrees of freedom; p = "
                + Rounding.UNCERTAINTY.format(
                        Distribution.t(estimate.degreesOfFreedom()).twoSidedP(t));
    }

    private Fit refit(Model model) {
        return Fit.of(
                model,
                IntStream.range(0, fit.size()).mapToDouble(fit::x).toArray(),
                IntStream.range(0, fit.size()).mapToDouble(fit::y).toArray(),
                fit::weightAt);
    }

    private String label(String text) {
        return calibration.axes().label(text);
    }
}
