package org.eluate.analysis.simdist.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eluate.analysis.simdist.internal.calibration.Calibration;
import org.eluate.analysis.simdist.internal.curve.Curve;
import org.eluate.analysis.simdist.internal.curve.Degrees;
import org.eluate.analysis.simdist.internal.slices.Elution;
import org.eluate.core.result.Column;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;

/** A sample's boiling range distribution: its elution read through a calibration. */
record Distribution(Elution elution, Calibration calibration) {
    private static final List<Double> POINTS = DoubleStream.concat(
                    DoubleStream.of(Curve.IBP, Curve.FBP),
                    IntStream.range(1, 100).asDoubleStream())
            .sorted()
            .boxed()
            .toList();
    private static final double HIGHEST_FBP = 538;
    private static final double NARROWEST_RANGE = 55.5;
    private static final double GASOLINE_IBP = 50;
    private static final double GASOLINE_FBP = 250;

    double celsiusAt(double percentOff) {
        return calibration.celsiusAt(elution.minutesAt(percentOff));
    }

    double percentOffAt(double celsius) {
        return elution.percentOffAt(calibration.minutesAt(celsius));
    }

    Curve curve() {
        TreeMap<Double, Double> celsius = new TreeMap<>();
        POINTS.forEach(point -> celsius.put(point, celsiusAt(point)));
        return new Curve(celsius);
    }

    private boolean isExtrapolated(double point) {
        return !calibration.covers(elution.minutesAt(point));
    }

    List<String> warnings(Degrees scale) {
        List<String> warnings = new ArrayList<>();
        for (boolean early : List.of(true, false)) {
            List<String> outside = POINTS.stream()
                    .filter(point -> isExtrapolated(point)
                            && elution.minutesAt(point) < calibration.first().minutes() == early)
                    .map(Curve::label)
                    .toList();
            if (!outside.isEmpty()) {
                String which = outside.size() == 1
                        ? outside.get(0) + " is"
                        : outside.get(0) + " to " + outside.get(outside.size() - 1) + " are";
                warnings.add(which + " extrapolated, lying "
                        + (early
                                ? "before C" + calibration.first().carbon()
                                : "after C" + calibration.last().carbon()) + ".");
            }
        }
        double ibp = celsiusAt(Curve.IBP);
        double fbp = celsiusAt(Curve.FBP);
        if (fbp > HIGHEST_FBP) {
            warnings.add("The FBP is above " + scale.text(HIGHEST_FBP) + ", outside the scope of D2887.");
        }
        if (fbp - ibp <= NARROWEST_RANGE) {
            warnings.add("The boiling range is no wider than 55.5 °C (100 °F), outside the scope of D2887.");
        }
        if (ibp < GASOLINE_IBP && fbp < GASOLINE_FBP) {
            warnings.add("The sample boils like a gasoline, which is outside the scope of D2887.");
        }
        return warnings;
    }

    /** All 101 points, a row each. */
    Table table(Degrees scale) {
        Table.Builder table = Table.builder(
                "distribution",
                "Distribution, unrounded",
                Column.of("percent", "Off", "%"),
                Column.of("temperature_c", "Temperature", "°C").rounded(Rounding.decimals(2)),
                Column.of("reported", "As reported", scale.symbol()).rounded(scale.reportedRounding()),
                Column.of("time_min", "Time", "min").rounded(Rounding.decimals(4)),
                Column.of("flag", "Flag"));
        for (double point : POINTS) {
            table.row(
                    point,
                    celsiusAt(point),
                    scale.reported(celsiusAt(point)),
                    elution.minutesAt(point),
                    isExtrapolated(point) ? "extrapolated" : "");
        }
        return table.build().asDetail();
    }

    /** The rounded points in rows of a width, which is how 101 of them fit on a certificate. */
    Table printed(Degrees scale, int step) {
        int perRow = step == 1 ? 15 : 11;
        List<Double> points = POINTS.stream()
                .filter(point -> point == Curve.IBP || point == Curve.FBP || point % step == 0)
                .toList();
        List<Column> columns = new ArrayList<>(List.of(Column.of("points", "Off")));
        for (int i = 0; i < perRow; i++) {
            columns.add(Column.of("plus_" + i * step, "+" + i * step).rounded(scale.reportedRounding()));
        }
        Table.Builder table =
                Table.builder("certificate", "Boiling range distribution by mass (" + scale.symbol() + ")", columns);
        for (int first = 0; first < points.size(); first += perRow) {
            int last = Math.min(points.size(), first + perRow) - 1;
            List<Object> row =
                    new ArrayList<>(List.of(Curve.label(points.get(first)) + " to " + Curve.label(points.get(last))));
            for (int i = first; i < first + perRow; i++) {
                row.add(i <= last ? scale.reported(celsiusAt(points.get(i))) : Double.NaN);
            }
            table.row(row.toArray());
        }
        return table.build();
    }
}
