package org.eluate.analysis.peaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.eluate.analysis.peaks.Synthetic.assertAreas;

import org.apache.commons.math3.special.Erf;
import org.eluate.analysis.peaks.IntegratedPeak.Flag;
import org.eluate.analysis.peaks.internal.fit.Emg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignalTreatmentTest {
    @ParameterizedTest
    @ValueSource(strings = {"box", "moving-average", "savitzky-golay", "fourier"})
    void aFilterLowersTheNoiseOnlyIfTheMethodTakesAreasFromIt(String filter) {
        Synthetic run = new Synthetic(10).plus(t -> t).peak(5, 2000, 4).noise(0.2);
        Integration raw = run.integrate("filter-width=2 filter=" + filter);
        Integration smooth = run.integrate("filter-width=2 filter-areas=yes filter=" + filter);
        assertAreas(raw, 0.5, 2000);
        assertAreas(smooth, 0.5, 2000);
        assertThat(raw.noise().sd()).isCloseTo(0.2, withinPercentage(10));
        assertThat(smooth.noise().sd()).isLessThan(0.08);
        assertThat(smooth.peaks().get(0).rtMin()).isCloseTo(5, withinPercentage(0.02));
    }

    @Test
    void aSpikeIsRemovedButANarrowPeakStays() {
        Synthetic run = new Synthetic(5)
                .peak(1, 10, 0.12)
                .plus(t -> Math.abs(t - 3) < 1e-6 ? 50 : 0)
                .noise(0.02);
        assertThat(run.integrate("").warnings()).singleElement().asString().contains("spike", "3.000");
        assertAreas(run.integrate("remove-spikes=yes"), 1, 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"arpls", "snip"})
    void aSmoothBaselineIsSubtracted(String baseline) {
        Synthetic run = new Synthetic(30)
                .plus(t -> 50 + 10 * Math.sin(t / 5))
                .peak(8, 500, 2)
                .peak(20, 900, 3)
                .noise(0.05);
        Integration found = run.integrate("min-area=20 baseline=" + baseline);
        assertAreas(found, 1, 500, 900);
        assertThat(found.signal().valueAt(14)).isBetween(-0.25, 0.25);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, -2, 0.2})
    void aFitRecoversWhatADropMisallots(double tau) {
        double gap = 2.8 * Math.hypot(2, tau) / 60;
        Synthetic run =
                new Synthetic(6).peak(3, 900, 2, tau).peak(3 + gap, 300, 2, tau).noise(0.05);
        assertAreas(run.integrate("deconvolve=yes"), 0.5, 900, 300);
        assertThat(Math.abs(run.integrate("shoulders=all").peaks().get(1).area() - 300))
                .isGreaterThan(10);
    }

    @Test
    void peaksOfDifferentShapesEachGetTheirOwn() {
        assertAreas(
                new Synthetic(6)
                        .peak(3, 900, 1.5, 2)
                        .peak(3.2, 700, 3, 1)
                        .noise(0.02)
                        .integrate("deconvolve=yes"),
                1,
                900,
                700);
    }

    @Test
    void aFitThatFailsFallsBackToTheDropWithAWarning() {
        Synthetic run = new Synthetic(6)
                .peak(3, 3000, 2)
                .peak(3.2, 3000, 2)
                .map(y -> Math.min(y, 100))
                .noise(0.01);
        Integration found = run.integrate("deconvolve=yes");
        assertAreas(
                found,
                1e-9,
                run.integrate("").peaks().stream()
                        .mapToDouble(IntegratedPeak::area)
                        .toArray());
        assertThat(found.peaks()).noneMatch(peak -> peak.flags().contains(Flag.FITTED));
        assertThat(found.warnings()).anyMatch(warning -> warning.startsWith("Deconvolution failed"));
    }

    @Test
    void theCurveAgreesWithTheTextbookAndDoesNotOverflow() {
        for (double t = -3; t < 12; t += 0.7) {
            double textbook = Math.exp(1 / 8.0 - t / 2) * Erf.erfc((0.5 - t) / Math.sqrt(2)) / 4;
            assertThat(new Emg(1, 0, 1, 2).value(t)).isCloseTo(textbook, withinPercentage(1e-7));
        }
        assertThat(new Emg(1, 0, 1, 1e-6).value(0)).isCloseTo(0.3989423, withinPercentage(1e-4));
    }
}
