package org.eluate.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.Channel;
import org.eluate.core.signal.ReportedPeak;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Real instrument files against their manifest and their vendors' own peak tables. */
class CorpusTest {
    private static final String PEAKS = ".vendor-peaks.csv";

    /** Some rows for Shimadzu's binary files come from text exports, which are rounded to 1 µV. */
    private static final double HALF_A_MICROVOLT = 0.00051;

    static Stream<Arguments> files() throws IOException {
        Map<String, List<CSVRecord>> rows = new LinkedHashMap<>();
        for (CSVRecord row : records(Samples.corpus("MANIFEST.csv"))) {
            if (!row.get("first_time_min").isEmpty()) {
                rows.computeIfAbsent(row.get("file"), key -> new ArrayList<>()).add(row);
            }
        }
        return rows.entrySet().stream().map(entry -> Arguments.of(entry.getKey(), entry.getValue()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void everySignalAndVendorPeakIsReadRight(String name, List<CSVRecord> rows) throws IOException {
        Path file = Samples.corpus(name);
        Run run = Samples.read(name.contains(".D/") ? file.resolveSibling("") : file);
        assertThat(run.warnings()).allMatch(warning -> warning.matches(".*(version 8|does not hold|so coarsely).*"));
        for (CSVRecord row : rows) {
            List<Channel> found = run.channels().stream()
                    .filter(channel -> agrees(channel, row))
                    .toList();
            assertThat(found).as(row.get("truth")).isNotEmpty();
            String label = row.get("truth").split(";")[0];
            try (Stream<Path> siblings = Files.list(file.resolveSibling(""))) {
                for (Path table :
                        siblings.filter(each -> isTableOf(each, file, label)).toList()) {
                    assertSamePeaks(((Signal) found.get(0)).reportedPeaks(), records(table));
                }
            }
        }
    }

    private static boolean isTableOf(Path table, Path file, String label) {
        String name = table.getFileName().toString();
        String stem = file.getFileName().toString();
        return name.startsWith(stem)
                && name.endsWith(PEAKS)
                && label.contains(name.substring(stem.length(), name.length() - PEAKS.length())
                        .replaceFirst("^\\.", ""));
    }

    private static boolean agrees(Channel channel, CSVRecord row) {
        TimeAxis time = channel.time();
        double slack = Math.max(2.5 * time.stepMin(), 1e-3);
        double rounding = row.get("file").matches(".*rid-text.*lcd")
                ? HALF_A_MICROVOLT
                : row.get("file").endsWith(".gcd") ? 0.51 : 0;
        double tolerance = Math.max(rounding, 1e-7 * Math.max(channel.max(), -channel.min()));
        boolean sumAgrees = !(channel instanceof Signal signal)
                || Math.abs(Arrays.stream(signal.values()).sum() - number(row, "signal_sum"))
                        <= tolerance * time.size();
        return time.size() == number(row, "points")
                && Math.abs(time.startMin() - number(row, "first_time_min")) <= slack
                && Math.abs(time.endMin() - number(row, "last_time_min")) <= slack
                && Math.abs(channel.min() - number(row, "signal_min")) <= tolerance
                && Math.abs(channel.max() - number(row, "signal_max")) <= tolerance
                && sumAgrees;
    }

    private static void assertSamePeaks(List<ReportedPeak> peaks, List<CSVRecord> expected) {
        assertThat(peaks).hasSameSizeAs(expected);
        for (int i = 0; i < peaks.size(); i++) {
            ReportedPeak peak = peaks.get(i);
            CSVRecord row = expected.get(i);
            assertClose(peak.rtMin(), number(row, "rt_min"));
            assertClose(peak.area(), number(row, "area"));
            assertClose(peak.height(), number(row, "height"));
            assertClose(peak.baseline().map(Baseline::startMin).orElse(Double.NaN), number(row, "start_min"));
            assertClose(peak.baseline().map(Baseline::endValue).orElse(Double.NaN), number(row, "baseline_end"));
            assertThat(peak.name()).startsWith(row.get("name").replaceFirst("^\\?$", ""));
        }
    }

    private static void assertClose(double actual, double expected) {
        if (Double.isNaN(expected)) {
            assertThat(actual).isNaN();
        } else {
            assertThat(actual).isCloseTo(expected, within(1e-5 * Math.abs(expected) + 1e-9));
        }
    }

    private static double number(CSVRecord row, String column) {
        return row.get(column).isEmpty() ? Double.NaN : Double.parseDouble(row.get(column));
    }

    private static List<CSVRecord> records(Path file) throws IOException {
        try (Reader in = Files.newBufferedReader(file)) {
            return CSVFormat.DEFAULT.builder().setHeader().get().parse(in).getRecords();
        }
    }
}
