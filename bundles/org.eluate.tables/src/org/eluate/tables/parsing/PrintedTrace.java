package org.eluate.tables.parsing;

import java.util.Arrays;
import java.util.List;
import org.eluate.core.InputException;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;

/**
 * The lines of times and values in a data system's text export.
 *
 * @param values for each line, those of its columns that were asked for
 */
public record PrintedTrace(double[] times, double[] values) {
    /** The count of points of an export that declares none. */
    public static final int UNDECLARED = -1;

    /**
     * Reads from the cursor's line up to an empty line, a {@code [section]} or the end. Times are in the first column,
     * and show the decimal mark.
     */
    public static PrintedTrace read(Cells cells, int firstColumn, int columns) {
        Doubles times = new Doubles();
        Doubles values = new Doubles();
        DecimalMark mark = cells.text(firstColumn).matches("[^.]*,[^.]*") ? DecimalMark.COMMA : DecimalMark.POINT;
        boolean proven = false;
        do {
            if (!proven && (cells.text(0).contains(",") || cells.text(0).contains("."))) {
                mark = cells.text(0).contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
                proven = true;
            }
            double time = cells.number(0, mark);
            if (Double.isNaN(time) && (cells.size() == 0 || cells.text(0).startsWith("["))) {
                break;
            }
            for (int column = firstColumn; column < firstColumn + columns; column++) {
                double value = cells.number(column, mark);
                if (Double.isNaN(time + value)) {
                    int line = cells.line();
                    String cell = cells.text(Double.isNaN(time) ? 0 : column);
                    throw new InputException(
                            "",
                            "line " + line,
                            cells.next()
                                    ? "'" + cell + "' is not a number"
                                    : "the file is cut short in the middle of this line");
                }
                values.add(value);
            }
            times.add(time);
        } while (cells.next());
        return new PrintedTrace(times.toArray(), values.toArray());
    }

    /** A number in a header, which has either decimal mark and no thousands separator; NaN if it is none. */
    public static double number(String text) {
        return DecimalMark.POINT.parse(text.strip().replace(',', '.'));
    }

    /**
     * This trace of one column as a signal. If it has fewer points than were declared, the last is dropped, since it
     * may be cut, and the warnings say what is missing.
     */
    public Signal signal(
            String name, String unit, double minutesPerUnit, double factor, int declared, List<String> warnings) {
        int size = times.length < declared ? Math.max(0, times.length - 1) : times.length;
        double[] scaled = new double[size];
        Arrays.setAll(scaled, i -> values[i] * factor);
        TimeAxis time = PrintedTimes.axis(Arrays.copyOf(times, size), minutesPerUnit, warnings);
        if (times.length < declared) {
            warnings.add(RunBuilder.cutShort(name, time, declared));
        } else if (declared != UNDECLARED && size > declared) {
            warnings.add("'" + name + "' has " + size + " points, although its header declares " + declared);
        }
        return Signal.of(name, unit, time, scaled);
    }
}
