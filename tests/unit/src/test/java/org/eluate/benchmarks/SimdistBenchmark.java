package org.eluate.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;
import org.eluate.analysis.simdist.SimulatedRuns;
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

/** A batch of 20-minute runs at 10 Hz, from files to text. The heap is too small to hold the runs of either batch. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(value = 3, jvmArgsAppend = "-Xmx48m")
public class SimdistBenchmark {
    @Param({"500", "2000"})
    public int samples;

    private Path folder;
    private final List<Object> command = new ArrayList<>();

    @Setup
    public void write() throws IOException {
        folder = Files.createTempDirectory("simdist");
        SimulatedRuns runs = new SimulatedRuns(20, 10);
        command.addAll(List.of("simdist", "--mixture", "6-10 12-20", "--solvent-end", "0.6", "--product", "jet-a1"));
        command.addAll(List.of("--blank", runs.write(runs.blank(0), "", folder.resolve("blank.cdf"))));
        command.addAll(List.of("--calibration", runs.write(runs.paraffins(0, 0), "", folder.resolve("paraffins.cdf"))));
        double[] fuel = runs.fuel(1, 0);
        for (int i = 0; i < samples; i++) {
            fuel[fuel.length - 1] += 1e-3;
            command.add(runs.write(fuel, "", folder.resolve(i + ".cdf")));
        }
    }

    @Benchmark
    public Eluate.Output batch() {
        Eluate.Output output = Eluate.command(command.toArray());
        if (output.status() != 0) {
            throw new IllegalStateException(output.err());
        }
        return output;
    }

    @TearDown
    public void delete() throws IOException {
        FileUtils.deleteDirectory(folder.toFile());
    }
}
