package org.eluate.format.text.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eluate.core.format.Confidence;
import org.eluate.core.format.Format;
import org.eluate.core.format.Probe;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;
import org.eluate.tables.Grid;
import org.eluate.tables.parsing.DecodedText;
import org.eluate.tables.parsing.ReadLimits;
import org.eluate.tables.parsing.Sheet;

/** Signals as delimited text, which includes the CSV exports of ChemStation and MassHunter. */
public final class TextFormat implements Format {
    private static final int SAMPLE_BYTES = 8192;
    private static final Set<String> ENDINGS = Set.of("csv", "tsv", "txt", "xy", "dat");

    @Override
    public Confidence recognise(Probe probe) {
        byte[] bytes = probe.bytes();
        DecodedText start =
                DecodedText.of(Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE_BYTES)), Settings.DEFAULTS);
        if (probe.isFolder() || start.isBinary()) {
            return Confidence.NONE;
        }
        List<String> lines =
                start.text().lines().filter(line -> !line.isBlank()).limit(40).toList();
        long numeric = lines.stream().filter(TextFormat::isNumbers).count();
        // Numbers from the second line on leave no room for a vendor's header, and no other format need be loaded.
        if (lines.size() > 2
                && isNumbers(lines.get(1))
                && numeric >= lines.size() - 1
                && ENDINGS.contains(probe.ending())) {
            return Confidence.CERTAIN;
        }
        return numeric > 1 || ENDINGS.contains(probe.ending()) ? Confidence.POSSIBLE : Confidence.NONE;
    }

    private static boolean isNumbers(String line) {
        boolean digit = false;
        for (char c : line.toCharArray()) {
            if (Character.isDigit(c)) {
                digit = true;
            } else if (" \t,;|.+-eE\"".indexOf(c) < 0) {
                return false;
            }
        }
        return digit;
    }

    @Override
    public Run read(Path file, Settings settings) throws IOException {
        ReadLimits.signals(file, settings);
        return SignalSheets.read(Sheet.read(file, settings), settings);
    }

    @Override
    public void write(Run run, String ending, OutputStream out) throws IOException {
        RunColumns columns = RunColumns.of(run);
        String delimiter = ending.equals("csv") ? "," : "\t";
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
        writer.write(columns.headers().stream().map(Grid::csvCell).collect(Collectors.joining(delimiter)) + "\n");
        StringBuilder line = new StringBuilder();
        for (int row = 0; row < columns.rows(); row++) {
            line.setLength(0);
            for (int column = 0; column < columns.headers().size(); column++) {
                append(line.append(column == 0 ? "" : delimiter), columns.value(row, column));
            }
            writer.append(line.append('\n'));
        }
        // Last, so that the header is the first line and programs that skip comments find only numbers under it.
        for (Map.Entry<String, String> fact : run.metadata().entrySet()) {
            writer.write(Grid.csvCell(Columns.COMMENT + " " + fact.getKey()) + delimiter + Grid.csvCell(fact.getValue())
                    + "\n");
        }
        writer.flush();
    }

    // A fourth decimal keeps 1.234 from being taken for a thousand and more.
    private static void append(StringBuilder line, double value) {
        int start = line.length();
        line.append(value);
        if (line.length() - start > 4 && line.charAt(line.length() - 4) == '.' && line.indexOf("E", start) < 0) {
            line.append('0');
        }
    }
}
