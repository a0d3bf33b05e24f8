package org.eluate.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.eluate.analysis.gcxgc.Gcxgc;
import org.eluate.analysis.gcxgc.SimulatedRun;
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

/** A whole GC×GC job at 200 Hz with 1,000 peaks an hour. The engine keeps the run after reading it once. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 4, time = 2)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
public class GcxgcBenchmark {
    @Param({"720000", "7200000"})
    public int points;

    private Path file = Path.of("");

    @Setup
    public void simulate() throws IOException {
        file = SimulatedRun.scattered(1, points / 720, points / 200.0, 200, 6)
                .write(Files.createTempFile("gcxgc", ".cdf"));
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public Result process() {
        return Eluate.run(Gcxgc.ID, "period=6", file);
    }

    @Benchmark
    public Result estimateThePeriodAndProcess() {
        return Eluate.run(Gcxgc.ID, "", file);
    }
}
