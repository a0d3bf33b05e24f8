package org.eluate.format.text.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eluate.core.signal.Channel;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.Spectra;
import org.eluate.core.signal.TimeAxis;
import org.eluate.tables.parsing.DecimalMark;
import org.eluate.tables.parsing.Header;

/** A run as columns to write: times, then each signal or wavelength. A channel with other times brings its own. */
record RunColumns(List<String> headers, List<IntToDoubleFunction> columns, int rows) {
    /** Times are written to twelve decimals, which hides the noise of start + index × step. */
    private static final double TICKS_A_MINUTE = 1e12;

    static RunColumns of(Run run) {
        List<String> headers = new ArrayList<>();
        List<IntToDoubleFunction> columns = new ArrayList<>();
        int rows = 0;
        Optional<TimeAxis> previous = Optional.empty();
        for (Channel channel : run.channels()) {
            TimeAxis time = channel.time();
            if (previous.filter(other -> same(other, time)).isEmpty()) {
                headers.add("time_min");
                columns.add(upTo(time, row -> Math.rint(time.minutes(row) * TICKS_A_MINUTE) / TICKS_A_MINUTE));
            }
            if (channel instanceof Spectra spectra) {
                double[] wavelengths = spectra.wavelengthsNm();
                for (int w = 0; w < wavelengths.length; w++) {
                    int index = w;
                    String nm = BigDecimal.valueOf(wavelengths[w])
                            .stripTrailingZeros()
                            .toPlainString();
                    headers.add(header(nm + " nm", channel.unit()));
                    columns.add(upTo(time, row -> spectra.value(row, index)));
                }
            } else {
                headers.add(header(channel.name(), channel.unit()));
                columns.add(upTo(time, ((Signal) channel)::value));
            }
            previous = Optional.of(time);
            rows = Math.max(rows, time.size());
        }
        return new RunColumns(headers, columns, rows);
    }

    /** One cell; NaN for a gap and past the end of a shorter channel. */
    double value(int row, int column) {
        return columns.get(column).applyAsDouble(row);
    }

    private static IntToDoubleFunction upTo(TimeAxis time, IntToDoubleFunction values) {
        return row -> row < time.size() ? values.applyAsDouble(row) : Double.NaN;
    }

    private static boolean same(TimeAxis one, TimeAxis other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size()).allMatch(i -> one.minutes(i) == other.minutes(i));
    }

    // Empty brackets keep the end of a name such as "Channel (2)" from being read back as its unit.
    private static String header(String name, String unit) {
        String known = name.isEmpty() ? "signal" : name;
        boolean plain = unit.isEmpty() && Header.of(known).unit().isEmpty() && !DecimalMark.isNumber(known);
        return plain ? known : known + " [" + unit + "]";
    }
}
