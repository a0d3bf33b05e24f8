package org.eluate.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eluate.core.result.Result;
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

/** Whole jobs, with the reading of the table, on results in groups of ten. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 3, time = 2)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
public class ValidationBenchmark {
    @Param({"precision", "duplicates", "control-chart"})
    public String analysis = "";

    @Param({"10000", "100000"})
    public int rows;

    private Path file = Path.of("");

    @Setup
    public void simulate() throws IOException {
        Random random = new Random(1);
        file = Files.writeString(
                Files.createTempFile("results", ".csv"),
                IntStream.range(0, rows)
                        .mapToObj(row -> row / 10 + "," + Math.round(10_000 + 100 * random.nextGaussian()) / 100.0)
                        .collect(Collectors.joining("\n", "group,value\n", "\n")));
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public Result analyse() {
        return Eluate.run(analysis, "", file);
    }
}
