package org.eluate.format.shimadzu.internal;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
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
import org.eluate.core.signal.TimeAxis;
import org.eluate.tables.parsing.ReadLimits;
import org.eluate.tables.parsing.RunBuilder;

/** Reads the chromatograms of a LabSolutions data file, with their names and peak tables. */
final class DataFile {
    private static final String RAW = "LSS Raw Data";
    private static final String PROCESSED = "LSS Data Processing";
    private static final String TRACE = "Chromatogram Ch";
    private static final int STATUS_BYTES = 64;
    private static final int TRACE_HEADER_BYTES = 24;
    private static final int PEAK_TABLE_HEADER_BYTES = 20;
    private static final int PEAK_BYTES = 792;
    private static final long FILETIME_SECONDS_BEFORE_1970 = 11_644_473_600L;

    private final CompoundFile file;
    private final RunBuilder run = new RunBuilder();
    private final Properties properties;

    DataFile(CompoundFile file) throws IOException {
        this.file = file;
        ByteBuffer stream = file.stream("", "File Property");
        long codePage = Properties.of(stream, StandardCharsets.ISO_8859_1).integer("dwCodePage");
        properties = Properties.of(
                stream,
                Charset.forName(Charset.isSupported("windows-" + codePage) ? "windows-" + codePage : "windows-1252"));
    }

    Run read() throws IOException {
        List<Integer> numbers = file.names(RAW).stream()
                .filter(name -> name.matches(TRACE + "[1-9]\\d?"))
                .map(name -> Integer.valueOf(name.substring(TRACE.length())))
                .sorted()
                .toList();
        if (numbers.isEmpty()) {
            throw new InputException(
                    file.names("").contains("File Property")
                            ? "it holds no chromatogram in the layout of LabSolutions 5; export it as text or ANDI"
                            : "it is a compound file but not of LabSolutions; save an Excel 97-2003 workbook as XLSX or CSV");
        }
        describe();
        if (properties.integer("pda_data") != 0 || properties.integer("ms_data") != 0) {
            run.warn("its diode-array or mass spectra are not read; export their chromatograms as text or ANDI");
        }
        List<Properties> items = Properties.of(file.stream(RAW, "2D Data Item"), properties.charset())
                .all("DII");
        for (int number : numbers) {
            ByteBuffer trace = file.stream(RAW, TRACE + number);
            Properties item = items.stream()
                    .filter(each -> each.get("DK").equals("0") && each.integer("CN") == number)
                    .findFirst()
                    .orElse(new Properties("", properties.charset()));
            try {
                if (trace.hasRemaining()) {
                    run.add(signal(number, trace, item));
                }
            } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
                throw new InputException("", "channel " + number, "its points or its status are cut short").causedBy(e);
            } catch (InputException e) {
                throw e.at("channel " + number);
            }
        }
        return run.build();
    }

    private void describe() {
        run.fact(Run.SAMPLE, properties.get("smpl_name"));
        long ticks = properties.integer("dwHighDateTime") << 32 | properties.integer("dwLowDateTime") & 0xffffffffL;
        Matcher zone =
                Pattern.compile("([+-](?:0\\d|1[0-4]))'([0-5]\\d)'").matcher(properties.get("szLocGMTDiffGenDateTime"));
        if (ticks > 0) {
            ZoneOffset offset = zone.matches() ? ZoneOffset.of(zone.group(1) + zone.group(2)) : ZoneOffset.UTC;
            Instant instant = Instant.ofEpochSecond(ticks / 10_000_000 - FILETIME_SECONDS_BEFORE_1970);
            run.fact(Run.ACQUIRED, DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(instant.atOffset(offset)));
        }
        run.fact(RunBuilder.OPERATOR, properties.get("operator_name"))
                .fact(RunBuilder.METHOD, properties.get("methodfile").replaceFirst(".*\\\\", ""));
    }

    private Signal signal(int number, ByteBuffer trace, Properties item) throws IOException {
        ByteBuffer status = file.stream(RAW, "Chromatogram Status")
                .slice((number - 1) * STATUS_BYTES, STATUS_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        double divisor = status.getDouble(32);
        double scale = status.getDouble(16) / divisor;
        int interval = trace.getInt(4);
        int size = trace.getInt(8);
        if (trace.get(0) != 'R'
                || trace.get(1) != 'C'
                || size < 0
                || size > trace.limit() - TRACE_HEADER_BYTES
                || scale == 0) {
            throw new InputException("its header is damaged");
        }
        if (status.getDouble(24) != 1) {
            run.warn("channel " + number + " has a gain of " + status.getDouble(24)
                    + ", which is not applied; check its scale against LabSolutions");
        }
        boolean plain = trace.position(TRACE_HEADER_BYTES).remaining() == (long) size * Double.BYTES;
        double[] values = new double[ReadLimits.values(size)];
        if (plain) {
            trace.asDoubleBuffer().get(values);
        } else {
            readDifferences(trace, values);
        }
        Arrays.setAll(values, i -> values[i] * scale);
        // A liquid chromatograph stamps each point with the end of its interval.
        boolean liquid = !plain || item.get("DSID").startsWith("LC");
        TimeAxis time = TimeAxis.uniform(
                (status.getInt(12) + (liquid ? (double) interval : 0)) / 60_000, interval / 60_000.0, size);
        String unit =
                properties.charset().decode(status.slice(40, 16)).toString().replaceFirst("(?s)\0.*", "");
        String name = item.get("ATN").replaceFirst("^[^(]*\\(", "").replaceFirst("\\)\\]$", "");
        return Signal.of(name.isEmpty() ? "Ch" + number : name, unit, time, values)
                .withReportedPeaks(peaks(item.get("DSID"), divisor));
    }

    // Blocks lie between two copies of their length. A difference has its count of further bytes in its top three bits.
    private static void readDifferences(ByteBuffer in, double[] values) {
        int count = 0;
        while (count < values.length) {
            int length = in.getChar();
            int end = in.position() + length;
            long sum = 0;
            while (in.position() < end && count < values.length) {
                int first = in.get() & 0xff;
                long difference = (long) first << 59 >> 59;
                for (int more = first >> 5; more > 0; more--) {
                    difference = difference << 8 | in.get() & 0xff;
                }
                sum += difference;
                values[count++] = sum;
            }
            if (in.position() != end || in.getChar() != length) {
                throw new InputException("the block that ends at point " + count + " is damaged");
            }
        }
    }

    private List<ReportedPeak> peaks(String source, double divisor) throws IOException {
        ByteBuffer table = file.stream(PROCESSED, "PT-" + source);
        if (table.limit() < PEAK_TABLE_HEADER_BYTES) {
            return List.of();
        }
        int count = table.getInt(4);
        if (!new String(table.array(), 0, 4, StandardCharsets.ISO_8859_1).equals("VER1")
                || count < 0
                || count > 0 && PEAK_TABLE_HEADER_BYTES + (long) count * PEAK_BYTES != table.limit()) {
            run.warn("the peak table of " + source + " has an unknown layout and is left out");
            return List.of();
        }
        Map<Long, String> names = new HashMap<>();
        Properties compounds = Properties.of(
                file.stream(PROCESSED, "CT-" + source.replaceFirst("\\.[^.]*$", "")), properties.charset());
        compounds.all("COMPTBL").forEach(compound -> names.put(compound.integer("id_n"), compound.get("name")));
        List<ReportedPeak> peaks = new ArrayList<>();
        for (int at = PEAK_TABLE_HEADER_BYTES; peaks.size() < count; at += PEAK_BYTES) {
            peaks.add(new ReportedPeak(
                    names.getOrDefault((long) table.getInt(at + 184), ""),
                    table.getInt(at + 4) / 60_000.0,
                    table.getDouble(at + 8) / divisor,
                    table.getDouble(at + 24) / divisor,
                    Optional.of(new Baseline(
                            table.getInt(at + 56) / 60_000.0,
                            table.getDouble(at + 40) / divisor,
                            table.getInt(at + 60) / 60_000.0,
                            table.getDouble(at + 48) / divisor))));
        }
        return peaks;
    }
}
