package org.eluate.analysis.simdist.internal.curve;

import java.util.Locale;
import java.util.Optional;
import org.eluate.core.result.Rounding;
import org.eluate.core.settings.Setting;

/** A temperature scale. Everything is calculated in °C. */
public enum Degrees {
    C("°C", 1, 0),
    F("°F", 1.8, 32),
    K("K", 1, 273.15);

    public static final Setting<Degrees> SHOWN = Setting.choice("temperature-unit", "Temperatures in", C)
            .help("The scale of the report, and of typed-in temperatures whose header names none.")
            .in("Report");

    /** The scale of the temperatures in one row of a setting, which must not change with that of the report. */
    public static final Setting<Degrees> OF_ROW = Setting.choice("unit", "Unit", C);

    private final String symbol;
    private final double perKelvin;
    private final double atFreezing;

    Degrees(String symbol, double perKelvin, double atFreezing) {
        this.symbol = symbol;
        this.perKelvin = perKelvin;
        this.atFreezing = atFreezing;
    }

    static Optional<Degrees> named(String unit) {
        return switch (unit.toLowerCase(Locale.ROOT).replaceAll("°|º|degrees?|deg|\\s", "")) {
            case "c", "celsius" -> Optional.of(C);
            case "f", "fahrenheit" -> Optional.of(F);
            case "k", "kelvin" -> Optional.of(K);
            default -> Optional.empty();
        };
    }

    public String symbol() {
        return symbol;
    }

    public double of(double celsius) {
        return celsius * perKelvin + atFreezing;
    }

    public double toCelsius(double value) {
        return (value - atFreezing) / perKelvin;
    }

    /** A difference of temperatures, from °C to this scale. */
    public double span(double celsius) {
        return celsius * perKelvin;
    }

    /** To the nearest 0.5 °C or 1 °F, with ties to even. */
    public double reported(double celsius) {
        double step = this == F ? 1 : 0.5;
        return Math.rint(of(celsius) / step) * step;
    }

    public Rounding reportedRounding() {
        return Rounding.decimals(this == F ? 0 : 1);
    }

    public String text(double celsius) {
        return Rounding.decimals(1).format(of(celsius)) + " " + symbol;
    }

    @Override
    public String toString() {
        return symbol;
    }
}
