package org.eluate.tables.parsing;

import java.nio.charset.StandardCharsets;

/**
 * Reads lines that hold nothing but plainly written numbers, as nearly all lines of a signal do. It declines any other
 * line, and so decides nothing that {@link DelimitedCells} and {@link DecimalMark} would decide otherwise.
 */
final class PlainLines {
    private static final int WINDOW = 1 << 13;
    private static final int MOST_DIGITS = 18;
    private static final int DECLINED = -1;

    private final String text;
    private final char delimiter;
    private final char mark;
    private final double[] row;
    // A part of the text that ends in a zero, which no line that is read can pass.
    private byte[] window = {0};
    private int windowStart;

    PlainLines(String text, char delimiter, char mark, int width) {
        this.text = text;
        this.delimiter = delimiter;
        this.mark = mark;
        this.row = new double[width];
    }

    /** The numbers of the line that was read last. */
    double[] row() {
        return row;
    }

    /** Reads the line at a position, and returns where the next one starts; the same position if it declines. */
    int read(int position) {
        int offset = position - windowStart;
        int end = offset < window.length ? line(window, offset) : DECLINED;
        if (end == DECLINED && window.length - offset <= WINDOW / 2 + 16 * row.length) {
            int to = Math.min(text.length(), position + WINDOW + 32 * row.length);
            window = text.substring(position, to).concat("\0").getBytes(StandardCharsets.ISO_8859_1);
            windowStart = position;
            end = line(window, 0);
        }
        return end == DECLINED ? position : windowStart + end;
    }

    private int line(byte[] bytes, int start) {
        int at = number(bytes, start, 0);
        for (int column = 1; column < row.length && at != DECLINED; column++) {
            at = bytes[at] == delimiter ? number(bytes, at + 1, column) : DECLINED;
        }
        if (at == DECLINED) {
            return DECLINED;
        }
        at += bytes[at] == '\r' ? 1 : 0;
        return bytes[at] == '\n' ? at + 1 : DECLINED;
    }

    private int number(byte[] bytes, int start, int column) {
        int at = start;
        while (bytes[at] == ' ') {
            at++;
        }
        boolean negative = bytes[at] == '-';
        int first = negative ? ++at : at;
        long digits = 0;
        for (int digit; (char) (digit = bytes[at] - '0') <= 9; at++) {
            digits = digits * 10 + digit;
        }
        int count = at - first;
        int power = 0;
        if (bytes[at] == mark) {
            first = ++at;
            for (int digit; (char) (digit = bytes[at] - '0') <= 9; at++) {
                digits = digits * 10 + digit;
            }
            power = first - at;
            count -= power;
        }
        if (count == 0 || count > MOST_DIGITS) {
            return DECLINED;
        }
        return (bytes[at] | ' ') == 'e'
                ? withExponent(bytes, at + 1, negative, digits, power, column)
                : keep(at, negative, digits, power, column);
    }

    private int withExponent(byte[] bytes, int start, boolean negative, long digits, int power, int column) {
        int first = bytes[start] == '-' || bytes[start] == '+' ? start + 1 : start;
        int at = first;
        int exponent = 0;
        for (; at < first + 3 && bytes[at] >= '0' && bytes[at] <= '9'; at++) {
            exponent = exponent * 10 + bytes[at] - '0';
        }
        return at == first
                ? DECLINED
                : keep(at, negative, digits, power + (bytes[start] == '-' ? -exponent : exponent), column);
    }

    private int keep(int end, boolean negative, long digits, int power, int column) {
        double value = ScaledDigits.value(digits, false, power);
        row[column] = negative ? -value : value;
        return Double.isNaN(value) ? DECLINED : end;
    }
}
