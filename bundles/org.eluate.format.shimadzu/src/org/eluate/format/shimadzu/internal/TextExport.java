package org.eluate.format.shimadzu.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eluate.core.InputException;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.ReportedPeak;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.tables.parsing.Cells;
import org.eluate.tables.parsing.DelimitedCells;
import org.eluate.tables.parsing.PrintedTrace;
import org.eluate.tables.parsing.RunBuilder;

/** Reads the sections of one text export. */
final class TextExport {
    private static final Pattern DELIMITER = Pattern.compile("(?:Data File Name|# of P\\w+)\"?([\t,;])");
    private static final Map<String, String> FACTS = Map.of(
            "Sample Name", Run.SAMPLE,
            "Acquired", Run.ACQUIRED,
            "Operator Name", RunBuilder.OPERATOR,
            "Instrument Name", RunBuilder.INSTRUMENT,
            "Method File", RunBuilder.METHOD);

    private record Trace(String key, Signal signal, double multiplier) {}

    private final String text;
    private final String delimiter;
    private final Cells cells;
    private final RunBuilder run = new RunBuilder();
    private final List<Trace> traces = new ArrayList<>();
    private final Map<String, List<ReportedPeak>> tables = new HashMap<>();
    private final Map<String, String> keys = new HashMap<>();
    private String section = "";
    private List<String> columns = List.of();

    TextExport(String text) {
        this.text = text;
        Matcher found = DELIMITER.matcher(text);
        delimiter = found.find() ? found.group(1) : "\t";
        cells = new DelimitedCells(text, delimiter.charAt(0));
    }

    Run read() {
        while (cells.next()) {
            if (cells.text(0).startsWith("R.Time (min)") && section.contains("Chromatogram")) {
                readTrace();
                startSection("");
            }
            readLine();
        }
        if (!text.endsWith("\n") && !text.endsWith("\r") || section.contains("Chromatogram")) {
            run.warn("the file ends in the middle of a line or a section, so it may be cut short");
        }
        if (traces.isEmpty()) {
            throw new InputException("the export holds no chromatogram: it is cut short, or was exported without one");
        }
        for (Trace trace : traces) {
            // Areas and heights are printed in the unit that the signal has before its multiplier.
            run.add(trace.signal.withReportedPeaks(tables.getOrDefault(trace.key, List.of()).stream()
                    .map(peak -> new ReportedPeak(
                            peak.name(),
                            peak.rtMin(),
                            peak.area() * trace.multiplier,
                            peak.height() * trace.multiplier,
                            peak.baseline()))
                    .toList()));
        }
        return run.build();
    }

    private void readLine() {
        String first = cells.text(0);
        if (first.startsWith("[")) {
            startSection(first);
        } else if (section.startsWith("[Peak Table") && first.equals("Peak#")) {
            columns = cells.texts();
        } else if (!columns.isEmpty() && !first.isEmpty()) {
            readPeak();
        } else if (cells.size() > 1 && !Character.isDigit(first.isEmpty() ? '0' : first.charAt(0))) {
            String value = String.join(delimiter, cells.texts().subList(1, cells.size()));
            keys.put(first, value);
            if (FACTS.containsKey(first)) {
                run.fact(
                        FACTS.getOrDefault(first, ""),
                        first.equals("Method File") ? value.replaceFirst(".*\\\\", "") : value);
            }
        }
    }

    private void startSection(String heading) {
        section = heading;
        keys.clear();
        columns = List.of();
        if (heading.startsWith("[PDA 3D")) {
            run.warn("the export's diode-array spectra are not read");
        }
    }

    /** The channel that a section is about. The table "Detector B" belongs to the signal "Detector B-Ch1". */
    private String channel() {
        String name = section.replaceFirst("^[^(]*\\(", "").replaceFirst("\\)?\\]$", "");
        return section.startsWith("[PDA") ? "PDA-" + name : name;
    }

    private String channelKey() {
        return channel().replaceFirst("-Ch1$", "");
    }

    private void readTrace() {
        if (!cells.next()) {
            run.warn("the file is cut short: '" + channel() + "' has no points");
            return;
        }
        double multiplier = PrintedTrace.number(keys.getOrDefault("Intensity Multiplier", "1"));
        double declared = PrintedTrace.number(keys.getOrDefault("# of Points", ""));
        if (Double.isNaN(multiplier) || multiplier == 0) {
            throw new InputException("", section, "its 'Intensity Multiplier' is not a number");
        }
        Signal signal = PrintedTrace.read(cells, 1, 1)
                .signal(
                        channel(),
                        keys.getOrDefault("Intensity Units", "uV"),
                        1,
                        multiplier,
                        Double.isNaN(declared) ? PrintedTrace.UNDECLARED : (int) declared,
                        run.warnings());
        traces.add(new Trace(channelKey(), signal, multiplier));
    }

    private void readPeak() {
        // A comma in a compound's name shifts only the cells after the figures.
        double start = number("I.Time");
        double end = number("F.Time");
        if (!Double.isNaN(number("R.Time"))) {
            tables.computeIfAbsent(channelKey(), key -> new ArrayList<>())
                    .add(new ReportedPeak(
                            cell("Name"),
                            number("R.Time"),
                            number("Area"),
                            number("Height"),
                            start < end
                                    ? Optional.of(new Baseline(start, Double.NaN, end, Double.NaN))
                                    : Optional.empty()));
        }
    }

    private String cell(String column) {
        return columns.contains(column) ? cells.text(columns.indexOf(column)) : "";
    }

    private double number(String column) {
        return PrintedTrace.number(cell(column));
    }
}
