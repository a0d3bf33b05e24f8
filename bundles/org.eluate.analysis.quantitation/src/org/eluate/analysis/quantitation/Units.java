package org.eluate.analysis.quantitation;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eluate.core.InputException;

/** Conversion between units of concentration, mass and volume, however they are spelled. */
public final class Units {
    private static final Pattern SIMPLE = Pattern.compile("(100)?([kdmunp]?)(g|l|mol)");
    private static final Pattern MOLAR = Pattern.compile("([munp]?)M");
    private static final Map<String, Integer> PREFIXES = Map.of("k", 3, "d", -1, "m", -3, "u", -6, "n", -9, "p", -12);
    private static final Map<String, String> FRACTIONS = Map.of("ppm", "mg/kg", "ppb", "µg/kg", "%", "g/100 g");

    private record Scale(String dimension, int exponent) {}

    private Units() {}

    /**
     * The factor that converts a number from one unit to another; empty if they measure different things. An empty unit
     * is taken to be the other one. Percent, ppm and ppb are mass fractions.
     */
    public static OptionalDouble factor(String from, String to) {
        if (from.isBlank() || to.isBlank()) {
            return OptionalDouble.of(1);
        }
        Scale source = scale(from);
        Scale target = scale(to);
        return source.dimension.equals(target.dimension)
                ? OptionalDouble.of(Math.pow(10, source.exponent - target.exponent))
                : OptionalDouble.empty();
    }

    /**
     * A number in another unit.
     *
     * @throws InputException if the units measure different things
     */
    public static double convert(double value, String from, String to) {
        return value * factor(from, to).orElseThrow(() -> new InputException(from + " cannot be converted to " + to));
    }

    /**
     * The unit of a solution's concentration × mL / g: mg/L gives mg/kg.
     *
     * @throws InputException if it is no concentration per volume
     */
    public static String perMass(String unit) {
        String spelled = spell(unit);
        String plain = spelled.toLowerCase(Locale.ROOT);
        if (plain.isEmpty() || plain.equals("ppm") || plain.equals("ppb")) {
            return FRACTIONS.getOrDefault(plain, "");
        }
        String amount = spelled.substring(0, Math.max(0, spelled.indexOf('/'))).replaceFirst("^u", "µ");
        return switch (plain.substring(plain.indexOf('/') + 1)) {
            case "l" -> amount + "/kg";
            case "ml" -> amount + "/g";
            case "ul" -> amount + "/mg";
            case "100ml", "dl" -> amount + "/100 g";
            default ->
                throw new InputException(
                        "a mass and a volume need standards in a unit per volume, such as mg/L, not " + unit);
        };
    }

    private static String spell(String unit) {
        String tight = unit.replaceAll("[\\s\\u00a0]", "").replaceAll("[µμ]|^mc(?=g)", "u");
        Matcher molar = MOLAR.matcher(tight);
        return molar.matches()
                ? molar.group(1) + "mol/L"
                : tight.replaceFirst("^(.*?(?:g|mol))[.·]?(\\w+?)(-1|⁻¹)$", "$1/$2");
    }

    private static Scale scale(String unit) {
        String plain = spell(FRACTIONS.getOrDefault(unit.strip().toLowerCase(Locale.ROOT), unit))
                .toLowerCase(Locale.ROOT);
        StringBuilder dimension = new StringBuilder();
        int exponent = 0;
        for (String part : plain.split("/")) {
            Matcher simple = SIMPLE.matcher(part);
            if (!simple.matches()) {
                return new Scale(plain, 0);
            }
            int power = PREFIXES.getOrDefault(simple.group(2), 0) + (simple.group(1) == null ? 0 : 2);
            exponent += dimension.isEmpty() ? power : -power;
            dimension.append(simple.group(3)).append('/');
        }
        return new Scale(dimension.toString(), exponent);
    }
}
