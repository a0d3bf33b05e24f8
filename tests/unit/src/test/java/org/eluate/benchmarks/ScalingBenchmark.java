package org.eluate.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.file.PathUtils;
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

/** Whole jobs on a usual input and on ten times as much, which may cost twelve times the time and memory. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
public class ScalingBenchmark {
    @Param
    public Workload work = Workload.PEAKS;

    @Param({"1", "10"})
    public int times;

    private Path folder = Path.of("");
    private Runnable job = () -> {};

    @Setup
    public void simulate() throws IOException {
        folder = Files.createTempDirectory("scaling");
        job = work.prepare(new SimulatedInputs(folder), times);
    }

    @TearDown
    public void delete() throws IOException {
        PathUtils.deleteDirectory(folder);
    }

    @Benchmark
    public void run() {
        job.run();
    }
}
