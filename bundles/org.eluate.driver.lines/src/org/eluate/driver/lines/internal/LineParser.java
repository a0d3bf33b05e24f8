package org.eluate.driver.lines.internal;

import java.util.regex.Pattern;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.driver.Request;
import org.eluate.core.driver.Sink;
import org.eluate.core.driver.Status;
import org.eluate.core.driver.Status.Reason;
import org.eluate.serial.SerialLine;

/** Turns lines into readings. A line must have as many columns as the first good one. */
final class LineParser {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,2})?");
    private static final Pattern COUNT = Pattern.compile("\\d{1,18}");
    private static final Pattern OVER = Pattern.compile("(?i)over|ovf|[+-]?inf");
    private static final Pattern SEMICOLON_OR_TAB = Pattern.compile(" *[;\\t] *");
    private static final Pattern COMMA_OR_SPACE = Pattern.compile(" *, *| +");
    private static final int LONGEST_BANNER = 20;
    private static final double LONGEST_JUMP_SECONDS = 2;
    private static final Status CLIPPED = new Status(Reason.CLIPPED, "the signal is at the end of the board's range");
    private static final Status SKIPPED = new Status(Reason.OVERFLOW, "the board's counter skipped: lines were lost");
    private static final Status JUMPED = new Status(Reason.GARBAGE, "the board's counter jumped");

    private final int column;
    private final int counterColumn;
    private final int wrap;
    private final double scale;
    private final double limit;
    private final double longestJump;
    private int columns;
    private int banner;
    private long expected = -1;
    private long assumed;

    LineParser(Request request) {
        column = request.get(LinesDriver.COLUMN);
        counterColumn = request.get(LinesDriver.COUNTER);
        wrap = request.get(LinesDriver.WRAP);
        scale = request.get(LinesDriver.SCALE);
        limit = request.get(LinesDriver.LIMIT).orElse(Double.POSITIVE_INFINITY);
        longestJump = Math.max(2, LONGEST_JUMP_SECONDS * request.rateHz());
    }

    void parse(String line, Sink sink) throws DeviceException {
        String[] fields = split(line);
        if (columns == 0 && !recognise(line, fields)) {
            return;
        }
        if (!isSound(fields)) {
            sink.missing(1, new Status(Reason.GARBAGE, "the board sent " + SerialLine.excerpt(line)));
            expected++;
            assumed++;
            return;
        } else if (counterColumn > 0 && !follow(Long.parseLong(fields[counterColumn - 1]), sink)) {
            return;
        }
        String field = fields[Math.max(0, column - 1)];
        double raw = OVER.matcher(field).matches() ? Double.POSITIVE_INFINITY : Double.parseDouble(field);
        if (Math.abs(raw) >= limit) {
            sink.missing(1, CLIPPED);
        } else {
            sink.reading(raw * scale);
        }
    }

    // Beside semicolons or tabs, a comma is a decimal mark.
    private static String[] split(String line) {
        return line.indexOf(';') >= 0 || line.indexOf('\t') >= 0
                ? SEMICOLON_OR_TAB.split(line.replace(',', '.'))
                : COMMA_OR_SPACE.split(line);
    }

    /** Whether this is the first line of data, as opposed to a greeting or a heading. */
    private boolean recognise(String line, String[] fields) throws DeviceException {
        if (column == 0 && fields.length > 1 && NUMBER.matcher(fields[0]).matches()) {
            throw new DeviceException(
                    Reason.CONFIGURATION,
                    SerialLine.excerpt(line) + " has several columns or a decimal comma; name the signal's column,"
                            + " or print a decimal point");
        }
        columns = fields.length;
        if (columns >= Math.max(1, Math.max(column, counterColumn)) && isSound(fields)) {
            return true;
        }
        columns = 0;
        if (++banner > LONGEST_BANNER) {
            throw new DeviceException(
                    Reason.GARBAGE,
                    "no reading in lines such as " + SerialLine.excerpt(line) + "; check the speed and the columns");
        }
        return false;
    }

    private boolean isSound(String[] fields) {
        if (fields.length != columns) {
            return false;
        }
        String field = fields[Math.max(0, column - 1)];
        return (NUMBER.matcher(field).matches() || OVER.matcher(field).matches())
                && (counterColumn == 0
                        || COUNT.matcher(fields[counterColumn - 1]).matches());
    }

    /** Marks the lines that the counter skipped, and says whether this one has a place on the time axis. */
    private boolean follow(long count, Sink sink) {
        long skipped = expected < 0 ? 0 : count - expected;
        if (wrap > 0) {
            skipped = Math.floorMod(skipped + wrap / 2, wrap) - wrap / 2;
        }
        if (skipped < 0 && -skipped <= assumed) {
            // Noise was counted as a reading, or a counter was damaged; either way this time is taken.
            return false;
        }
        if (skipped < 0 || skipped > longestJump) {
            sink.lost(JUMPED);
        } else if (skipped > 0) {
            sink.missing(skipped, SKIPPED);
        }
        expected = count + 1;
        assumed = skipped > 0 && skipped <= longestJump ? skipped + 1 : 0;
        return true;
    }
}
