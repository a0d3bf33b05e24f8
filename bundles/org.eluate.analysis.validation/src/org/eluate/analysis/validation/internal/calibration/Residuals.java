package org.eluate.analysis.validation.internal.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.eluate.analysis.validation.internal.worksheet.Criteria;
import org.eluate.analysis.validation.internal.worksheet.Data;
import org.eluate.analysis.validation.internal.worksheet.Pictures;
import org.eluate.analysis.validation.internal.worksheet.Reading;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Setting;
import org.eluate.stats.regression.Estimate;
import org.eluate.stats.regression.Fit;
import org.eluate.stats.regression.Level;

/** How each standard lies on a curve: residual, back-calculated error and RIKILT's ratio. */
final class Residuals {
    static final Setting<Double> MAX_ERROR = Criteria.percent("max-back-error", "Largest back-calculated error", 20);
    static final Setting<Double> RIKILT = Criteria.percent("rikilt-tolerance", "Tolerance of RIKILT's ratio", 10);

    private final Worksheet sheet;
    private final Data data;
    private final Standards standards;
    private final Fit fit;
    private final double meanRatio;

    Residuals(Worksheet sheet, Data data, Standards standards, Fit fit) {
        this.sheet = sheet;
        this.data = data;
        this.standards = standards;
        this.fit = fit;
        meanRatio = standards.readings().stream()
                .mapToDouble(reading -> reading.value() / standards.x(reading))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    private double backCalculated(double y) {
        return fit.inverse(y, 1).map(Estimate::value).orElse(Double.NaN);
    }

    private double error(double x, double y) {
        return 100 * (backCalculated(y) / x - 1);
    }

    private double rikilt(double x, double y) {
        return 100 * y / x / meanRatio;
    }

    void report() {
        Axis xAxis = Axis.of(standards.isWeighed() ? "Amount" : "Concentration", standards.unit());
        draw(xAxis);
        list(xAxis);
    }

    private void draw(Axis xAxis) {
        double confidence = 1 - sheet.get(Criteria.ALPHA);
        double t = new Estimate(0, 1, fit.degreesOfFreedom()).halfWidth(confidence);
        Series upper = Series.curve(
                fit.minX(), fit.maxX(), x -> fit.value(x) + t * fit.predict(x).standardError());
        Series lower = Series.curve(
                fit.minX(), fit.maxX(), x -> fit.value(x) - t * fit.predict(x).standardError());
        List<Layer> curve = new ArrayList<>(List.of(
                new Layer.Region(
                        Words.fill("{} % band", 100 * confidence),
                        Series.between(upper, lower),
                        Style.MUTED,
                        RowRef.NONE),
                new Layer.Line(
                        LinearityAnalysis.equation(fit), Series.curve(fit.minX(), fit.maxX(), fit::value), Style.INK)));
        curve.addAll(Pictures.markers(data, data.measured(), standards::x, Reading::value));
        sheet.out().add(Plot.of("curve", "Calibration curve", xAxis, Axis.of("Response", data.unit()), curve));
        sheet.out()
                .add(Plot.of(
                                "residuals",
                                "Residuals",
                                xAxis,
                                Axis.of("Residual", data.unit()),
                                Pictures.markers(
                                        data,
                                        data.measured(),
                                        standards::x,
                                        each -> each.value() - fit.value(standards.x(each))))
                        .plus(List.of(Pictures.level("", 0))));
    }

    private void list(Axis xAxis) {
        String unit = xAxis.unit();
        Column ratio = Column.of("rikilt_percent", "RIKILT", "%").rounded(Words.PERCENT);
        Table.Builder points = Table.builder(
                "points",
                "Standards",
                Column.of("row", "Row"),
                Column.of("x", xAxis.title(), unit),
                Column.of("value", "Response", data.unit()),
                Column.of("fitted", "Fitted"),
                Column.of("residual", "Residual").rounded(Words.STATISTIC),
                Column.of("residual_squared", "Residual²").rounded(Words.STATISTIC),
                Column.of("back_calculated", "Read back", unit).asDetail(),
                Column.of("error_percent", "Read-back error", "%").rounded(Words.PERCENT),
                isLine() ? ratio : ratio.asDetail());
        for (Reading reading : standards.readings()) {
            double x = standards.x(reading);
            double y = reading.value();
            double residual = y - fit.value(x);
            points.row(
                    reading.row().ordinal(),
                    x,
                    y,
                    fit.value(x),
                    residual,
                    residual * residual,
                    backCalculated(y),
                    error(x, y),
                    rikilt(x, y));
        }
        sheet.out().add(points.build());
        if (standards.levels().size() < standards.readings().size()) {
            Table.Builder levels = Table.builder(
                    "levels",
                    "Levels",
                    Column.of("x", xAxis.title(), unit),
                    Column.of("n", "n"),
                    Column.of("mean", "Mean response"),
                    Column.of("sd", "s"),
                    Column.of("cv_percent", "CV", "%").rounded(Words.PERCENT));
            standards
                    .levels()
                    .forEach(level -> levels.row(
                            level.x(),
                            level.count(),
                            level.mean(),
                            level.sd(),
                            100 * level.sd() / Math.abs(level.mean())));
            sheet.out().add(levels.build());
        }
    }

    private boolean isLine() {
        return fit.model().degree() == 1;
    }

    void judge() {
        Level off = worst(this::error);
        double error = error(off.x(), off.mean());
        double limit = sheet.get(MAX_ERROR);
        String label = "Largest back-calculated error";
        if (off.x() != 0 && Double.isNaN(error)) {
            sheet.check(new Check(
                    "back_calculated",
                    label,
                    Double.NaN,
                    "%",
                    Words.fill("{} to {} %", -limit, limit),
                    Verdict.FAIL,
                    Words.fill("The curve never reaches the response {} of the standard at {}.", off.mean(), off.x())));
        } else {
            sheet.check(new Criteria.Figure(
                            "back_calculated",
                            label,
                            error,
                            "%",
                            Words.fill(
                                    "100 × (x read from the curve / x − 1) = 100 × ({} / {} − 1)",
                                    backCalculated(off.mean()),
                                    off.x()),
                            "No standard lies above zero.")
                    .between(-limit, limit));
        }
        if (isLine()) {
            Level odd = worst((x, y) -> rikilt(x, y) - 100);
            sheet.check(new Criteria.Figure(
                            "rikilt",
                            "RIKILT ratio farthest from 100 %",
                            rikilt(odd.x(), odd.mean()),
                            "%",
                            Words.fill(
                                    "100 × (y / x) / mean of y / x = 100 × ({} / {}) / {}",
                                    odd.mean(),
                                    odd.x(),
                                    meanRatio),
                            "No standard lies above zero.")
                    .between(100 - sheet.get(RIKILT), 100 + sheet.get(RIKILT)));
        }
    }

    private Level worst(DoubleBinaryOperator deviation) {
        List<Level> levels = standards.levels();
        return levels.stream()
                .filter(level -> level.x() != 0)
                .max(Comparator.comparingDouble(level -> Math.abs(deviation.applyAsDouble(level.x(), level.mean()))))
                .orElse(levels.get(0));
    }
}
