package org.eluate.core.settings;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eluate.core.InputException;

/** The spelling of values in methods and options, which is the same in every locale. */
final class Literals {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    // A comma between digits could be a decimal mark, so only a comma before a space separates.
    private static final Pattern SEPARATOR = Pattern.compile("\\s*;\\s*|,?\\s+");

    private Literals() {}

    static boolean flag(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new InputException("'" + text + "' is neither true nor false");
        };
    }

    static double number(String text) {
        String bare = text.strip();
        if (!NUMBER.matcher(bare).matches()) {
            String hint = bare.contains(",") ? "; write decimals with a point, and part numbers with a space" : "";
            throw new InputException("'" + text + "' is not a number" + hint);
        }
        double value = Double.parseDouble(bare);
        if (Double.isInfinite(value)) {
            throw new InputException("'" + text + "' is too large");
        }
        return value;
    }

    static int integer(String text) {
        double value = number(text);
        if (value != (int) value) {
            throw new InputException("'" + text + "' is not a whole number up to " + Integer.MAX_VALUE);
        }
        return (int) value;
    }

    static int choice(String text, List<String> words) {
        for (int i = 0; i < words.size(); i++) {
            if (plain(words.get(i)).equalsIgnoreCase(plain(text))) {
                return i;
            }
        }
        throw new InputException("'" + text + "' is not one of " + String.join(", ", words));
    }

    // A square is typed in many ways, as in the weighting 1/x2, and a degree sign is seldom typed at all.
    private static String plain(String word) {
        return word.strip()
                .replace("^2", "2")
                .replace("**2", "2")
                .replace('²', '2')
                .replace("°", "");
    }

    static List<String> items(List<String> texts) {
        return texts.stream()
                .flatMap(text -> Arrays.stream(SEPARATOR.split(text.strip())))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    static String text(double value) {
        BigDecimal shortest = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(shortest.scale()) > 20 ? shortest.toString() : shortest.toPlainString();
    }
}
