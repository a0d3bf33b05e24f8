package org.eluate.analysis.peaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.eluate.analysis.peaks.Synthetic.assertAreas;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnsteadyBaselineTest {
    @ParameterizedTest
    @ValueSource(doubles = {40, -40})
    void aDipIsFoundOnADrift(double perMinute) {
        Synthetic run =
                new Synthetic(8).plus(t -> perMinute * t).peak(3, -200, 3).peak(3.5, 600, 3);
        assertAreas(run.noise(0.02).integrate(""), 2, -200, 600);
    }

    @Test
    void aLesserDipBesideADeepOneDoesNotPullTheNextPeakDown() {
        Synthetic run = new Synthetic(8).peak(3, -1500, 4).peak(3.45, -250, 3).peak(3.85, 600, 3);
        assertAreas(run.noise(0.02).integrate(""), 2, -1500, -250, 600);
    }

    @Test
    void peaksInATroughOfTheBaselineAreNotBuried() {
        Synthetic run = new Synthetic(20)
                .plus(t -> -100 * Math.exp(-Math.pow((t - 10) / 0.5, 2) / 2))
                .peak(9.8, 150, 1)
                .peak(10.3, 150, 1);
        assertThat(run.noise(0.1).integrate("").peaks())
                .filteredOn(peak -> Math.abs(peak.rtMin() - 10) < 0.5)
                .hasSize(2)
                .allSatisfy(peak -> assertThat(peak.area()).isCloseTo(150, withinPercentage(5)));
    }

    @Test
    void aBaselineThatTurnsDownBeyondAPeakAddsNothingToIt() {
        Synthetic run =
                new Synthetic(8).plus(t -> -15 * Math.tanh((t - 3.62) / 0.1)).peak(3, 750, 3.5);
        assertAreas(run.noise(0.02).integrate(""), 3, 750);
    }
}
