package org.eluate.analysis.gcxgc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.eluate.analysis.gcxgc.SimulatedRun.Compound;
import org.eluate.contracts.AnalysisContract;
import org.eluate.core.job.Edit;
import org.eluate.core.job.Job;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.runtime.Engine;
import org.eluate.testing.Eluate;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DetectionTest {
    @TempDir
    Path folder;

    private Result run(SimulatedRun run, String settings) {
        return Eluate.run(Gcxgc.ID, settings, run.write(folder.resolve("run.cdf")));
    }

    private Table peaks(SimulatedRun run, String settings) {
        return run(run, "period=4 " + settings).table(Gcxgc.PEAKS);
    }

    private static SimulatedRun empty() {
        return new SimulatedRun(3, 240, 200, 4);
    }

    @ParameterizedTest
    @CsvSource({"200, 6", "100, 4.0125", "157.3, 3"})
    void findsEveryCompoundOnceWithItsVolume(double rate, double period) {
        SimulatedRun run = SimulatedRun.scattered(5, 150, 160 * period, rate, period);
        Accuracy.Score score = Accuracy.score(run, run(run, "period=" + period).table(Gcxgc.PEAKS));
        assertThat(score.missed()).isZero();
        assertThat(score.reported()).isEqualTo(150);
        assertThat(score.percentile(50)).isLessThan(0.5);
        assertThat(score.percentile(95)).isLessThan(5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 3})
    void tailingPairsAtAResolutionOfOneComeOutWithinFivePercent(double ratio) {
        Accuracy.Score score = Accuracy.pairs(12, 1, ratio, 1, folder);
        assertThat(score.reported()).isEqualTo(24);
        assertThat(score.percentile(100)).isLessThan(5);
    }

    /** Along the drift of their slices, peaks are closer than their resolution says, and a few of those fail. */
    @ParameterizedTest
    @CsvSource({"1, 0", "3, 0", "10, 0", "10, 1"})
    void ofPairsInAllDirectionsNearlyAllDoSoAndOneThatMergesIsFlagged(double ratio, double tail) {
        Accuracy.Score score = Accuracy.pairs(90, 1, ratio, tail, folder);
        assertThat(Arrays.stream(score.errors())
                        .filter(error -> Math.abs(error) > 5)
                        .count())
                .isLessThanOrEqualTo(3);
        for (int i = 0; i < score.errors().length; i++) {
            assertThat(Math.abs(score.errors()[i]) < 10
                            || score.flagged().get(i)
                            || score.flagged().get(i ^ 1))
                    .as("compound " + i)
                    .isTrue();
        }
    }

    @Test
    void singlePeaksThatAreClearOfTheNoiseHaveNoFlag() {
        assertThat(Accuracy.singles(60, 100, 0, folder).flagged().cardinality()).isZero();
        assertThat(Accuracy.singles(60, 1000, 1, folder).flagged().cardinality())
                .isZero();
    }

    @Test
    void aTailingPeakIsOnePeakWithItsWholeTail() {
        Accuracy.Score score = Accuracy.singles(12, 3000, 2, folder);
        assertThat(score.reported()).isEqualTo(12);
        assertThat(score.percentile(100)).isLessThan(1);
    }

    @Test
    void noiseAloneHasNoPeaks() {
        Result result = run(empty(), "period=4");
        assertThat(result.table(Gcxgc.PEAKS).rows()).isEmpty();
        assertThat(result.number("noise")).isCloseTo(SimulatedRun.NOISE, withinPercentage(5));
        assertThat(result.check("period_fit").verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
        assertThat(result.warnings()).contains("No peak is found.");
    }

    @Test
    void aConstantTraceHasNoPeaks() {
        SimulatedRun run = empty();
        Arrays.fill(run.values(), 7);
        assertThat(peaks(run, "").rows()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.002, 3.99})
    void aPeakAcrossTheEdgeIsOnePeak(double rt2) {
        SimulatedRun run = empty().add(Compound.at(121, rt2, 5));
        Accuracy.Score score = Accuracy.score(run, peaks(run, ""));
        assertThat(score.reported()).isEqualTo(1);
        assertThat(score.percentile(100)).isLessThan(0.5);
    }

    @Test
    void slicesThatDriftByTheirOwnWidthAreOnePeak() {
        Table peaks = peaks(empty().add(new Compound(121, 2, 5, 5, 0.025, 0, -0.06)), "");
        assertThat(peaks.rows()).hasSize(1);
        assertThat(peaks.number(0, "volume")).isCloseTo(5, withinPercentage(0.5));
        assertThat(peaks.number(0, "width2_s")).isCloseTo(0.1, withinPercentage(3));
    }

    @Test
    void momentsAreThoseOfTheExponentiallyModifiedGaussian() {
        Table peaks = peaks(empty().add(new Compound(100, 2, 200, 6, 0.03, 1, -0.01)), "");
        assertThat(peaks.number(0, "variance2_s2")).isCloseTo(2 * 0.03 * 0.03, withinPercentage(2));
        assertThat(peaks.number(0, "skew2")).isCloseTo(2 / Math.pow(2, 1.5), within(0.04));
        assertThat(peaks.number(0, "excess2")).isCloseTo(1.5, within(0.25));
        double variance1 = 2 * 36 + 16 / 12.0;
        assertThat(3600 * peaks.number(0, "variance1_min2")).isCloseTo(variance1, withinPercentage(2));
        assertThat(peaks.number(0, "skew1")).isCloseTo(2 * 216 / Math.pow(variance1, 1.5), within(0.04));
    }

    @Test
    void reportsPlaceHeightResolutionRetentionFactorsAndPolarCoordinates() {
        SimulatedRun run = empty();
        double volume = run.volumeFor(1000, 4, 0.03);
        run.add(Compound.at(120, 1.5, volume)).add(Compound.at(150, 1.74, volume));
        Table peaks = peaks(run, "hold-up-1=0.5 hold-up-2=0.3 polar-axes=min-and-s");
        assertThat(peaks.number(1, "rt1_min")).isCloseTo(2.5, within(0.002));
        assertThat(peaks.number(1, "rt2_s")).isCloseTo(1.74, within(0.002));
        assertThat(peaks.number(0, "height")).isCloseTo(1000 * SimulatedRun.NOISE, withinPercentage(1));
        assertThat(peaks.number(0, "signal_to_noise")).isCloseTo(1000, withinPercentage(6));
        double first = 30 / (4 * Math.sqrt(16 + 16 / 12.0));
        assertThat(peaks.number(0, "resolution")).isCloseTo(Math.hypot(first, 2), withinPercentage(2));
        assertThat(peaks.number(0, "k1")).isCloseTo(3, within(0.01));
        assertThat(peaks.number(0, "k2")).isCloseTo(4, within(0.01));
        assertThat(peaks.number(0, "polar_r")).isCloseTo(2.5, within(0.005));
        assertThat(peaks.number(0, "polar_theta_deg")).isCloseTo(36.87, within(0.1));
    }

    @Test
    void theNoiseFactorAndTheMinimumVolumeLeaveOutSmallPeaks() {
        SimulatedRun run = empty().add(Compound.at(60, 1, 0.1)).add(Compound.at(160, 2, 5));
        assertThat(peaks(run, "").rows()).hasSize(2);
        assertThat(peaks(run, "min-volume=1").rows()).hasSize(1);
        assertThat(peaks(run, "noise-factor=200").rows()).hasSize(1);
        assertThat(run(run, "period=4 derivative-window=105").number("derivative_window_ms"))
                .isCloseTo(105, within(0.1));
    }

    @Test
    void aGreaterSlopeFactorEndsATailSooner() {
        SimulatedRun run = empty().add(new Compound(100, 1, 10, 4, 0.03, 4, 0));
        assertThat(peaks(run, "slope-factor=100").number(0, "volume"))
                .isLessThan(peaks(run, "").number(0, "volume"));
    }

    @Test
    void aSaturatedPeakIsOneFlaggedPeak() {
        SimulatedRun run = empty().add(Compound.at(120, 2, 200));
        Random ragged = new Random(1);
        Arrays.setAll(run.values(), i -> run.values()[i] > 100 ? 100 - 15 * ragged.nextDouble() : run.values()[i]);
        Result result = run(run, "period=4");
        assertThat(result.table(Gcxgc.PEAKS).rows()).hasSize(1);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("'saturated'"));
    }

    @Test
    void aSingleClippedSliceIsFlagged() {
        SimulatedRun run = empty().add(new Compound(120, 2, 20, 2.5, 0.03, 0, 0));
        Arrays.setAll(run.values(), i -> Math.min(125, run.values()[i]));
        assertThat(peaks(run, "").text(0, "flag")).isEqualTo("saturated");
    }

    @Test
    void aLongGapDoesNotPassForSilence() {
        SimulatedRun run = empty().add(Compound.at(200, 2, 5));
        Arrays.fill(run.values(), 4000, 30_000, Double.NaN);
        Result result = run(run, "period=4");
        assertThat(result.number("noise")).isCloseTo(SimulatedRun.NOISE, withinPercentage(5));
        assertThat(result.table(Gcxgc.PEAKS).rows()).hasSize(1);
    }

    @Test
    void aPeakOnABendingBaselineIsFlagged() {
        SimulatedRun run = empty().add(Compound.at(40, 2, 5)).add(Compound.at(200, 2, 5));
        Arrays.setAll(run.values(), i -> run.values()[i] + 3000 * Math.exp(-i / 3000.0));
        Table peaks = peaks(run, "");
        int last = peaks.rows().size() - 1;
        assertThat(IntStream.range(0, last).mapToObj(row -> peaks.text(row, "flag")))
                .isNotEmpty()
                .noneMatch(String::isEmpty);
        assertThat(peaks.text(last, "flag")).isEmpty();
        assertThat(peaks.number(last, "volume")).isCloseTo(5, withinPercentage(1));
    }

    @Test
    void flagsWhatCannotBeTrusted() {
        SimulatedRun run = empty().add(Compound.at(2, 1, 5))
                .add(Compound.at(40, 1, 5))
                .add(new Compound(80, 1, 5, 4, 0.12, 0, -0.012))
                .add(Compound.at(120, 1, 5))
                .add(Compound.at(120.5, 2.5, 0.5))
                .add(Compound.at(160, 1, 5));
        Arrays.fill(run.values(), 161 * 200 - 3, 161 * 200 + 3, Double.NaN);
        run.values()[200 * 200] += 10;
        Table peaks = peaks(run, "jet-time=1.5");
        assertThat(IntStream.range(0, peaks.rows().size()).mapToObj(row -> peaks.text(row, "flag")))
                .containsExactly("truncated", "", "broad", "", "breakthrough", "gap", "spike");
    }

    @Test
    void aBleedLineIsAStreakThatTheTotalLeavesOut() {
        SimulatedRun run = empty().add(Compound.at(120, 2, 5)).add(new Compound(130, 0.5, 50, 70, 0.03, 0, 0));
        Result result = run(run, "period=4");
        assertThat(result.table(Gcxgc.PEAKS).text(1, "flag")).contains("streak");
        assertThat(result.number("total_volume")).isCloseTo(5, withinPercentage(1));
    }

    @Test
    void editsRemoveAndMergePeaksWhateverThePhase() {
        SimulatedRun run =
                empty().add(Compound.at(60, 1, 2)).add(Compound.at(60, 1.4, 3)).add(Compound.at(180, 2, 7));
        Job job = Eluate.job(Gcxgc.ID, "period=4 phase=1.2", run.write(folder.resolve("run.cdf")))
                .plus(Edit.parse("merge-spots rt1=1 rt2=1 with-rt1=1 with-rt2=1.4 at-phase=0 reason=test"))
                .plus(Edit.parse("remove-spot rt1=3.02 rt2=0.8 reason=test"))
                .plus(Edit.parse("remove-spot rt1=2 rt2=2 reason=test"));
        Result result = Eluate.run(job);
        assertThat(result.table(Gcxgc.PEAKS).rows()).hasSize(1);
        assertThat(result.number("total_volume")).isCloseTo(5, withinPercentage(1));
        assertThat(result.warnings()).singleElement().asString().contains("rt1=2", "not applied");
    }

    @Nested
    class Contract extends AnalysisContract {
        @Override
        protected Engine engine() {
            return Eluate.ENGINE;
        }

        @Override
        protected Job job(Path scratch) {
            return Eluate.job(
                    Gcxgc.ID, "", SimulatedRun.scattered(1, 20, 240, 100, 4).write(scratch.resolve("run.cdf")));
        }
    }
}
