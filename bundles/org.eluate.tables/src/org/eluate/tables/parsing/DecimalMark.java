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
    private static final long MOST_EXACT = 1L << 53;
    private static final double[] TENS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18
    };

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

    /** The other mark. */
    public DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }

    /** The finite number that a text spells, or NaN. */
    public double parse(String text) {
        return parse(text, 0, text.length());
    }

    /** The finite number that part of a text spells, or NaN. Plain decimals allocate nothing. */
    public double parse(String text, int start, int end) {
        boolean negative = start < end && text.charAt(start) == '-';
        long digits = 0;
        int count = 0;
        int beforeMark = -1;
        for (int i = negative ? start + 1 : start; i < end; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
                count++;
            } else if (c == mark && beforeMark < 0) {
                beforeMark = count;
            } else {
                return parseInFull(text, start, end);
            }
        }
        if (count == 0 || count >= TENS.length || digits > MOST_EXACT) {
            return parseInFull(text, start, end);
        }
        // Both operands are exact, so the quotient is correctly rounded.
        double value = digits / TENS[beforeMark < 0 ? 0 : count - beforeMark];
        return negative ? -value : value;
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
