package org.eluate.tables.parsing;

import java.util.Optional;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.settings.Settings;

/** A way to write numbers. The other mark, a space or an apostrophe may part the thousands. */
public enum DecimalMark {
    /** As in 1,234.5. */
    POINT('.', ','),
    /** As in 1.234,5. */
    COMMA(',', '.');

    private static final int MOST_LENGTH = 400;

    private final char mark;
    private final char grouping;

    DecimalMark(char mark, char grouping) {
        this.mark = mark;
        this.grouping = grouping;
    }

    /** The mark that the analyst has set, if any. */
    public static Optional<DecimalMark> setIn(Settings reading) {
        return switch (reading.get(ReadSettings.DECIMAL)) {
            case "point" -> Optional.of(POINT);
            case "comma" -> Optional.of(COMMA);
            default -> Optional.empty();
        };
    }

    /** Whether a text is a number with either mark. */
    public static boolean isNumber(String text) {
        return !Double.isNaN(POINT.parse(text)) || !Double.isNaN(COMMA.parse(text));
    }

    char character() {
        return mark;
    }

    /** The other mark. */
    public DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }

    /** The finite number that a text spells, or NaN. */
    public double parse(String text) {
        return parse(text, 0, text.length());
    }

    /** The finite number that part of a text spells, or NaN. Common spellings allocate nothing. */
    public double parse(String text, int start, int end) {
        boolean negative = start < end && text.charAt(start) == '-';
        int first = negative ? start + 1 : start;
        long digits = 0;
        int markAt = -1;
        int dropped = 0;
        int at = first;
        for (; at < end; at++) {
            int digit = text.charAt(at) - '0';
            if (digit < 0 || digit > 9) {
                if (digit != mark - '0' || markAt >= 0) {
                    break;
                }
                markAt = at;
            } else if (digits < ScaledDigits.FULL) {
                digits = digits * 10 + digit;
            } else {
                dropped++;
            }
        }
        int decimals = markAt < 0 ? 0 : at - markAt - 1;
        boolean any = at - first > (markAt < 0 ? 0 : 1);
        double value = any
                ? ScaledDigits.value(digits, dropped > 0, dropped - decimals + exponent(text, at, end))
                : Double.NaN;
        return Double.isNaN(value) ? parseInFull(text, start, end) : negative ? -value : value;
    }

    // Anything but the end or a short exponent gives a power that the quick way declines.
    private static long exponent(String text, int start, int end) {
        if (start == end) {
            return 0;
        }
        if (end - start < 2 || end - start > 5 || (text.charAt(start) | ' ') != 'e') {
            return Integer.MAX_VALUE;
        }
        char sign = text.charAt(start + 1);
        int first = sign == '-' || sign == '+' ? start + 2 : start + 1;
        int power = 0;
        for (int at = first; at < end; at++) {
            int digit = text.charAt(at) - '0';
            if (digit < 0 || digit > 9) {
                return Integer.MAX_VALUE;
            }
            power = power * 10 + digit;
        }
        return first == end ? Integer.MAX_VALUE : sign == '-' ? -power : power;
    }

    /** A number spelled with a point and no thousands separators, keeping its digits; empty if it is no number. */
    public String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        int first = sign(text, 0, plain);
        int at = digits(text, first, plain);
        if (at > first && at - first <= 3 && text.charAt(first) != '0') {
            at = groups(text, at, plain);
        }
        boolean any = at > first;
        if (at < text.length() && text.charAt(at) == mark) {
            int fraction = at + 1;
            at = digits(text, fraction, plain.append('.'));
            any |= at > fraction;
        }
        if (at < text.length() && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
            int exponent = sign(text, at + 1, plain.append('E'));
            at = digits(text, exponent, plain);
            any &= at > exponent;
        }
        return any && at == text.length() ? plain.toString() : "";
    }

    private double parseInFull(String text, int start, int end) {
        String plain = end - start > MOST_LENGTH ? "" : plain(text.substring(start, end));
        double value = plain.isEmpty() ? Double.NaN : Double.parseDouble(plain);
        return Double.isInfinite(value) ? Double.NaN : value;
    }

    private int groups(String text, int start, StringBuilder plain) {
        int at = start;
        while (at < text.length() && text.charAt(at) == text.charAt(start) && isGrouping(text.charAt(at))) {
            if (digits(text, at + 1, plain) != at + 4) {
                return at;
            }
            at += 4;
        }
        return at;
    }

    private boolean isGrouping(char c) {
        return c == grouping || " '\u2019\u00a0\u202f\u2009".indexOf(c) >= 0;
    }

    private static int sign(String text, int at, StringBuilder plain) {
        char c = at < text.length() ? text.charAt(at) : 0;
        if (c == '-' || c == '\u2212' || c == '\u2013') {
            plain.append('-');
            return at + 1;
        }
        return c == '+' ? at + 1 : at;
    }

    private static int digits(String text, int start, StringBuilder plain) {
        int at = start;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            plain.append(text.charAt(at++));
        }
        return at;
    }
}
