package org.eluate.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eluate.analysis.uncertainty.NaturalGasExample;
import org.eluate.analysis.uncertainty.internal.gas.GasModel;
import org.eluate.analysis.uncertainty.internal.montecarlo.MonteCarlo;
import org.eluate.analysis.uncertainty.internal.montecarlo.Simulated;
import org.eluate.analysis.uncertainty.internal.propagation.InputQuantity;
import org.eluate.core.Progress;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The gas model of 27 inputs: the mean, u and both coverage intervals of nine fractions, in a heap of 1 GB. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class MonteCarloBenchmark {
    @Param({"1000000", "10000000"})
    public int trials;

    @Benchmark
    public List<Simulated> gasModel() {
        List<GasModel.Part> parts = new ArrayList<>();
        for (double certified : NaturalGasExample.CERTIFIED) {
            String name = "x" + parts.size();
            parts.add(new GasModel.Part(
                    name,
                    InputQuantity.normal(name + " certified", certified, 0.003 * certified),
                    InputQuantity.normal(name + " sample", 1, 0.002),
                    InputQuantity.normal(name + " standard", 1, 0.002)));
        }
        GasModel model = GasModel.of(parts);
        return new MonteCarlo(model.measurement(), trials, 1, 0.95)
                .run(model.normalised(), model.normalised().get(1), Progress.NONE);
    }
}
