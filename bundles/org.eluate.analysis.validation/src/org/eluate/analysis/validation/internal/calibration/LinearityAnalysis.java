package org.eluate.analysis.validation.internal.calibration;

import java.util.List;
import java.util.Optional;
import org.eluate.analysis.validation.internal.worksheet.Characteristic;
import org.eluate.analysis.validation.internal.worksheet.Criteria;
import org.eluate.analysis.validation.internal.worksheet.Data;
import org.eluate.analysis.validation.internal.worksheet.Fields;
import org.eluate.analysis.validation.internal.worksheet.Repeats;
import org.eluate.analysis.validation.internal.worksheet.Significance;
import org.eluate.analysis.validation.internal.worksheet.Significance.Tails;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Quantity;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;
import org.eluate.stats.VarianceRatio;
import org.eluate.stats.regression.Estimate;
import org.eluate.stats.regression.Fit;
import org.eluate.stats.regression.Level;
import org.eluate.stats.regression.Model;

/** Whether a calibration curve has the shape that the method claims (ISO 8466). */
public final class LinearityAnalysis extends Characteristic {
    private static final Setting<Double> MIN_R =
            Setting.number("min-r", "Smallest r", 0.995).atLeast(0).below(1).in(Criteria.GROUP);
    private static final Setting<Double> MANDEL_ALPHA = Criteria.alpha("mandel-alpha", "α of Mandel's test", 0.01);
    private static final int ADVISED_LEVELS = 6;

    public LinearityAnalysis() {
        super("Linearity", "Calibration standards", Fields.CONCENTRATION, Fields.RESPONSE, Standards.PORTION);
    }

    @Override
    protected List<Setting<?>> ownSettings() {
        return List.of(
                Standards.MODEL,
                Standards.ORIGIN,
                Standards.WEIGHT,
                Standards.MEANS,
                MIN_R,
                Criteria.ALPHA,
                MANDEL_ALPHA,
                Residuals.MAX_ERROR,
                Residuals.RIKILT);
    }

    @Override
    protected String analyse(Worksheet sheet, Data data) {
        Standards standards = new Standards(sheet, data, data.rows());
        Model model = Model.of(sheet.get(Standards.MODEL).equals("quadratic"), sheet.get(Standards.ORIGIN));
        sheet.expect(ADVISED_LEVELS, standards.levels().size(), "levels");
        Repeats.warnOfRows(sheet, standards.readings());
        Optional<Fit> found = standards.fit(model).filter(fit -> !Double.isNaN(fit.rSquared()));
        if (found.isEmpty()) {
            sheet.check(Check.notApplicable(
                    "r",
                    "Correlation coefficient r",
                    "The standards are too few to judge a " + model + ", or their responses are all equal."));
            return "not applicable";
        }
        Fit fit = found.get();
        figures(sheet, fit, standards.unit(), data.unit());
        Residuals residuals = new Residuals(sheet, data, standards, fit);
        residuals.report();
        correlation(sheet, standards, fit);
        shape(sheet, standards, fit);
        intercept(sheet, standards, model);
        residuals.judge();
        return Words.fill(
                "{}; r = {}; {} to {}",
                equation(fit),
                Rounding.decimals(5).format(fit.r()),
                Words.brief(fit.minX(), ""),
                Words.brief(fit.maxX(), standards.unit()));
    }

    static String equation(Fit fit) {
        StringBuilder text = new StringBuilder("y =");
        for (int power = fit.model().lowestPower(); power <= fit.model().degree(); power++) {
            double coefficient = fit.coefficient(power).value();
            String sign = coefficient < 0 ? " − " : power == fit.model().lowestPower() ? " " : " + ";
            text.append(sign)
                    .append(Words.fill("{}", Math.abs(coefficient)))
                    .append(List.of("", " x", " x²").get(power));
        }
        return text.toString();
    }

    private static void figures(Worksheet sheet, Fit fit, String xUnit, String yUnit) {
        double sensitivity = fit.sensitivity(fit.meanX());
        double methodSd = fit.responseSd(fit.meanX()) / Math.abs(sensitivity);
        String about = fit.model().hasIntercept() ? "" : ", about the mean";
        sheet.out()
                .value("r", "r" + about, fit.r(), "", Rounding.decimals(6))
                .value("r_squared", "r²" + about, fit.rSquared(), "", Rounding.decimals(6))
                .value("residual_ss", "Residual sum of squares", fit.residualSumOfSquares(), "")
                .value("residual_sd", "Residual s", fit.residualSd(), yUnit)
                .value("mean_x", "Mean of x", fit.meanX(), xUnit)
                .value("sensitivity", "Sensitivity at the mean of x", sensitivity, "")
                .value("method_sd", "Method s", methodSd, xUnit)
                .value("method_cv_percent", "Method CV", 100 * methodSd / fit.meanX(), "%", Words.PERCENT);
        double confidence = 1 - sheet.get(Criteria.ALPHA);
        Table.Builder table = Table.builder(
                "coefficients",
                "Coefficients of " + equation(fit),
                Column.of("term", "Term"),
                Column.of("value", "Value"),
                Column.of("standard_error", "Standard error"),
                Column.of("df", "df"),
                Column.of("half_width", Words.fill("Half-width at {} %", 100 * confidence)));
        for (int power = fit.model().lowestPower(); power <= fit.model().degree(); power++) {
            Estimate term = fit.coefficient(power);
            table.row(
                    List.of("intercept", "slope", "curvature").get(power),
                    term.value(),
                    term.standardError(),
                    term.degreesOfFreedom(),
                    term.halfWidth(confidence));
        }
        sheet.out().add(table.build());
    }

    private static void correlation(Worksheet sheet, Standards standards, Fit fit) {
        // A curve that fits worse than the mean has no r, and must fail.
        double r = Math.sqrt(Math.max(0, fit.rSquared()));
        sheet.check(new Criteria.Figure(
                        "r",
                        "Correlation coefficient r",
                        r,
                        "",
                        Words.fill(
                                "r = √(1 − SS residual / Σ (y − mean)²) = {}\nA large r shows correlation, not linearity.",
                                Rounding.decimals(6).format(r)),
                        "")
                .above(sheet.get(MIN_R)));
        standards
                .fit(Model.LINE)
                .ifPresent(line -> sheet.require(
                        Significance.t(
                                "t_of_r",
                                "t test of r",
                                Math.abs(studentised(line, line.slope())),
                                line.degreesOfFreedom(),
                                sheet.get(Criteria.ALPHA),
                                Tails.TWO,
                                Words.fill(
                                        "t = |r| √(n − 2) / √(1 − r²), with r = {} of the line and n = {}: t",
                                        Rounding.decimals(6).format(line.r()),
                                        line.size())),
                        true));
    }

    private static double studentised(Fit fit, Estimate term) {
        return Standards.scatters(fit) ? term.value() / term.standardError() : Double.NaN;
    }

    private static void shape(Worksheet sheet, Standards standards, Fit fit) {
        boolean origin = !fit.model().hasIntercept();
        Optional<Fit> line = standards.fit(Model.of(false, origin));
        Optional<Fit> quadratic = standards.fit(Model.of(true, origin));
        String label = "Mandel's test for curvature";
        if (line.isEmpty() || quadratic.isEmpty()) {
            sheet.check(Check.notApplicable("mandel", label, "The levels are too few to test a quadratic."));
            return;
        }
        Significance mandel = Significance.f(
                "mandel",
                label,
                VarianceRatio.mandel(line.get(), quadratic.get()),
                sheet.get(MANDEL_ALPHA),
                Tails.UPPER,
                Words.fill(
                        "PG = (SS line − SS quadratic) / s² quadratic = ({} − {}) / {}²",
                        line.get().residualSumOfSquares(),
                        quadratic.get().residualSumOfSquares(),
                        quadratic.get().residualSd()));
        if (fit.model().degree() == 1) {
            sheet.require(mandel, false);
            if (mandel.applies() && !mandel.isSignificant() && mandel.p() < sheet.get(Criteria.ALPHA)) {
                sheet.warn(
                        "Mandel's test accepts the line at α = {} but not at {}: p = {}.",
                        mandel.alpha(),
                        sheet.get(Criteria.ALPHA),
                        Words.PROBABILITY.format(mandel.p()));
            }
        } else {
            sheet.inform(mandel);
            double vertex = fit.vertex();
            sheet.check(new Criteria.Figure(
                            "vertex",
                            "The curve turns outside the range",
                            vertex,
                            standards.unit(),
                            Words.fill("x = −b / 2c = {}, where y = {}", vertex, fit.value(vertex)),
                            "The curve is straight.")
                    .judged(
                            Words.fill("outside {} to {}", fit.minX(), fit.maxX()),
                            vertex < fit.minX() || vertex > fit.maxX()));
        }
        lackOfFit(sheet, standards, fit);
    }

    private static void lackOfFit(Worksheet sheet, Standards standards, Fit fit) {
        List<Level> levels = standards.levels();
        int pureDof = standards.readings().size() - levels.size();
        int lackDof = levels.size() - fit.model().parameters();
        if (pureDof > 0 && lackDof > 0 && !sheet.get(Standards.MEANS)) {
            double pure = levels.stream()
                            .filter(level -> level.count() > 1)
                            .mapToDouble(
                                    level -> fit.weightAt(level.x()) * (level.count() - 1) * level.sd() * level.sd())
                            .sum()
                    / pureDof;
            double lack = Math.max(0, fit.residualSumOfSquares() - pure * pureDof) / lackDof;
            sheet.inform(Significance.f(
                    "lack_of_fit",
                    "Lack of fit",
                    new VarianceRatio(lack / pure, lackDof, pureDof),
                    sheet.get(Criteria.ALPHA),
                    Tails.UPPER,
                    Words.fill("F = MS lack of fit / MS replicates = {} / {}", lack, pure)));
        }
    }

    private static void intercept(Worksheet sheet, Standards standards, Model model) {
        standards.fit(Model.of(model.degree() == 2, false)).ifPresent(free -> {
            Estimate intercept = free.intercept();
            Significance test = Significance.t(
                    "intercept",
                    "Intercept against zero",
                    studentised(free, intercept),
                    free.degreesOfFreedom(),
                    sheet.get(Criteria.ALPHA),
                    Tails.TWO,
                    Words.fill("t = a / s(a) = {} / {}", intercept.value(), intercept.standardError()));
            if (model.hasIntercept()) {
                sheet.inform(test);
                return;
            }
            // Points that lie exactly on a line with an intercept have no scatter to test with, yet reject the origin.
            boolean exactlyOff = !Standards.scatters(free)
                    && standards.fit(model).filter(Standards::scatters).isPresent();
            sheet.require(test, false);
            if (test.isSignificant() || exactlyOff) {
                sheet.warn(
                        "The curve is forced through the origin, which the data reject: the intercept is {}. Low results"
                                + " are biased; keep the intercept.",
                        new Quantity(intercept.value(), intercept.halfWidth(1 - test.alpha()), ""));
            }
        });
    }
}
