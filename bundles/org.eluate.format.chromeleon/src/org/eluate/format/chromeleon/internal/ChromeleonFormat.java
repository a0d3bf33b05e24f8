package org.eluate.format.chromeleon.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eluate.core.InputException;
import org.eluate.core.format.Confidence;
import org.eluate.core.format.Format;
import org.eluate.core.format.Probe;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.tables.parsing.Cells;
import org.eluate.tables.parsing.DecimalMark;
import org.eluate.tables.parsing.DecodedText;
import org.eluate.tables.parsing.DelimitedCells;
import org.eluate.tables.parsing.Header;
import org.eluate.tables.parsing.PrintedTrace;
import org.eluate.tables.parsing.RunBuilder;

/** The text export of one channel from Chromeleon 6 or 7. */
public final class ChromeleonFormat implements Format {
    private static final List<String> DATA_HEADINGS = List.of("Raw Data:", "Chromatogram Data:");

    @Override
    public Confidence recognise(Probe probe) {
        String start = probe.ascii();
        boolean described = start.contains("Raw Data Header Information:")
                || start.contains("Chromatogram Data Information:")
                || start.contains("Injection Information:");
        return described
                        || start.contains("Chromeleon")
                                && DATA_HEADINGS.stream().anyMatch(start::contains)
                ? Confidence.CERTAIN
                : Confidence.NONE;
    }

    @Override
    public Run read(Path file, Settings settings) throws IOException {
        Cells cells = new DelimitedCells(DecodedText.read(file, settings).text(), '\t');
        Map<String, String> keys = new HashMap<>();
        List<Header> headers = List.of();
        while (headers.isEmpty() && cells.next()) {
            keys.putIfAbsent(cells.text(0), cells.text(1));
            if (DATA_HEADINGS.contains(cells.text(0)) && cells.next()) {
                headers = cells.texts().stream().map(Header::of).toList();
            }
        }
        if (headers.size() < 2 || !cells.next()) {
            throw new InputException(
                    "it has no tab-separated chromatogram under 'Raw Data:' or 'Chromatogram Data:'; it may be cut short");
        }
        double minutesPerUnit = Header.minutesIn(headers.get(0).unit());
        if (Double.isNaN(minutesPerUnit)) {
            throw new InputException(
                    "", "line " + (cells.line() - 1), "'" + headers.get(0).text() + "' names no unit of time");
        }
        RunBuilder run = new RunBuilder()
                .fact(Run.SAMPLE, first(keys, "Injection", "Sample"))
                .fact(Run.ACQUIRED, first(keys, "Injection Date", "Date") + " " + first(keys, "Injection Time", "Time"))
                .fact(Run.DETECTOR, first(keys, "Detector"))
                .fact(RunBuilder.OPERATOR, first(keys, "Operator"))
                .fact(RunBuilder.METHOD, first(keys, "Instrument Method", "PGM file"));
        String points = first(keys, "Data Points").replaceAll("\\D", "");
        int column = Math.min(2, headers.size() - 1);
        String name = first(keys, "Channel", "Channel Name");
        Signal signal = PrintedTrace.read(cells, column, 1)
                .signal(
                        name.isEmpty() ? "signal" : name,
                        headers.get(column).unit(),
                        minutesPerUnit,
                        1,
                        points.matches("\\d{1,9}") ? Integer.parseInt(points) : PrintedTrace.UNDECLARED,
                        run.warnings());
        if (run.warnings().isEmpty()) {
            checkMaximum(signal, first(keys, "Signal Max."), run);
        }
        return run.add(signal).build();
    }

    private static void checkMaximum(Signal signal, String declared, RunBuilder run) {
        double tolerance = 1e-3 * Math.max(1, Math.abs(signal.max()));
        boolean agrees = Stream.of(DecimalMark.values())
                .anyMatch(mark -> Math.abs(mark.parse(declared) - signal.max()) <= tolerance);
        if (DecimalMark.isNumber(declared) && !agrees) {
            run.warn("the signal's greatest value is " + signal.max() + ", but the header says " + declared);
        }
    }

    private static String first(Map<String, String> keys, String... names) {
        return Stream.of(names)
                .map(name -> keys.getOrDefault(name, ""))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }
}
