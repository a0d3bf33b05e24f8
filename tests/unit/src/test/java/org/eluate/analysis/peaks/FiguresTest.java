package org.eluate.analysis.peaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.eluate.core.result.Check;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Settings;
import org.junit.jupiter.api.Test;

class FiguresTest {
    private final Synthetic pair =
            new Synthetic(10).peak(4, 300, 3).peak(6, 900, 3).noise(1e-4);

    private static void assertFigure(IntegratedPeak peak, Figure figure, double expected, double percent) {
        assertThat(peak.figure(figure)).as(figure.label()).isCloseTo(expected, withinPercentage(percent));
    }

    @Test
    void aGaussianHasItsClosedForms() {
        IntegratedPeak peak = pair.integrate("dead-time=1").peaks().get(1);
        double sigma = 0.05;
        assertFigure(peak, Figure.RETENTION_TIME, 6, 0.001);
        assertFigure(peak, Figure.HEIGHT, 900 / 3.0 / Math.sqrt(2 * Math.PI), 0.03);
        assertFigure(peak, Figure.AREA_PERCENT, 75, 0.02);
        assertFigure(peak, Figure.WIDTH_50, 2.35482 * sigma, 0.05);
        assertFigure(peak, Figure.WIDTH_10, 4.29193 * sigma, 0.05);
        assertFigure(peak, Figure.WIDTH_5, 4.89549 * sigma, 0.05);
        assertFigure(peak, Figure.WIDTH_TANGENT, 4 * sigma, 0.3);
        assertFigure(peak, Figure.PLATES, 14_400, 0.2);
        assertFigure(peak, Figure.PLATES_FOLEY_DORSEY, 14_488, 0.2);
        assertFigure(peak, Figure.TAILING, 1, 0.1);
        assertFigure(peak, Figure.RESOLUTION, 10.022, 0.1);
        assertFigure(peak, Figure.RESOLUTION_TANGENT, 10, 0.3);
        assertFigure(peak, Figure.RETENTION_FACTOR, 5, 0.01);
        assertFigure(peak, Figure.SELECTIVITY, 5.0 / 3, 0.01);
        assertThat(peak.figure(Figure.EXCESS)).isCloseTo(0, within(0.01));
    }

    @Test
    void aTailingPeakHasTheMomentsOfItsModel() {
        IntegratedPeak peak = new Synthetic(10)
                .peak(5, 900, 3, 3)
                .noise(1e-4)
                .integrate("")
                .peaks()
                .get(0);
        assertFigure(peak, Figure.MEAN_TIME, 5.05, 0.01);
        assertFigure(peak, Figure.VARIANCE, 2 * 0.05 * 0.05, 1);
        assertFigure(peak, Figure.SKEW, 2 / Math.pow(2, 1.5), 5);
        // Foley and Dorsey give 1.36 for a tau equal to sigma.
        assertFigure(peak, Figure.ASYMMETRY, 1.36, 0.5);
    }

    @Test
    void noiseIsMeasuredAboutTheDrift() {
        Integration found =
                new Synthetic(10).plus(t -> 2 * t).peak(5, 900, 3).noise(0.1).integrate("noise-from=1 noise-to=4");
        assertThat(found.noise().sd()).isCloseTo(0.1, withinPercentage(5));
        assertThat(found.noise().driftPerMin()).isCloseTo(2, withinPercentage(1));
        assertThat(found.noise().peakToPeak()).isBetween(0.6, 0.85);
        assertFigure(
                found.peaks().get(0),
                Figure.SIGNAL_TO_NOISE,
                2 * 119.68 / found.noise().peakToPeak(),
                0.2);
    }

    @Test
    void retentionIndicesLieBetweenTheAlkanesOnly() {
        String[] alkanes = {"carbons=8 rt=3", "carbons=9 rt=5"};
        List<IntegratedPeak> programmed =
                pair.integrateWith("", "alkane", alkanes).peaks();
        assertFigure(programmed.get(0), Figure.RETENTION_INDEX, 850, 0.01);
        assertThat(programmed.get(1).figure(Figure.RETENTION_INDEX)).isNaN();
        assertFigure(
                pair.integrateWith("index-kind=isothermal dead-time=1", "alkane", alkanes)
                        .peaks()
                        .get(0),
                Figure.RETENTION_INDEX,
                858.496,
                0.01);
        assertThatThrownBy(() -> pair.integrateWith("index-kind=isothermal", "alkane", alkanes))
                .hasMessageContaining("dead-time");
    }

    @Test
    void compoundsAreNamedByWindowReferenceOrIndex() {
        assertThat(pair.integrateWith("", "compound", "name=A rt=4.05", "name=B rt=5.4")
                        .warnings())
                .singleElement()
                .asString()
                .contains("No peak is found for B");
        assertThat(pair.integrateWith("", "compound", "name=A rt=3.6 window=0.5 reference=yes", "name=B rt=5.4")
                        .peaks())
                .extracting(IntegratedPeak::name)
                .containsExactly("A", "B");
        Settings byIndex = Settings.DEFAULTS
                .withTexts("alkane", List.of("carbons=8 rt=3", "carbons=10 rt=7"))
                .withTexts("compound", List.of("name=C index=952"));
        assertThat(Synthetic.integrate(pair.signal(), byIndex).peaks())
                .extracting(IntegratedPeak::name)
                .containsExactly("", "C");
    }

    @Test
    void aSuitabilityLimitFailsUnlessItIsShownToBeMet() {
        List<Check> checks = pair.integrateWith(
                        "",
                        "suitability",
                        "figure=plates min=14000",
                        "figure=resolution min=11",
                        "compound=absent figure=tailing max=2",
                        "figure=retention-factor min=1")
                .checks();
        assertThat(checks)
                .extracting(Check::verdict)
                .containsExactly(Verdict.PASS, Verdict.FAIL, Verdict.FAIL, Verdict.FAIL);
        assertThat(checks.get(0).working()).startsWith("5.54 × (6 / 0.1177");
        assertThat(checks.get(3).working()).contains("dead time");
    }
}
