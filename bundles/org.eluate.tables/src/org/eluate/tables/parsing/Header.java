package org.eluate.tables.parsing;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eluate.tables.internal.UnitWords;

/**
 * A column's header, parted into a name and a unit: {@code Area (mAU·s)}, {@code Time / s} or {@code mass_mg}.
 *
 * @param text the whole header
 * @param name the header without its unit
 * @param unit the unit, or an empty string
 */
public record Header(String text, String name, String unit) {
    private static final int MOST_LENGTH = 200;

    /** Parts a header. */
    public static Header of(String text) {
        if (text.length() > MOST_LENGTH) {
            return new Header(text, text, "");
        }
        int opening = text.endsWith(")") ? opening(text, '(', ')') : text.endsWith("]") ? opening(text, '[', ']') : -1;
        if (opening >= 0) {
            String unit = text.substring(opening + 1, text.length() - 1);
            return new Header(text, text.substring(0, opening).replaceFirst("[\\s_/]+$", ""), unit.strip());
        }
        for (int at = 1; at < text.length() - 1; at++) {
            if (" _/,".indexOf(text.charAt(at)) >= 0) {
                String rest = text.substring(at).replaceFirst("^[\\s_/,]+((?i)(in|em) )?", "");
                if (UnitWords.isUnit(rest)) {
                    boolean spelledOut = text.charAt(at) == '_';
                    return new Header(text, text.substring(0, at).strip(), spelledOut ? UnitWords.symbol(rest) : rest);
                }
            }
        }
        return new Header(text, text, "");
    }

    private static int opening(String text, char open, char close) {
        int depth = 0;
        for (int at = text.length() - 1; at >= 0; at--) {
            depth += text.charAt(at) == close ? 1 : text.charAt(at) == open ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return -1;
    }

    /** The runs of letters and of digits in a text, in lower case and without accents. */
    public static List<String> words(String text) {
        String bare = Normalizer.normalize(text.replace("%", " percent "), Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replace('μ', 'u');
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        for (char c : (bare + " ").toCharArray()) {
            if (Character.getType(c) == Character.NON_SPACING_MARK) {
                continue;
            }
            boolean belongs = Character.isLetterOrDigit(c);
            if (!word.isEmpty() && (!belongs || Character.isDigit(c) != Character.isDigit(word.charAt(0)))) {
                words.add(word.toString());
                word.setLength(0);
            }
            if (belongs) {
                word.append(c);
            }
        }
        return words;
    }

    /** A text as it is compared: {@code Tempo de Retenção} and {@code tempo_de_retencao} fold alike. */
    public static String fold(String text) {
        return String.join("", words(text));
    }

    /** Whether a text, such as a cell of the line under a header, is a unit with or without brackets. */
    public static boolean isUnit(String text) {
        return UnitWords.isUnit(text);
    }

    /** The minutes in one of a unit; NaN if it is no unit of time. */
    public static double minutesIn(String unit) {
        return switch (fold(unit)) {
            case "min", "mins", "minute", "minutes", "minuto", "minutos", "minuten" -> 1;
            case "s", "sec", "secs", "second", "seconds", "seg", "segundo", "segundos", "sek", "sekunden" -> 1 / 60.0;
            case "ms", "msec", "millisecond", "milliseconds" -> 1 / 60_000.0;
            case "h", "hr", "hrs", "hour", "hours", "hora", "horas" -> 60;
            default -> Double.NaN;
        };
    }

    /** This header with the unit that stands under it. */
    public Header withUnit(String below) {
        boolean bracketed =
                below.startsWith("(") && below.endsWith(")") || below.startsWith("[") && below.endsWith("]");
        return below.isEmpty()
                ? this
                : new Header(text, name, bracketed ? below.substring(1, below.length() - 1) : below);
    }
}
