package org.eluate.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.file.PathUtils;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.tables.TableReader;
import org.eluate.testing.Eluate;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Reading a signal from CSV and from ANDI, and a table with a tenth as many rows. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class ReadingBenchmark {
    private static final List<Field> FIELDS = List.of(Field.text("group", "Group"), Field.number("value", "Value"));

    @Param({"100000", "1000000"})
    public int points;

    private Path folder;

    @Setup
    public void write() throws IOException {
        folder = Files.createTempDirectory("eluate-reading");
        Random random = new Random(1);
        StringBuilder signal = new StringBuilder("time_min,signal\n");
        StringBuilder table = new StringBuilder("group,value\n");
        for (int i = 0; i < points; i++) {
            BigDecimal value = BigDecimal.valueOf(random.nextInt(100_000_000), 5);
            signal.append(BigDecimal.valueOf(Math.round(i * 1e8 / 12_000), 8).toPlainString())
                    .append(',')
                    .append(value)
                    .append('\n');
            table.append(i % 10 == 0 ? "day " + i % 7 + "," + value + "\n" : "");
        }
        Files.writeString(folder.resolve("table.csv"), table);
        Files.writeString(folder.resolve("run.csv"), signal);
        Eluate.ENGINE.write(signalFromText(), folder.resolve("run.cdf"));
    }

    @TearDown
    public void delete() throws IOException {
        PathUtils.deleteDirectory(folder);
    }

    @Benchmark
    public Run signalFromText() {
        return Eluate.ENGINE.read(folder.resolve("run.csv"), Settings.DEFAULTS);
    }

    @Benchmark
    public Run signalFromAndi() {
        return Eluate.ENGINE.read(folder.resolve("run.cdf"), Settings.DEFAULTS);
    }

    @Benchmark
    public DataTable table() {
        return TableReader.read(folder.resolve("table.csv"), FIELDS, Settings.DEFAULTS);
    }
}
