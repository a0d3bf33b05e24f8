package org.eluate.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;
import org.eluate.acquisition.Destination;
import org.eluate.acquisition.Station;
import org.eluate.core.driver.DeviceException;
import org.eluate.core.result.Result;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Signal;
import org.eluate.driver.DataqEmulator;
import org.eluate.driver.FirmataEmulator;
import org.eluate.testing.Eluate;
import org.openjdk.jmh.annotations.AuxCounters;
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

/**
 * A minute at 10 kHz from an emulated DI-2108, with 1200 valve switches on an emulated Firmata board, both through
 * jSerialComm and socat. The signal is a ramp, so every point is checked. The figures are the counters, not the time.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1, time = 1)
@Fork(1)
public class AcquisitionBenchmark {
    private static final int POINTS = 600_000;
    private static final int RAMP = 30_011;

    @Param({"idle", "busy"})
    public String cores;

    private volatile boolean burning;

    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Figures {
        public long lostSamples;
        public double missedSwitches;
        public double valveMedianMs;
        public double valveP99Ms;
        public double valveMaxMs;
        public double valveDriftMs;
    }

    @Benchmark
    public void tenKilohertzForAMinute(Figures figures) throws IOException, DeviceException {
        Path folder = Files.createTempDirectory("acquisition");
        Path file = folder.resolve("run.cdf");
        burning = cores.equals("busy");
        IntStream.range(0, Runtime.getRuntime().availableProcessors()).forEach(core -> new Thread(this::burn).start());
        try (DataqEmulator dataq = new DataqEmulator(folder);
                FirmataEmulator board = new FirmataEmulator(folder);
                Station station = new Station(Eluate.ENGINE, run -> {})) {
            dataq.word = tick -> (int) (tick % RAMP);
            Settings conditions = Settings.parsePairs("driver=dataq port=" + dataq.port()
                    + " minutes=1 rate=10000 period=0.1 valve-driver=firmata valve-port=" + board.port());
            station.arm(conditions, Optional.empty(), Destination.of(file));
            station.await(Duration.ofMinutes(3));
            count(station.acquired().get(0).outcome().result(), file, figures);
        } finally {
            burning = false;
            PathUtils.deleteDirectory(folder);
        }
    }

    private static void count(Result result, Path file, Figures figures) {
        Signal signal = (Signal) Eluate.ENGINE.read(file, Settings.DEFAULTS).channel(1);
        figures.lostSamples = IntStream.range(0, POINTS)
                .filter(i -> i >= signal.size() || signal.value(i) != 10.0 * (i % RAMP) / 32_768)
                .count();
        figures.missedSwitches = result.number("valve_missed");
        figures.valveMedianMs = result.number("valve_error_median_ms");
        figures.valveP99Ms = result.number("valve_error_p99_ms");
        figures.valveMaxMs = result.number("valve_error_max_ms");
        // JMH prints any negative number as 0.
        figures.valveDriftMs = Math.abs(result.number("valve_drift_ms"));
    }

    private void burn() {
        while (burning) {
            // Reading the flag is all the work.
        }
    }
}
