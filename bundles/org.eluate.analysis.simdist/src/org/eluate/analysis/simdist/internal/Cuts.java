package org.eluate.analysis.simdist.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eluate.analysis.simdist.internal.curve.Degrees;
import org.eluate.core.InputException;
import org.eluate.core.result.Column;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;

/** The yields between temperatures or carbon numbers, in percent by mass. */
record Cuts(Distribution distribution, Settings settings) {
    private static final Setting<String> NAME = Setting.text("name", "Name", "");
    private static final Setting<OptionalDouble> FROM = Setting.optionalNumber("from", "From");
    private static final Setting<OptionalDouble> TO = Setting.optionalNumber("to", "To");
    private static final Setting<String> BY = Setting.choice("unit", "Unit", "°C", "°F", "carbon");
    private static final int MOST_STEPS = 2000;

    static final Setting<List<Settings>> NAMED = Setting.rows("cut", "Named cuts", NAME, FROM, TO, BY)
            .help("A cut between two temperatures, or two paraffins' boiling points. An empty limit is open.")
            .in("Cuts");
    static final Setting<OptionalDouble> STEP = Setting.optionalNumber("cut-step", "Cut every")
            .atLeast(1)
            .help("Cuts at every multiple of this many degrees of the report's scale.")
            .in("Cuts");

    Optional<Table> table() {
        Degrees scale = settings.get(Degrees.SHOWN);
        Table.Builder table = Table.builder(
                "cuts",
                "Cuts",
                Column.of("name", "Cut"),
                Column.of("from", "From", scale.symbol()),
                Column.of("to", "To", scale.symbol()),
                Column.of("percent_off", "Off at its end", "%").rounded(Rounding.decimals(1)),
                Column.of("yield_percent", "Yield", "% m/m").rounded(Rounding.decimals(1)),
                Column.of("flag", "Flag"));
        for (Settings cut : settings.get(NAMED)) {
            add(
                    table,
                    cut.get(NAME),
                    celsius(cut, FROM, Double.NEGATIVE_INFINITY),
                    celsius(cut, TO, Double.POSITIVE_INFINITY));
        }
        settings.get(STEP).ifPresent(step -> {
            double first = Math.floor(scale.of(distribution
                            .calibration()
                            .celsiusAt(distribution.elution().startMin()))
                    / step);
            double end = scale.of(distribution
                            .calibration()
                            .celsiusAt(distribution.elution().endMin()))
                    / step;
            if (end - first > MOST_STEPS) {
                throw new InputException("setting 'cut-step': it gives more than " + MOST_STEPS + " cuts");
            }
            for (double i = first; i < end; i++) {
                add(table, "", scale.toCelsius(i * step), scale.toCelsius((i + 1) * step));
            }
        });
        return Optional.of(table.build()).filter(built -> !built.rows().isEmpty());
    }

    private double celsius(Settings cut, Setting<OptionalDouble> limit, double open) {
        if (!cut.has(limit)) {
            return open;
        }
        double value = cut.get(limit).orElseThrow();
        if (!cut.get(BY).equals("carbon")) {
            return (cut.get(BY).equals(Degrees.F.symbol()) ? Degrees.F : Degrees.C).toCelsius(value);
        } else if (value < 1 || value != Math.rint(value)) {
            throw new InputException("setting 'cut': " + value + " is not a carbon number");
        }
        return distribution.calibration().celsiusOf((int) value, settings);
    }

    private void add(Table.Builder table, String name, double from, double to) {
        if (from >= to) {
            throw new InputException("setting 'cut': '" + name + "' ends before it starts");
        }
        Degrees scale = settings.get(Degrees.SHOWN);
        double off = distribution.percentOffAt(to);
        String flag = isExtrapolated(from) || isExtrapolated(to) ? "extrapolated" : "";
        table.row(name, scale.of(from), scale.of(to), off, off - distribution.percentOffAt(from), flag);
    }

    private boolean isExtrapolated(double celsius) {
        double minutes = distribution.calibration().minutesAt(celsius);
        return !distribution.calibration().covers(minutes)
                && minutes > distribution.elution().startMin()
                && minutes < distribution.elution().endMin();
    }
}
