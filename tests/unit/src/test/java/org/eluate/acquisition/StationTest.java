package org.eluate.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eluate.acquisition.Snapshot.State;
import org.eluate.acquisition.Snapshot.Valves;
import org.eluate.core.driver.Status.Reason;
import org.eluate.core.job.Job;
import org.eluate.core.plot.Plot;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.driver.DataqEmulator;
import org.eluate.driver.FirmataEmulator;
import org.eluate.driver.LinesEmulator;
import org.eluate.testing.Await;
import org.eluate.testing.Eluate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole runs in real time, with the simulator and with emulators over socat. */
class StationTest {
    private final Station station = new Station(Eluate.ENGINE, run -> {});

    @TempDir
    Path folder;

    @AfterEach
    void stop() {
        station.close();
    }

    private void arm(String conditions) {
        station.arm(Settings.parsePairs(conditions), Optional.empty(), Destination.of(folder.resolve("run.csv")));
    }

    private Snapshot end() {
        assertThat(station.await(Await.PATIENCE)).isTrue();
        return station.snapshot();
    }

    private void awaitSeconds(double seconds) {
        Await.until("the run is under way", () -> station.snapshot().elapsedSeconds() >= seconds);
    }

    private Signal stored(String name) {
        return (Signal)
                Eluate.ENGINE.read(folder.resolve(name), Settings.DEFAULTS).channel(1);
    }

    private Result result() {
        return station.acquired().get(0).outcome().result();
    }

    @Test
    void aGcxgcRunGoesFromStartToItsKnownVolumesThoughTheSampleClockIsOff() {
        Settings conditions = Settings.parsePairs("minutes=0.2 rate=500 period=0.5 trigger=start run-report=none"
                + " simulator-start-delay=0.3 simulator-clock-error=0.8");
        station.arm(conditions, Optional.of(Job.of("gcxgc")), Destination.of(folder));
        awaitSeconds(2);
        assertThat(station.plots()).extracting(Plot::title).containsExactly("Trace", "Last modulation", "Image");
        assertThat(end()).extracting(Snapshot::state, Snapshot::valves).containsExactly(State.FINISHED, Valves.OFF);

        Acquired run = station.acquired().get(0);
        assertThat(run.outcome().failures()).isEmpty();
        assertThat(run.processed().orElseThrow().provenance().job().files("valve-log"))
                .hasSize(1);
        Table peaks = result().table("peaks");
        double[] volumes = {100, 250, 50, 400, 20, 150};
        double[] secondTimes = {0.125, 0.3, 0.2, 0.375, 0.1, 0.25};
        assertThat(peaks.rows()).hasSize(volumes.length);
        for (int row = 0; row < volumes.length; row++) {
            assertThat(peaks.number(row, "volume")).isCloseTo(volumes[row], withinPercentage(1));
            // FoldedRun by the period alone, the last peak would be 77 ms late.
            assertThat(peaks.number(row, "rt2_s")).isCloseTo(secondTimes[row], within(0.01));
        }
    }

    @Test
    void aSequenceOnTwoDevicesWaitsWithTheValvesCyclingAndLosesNoReading() throws Exception {
        try (DataqEmulator dataq = new DataqEmulator(folder);
                FirmataEmulator board = new FirmataEmulator(folder)) {
            dataq.word = tick -> (int) (tick % 30_000);
            arm("driver=dataq port=" + dataq.port() + " valve-driver=firmata valve-port=" + board.port()
                    + " trigger=valve-start minutes=0.01 rate=250 average=4 gain=10 phase-ms=\"50 50 100\""
                    + " phase-valves=\"1+3, 2, off\" sample=Blank sample=Diesel");
            for (int injection = 1; injection <= 2; injection++) {
                int awaited = injection;
                Await.until(
                        "it is armed",
                        () -> station.snapshot().state() == State.WAITING
                                && station.snapshot().injection() == awaited);
                Await.until("the valves cycle", () -> board.history().containsAll(List.of(5, 2)));
                board.pulseStart();
            }
            assertThat(end().state()).isEqualTo(State.FINISHED);
            Await.until("the valves are off", () -> board.valves() == 0);
        }
        Signal signal = stored("run-002.csv");
        assertThat(signal.size()).isEqualTo(150);
        for (int i = 1; i < signal.size(); i++) {
            assertThat(signal.value(i) - signal.value(i - 1)).isCloseTo(4.0 / 32_768, within(1e-12));
        }
        assertThat(Eluate.ENGINE
                        .read(folder.resolve("run-002.csv"), Settings.DEFAULTS)
                        .metadata())
                .containsEntry(Run.SAMPLE, "Diesel");
        assertThat(folder.resolve("run-001.valves.csv")).content().startsWith("modulation,start_s,period_s,phase_1_s");
    }

    @Test
    void aPulledDetectorCableEndsInAMarkedGapWithTheValvesOff() throws Exception {
        try (FirmataEmulator board = new FirmataEmulator(folder)) {
            try (DataqEmulator dataq = new DataqEmulator(folder)) {
                arm("driver=dataq port=" + dataq.port() + " valve-driver=firmata valve-port=" + board.port()
                        + " period=0.1 reconnect=0.5");
                awaitSeconds(0.3);
            }
            Snapshot end = end();
            assertThat(end).extracting(Snapshot::state, Snapshot::valves).containsExactly(State.FAILED, Valves.OFF);
            assertThat(end.status().reason()).isEqualTo(Reason.DISCONNECTED);
            Await.until("the valves are off", () -> board.valves() == 0);
            assertThat(board.history()).contains(1, 2);
        }
        assertThat(Arrays.stream(stored("run.csv").values()).boxed())
                .startsWith(5.0)
                .endsWith(Double.NaN)
                .containsOnly(5.0, Double.NaN);
        assertThat(result().table("gaps").text(0, "reason")).isEqualTo("Not connected");
    }

    @Test
    void valvesThatCannotBeReachedAreNotCalledOff() throws Exception {
        try (LinesEmulator board = new LinesEmulator(folder)) {
            arm("simulator-technique=gc valve-driver=lines valve-port=" + board.port() + " period=0.1 reconnect=0");
            awaitSeconds(0.2);
        }
        assertThat(end()).extracting(Snapshot::state, Snapshot::valves).containsExactly(State.FAILED, Valves.UNKNOWN);
        assertThat(station.acquired().get(0).summary()).contains("cable", "could not be switched off");
    }

    @Test
    void afterSilenceTheRunGoesOnWithItsPeaksWhereTheyBelong() {
        arm("minutes=0.05 rate=200 silence=0.2 simulator-fault=silence simulator-noise=0");
        assertThat(end().state()).isEqualTo(State.FINISHED);
        Table gaps = result().table("gaps");
        assertThat(gaps.text(0, "reason")).isEqualTo("Silence");
        assertThat(gaps.number(0, "start_min")).isCloseTo(0.025, within(1e-9));
        assertThat(gaps.number(0, "points")).isGreaterThan(35);
        Signal signal = stored("run.csv");
        assertThat(signal.size()).isEqualTo(600);
        assertThat(signal.valueAt(0.04)).isGreaterThan(300);
        assertThat(result().check("complete_signal").verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void clippedPointsAreAGapThatTheFileRemembers() {
        arm("minutes=0.02 rate=200 gain=40");
        assertThat(end().status().reason()).isEqualTo(Reason.CLIPPED);
        assertThat(stored("run.csv").max()).isLessThan(2500);
        assertThat(stored("run.csv").value(0)).isCloseTo(5, within(0.2));
        assertThat(Eluate.ENGINE
                        .read(folder.resolve("run.csv"), Settings.DEFAULTS)
                        .warnings()
                        .toString())
                .contains("Clipped");
    }

    @Test
    void aRateThatIsNotAsSetFailsTheClockCheck() {
        arm("minutes=0.045 simulator-clock-error=10");
        end();
        assertThat(result().check("sample_clock").statistic()).isCloseTo(10, within(2.0));
        assertThat(result().warnings().toString()).contains("times and areas are off");
    }

    @Test
    void anAbortedRunIsKeptAndTheStationHasOneController() {
        arm("trigger=manual period=1");
        Await.until("it is armed", () -> station.snapshot().state() == State.WAITING);
        assertThatThrownBy(() -> arm("")).hasMessageContaining("busy");
        assertThatThrownBy(station::reset).hasMessageContaining("busy");
        station.trigger();
        awaitSeconds(0.2);
        station.abort();
        assertThat(end()).extracting(Snapshot::state, Snapshot::valves).containsExactly(State.ABORTED, Valves.OFF);
        assertThat(stored("run.csv").size()).isBetween(20, 5999);
        assertThat(station.acquired().get(0).summary()).startsWith("The run was aborted");
        station.reset();
        assertThat(station.snapshot()).isEqualTo(Snapshot.IDLE);
        assertThatThrownBy(() -> arm("")).hasMessageContaining("never overwritten");
    }

    @Test
    void whatCannotWorkIsRefusedBeforeAnyDeviceIsTouched() {
        Map.of(
                        "driver=dataq", "needs a port",
                        "driver=nothing", "no plug-in named 'nothing'",
                        "driver=scpi port=p period=2", "switches no valves",
                        "driver=modbus port=p trigger=start", "no START input",
                        "trigger=valve-start", "needs a second device",
                        "driver=lines port=p valve-driver=lines valve-port=p", "both devices",
                        "minutes=600 rate=10000", "36 million points")
                .forEach((conditions, why) ->
                        assertThatThrownBy(() -> arm(conditions)).hasMessageContaining(why));
        assertThat(folder).isEmptyDirectory();
    }
}
