package org.eluate.analysis.gcxgc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.eluate.analysis.gcxgc.SimulatedRun.Compound;
import org.eluate.analysis.gcxgc.internal.FoldedRun;
import org.eluate.analysis.gcxgc.internal.Modulation;
import org.eluate.analysis.gcxgc.internal.Processing;
import org.eluate.core.InputException;
import org.eluate.core.job.Job;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FoldingTest {
    @TempDir
    Path folder;

    private static SimulatedRun ladder(SimulatedRun run) {
        IntStream.range(0, 12).forEach(i -> run.add(Compound.at(40 + 30 * i, 0.5 + 0.25 * i, 3)));
        return run;
    }

    private Path file(SimulatedRun run) {
        return run.write(folder.resolve("run.cdf"));
    }

    private static void assertLadder(Result result) {
        Table peaks = result.table(Gcxgc.PEAKS);
        assertThat(peaks.rows()).hasSize(12);
        for (int i = 0; i < 12; i++) {
            assertThat(peaks.number(i, "rt2_s")).isCloseTo(0.5 + 0.25 * i, within(0.004));
            assertThat(peaks.number(i, "volume")).isCloseTo(3, withinPercentage(1));
        }
        assertThat(result.check("period_fit").verdict()).isEqualTo(Verdict.PASS);
    }

    @Property(seed = "9", tries = 50)
    void aCellHoldsTheSignalOfItsMoment(
            @ForAll @DoubleRange(min = 0.5, max = 9) double period,
            @ForAll @DoubleRange(min = -9, max = 9) double phase,
            @ForAll @DoubleRange(min = 0, max = 500) double start) {
        double[] seconds =
                IntStream.range(0, 5000).mapToDouble(i -> start + i / 77.0).toArray();
        Signal clock = Signal.of("", "", TimeAxis.uniform(start / 60, 1 / 77.0 / 60, seconds.length), seconds);
        FoldedRun image = FoldedRun.of(clock, Modulation.every(period)).withPhase(phase);
        int row = image.rows() / 3;
        assertThat(image.value(2, row)).isCloseTo(60 * image.rt1Min(2) + image.rt2S(row), within(1e-6));
        assertThat(Math.IEEEremainder(60 * image.rt1Min(2) - phase, period)).isCloseTo(0, within(1e-6));
        assertThat(image.value(-2, row)).isNaN();
    }

    @Test
    void thePhaseMovesPeaksButChangesNoVolume() {
        Path file = file(ladder(new SimulatedRun(1, 420, 100, 4)));
        Table plain = Eluate.run(Gcxgc.ID, "period=4", file).table(Gcxgc.PEAKS);
        Table shifted = Eluate.run(Gcxgc.ID, "period=4 phase=1", file).table(Gcxgc.PEAKS);
        assertThat(shifted.number(0, "rt2_s")).isCloseTo(3.5, within(0.004));
        assertThat(shifted.number(4, "rt2_s")).isCloseTo(0.5, within(0.004));
        IntStream.range(0, 12)
                .forEach(i -> assertThat(shifted.number(i, "volume")).isEqualTo(plain.number(i, "volume")));
    }

    @Test
    void anExcerptKeepsTheTimesOfTheWholeRun() {
        double[] values = ladder(new SimulatedRun(1, 420, 100, 4)).values();
        Signal excerpt = Signal.of(
                "",
                "",
                TimeAxis.uniform(10.37 / 60, 0.01 / 60, values.length - 1037),
                Arrays.copyOfRange(values, 1037, values.length));
        assertLadder(
                Eluate.run(Gcxgc.ID, "period=4", SimulatedRun.write(excerpt, Map.of(), folder.resolve("run.cdf"))));
    }

    @Test
    void aBareColumnOfCountsIsFoldedAtTheGivenRate() {
        String counts = Arrays.stream(ladder(new SimulatedRun(1, 420, 100, 4)).values())
                .mapToObj(value -> Math.round(100 * value) + "\n")
                .collect(Collectors.joining());
        Result result = Eluate.run(Gcxgc.ID, "period=4 rate=100", Fixtures.write(folder, "counts.txt", counts));
        assertThat(result.number("peak_count")).isEqualTo(12);
        assertThat(result.number("total_volume")).isCloseTo(3600, withinPercentage(0.5));
    }

    @Test
    void lostTimeTiltsTheImageUntilTheDelayIsSet() {
        Path file = file(ladder(new SimulatedRun(1, 420, 100, 4).injectingAt(index -> index * 4.065)));
        Result tilted = Eluate.run(Gcxgc.ID, "period=4", file);
        assertThat(tilted.check("period_fit").verdict()).isEqualTo(Verdict.FAIL);
        assertThat(tilted.warnings()).anyMatch(warning -> warning.contains("tilted"));
        assertLadder(Eluate.run(Gcxgc.ID, "period=4 modulation-delay=65", file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"time_min", "start_s", "period_s", "metadata"})
    void aLogOfTheTrueTimesUndoesJitter(String column) {
        Random random = new Random(4);
        double[] starts = new double[106];
        for (int i = 1; i < starts.length; i++) {
            starts[i] = starts[i - 1] + 4 + 0.12 * random.nextDouble();
        }
        SimulatedRun run = ladder(new SimulatedRun(1, 420, 100, 4).injectingAt(index -> starts[index]));
        String log = IntStream.range(0, starts.length - 1)
                .mapToObj(i -> ""
                        + (column.equals("period_s")
                                ? starts[i + 1] - starts[i]
                                : starts[i] / (column.equals("time_min") ? 60 : 1)))
                .collect(Collectors.joining("\n"));
        Job job = column.equals("metadata")
                ? Eluate.job(
                        Gcxgc.ID,
                        "",
                        SimulatedRun.write(
                                run.signal(),
                                Map.of(Processing.STARTS_METADATA, log.replace('\n', ' ')),
                                folder.resolve("run.cdf")))
                : Eluate.job(Gcxgc.ID, "period=4", file(run))
                        .withFile(Processing.VALVE_LOG.key(), Fixtures.write(folder, "log.csv", column + "\n" + log));
        Result result = Eluate.run(job);
        assertLadder(result);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aFaultyLogIsNamed() {
        Job job = Eluate.job(Gcxgc.ID, "period=4", file(ladder(new SimulatedRun(1, 420, 100, 4))));
        Result holed = Eluate.run(
                job.withFile("valve-log", Fixtures.write(folder, "a.csv", "start_s\n0\n4\n8\n16\n22.5\n24\n28\n32\n")));
        assertLadder(holed);
        assertThat(String.join(" ", holed.warnings())).contains("Modulation 3 of the log", "covers only");
        assertThatThrownBy(() ->
                        Eluate.run(job.withFile("valve-log", Fixtures.write(folder, "b.csv", "start_s\n0\n4\n3\n"))))
                .hasMessageContainingAll("b.csv", "modulation 3");
        assertThatThrownBy(() ->
                        Eluate.run(job.withFile("valve-log", Fixtures.write(folder, "c.csv", "start_s\n0\n6\n12\n"))))
                .hasMessageContainingAll("c.csv", "last 6 s");
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 3.37, 6, 12.5})
    void estimatesThePeriodAndSaysSo(double period) {
        Result result = Eluate.run(Gcxgc.ID, "", file(SimulatedRun.scattered(2, 40, 80 * period, 100, period)));
        assertThat(result.number("period_s")).isCloseTo(period, withinPercentage(0.5));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("is an estimate"));
    }

    @ParameterizedTest
    @CsvSource({
        "08GB.cdf, 5",
        "09GB.cdf, 5",
        "Test_reference_chromatogram.cdf, 8.07165",
        "fid-200Hz-first-minutes.csv, 3"
    })
    void estimatesThePeriodsOfRealRuns(String name, double period) {
        Result result = Eluate.run(Gcxgc.ID, "", Fixtures.shared("corpus/gcxgc/" + name));
        assertThat(result.number("period_s")).isCloseTo(period, withinPercentage(0.05));
        assertThat(result.check("period_fit").verdict()).isNotEqualTo(Verdict.FAIL);
    }

    @Test
    void aTraceThatIsNotModulatedHasNoPeriod() {
        SimulatedRun run = new SimulatedRun(1, 420, 100, 4);
        assertThatThrownBy(() -> Eluate.run(Gcxgc.ID, "", file(run))).hasMessageContaining("cannot be estimated");
        for (double at : new double[] {40, 53, 110, 131, 250, 257, 330}) {
            Arrays.setAll(run.values(), i -> run.values()[i] + 9 * Math.exp(-Math.pow(i / 100.0 - at, 2)));
        }
        assertThatThrownBy(() -> Eluate.run(Gcxgc.ID, "", file(run))).hasMessageContaining("cannot be estimated");
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 3.7, 5, 8})
    void aWrongPeriodIsToldWithTheRightOne(double period) {
        Result result = Eluate.run(Gcxgc.ID, "period=" + period, file(ladder(new SimulatedRun(1, 420, 100, 4))));
        assertThat(result.check("period_fit").verdict()).isEqualTo(Verdict.FAIL);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("repeats every 4 s"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.03, 200})
    void aPeriodThatMakesNoImageIsRefused(double period) {
        Path file = file(new SimulatedRun(1, 420, 100, 4));
        assertThatThrownBy(() -> Eluate.run(Gcxgc.ID, "period=" + period, file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("run.cdf", "does not fit this run");
    }
}
