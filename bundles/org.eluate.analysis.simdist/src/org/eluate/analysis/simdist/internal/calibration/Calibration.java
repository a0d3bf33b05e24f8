package org.eluate.analysis.simdist.internal.calibration;

import static org.eluate.core.result.Phrases.num;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eluate.analysis.simdist.Simdist;
import org.eluate.analysis.simdist.internal.curve.Degrees;
import org.eluate.core.InputException;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Column;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Settings;

/** Boiling point against retention time: straight between paraffins, and continued beyond the first and the last. */
public record Calibration(List<Paraffin> paraffins) {
    private static final double KINK = 1.6;

    public record Paraffin(int carbon, double minutes, double celsius) {}

    public Calibration {
        paraffins = paraffins.stream()
                .sorted(Comparator.comparingInt(Paraffin::carbon))
                .toList();
        if (paraffins.size() < 2) {
            throw new InputException("a calibration needs at least two paraffins");
        }
        for (int i = 1; i < paraffins.size(); i++) {
            Paraffin before = paraffins.get(i - 1);
            Paraffin next = paraffins.get(i);
            if (next.carbon() == before.carbon()) {
                throw new InputException("C" + next.carbon() + " is in the calibration twice");
            } else if (next.minutes() <= before.minutes() || next.celsius() <= before.celsius()) {
                throw new InputException(
                        "the calibration does not rise from " + describe(before) + " to " + describe(next));
            }
        }
    }

    private static String describe(Paraffin p) {
        return "C" + p.carbon() + " (" + num(p.minutes()) + " min, " + Degrees.C.text(p.celsius()) + ")";
    }

    public Paraffin first() {
        return paraffins.get(0);
    }

    public Paraffin last() {
        return paraffins.get(paraffins.size() - 1);
    }

    public boolean covers(double minutes) {
        return minutes >= first().minutes() && minutes <= last().minutes();
    }

    public double celsiusAt(double minutes) {
        return interpolate(minutes, Paraffin::minutes, Paraffin::celsius);
    }

    public double minutesAt(double celsius) {
        return interpolate(celsius, Paraffin::celsius, Paraffin::minutes);
    }

    /** The calibration's own boiling point for a paraffin in it, else the built-in one. */
    public double celsiusOf(int carbon, Settings settings) {
        return paraffins.stream()
                .filter(each -> each.carbon() == carbon)
                .mapToDouble(Paraffin::celsius)
                .findFirst()
                .orElseGet(() -> BoilingPoints.of(carbon, settings));
    }

    private double interpolate(double value, ToDoubleFunction<Paraffin> from, ToDoubleFunction<Paraffin> to) {
        int upper = 1;
        while (upper < paraffins.size() - 1 && from.applyAsDouble(paraffins.get(upper)) < value) {
            upper++;
        }
        Paraffin low = paraffins.get(upper - 1);
        Paraffin high = paraffins.get(upper);
        double share = (value - from.applyAsDouble(low)) / (from.applyAsDouble(high) - from.applyAsDouble(low));
        return to.applyAsDouble(low) + share * (to.applyAsDouble(high) - to.applyAsDouble(low));
    }

    /** A segment much steeper or flatter than both its neighbours betrays a wrong carbon number or time. */
    public List<String> warnings() {
        List<String> kinks = IntStream.range(2, paraffins.size() - 1)
                .filter(i -> slope(i) > KINK * Math.max(slope(i - 1), slope(i + 1))
                        || slope(i) * KINK < Math.min(slope(i - 1), slope(i + 1)))
                .mapToObj(i -> "C" + paraffins.get(i - 1).carbon() + " to C"
                        + paraffins.get(i).carbon())
                .toList();
        return kinks.isEmpty()
                ? List.of()
                : List.of("The calibration has a kink from " + String.join(" and ", kinks)
                        + ". Check the carbon numbers.");
    }

    private double slope(int upper) {
        Paraffin low = paraffins.get(upper - 1);
        return (paraffins.get(upper).minutes() - low.minutes())
                / (paraffins.get(upper).celsius() - low.celsius());
    }

    public Table table() {
        Table.Builder table = Table.builder(
                Simdist.CALIBRATION_TABLE,
                "Calibration",
                Column.of("carbon_number", "Carbon number"),
                Column.of("retention_time_min", "Time", "min").rounded(Rounding.decimals(3)),
                Column.of("boiling_point_c", "Boiling point", "°C").rounded(Rounding.decimals(1)));
        paraffins.forEach(each -> table.row(each.carbon(), each.minutes(), each.celsius()));
        return table.build();
    }

    public Plot plot(Degrees scale) {
        Series series = Series.of(
                paraffins.stream().mapToDouble(Paraffin::minutes).toArray(),
                paraffins.stream().mapToDouble(each -> scale.of(each.celsius())).toArray());
        List<RowRef> rows = IntStream.range(0, series.size())
                .mapToObj(row -> new RowRef(Simdist.CALIBRATION_TABLE, row))
                .toList();
        List<Layer.Label> labels = IntStream.range(0, series.size())
                .mapToObj(i ->
                        new Layer.Label("C" + paraffins.get(i).carbon(), series.x(i), series.y(i), i % 2, rows.get(i)))
                .toList();
        List<Layer> curve = List.of(
                new Layer.Line("", series, Style.series(0)),
                new Layer.Points("", series, Style.series(0), List.of(), rows));
        return Plot.of(
                        "calibration_curve",
                        "Calibration curve",
                        Axis.of("Time", "min"),
                        Axis.of("Boiling point", scale.symbol()),
                        curve)
                .plus(labels);
    }

    /** The boiling-point scale for the top of a trace, within the calibrated range. */
    public Axis boilingPointAxis(Degrees scale) {
        int step = scale.span(last().celsius() - first().celsius()) > 400 ? 50 : 25;
        return Axis.of("Boiling point", scale.symbol())
                .withTicks(IntStream.rangeClosed((int) Math.ceil(scale.of(first().celsius()) / step), (int)
                                Math.floor(scale.of(last().celsius()) / step))
                        .limit(100)
                        .mapToObj(i -> new Axis.Tick(minutesAt(scale.toCelsius(i * step)), Integer.toString(i * step)))
                        .toList());
    }
}
