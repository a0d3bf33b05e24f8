package org.eluate.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.eluate.core.result.Table;

/** The worked cases and their recomputed values. */
public final class Cases {
    private Cases() {}

    /** The rows of a CSV file under its header. */
    public static List<CSVRecord> records(Path table) {
        try (Reader reader = Files.newBufferedReader(table)) {
            return CSVFormat.DEFAULT
                    .builder()
                    .setHeader()
                    .setSkipHeaderRecord(true)
                    .get()
                    .parse(reader)
                    .getRecords();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<String[]> rows(Path table) {
        return records(table).stream().map(CSVRecord::values).toList();
    }

    public static Map<String, String> expected(String folder) {
        return rows(Fixtures.shared("cases/" + folder + "/expected.csv")).stream()
                .collect(Collectors.toMap(row -> row[0], row -> row[2]));
    }

    /** Compares each figure with the recomputed value of its name, to a millionth. */
    public static void assertAgree(String folder, Map<String, Double> found) {
        Map<String, String> expected = expected(folder);
        assertThat(expected).containsKeys(found.keySet().toArray(String[]::new));
        found.forEach((name, value) -> {
            double wanted = Double.parseDouble(expected.get(name));
            assertThat(value).as(name).isCloseTo(wanted, within(1e-6 * Math.abs(wanted) + 1e-18));
        });
    }

    public static List<String> column(Table table, String key) {
        return IntStream.range(0, table.rows().size())
                .mapToObj(row -> table.text(row, key))
                .toList();
    }
}
