package org.eluate.format.text.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eluate.core.InputException;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.settings.Settings;
import org.eluate.tables.parsing.ColumnChoice;
import org.eluate.tables.parsing.Header;

/**
 * Which columns hold times and which hold signals.
 *
 * @param timeOf for each column of a signal, the column of its times, or {@link #NO_TIMES}
 */
record Roles(Map<Integer, Integer> timeOf) {
    static final int NO_TIMES = -1;

    private static final Set<String> TIMES = Set.of(
            "time",
            "t",
            "x",
            "rt",
            "rtime",
            "rettime",
            "retentiontime",
            "elapsedtime",
            "runtime",
            "scantime",
            "tempo",
            "tempoderetencao",
            "tiempo",
            "zeit",
            "temps");
    private static final Set<String> COUNTERS =
            Set.of("id", "index", "point", "scan", "no", "nr", "row", "step", "unnamed0");
    private static final Set<String> NOT_TIMES =
            Set.of("concentration", "conc", "concentracao", "carbonnumber", "level");

    static Roles of(Block block, Settings reading) {
        List<Integer> times = chosen("time", block, reading);
        List<Integer> signals = chosen("signal", block, reading);
        List<Integer> candidates = block.numeric().stream()
                .filter(column -> !COUNTERS.contains(
                        Header.fold(block.headers().get(column).name())))
                .toList();
        if (times.isEmpty()) {
            times = candidates.stream()
                    .filter(column -> isTime(block.headers().get(column)))
                    .toList();
        }
        if (times.isEmpty() && reading.get(ReadSettings.RATE).isEmpty()) {
            refuseTextForTimes(block);
        }
        if (times.isEmpty()
                && candidates.size() > 1
                && reading.get(ReadSettings.RATE).isEmpty()) {
            times = List.of(candidates.get(0));
            Header first = block.headers().get(candidates.get(0));
            if (NOT_TIMES.contains(Header.fold(first.name()))) {
                throw new InputException("it is a table and not a signal: column '" + first.text()
                        + "' holds no times; --column time=HEADER names the column that does");
            }
        }
        Map<Integer, Integer> timeOf = new LinkedHashMap<>();
        for (int column : signals.isEmpty() ? candidates : signals) {
            boolean rowNumbers = signals.isEmpty()
                    && !times.isEmpty()
                    && column < times.get(0)
                    && block.headers().get(column).text().isEmpty();
            if (!times.contains(column) && !rowNumbers) {
                int first = times.isEmpty() ? NO_TIMES : times.get(0);
                timeOf.put(column, times.stream().filter(time -> time < column).reduce(first, Math::max));
            }
        }
        if (timeOf.isEmpty()) {
            throw new InputException("it has no column of signal values beside the times");
        }
        return new Roles(timeOf);
    }

    // Otherwise the first of two signals would pass for the times.
    private static void refuseTextForTimes(Block block) {
        for (Header header : block.headers()) {
            if (isTime(header)) {
                throw new InputException(
                        "column '" + header.text()
                                + "' does not hold plain numbers; name the times with --column time=HEADER, or give the points per second with --rate");
            }
        }
    }

    /** The columns to read; times come first. */
    List<Integer> columns() {
        return Stream.concat(timeOf.values().stream(), timeOf.keySet().stream())
                .filter(column -> column != NO_TIMES)
                .distinct()
                .toList();
    }

    static boolean isTime(Header header) {
        String name = Header.fold(header.name());
        return TIMES.contains(name)
                || name.startsWith("time") && !Double.isNaN(Header.minutesIn(name.substring(4)))
                || name.length() > 1 && !Double.isNaN(Header.minutesIn(name));
    }

    private static List<Integer> chosen(String key, Block block, Settings reading) {
        List<Integer> columns = new ArrayList<>();
        for (ColumnChoice choice : ColumnChoice.of(key, reading)) {
            int column = choice.indexIn(block.headers());
            if (column < 0) {
                throw new InputException("there is no column '" + choice.header() + "' to take as the " + key);
            }
            columns.add(column);
        }
        return columns;
    }
}
