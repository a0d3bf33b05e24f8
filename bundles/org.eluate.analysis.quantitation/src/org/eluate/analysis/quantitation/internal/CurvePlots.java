package org.eluate.analysis.quantitation.internal;

import static org.eluate.core.result.Phrases.num;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eluate.analysis.quantitation.Calibration;
import org.eluate.analysis.quantitation.CalibrationSettings;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Rounding;
import org.eluate.stats.regression.Fit;
import org.eluate.stats.regression.HuberTest;

/** The pictures of a calibration. Every marker stands for its row of the table of standards. */
final class CurvePlots {
    private static final Style KEPT = Style.series(0);

    private final Calibration calibration;
    private final Curve curve;
    private final Fit fit;
    private final Calibration.Axes axes;

    CurvePlots(Calibration calibration, Curve curve) {
        this.calibration = calibration;
        this.curve = curve;
        fit = curve.fit();
        axes = calibration.axes();
    }

    Plot curve() {
        double from = fit.model().hasIntercept() ? calibration.lowest() : 0;
        double to = calibration.highest();
        List<Layer> layers = new ArrayList<>();
        if (fit.degreesOfFreedom() > 0) {
            DoubleUnaryOperator half = x -> curve.student() * fit.predict(x).standardError();
            layers.add(new Layer.Region(
                    num(calibration.settings().get(CalibrationSettings.CONFIDENCE)) + " % confidence",
                    Series.between(
                            Series.curve(from, to, x -> fit.value(x) + half.applyAsDouble(x)),
                            Series.curve(from, to, x -> fit.value(x) - half.applyAsDouble(x))),
                    Style.series(4),
                    RowRef.NONE));
        }
        layers.add(new Layer.Line(equation(), Series.curve(from, to, fit::value), Style.INK));
        layers.addAll(markers("Excluded", row -> curve.standards().get(row).y()));
        return Plot.of(Calibration.CURVE, axes.label("Calibration curve"), axes.x(), axes.y(), layers);
    }

    Plot residuals() {
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Rule("", false, 0, Style.MUTED)));
        layers.addAll(markers(
                "",
                row -> curve.standards().get(row).y()
                        - fit.value(curve.standards().get(row).x())));
        return Plot.of(
                Calibration.RESIDUALS,
                axes.label("Residuals"),
                axes.x(),
                Axis.of("Residual", axes.y().unit()),
                layers);
    }

    Optional<Plot> linearity() {
        return curve.linearity().filter(test -> fit.model().degree() == 1).map(this::linearity);
    }

    private Plot linearity(HuberTest test) {
        boolean slopeForm = calibration.settings().get(CalibrationSettings.HUBER_FORM) == HuberTest.Form.SLOPE;
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Rule("median", false, test.median(), Style.MUTED)));
        if (test.canJudge() && Double.isFinite(test.k())) {
            layers.add(new Layer.Rule("+" + num(test.k()) + " MAD", false, test.upperLimit(), Style.ALERT.dashed()));
            layers.add(new Layer.Rule("−" + num(test.k()) + " MAD", false, test.lowerLimit(), Style.ALERT.dashed()));
        }
        layers.addAll(markers(
                "Excluded",
                row -> (curve.standards().get(row).y() - test.intercept())
                        / curve.standards().get(row).x()));
        return Plot.of(
                Calibration.LINEARITY,
                axes.label("Linearity curve"),
                axes.x(),
                Axis.of(slopeForm ? "(y − a) / x" : "y / x", ""),
                layers);
    }

    private List<Layer> markers(String legend, IntToDoubleFunction height) {
        List<Layer> layers = new ArrayList<>();
        for (boolean used : List.of(true, false)) {
            List<Integer> rows = IntStream.range(0, curve.standards().size())
                    .filter(row ->
                            curve.standards().get(row).isUsed() == used && Double.isFinite(height.applyAsDouble(row)))
                    .boxed()
                    .toList();
            if (!rows.isEmpty()) {
                layers.add(new Layer.Points(
                        used ? "" : legend,
                        Series.of(
                                rows.stream()
                                        .mapToDouble(row ->
                                                curve.standards().get(row).x())
                                        .toArray(),
                                rows.stream().mapToDouble(height::applyAsDouble).toArray()),
                        used ? KEPT : Style.ALERT.hollow(),
                        List.of(),
                        rows.stream()
                                .map(row -> new RowRef(Calibration.STANDARDS, row))
                                .toList()));
            }
        }
        return layers;
    }

    private String equation() {
        StringBuilder text = new StringBuilder("y = ");
        List<String> powers = List.of("", " x", " x²");
        for (int power = fit.model().lowestPower(); power <= fit.model().degree(); power++) {
            double term = fit.coefficient(power).value();
            String sign = power == fit.model().lowestPower() ? term < 0 ? "−" : "" : term < 0 ? " − " : " + ";
            text.append(sign)
                    .append(Rounding.significant(4).format(Math.abs(term)))
                    .append(powers.get(power));
        }
        return text
                + (Double.isNaN(fit.r()) ? "" : ", r = " + Rounding.decimals(6).format(fit.r()));
    }
}
