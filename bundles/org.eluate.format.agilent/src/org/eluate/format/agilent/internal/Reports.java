package org.eluate.format.agilent.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eluate.core.InputException;
import org.eluate.core.format.Probe;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.ReportedPeak;
import org.eluate.tables.parsing.Cells;
import org.eluate.tables.parsing.DecodedText;
import org.eluate.tables.parsing.DelimitedCells;
import org.eluate.tables.parsing.Header;
import org.eluate.tables.parsing.PrintedTrace;
import org.eluate.tables.parsing.ReadLimits;
import org.eluate.tables.parsing.XmlElement;

/** The peak tables in a .D folder, from the fullest of its reports: Result.xml, the CSV files, or Report.TXT. */
final class Reports {
    private static final Pattern SIGNAL_LINE = Pattern.compile("Signal \\d+: *(.*)");

    private final Map<String, Path> files;
    private final Map<String, List<ReportedPeak>> peaks = new HashMap<>();

    private Reports(Map<String, Path> files) {
        this.files = files;
    }

    /** The peaks by the {@link #key} of their signal. A report that cannot be read becomes a warning. */
    static Map<String, List<ReportedPeak>> read(Map<String, Path> filesByLowerCaseName, List<String> warnings) {
        for (String name : List.of("result.xml", "report00.csv", "report.txt")) {
            Path file = filesByLowerCaseName.get(name);
            if (file != null) {
                Reports reports = new Reports(filesByLowerCaseName);
                try {
                    switch (Probe.endingOf(file)) {
                        case "xml" -> reports.readXml(file);
                        case "csv" -> reports.readCsv(file);
                        default -> reports.readText(file);
                    }
                    if (!reports.peaks.isEmpty()) {
                        return reports.peaks;
                    }
                } catch (IOException | InputException e) {
                    warnings.add("the report " + file.getFileName() + " is left out: " + e.getMessage());
                }
            }
        }
        return Map.of();
    }

    /** What "FID1 A, Front Signal" in a report and the file FID1A.ch have in common. */
    static String key(String signal) {
        return Header.fold(signal.replaceFirst("(?s),.*", ""));
    }

    // A calibrated compound that was not found is listed without an area.
    private void add(String signal, ReportedPeak peak) {
        if (Double.isFinite(peak.rtMin()) && (peak.area() > 0 || peak.height() > 0)) {
            peaks.computeIfAbsent(key(signal), key -> new ArrayList<>()).add(peak);
        }
    }

    private void readXml(Path file) throws IOException {
        XmlElement root = XmlElement.parse(ReadLimits.bytes(file));
        Map<String, String> names = new HashMap<>();
        for (XmlElement peak : root.descendants("Peak")) {
            names.put(key(peak.text("SignalDesc")) + " " + peak.text("MeasRetTime"), peak.text("Name"));
        }
        for (XmlElement signal : root.descendants("Signal")) {
            String description = signal.text("Description");
            for (XmlElement peak : signal.children("IntegrationResults")) {
                Baseline line = new Baseline(
                        peak.number("TimeStart"),
                        peak.number("BaselineStart"),
                        peak.number("TimeEnd"),
                        peak.number("BaselineEnd"));
                add(
                        description,
                        new ReportedPeak(
                                names.getOrDefault(key(description) + " " + peak.text("RetTime"), ""),
                                peak.number("RetTime"),
                                peak.number("Area"),
                                peak.number("Height"),
                                line.startMin() < line.endMin() ? Optional.of(line) : Optional.empty()));
            }
        }
    }

    private void readCsv(Path index) throws IOException {
        List<String> signals = new ArrayList<>();
        List<String> columns = new ArrayList<>();
        for (Cells cells = cells(index); cells.next(); ) {
            if (cells.text(0).matches("Signal \\d+")) {
                signals.add(cells.text(1));
            } else if (cells.text(0).matches("Column \\d+")) {
                columns.add(Header.fold(cells.text(1)));
            }
        }
        for (int i = 0; i < signals.size(); i++) {
            Path file = files.get(String.format(Locale.ROOT, "report%02d.csv", i + 1));
            if (file == null) {
                continue;
            }
            for (Cells cells = cells(file); cells.next(); ) {
                if (cells.size() > columns.size()) {
                    throw new InputException(file.getFileName() + " has more columns than are declared");
                }
                addRow(signals, i, columns, cells.texts());
            }
        }
    }

    private static Cells cells(Path file) throws IOException {
        return new DelimitedCells(DecodedText.read(file, Settings.DEFAULTS).text(), ',');
    }

    private void readText(Path file) throws IOException {
        String text = DecodedText.read(file, Settings.DEFAULTS).text();
        if (!text.contains("End of Report")) {
            throw new InputException("it is cut short");
        }
        List<String> lines = text.lines().toList();
        List<String> signals = new ArrayList<>();
        List<String> columns = List.of();
        String ruler = "";
        for (int i = 0; i < lines.size() && !lines.get(i).contains("Summed Peaks Report"); i++) {
            String line = lines.get(i);
            Matcher signal = SIGNAL_LINE.matcher(line);
            if (signal.matches()) {
                signals.add(signal.group(1));
                ruler = "";
            } else if (line.startsWith("--") && line.contains("|") && i >= 2 && !signals.isEmpty()) {
                ruler = line;
                List<String> units = split(lines.get(i - 1), ruler);
                List<String> names = split(lines.get(i - 2), ruler);
                columns = IntStream.range(0, names.size())
                        .mapToObj(c -> Header.fold(names.get(c) + (units.get(c).equals("%") ? "%" : "")))
                        .toList();
            } else if (line.startsWith("Totals")) {
                ruler = "";
            } else if (!ruler.isEmpty()) {
                addRow(signals, signals.size() - 1, columns, split(line, ruler));
            }
        }
    }

    private static List<String> split(String line, String ruler) {
        List<String> cells = new ArrayList<>();
        for (int start = 0; start < ruler.length(); ) {
            int bar = ruler.indexOf('|', start);
            int end = bar < 0 ? Math.max(line.length(), ruler.length()) : bar + 1;
            cells.add(line.substring(Math.min(start, line.length()), Math.min(end, line.length()))
                    .strip());
            start = end;
        }
        return cells;
    }

    // A report that is sorted by retention time has one table, with the signal's number in a column.
    private void addRow(List<String> signals, int signal, List<String> columns, List<String> row) {
        double numbered = PrintedTrace.number(cell(columns, row, "sig", "signal", "signalnumber"));
        add(
                signals.get(numbered >= 1 && numbered <= signals.size() ? (int) numbered - 1 : signal),
                new ReportedPeak(
                        cell(columns, row, "name", "compoundname").replaceFirst("^\\?$", ""),
                        PrintedTrace.number(cell(columns, row, "rettime", "retentiontime")),
                        PrintedTrace.number(cell(columns, row, "area")),
                        PrintedTrace.number(cell(columns, row, "height")),
                        Optional.empty()));
    }

    private static String cell(List<String> columns, List<String> row, String... names) {
        return Stream.of(names)
                .map(columns::indexOf)
                .filter(column -> column >= 0 && column < row.size())
                .map(row::get)
                .findFirst()
                .orElse("");
    }
}
