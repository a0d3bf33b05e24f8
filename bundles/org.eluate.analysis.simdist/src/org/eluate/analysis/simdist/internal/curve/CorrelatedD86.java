package org.eluate.analysis.simdist.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.eluate.core.InputException;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;

/** The D86 curve that a D2887 curve predicts, with the instrument's corrections, and how it meets a measured one. */
public final class CorrelatedD86 {
    private static final Setting<String> POINT = Setting.text("point", "Point", "");
    private static final Setting<Double> CORRECTION =
            Setting.number("correction", "Add", 0).unit("°C");
    private static final Setting<OptionalDouble> ALLOWED =
            Setting.optionalNumber("allowed", "Allowed difference").unit("°C").above(0);

    public static final Setting<List<Settings>> POINTS = Setting.rows(
                    "d86-point", "D86 corrections", POINT, CORRECTION, ALLOWED)
            .help(
                    "This instrument's correction to a correlated D86 point, and its allowed difference from a measured one.")
            .in("Specification");

    private final TreeMap<Double, Settings> adjustments = new TreeMap<>();
    private final Degrees scale;
    private final Curve curve;

    public CorrelatedD86(Curve d2887, Settings settings) {
        scale = settings.get(Degrees.SHOWN);
        for (Settings row : settings.get(POINTS)) {
            double point = Curve.point(row.get(POINT));
            if (Double.isNaN(D86Correlation.reproducibility(point)) || adjustments.put(point, row) != null) {
                throw new InputException(
                        "setting 'd86-point': " + Curve.label(point) + " has no equation, or is given twice");
            }
        }
        TreeMap<Double, Double> corrected =
                new TreeMap<>(D86Correlation.of(d2887).celsius());
        corrected.replaceAll((point, celsius) -> celsius + adjustment(point).get(CORRECTION));
        curve = new Curve(corrected);
    }

    private Settings adjustment(double point) {
        return adjustments.getOrDefault(point, Settings.DEFAULTS);
    }

    public Curve curve() {
        return curve;
    }

    public List<String> warnings() {
        return curve.neverFalls()
                ? List.of()
                : List.of(
                        "The correlated D86 curve does not rise throughout, so the correlation does not suit this sample.");
    }

    public Table table() {
        Column correction = Column.of("correction_c", "Correction included", "°C");
        Table.Builder table = Table.builder(
                "d86",
                "Correlated D86",
                Column.of("percent", "Recovered", "%").asDetail(),
                Column.of("point", "Point"),
                Column.of("temperature_c", "Unrounded", "°C").asDetail(),
                Column.of("reported", "D86", scale.symbol()).rounded(scale.reportedRounding()),
                adjustments.isEmpty() ? correction.asDetail() : correction);
        for (double point : curve.points()) {
            table.row(
                    point,
                    Curve.label(point),
                    curve.at(point),
                    scale.reported(curve.at(point)),
                    adjustment(point).get(CORRECTION));
        }
        return table.build();
    }

    public List<Check> against(Curve measured) {
        List<Check> checks = new ArrayList<>();
        for (double point : measured.points()) {
            String key = "measured_d86_" + Curve.key(point);
            String label = "Correlated against measured D86, " + Curve.label(point);
            if (Double.isNaN(curve.at(point))) {
                checks.add(Check.notApplicable(key, label, "there is no correlated value for this point"));
            } else {
                double allowed = adjustment(point).get(ALLOWED).orElse(D86Correlation.reproducibility(point));
                Rounding shown = Rounding.decimals(2);
                String working = "|" + shown.format(scale.of(curve.at(point))) + " − "
                        + shown.format(scale.of(measured.at(point))) + "|";
                double difference = Math.abs(curve.at(point) - measured.at(point));
                checks.add(
                        Check.atMost(key, label, scale.span(difference), scale.span(allowed), scale.symbol(), working));
            }
        }
        return checks;
    }
}
