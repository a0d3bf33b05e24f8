package org.eluate.tables.parsing;

import java.util.Arrays;
import org.eluate.core.InputException;

/**
 * The cells of delimited text, with quotes as in RFC 4180 and any line ending. It keeps only the cells' positions, so
 * that a million lines of numbers are read without making a string for each.
 */
public final class DelimitedCells implements Cells {
    /** The delimiter of text that has one cell a line. */
    public static final char NONE = '\n';

    /** The delimiter that stands for any run of spaces. */
    public static final char SPACES = ' ';

    private static final int MOST_COLUMNS = 16_384;
    private static final int LINES_WORTH_A_TRY = 32;
    private static final int LINES_TO_JUDGE_BY = 256;
    private static final int MOST_RESERVED = 1 << 21;

    private final String text;
    private final char delimiter;
    private int[] starts = new int[8];
    private int[] ends = new int[8];
    private int position;
    private int size;
    private int line;
    private int nextLine = 1;
    private int resumeAt;

    /** A cursor over some text. */
    public DelimitedCells(String text, char delimiter) {
        this.text = text;
        this.delimiter = delimiter;
    }

    @Override
    public boolean next() {
        if (position >= text.length()) {
            size = 0;
            return false;
        }
        line = nextLine++;
        size = 0;
        int column = 0;
        char stop;
        do {
            scanCell(column++);
            stop = position < text.length() ? text.charAt(position) : '\n';
            position++;
        } while (stop != '\n' && stop != '\r');
        if (stop == '\r') {
            // CR CR LF is what Windows makes of a CR LF that is written as text.
            position += text.startsWith("\n", position) ? 1 : text.startsWith("\r\n", position) ? 2 : 0;
        }
        return true;
    }

    @Override
    public void readPlainLines(int width, DecimalMark mark, int[] columns, Doubles[] into) {
        if (delimiter == mark.character() || delimiter == NONE && width > 1 || nextLine < resumeAt) {
            return;
        }
        PlainLines plain = new PlainLines(text, delimiter, mark.character(), width);
        int first = nextLine;
        int start = position;
        while (readPlainLine(plain, columns, into)) {
            if (++nextLine - first == LINES_TO_JUDGE_BY) {
                // The lines that follow are likely as long, which spares growing the lists again and again.
                int lines = (int) ((long) (text.length() - position) * LINES_TO_JUDGE_BY / (position - start));
                Arrays.stream(into).forEach(list -> list.reserve(Math.min(lines, MOST_RESERVED)));
            }
        }
        // A file whose lines are not plain is tried only now and then.
        resumeAt = nextLine - first < LINES_WORTH_A_TRY ? nextLine + 8 * LINES_WORTH_A_TRY : 0;
        size = 0;
    }

    private boolean readPlainLine(PlainLines plain, int[] columns, Doubles[] into) {
        int start = position;
        position = start < text.length() ? plain.read(start) : start;
        for (int i = 0; i < columns.length && position > start; i++) {
            into[i].add(plain.row()[columns[i]]);
        }
        return position > start;
    }

    private void scanCell(int column) {
        int length = text.length();
        int start = position;
        while (start < length && isPadding(text.charAt(start))) {
            start++;
        }
        int end = start < length && text.charAt(start) == '"' ? afterQuoted(start) : start;
        while (end < length) {
            char c = text.charAt(end);
            if (c == '\n' || c == '\r' || c == delimiter && !(c == SPACES && isInsideHeader(start, end))) {
                break;
            }
            end++;
        }
        position = end;
        while (end > start && isPadding(text.charAt(end - 1))) {
            end--;
        }
        if (column == starts.length) {
            grow();
        }
        starts[column] = start;
        ends[column] = end;
        if (end > start && !(isQuoted(column) && end - start == 2)) {
            size = column + 1;
        }
    }

    // "# time" and "Time (min)" are one cell each, even where spaces part the cells.
    private boolean isInsideHeader(int start, int space) {
        return space == start + 1 && text.charAt(start) == '#'
                || text.startsWith("(", space + 1)
                || text.startsWith("[", space + 1);
    }

    private void grow() {
        if (starts.length >= MOST_COLUMNS) {
            throw new InputException("", "line " + line, "it has more than " + MOST_COLUMNS + " cells");
        }
        starts = Arrays.copyOf(starts, starts.length * 2);
        ends = Arrays.copyOf(ends, starts.length);
    }

    private int afterQuoted(int opening) {
        for (int at = opening + 1; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\n') {
                nextLine++;
            } else if (c == '"' && !text.startsWith("\"", ++at)) {
                return at;
            }
        }
        throw new InputException("", "line " + line, "a quotation mark is never closed; the file may be cut short");
    }

    private boolean isPadding(char c) {
        return c == ' ' || c == '\t' && delimiter != '\t' || c >= 0xa0 && isInvisible(c);
    }

    private static boolean isInvisible(char c) {
        return Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
    }

    private boolean isQuoted(int column) {
        return ends[column] - starts[column] >= 2
                && text.charAt(starts[column]) == '"'
                && text.charAt(ends[column] - 1) == '"';
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public String text(int column) {
        if (column >= size) {
            return "";
        } else if (isQuoted(column)) {
            return trim(text.substring(starts[column] + 1, ends[column] - 1).replace("\"\"", "\""));
        }
        return text.substring(starts[column], ends[column]);
    }

    @Override
    public double number(int column, DecimalMark mark) {
        if (column >= size) {
            return Double.NaN;
        }
        return isQuoted(column) ? mark.parse(text(column)) : mark.parse(text, starts[column], ends[column]);
    }

    /** A cell without the spaces, breaking or not, that surround it. */
    public static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && (cell.charAt(start) <= ' ' || isInvisible(cell.charAt(start)))) {
            start++;
        }
        while (end > start && (cell.charAt(end - 1) <= ' ' || isInvisible(cell.charAt(end - 1)))) {
            end--;
        }
        return cell.substring(start, end);
    }
}
