package org.eluate.format.waters.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eluate.core.InputException;
import org.eluate.core.format.Confidence;
import org.eluate.core.format.Format;
import org.eluate.core.format.Probe;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Spectra;
import org.eluate.tables.parsing.Cells;
import org.eluate.tables.parsing.DecimalMark;
import org.eluate.tables.parsing.DecodedText;
import org.eluate.tables.parsing.DelimitedCells;
import org.eluate.tables.parsing.PrintedTimes;
import org.eluate.tables.parsing.PrintedTrace;
import org.eluate.tables.parsing.RunBuilder;

/** The text export of Waters Empower: quoted fields, then minutes and one signal or a signal for each wavelength. */
public final class EmpowerFormat implements Format {
    private static final Map<String, String> FACTS = Map.of(
            "SampleName", Run.SAMPLE,
            "Date Acquired", Run.ACQUIRED,
            "Acquired By", RunBuilder.OPERATOR,
            "System Name", RunBuilder.INSTRUMENT,
            "Instrument Method Name", RunBuilder.METHOD,
            "Sample Set Name", "sample_set");

    @Override
    public Confidence recognise(Probe probe) {
        String start = probe.ascii();
        if (start.contains("\"SampleName\"\t") || start.contains("\t\"SampleName\"")) {
            return Confidence.CERTAIN;
        }
        return probe.ending().equals("arw")
                        && start.contains("\t")
                        && !probe.startsWith((byte) 'I', (byte) 'I', (byte) '*')
                ? Confidence.LIKELY
                : Confidence.NONE;
    }

    @Override
    public Run read(Path file, Settings settings) throws IOException {
        String text = DecodedText.read(file, settings).text();
        Cells cells = new DelimitedCells(text, '\t');
        List<List<String>> header = new ArrayList<>();
        double[] wavelengths = {};
        while (true) {
            if (!cells.next()) {
                throw new InputException("it has no lines of a time and a value; it may be cut short");
            } else if (cells.text(0).equals("Wavelength") && cells.size() > 2) {
                wavelengths = cells.texts().stream()
                        .skip(1)
                        .mapToDouble(PrintedTrace::number)
                        .toArray();
            } else if (isData(cells, header)) {
                break;
            } else if (cells.size() > 0 && !cells.texts().equals(List.of("Time"))) {
                header.add(cells.texts());
            }
        }
        Map<String, String> fields = fields(header);
        RunBuilder run = new RunBuilder();
        fields.forEach(
                (field, value) -> run.fact(FACTS.getOrDefault(field, ""), FACTS.containsKey(field) ? value : ""));
        if (!text.endsWith("\r") && !text.endsWith("\n")) {
            run.warn("the file ends in the middle of a line, so it may be cut short");
        }
        String name = fields.getOrDefault("Channel", "signal");
        String unit = fields.getOrDefault("Det. Units", fields.getOrDefault("Units", ""));
        PrintedTrace trace = PrintedTrace.read(cells, 1, Math.max(1, wavelengths.length));
        if (cells.next() && cells.size() > 0) {
            run.warn("line " + cells.line() + " and what follows is left out");
        }
        if (wavelengths.length == 0) {
            return run.add(trace.signal(name, unit, 1, 1, PrintedTrace.UNDECLARED, run.warnings()))
                    .build();
        }
        for (int i = 1; i < wavelengths.length; i++) {
            if (!(wavelengths[i] > wavelengths[i - 1])) {
                throw new InputException("its wavelengths do not rise");
            }
        }
        return run.add(new Spectra(
                        name, unit, PrintedTimes.axis(trace.times(), 1, run.warnings()), wavelengths, trace.values()))
                .build();
    }

    // The values under a line of field names may be numbers too, such as a vial's.
    private static boolean isData(Cells cells, List<List<String>> header) {
        boolean underNames =
                header.size() == 1 && header.get(0).stream().skip(1).anyMatch(EmpowerFormat::isFieldName);
        return !underNames && DecimalMark.isNumber(cells.text(0)) && DecimalMark.isNumber(cells.text(1));
    }

    private static boolean isFieldName(String text) {
        return FACTS.containsKey(text) || Set.of("Channel", "Vial", "Injection").contains(text);
    }

    // Empower writes either a line of names above a line of values, or a name and a value on each line.
    private static Map<String, String> fields(List<List<String>> header) {
        Map<String, String> fields = new LinkedHashMap<>();
        if (header.size() == 2 && !isFieldName(header.get(1).get(0))) {
            for (int i = 0; i < Math.min(header.get(0).size(), header.get(1).size()); i++) {
                fields.put(header.get(0).get(i), header.get(1).get(i));
            }
        } else {
            header.stream().filter(line -> line.size() == 2).forEach(line -> fields.put(line.get(0), line.get(1)));
        }
        return fields;
    }
}
