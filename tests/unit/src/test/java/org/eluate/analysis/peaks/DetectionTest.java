package org.eluate.analysis.peaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.eluate.analysis.peaks.Synthetic.assertAreas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.eluate.analysis.peaks.IntegratedPeak.Flag;
import org.eluate.analysis.peaks.internal.detection.DerivativeDetector;
import org.eluate.contracts.PeakDetectorContract;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.PeakDetector;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DetectionTest extends PeakDetectorContract {
    @Override
    protected PeakDetector detector() {
        return new DerivativeDetector();
    }

    // Filtered noise of the same size averages out less over a peak, so the weak peaks' areas scatter more.
    @ParameterizedTest(name = "side {0}, memory {1}, count {2}")
    @CsvSource({"1, 0, 0.001, 0.1, 1.5", "-1, 0, 0.001, 0.1, 1.5", "1, 0, 2, 0.1, 1.5", "1, 0.7, 1, 0.1, 2"})
    void everyPeakIsFoundWithItsArea(int side, double memory, double count, double strongLimit, double weakLimit) {
        Synthetic run = Synthetic.series(200, side, 5).noise(1, memory, 6).map(y -> count * Math.rint(y / count));
        List<IntegratedPeak> peaks = run.integrate("").peaks();
        assertThat(peaks).hasSize(200);
        List<Double> strong = new ArrayList<>();
        List<Double> weak = new ArrayList<>();
        for (int k = 0; k < 200; k++) {
            (peaks.get(k).height() >= 100 ? strong : weak)
                    .add(100 * Math.abs(peaks.get(k).area() / run.areas().get(k) - 1));
        }
        assertThat(strong.stream().sorted().toList().get(strong.size() / 2)).isLessThan(strongLimit);
        assertThat(weak.stream().sorted().toList().get(weak.size() / 2)).isLessThan(weakLimit);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 0.9, 0.98})
    void noiseOnADriftHasNoPeaks(double memory) {
        assertThat(new Synthetic(60)
                        .plus(t -> 3 * t)
                        .noise(1, memory, 2)
                        .integrate("")
                        .peaks())
                .isEmpty();
    }

    @Property(seed = "11", tries = 20)
    void shiftingOrScalingChangesNothingElse(
            @ForAll @IntRange(min = -9, max = 9) int gain,
            @ForAll @IntRange(min = 1, max = 50) int stretch,
            @ForAll @IntRange(min = -5, max = 90) int shift) {
        Synthetic run = Synthetic.series(6, 1, stretch).peak(4.2, 900, 2).noise(1);
        List<IntegratedPeak> before = run.integrate("").peaks();
        double scale = Math.pow(10, gain);
        double[] values = Arrays.stream(run.signal().values())
                .map(y -> scale * (y + shift))
                .toArray();
        TimeAxis time = TimeAxis.uniform(shift, Synthetic.STEP * stretch / 7, values.length);
        Integration after = Synthetic.integrate(Signal.of("", "", time, values), Settings.DEFAULTS);
        assertAreas(
                after,
                1e-5,
                before.stream()
                        .mapToDouble(peak -> peak.area() * scale * stretch / 7)
                        .toArray());
        assertThat(after.peaks().get(0).rtMin()).isCloseTo(shift + before.get(0).rtMin() * stretch / 7, within(1e-7));
    }

    @ParameterizedTest(name = "sigma {0} s, {1} sigma apart, noise {2}")
    @CsvSource({"0.9, 6.67, 0.3", "0.9, 6.67, 0.001", "0.9, 6.67, 0", "0.3, 8, 0.1", "2, 5, 0.2", "0.2, 12, 0.1"})
    void aShortRunThatIsAllPeaksIsNotTakenForNoise(double sigma, double apart, double noise) {
        double spacing = apart * sigma / 60;
        Synthetic run = new Synthetic(8 * spacing);
        IntStream.rangeClosed(1, 7).forEach(k -> run.peak(k * spacing, 100 * sigma, sigma));
        assertAreas(
                run.noise(noise).integrate(""),
                4,
                run.areas().stream().mapToDouble(area -> area).toArray());
    }

    @Test
    void narrowAndBroadPeaksAreFoundInOneRun() {
        assertAreas(
                new Synthetic(40)
                        .peak(2, 100, 0.2)
                        .peak(8, 500, 3)
                        .peak(25, 2000, 50)
                        .noise(0.1)
                        .integrate(""),
                1,
                100,
                500,
                2000);
    }

    @Test
    void peaksOnAHumpKeepTheirAreas() {
        Synthetic run = new Synthetic(20)
                .plus(t -> 60 * Math.sin(Math.PI * t / 20))
                .peak(4, 500, 2)
                .peak(10, 500, 2)
                .peak(15, 500, 2);
        assertAreas(run.noise(0.05).integrate(""), 1, 500, 500, 500);
    }

    @Test
    void fusedPeaksAreDividedByADropInTheValley() {
        Integration found =
                new Synthetic(6).peak(3, 500, 2).peak(3.12, 500, 2).noise(0.02).integrate("");
        assertAreas(found, 0.5, 500, 500);
        assertThat(found.peaks()).extracting(peak -> peak.peak().code()).containsExactly("BV", "VB");
    }

    @Test
    void aLedgeOnATailDoesNotEndThePeak() {
        Integration found = new Synthetic(6)
                .peak(3, 1000, 1.5)
                .peak(3.09, 80, 2.5)
                .noise(0.02)
                .integrate("");
        assertThat(found.peaks().stream().mapToDouble(IntegratedPeak::area).sum())
                .isCloseTo(1080, withinPercentage(0.3));
    }

    @Test
    void aSignalThatFallsAwayAtTheEndLeavesTheBaselineAlone() {
        assertAreas(
                new Synthetic(5)
                        .peak(2, 100, 2)
                        .peak(4.5, 100, 2)
                        .plus(t -> t > 4.99 ? (4.99 - t) * 2e4 : 0)
                        .noise(0.02)
                        .integrate(""),
                1,
                100,
                100);
    }

    @Test
    void noiseThatGrowsWithTheSignalDoesNotCutAPeakUp() {
        Random random = new Random(3);
        Synthetic run = new Synthetic(12)
                .peak(3, 5000, 3, 4)
                .peak(8, 9000, 4, 3)
                .map(y -> y * (1 + 0.02 * random.nextGaussian()));
        assertAreas(run.noise(0.05).integrate("min-area=20"), 1, 5000, 9000);
    }

    @Test
    void shortRunsOfNoiseHaveNoPeaks() {
        assertThat(IntStream.range(0, 100))
                .allMatch(seed -> new Synthetic(0.2 + seed / 50.0)
                        .noise(1, 0, seed)
                        .integrate("")
                        .peaks()
                        .isEmpty());
    }

    @Test
    void aRiderIsSkimmedOffASolventTail() {
        Synthetic run =
                new Synthetic(12).peak(2, 100_000, 2, 20).peak(3.2, 500, 1.5).noise(0.05);
        // A tangent cuts across the hollow of the tail, so a skimmed area is a little small.
        assertAreas(run.integrate(""), 8, 100_000, 500);
        assertThat(run.integrate("").peaks().get(1).peak().code()).isEqualTo("TT");
        assertThat(run.integrate("skim=false").peaks().get(1).area()).isGreaterThan(2000);
    }

    @Test
    void aDipIsNegativeAndLeavesItsNeighbourAlone() {
        Synthetic run = new Synthetic(8).peak(3, -400, 2).peak(3.3, 600, 2).noise(0.02);
        assertAreas(run.integrate(""), 1, -400, 600);
        assertAreas(run.integrate("negative-peaks=false"), 1, 600);
    }

    @Test
    void unevenTimesGiveTheSameAreas() {
        Signal even =
                new Synthetic(8).peak(2, 300, 2).peak(6, 700, 3).noise(0.01).signal();
        double[] minutes = IntStream.range(0, even.size())
                .filter(i -> i < 2400 || i % 4 == 0)
                .mapToDouble(even.time()::minutes)
                .toArray();
        Signal uneven = Signal.of(
                "",
                "",
                TimeAxis.of(minutes),
                Arrays.stream(minutes).map(even::valueAt).toArray());
        Integration found = Synthetic.integrate(uneven, Settings.DEFAULTS);
        assertAreas(found, 0.3, 300, 700);
        assertThat(found.warnings()).isEmpty();
    }

    @Test
    void aGapFlagsOnlyThePeakThatItTouches() {
        Synthetic run = new Synthetic(20).peak(2, 300, 2).peak(5, 700, 2).noise(0.02);
        Integration found = run.plus(t -> t > 5.01 && t < 5.02 || t > 8 && t < 19 ? Double.NaN : 0)
                .integrate("");
        assertAreas(found, 1, 300, 700);
        assertThat(found.peaks()).extracting(IntegratedPeak::flags).containsExactly(List.of(), List.of(Flag.GAP));
        assertThatThrownBy(() -> run.map(y -> Double.NaN).integrate("")).hasMessageContaining("no values");
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 150, 195})
    void aSaturatedPeakIsFlagged(double ceiling) {
        Integration found = new Synthetic(6)
                .peak(2, 50, 2)
                .peak(4, 1000, 2)
                .noise(0.01)
                .map(y -> Math.min(y, ceiling))
                .integrate("");
        assertThat(found.peaks()).extracting(IntegratedPeak::flags).containsExactly(List.of(), List.of(Flag.CLIPPED));
        assertThat(found.warnings()).singleElement().asString().contains("saturated");
    }

    @Test
    void aBroadPeakRoundedToCountsIsNotTakenForSaturated() {
        assertThat(new Synthetic(20)
                        .peak(10, 5000, 20)
                        .map(Math::rint)
                        .integrate("")
                        .peaks())
                .singleElement()
                .extracting(IntegratedPeak::flags)
                .isEqualTo(List.of());
    }

    @Test
    void aPeakThatTheRunEndsOnIsFlagged() {
        Integration found = new Synthetic(4).peak(3.94, 1000, 2).noise(0.02).integrate("");
        assertAreas(found, 1, 960);
        assertThat(found.peaks().get(0).flags()).containsExactly(Flag.TRUNCATED);
    }
}
