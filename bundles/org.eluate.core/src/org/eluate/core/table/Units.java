package org.eluate.core.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Converts between units of mass, of volume, of amount, and their ratios: {@code g/100 g}, {@code µg/L}, {@code ppb}, {@code mM}. Percent, ppm
 * and ppb are mass fractions. Nothing is converted that would need a density.
 */
public final class Units {
    private static final Pattern TERM = Pattern.compile("(1(0*))?([kdcmunp]?)(g|l|mol)");
    private static final Map<String, Integer> PREFIXES =
            Map.of("k", 3, "", 0, "d", -1, "c", -2, "m", -3, "u", -6, "n", -9, "p", -12);
    private static final Map<String, String> NAMES = Map.of(
            "%",
            "g/100g", "%m/m", "g/100g", "%w/w", "g/100g", "wt%", "g/100g", "mass%", "g/100g", "ppm", "mg/kg", "ppb",
            "ug/kg", "cm3", "ml");

    private record Scale(String dimension, int exponent) {}

    private Units() {}

    /** What to multiply a number by to take it from one unit to another; empty if they measure different things. */
    public static OptionalDouble factor(String from, String to) {
        if (from.strip().equals(to.strip())) {
            return OptionalDouble.of(1);
        }
        Optional<Scale> source = scaleOf(from);
        Optional<Scale> target = scaleOf(to);
        if (source.isEmpty()
                || target.isEmpty()
                || !source.get().dimension().equals(target.get().dimension())) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(Double.parseDouble(
                "1e" + (source.get().exponent() - target.get().exponent())));
    }

    /** A unit in lower-case ASCII without spaces, and with a slash: {@code µM} is {@code umol/l}. */
    public static String spelled(String unit) {
        return unit.replaceAll("[\\s\\h()]", "")
                .replaceAll("[µμ]|mc(?=g)", "u")
                .replaceFirst("^([munp]?)M$", "$1mol/L")
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^(.?g|.?mol)[.·]?(.?[gl])(-1|⁻¹)$", "$1/$2");
    }

    private static Optional<Scale> scaleOf(String unit) {
        String plain = spelled(unit);
        List<String> terms = List.of(NAMES.getOrDefault(plain, plain).split("/", 2));
        Optional<Scale> above = termOf(terms.get(0));
        if (terms.size() == 1 || above.isEmpty()) {
            return above;
        }
        Scale top = above.get();
        return termOf(terms.get(1))
                .map(below -> new Scale(top.dimension() + "/" + below.dimension(), top.exponent() - below.exponent()));
    }

    private static Optional<Scale> termOf(String text) {
        Matcher term = TERM.matcher(text);
        if (!term.matches()) {
            return Optional.empty();
        }
        int zeros = term.end(2) - term.start(2);
        return Optional.of(new Scale(String.valueOf(term.group(4)), zeros + PREFIXES.getOrDefault(term.group(3), 0)));
    }
}
