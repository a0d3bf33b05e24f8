package org.eluate.tables.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.eluate.core.table.Units;
import org.eluate.tables.parsing.Header;

/** The units that headers name without brackets, as in {@code mercury_ug_kg}, and how they convert. */
public final class UnitWords {
    private static final Map<String, String> SYMBOLS =
            symbols("kg g mg ug=µg ng pg l=L dl=dL ml=mL ul=µL nl=nL mol mmol"
                    + " umol=µmol nmol mm=mM um=µM nm ppm ppb percent=% pct=% c=°C degc=°C celsius=°C f=°F degf=°F k=K au=AU"
                    + " mau=mAU uau=µAU v=V mv=mV uv=µV pa=pA na=nA nc=nC counts cps riu=RIU nriu=nRIU uriu=µRIU cm m");
    private static final Set<String> JOINING = Set.of("per", "mass", "1");
    private static final Map<String, Integer> GRAMS = Map.of("kg", 3, "g", 0, "mg", -3, "ug", -6, "ng", -9, "pg", -12);
    private static final Map<String, Integer> LITRES = Map.of("l", 0, "dl", -1, "ml", -3, "ul", -6, "nl", -9);

    private UnitWords() {}

    private static Map<String, String> symbols(String list) {
        Map<String, String> symbols = new HashMap<>();
        for (String entry : list.split(" ")) {
            String[] pair = entry.split("=");
            symbols.put(pair[0], pair[pair.length - 1]);
        }
        return symbols;
    }

    public static boolean isUnit(String text) {
        List<String> words = Header.words(text);
        return !words.isEmpty()
                && !words.get(0).equals("1")
                && words.stream().anyMatch(UnitWords::isSymbol)
                && words.stream().allMatch(word -> isSymbol(word) || JOINING.contains(word))
                && (!words.contains("mass") || words.contains("percent"))
                && (!words.contains("1") || text.contains("-1") || text.contains("⁻¹"));
    }

    /** Whether a text that stands apart from any name is a unit, which may then also read {@code mg/100 g}. */
    static boolean isWritten(String text) {
        return isUnit(text)
                || Stream.of("g/g", "g/l", "mol/l")
                        .anyMatch(unit -> Units.factor(text, unit).isPresent());
    }

    private static boolean isSymbol(String word) {
        return SYMBOLS.containsKey(word) || isTime(word);
    }

    private static boolean isTime(String word) {
        return !Double.isNaN(Header.minutesIn(word));
    }

    /** The usual spelling of a unit written as in a key: {@code mg_l} is mg/L and {@code mau_s} is mAU·s. */
    public static String symbol(String text) {
        StringBuilder symbol = new StringBuilder();
        List<String> words = Header.words(text);
        boolean explicit = words.contains("per");
        String previous = "";
        for (String word : words) {
            if (word.equals("per")) {
                symbol.append(previous.isEmpty() ? "1/" : "/");
            } else {
                boolean product = explicit || isTime(word) && !LITRES.containsKey(previous);
                String joint = previous.equals("mass") ? " " : product ? "·" : "/";
                symbol.append(previous.isEmpty() || previous.equals("per") ? "" : joint);
                symbol.append(SYMBOLS.getOrDefault(word, word));
            }
            previous = word;
        }
        return symbol.toString();
    }

    static boolean same(String one, String other) {
        return essence(one).equals(essence(other));
    }

    private static List<String> essence(String unit) {
        return Header.words(unit).stream()
                .filter(word -> !JOINING.contains(word))
                .map(word -> SYMBOLS.getOrDefault(word, word))
                .toList();
    }

    /**
     * How a number converts from one unit to another, if it does.
     *
     * @param temperature whether it is a temperature in °C, as opposed to a difference of two
     */
    static Optional<DoubleUnaryOperator> conversion(String from, String to, boolean temperature) {
        if (same(from, to)) {
            return Optional.of(value -> value);
        } else if (temperature) {
            return toCelsius(from);
        }
        OptionalDouble factor = Units.factor(from, to);
        return byWords(from, to)
                .or(() -> factor.stream()
                        .<DoubleUnaryOperator>mapToObj(by -> value -> value * by)
                        .findFirst());
    }

    private static Optional<DoubleUnaryOperator> byWords(String from, String to) {
        if (isTime(from) && isTime(to)) {
            return Optional.of(value -> value * Header.minutesIn(from) / Header.minutesIn(to));
        }
        List<String> source = Header.words(from).stream()
                .filter(word -> !JOINING.contains(word))
                .toList();
        List<String> target = Header.words(to);
        if (source.size() != target.size() || source.isEmpty() || source.size() > 2) {
            return Optional.empty();
        }
        int power = 0;
        for (int i = 0; i < source.size(); i++) {
            Map<String, Integer> powers = GRAMS.containsKey(source.get(i)) ? GRAMS : LITRES;
            if (!powers.containsKey(source.get(i)) || !powers.containsKey(target.get(i))) {
                return Optional.empty();
            }
            power +=
                    (i == 0 ? 1 : -1) * (powers.getOrDefault(source.get(i), 0) - powers.getOrDefault(target.get(i), 0));
        }
        double factor = Math.pow(10, Math.abs(power));
        return Optional.of(power < 0 ? value -> value / factor : value -> value * factor);
    }

    private static Optional<DoubleUnaryOperator> toCelsius(String from) {
        if (same(from, "F")) {
            return Optional.of(value -> (value - 32) / 1.8);
        }
        return same(from, "K") ? Optional.of(value -> value - 273.15) : Optional.empty();
    }
}
