package org.eluate.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.file.PathUtils;
import org.eluate.analysis.quantitation.SimulatedTrace;
import org.eluate.core.result.Result;
import org.eluate.stats.regression.Fit;
import org.eluate.stats.regression.Model;
import org.eluate.stats.regression.Weighting;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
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

/** A sequence from its raw files to its results, and a large calibration. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 2)
@Fork(1)
public class QuantitationBenchmark {
    private static final int POINTS_PER_RUN = 100;

    /** More than the runtime keeps in memory, so that every run is read each time. */
    @Param({"50", "500"})
    public int runs;

    private Path folder;
    private double[] x;
    private double[] y;

    @Setup
    public void simulate() throws IOException {
        folder = Files.createTempDirectory("eluate-sequence");
        StringBuilder sequence = new StringBuilder("file,role,concentration,rt_min\n");
        for (int run = 0; run < runs; run++) {
            int level = 1 + run % 8;
            new SimulatedTrace(run)
                    .peak(1.6, 260)
                    .peak(5.2, 100 * level)
                    .peak(8.6, 40)
                    .write(folder.resolve(run + ".cdf"));
            sequence.append(run)
                    .append(run < 8 ? ".cdf,standard," + level : ".cdf,unknown,")
                    .append(",5.2\n");
        }
        Fixtures.write(folder, "sequence.csv", sequence.toString());
        Random random = new Random(1);
        x = random.doubles((long) POINTS_PER_RUN * runs, 1, 100).toArray();
        y = Arrays.stream(x).map(each -> 3 * each + random.nextGaussian()).toArray();
    }

    @TearDown
    public void delete() throws IOException {
        PathUtils.deleteDirectory(folder);
    }

    @Benchmark
    public Result quantify() {
        return Eluate.run("quantify", "", folder.resolve("sequence.csv"));
    }

    @Benchmark
    public Fit weightedQuadratic() {
        return Fit.of(Model.QUADRATIC, x, y, Weighting.INVERSE_X);
    }
}
