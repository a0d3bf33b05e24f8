package org.eluate.tables.parsing;

/**
 * Reads lines that hold nothing but plainly written numbers, as nearly all lines of a signal do. It declines any other
 * line, and so decides nothing that {@link DelimitedCells} and {@link DecimalMark} would decide otherwise.
 */
final class PlainLines {
    private static final int WINDOW = 1 << 12;
    private static final int USUAL_CELL = 32;
    private static final int MOST_DIGITS = 18;
    private static final int DECLINED = -1;

    private final String text;
    private final char delimiter;
    private final char mark;
    private final double[] row;
    // A part of the text that ends in a zero, which no line that is read can pass.
    private final char[] window;
    private int windowStart;
    private int windowSize;

    PlainLines(String text, char delimiter, char mark, int width) {
        this.text = text;
        this.delimiter = delimiter;
        this.mark = mark;
        this.row = new double[width];
        this.window = new char[WINDOW + USUAL_CELL * width + 1];
    }

    /** The numbers of the line that was read last. */
    double[] row() {
        return row;
    }

    /** Reads the line at a position, and returns where the next one starts; the same position if it declines. */
    int read(int position) {
        int offset = position - windowStart;
        int end = offset < windowSize ? line(window, offset) : DECLINED;
        if (end == DECLINED) {
            windowStart = position;
            windowSize = Math.min(text.length() - position, window.length - 1);
            text.getChars(position, position + windowSize, window, 0);
            window[windowSize] = 0;
            end = line(window, 0);
        }
        return end == DECLINED ? position : windowStart + end;
    }

    private int line(char[] chars, int start) {
        int at = number(chars, start, 0);
        for (int column = 1; column < row.length && at != DECLINED; column++) {
            at = chars[at] == delimiter ? number(chars, at + 1, column) : DECLINED;
        }
        if (at == DECLINED) {
            return DECLINED;
        }
        at += chars[at] == '\r' ? 1 : 0;
        return chars[at] == '\n' ? at + 1 : DECLINED;
    }

    private int number(char[] chars, int start, int column) {
        int at = start;
        while (chars[at] == ' ') {
            at++;
        }
        boolean negative = chars[at] == '-';
        int first = negative ? ++at : at;
        long digits = 0;
        for (int digit; (char) (digit = chars[at] - '0') <= 9; at++) {
            digits = digits * 10 + digit;
        }
        int count = at - first;
        int power = 0;
        if (chars[at] == mark) {
            first = ++at;
            for (int digit; (char) (digit = chars[at] - '0') <= 9; at++) {
                digits = digits * 10 + digit;
            }
            power = first - at;
            count -= power;
        }
        if (count == 0 || count > MOST_DIGITS) {
            return DECLINED;
        }
        return (chars[at] | ' ') == 'e'
                ? withExponent(chars, at + 1, negative, digits, power, column)
                : keep(at, negative, digits, power, column);
    }

    private int withExponent(char[] chars, int start, boolean negative, long digits, int power, int column) {
        int first = chars[start] == '-' || chars[start] == '+' ? start + 1 : start;
        int at = first;
        int exponent = 0;
        for (; at < first + 3 && chars[at] >= '0' && chars[at] <= '9'; at++) {
            exponent = exponent * 10 + chars[at] - '0';
        }
        return at == first
                ? DECLINED
                : keep(at, negative, digits, power + (chars[start] == '-' ? -exponent : exponent), column);
    }

    private int keep(int end, boolean negative, long digits, int power, int column) {
        double value = ScaledDigits.value(digits, false, power);
        row[column] = negative ? -value : value;
        return Double.isNaN(value) ? DECLINED : end;
    }
}
