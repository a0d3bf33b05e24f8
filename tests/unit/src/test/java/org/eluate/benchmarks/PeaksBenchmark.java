package org.eluate.benchmarks;

import java.util.concurrent.TimeUnit;
import org.eluate.analysis.peaks.Integration;
import org.eluate.analysis.peaks.Synthetic;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Signal;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Whole integrations, with every figure of every peak. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class PeaksBenchmark {
    private final Signal million = Synthetic.series(830, 1, 1).noise(1).signal();
    private final Signal seven = sevenFusedPeaks();

    private static Signal sevenFusedPeaks() {
        Synthetic run = new Synthetic(6);
        for (int k = 0; k < 7; k++) {
            run.peak(2.5 + 0.13 * k, 500 + 200 * (k % 3), 2, 1.8);
        }
        return run.noise(0.05).signal();
    }

    @Benchmark
    public Integration millionPointsWith830Peaks() {
        return Synthetic.integrate(million, Settings.DEFAULTS);
    }

    @Benchmark
    public Integration sevenPeakFit() {
        Integration found = Synthetic.integrate(seven, Settings.parsePairs("deconvolve=yes"));
        if (found.peaks().size() != 7 || !found.warnings().isEmpty()) {
            throw new IllegalStateException("the fit failed: " + found.warnings());
        }
        return found;
    }
}
