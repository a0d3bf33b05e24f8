package org.eluate.stats.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.eluate.core.InputException;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FitTest {
    private static final double[] LEVELS = {1, 2, 5, 10, 20, 50};

    @ParameterizedTest
    @CsvSource({"Norris, LINE, 6", "Pontius, QUADRATIC, 8", "NoInt1, LINE_THROUGH_ORIGIN, 4"})
    void agreesWithNistToElevenDigits(String name, Model model, int quantities) throws IOException {
        List<String[]> data = Files.readAllLines(Fixtures.shared("corpus/nist/linear/" + name + ".dat")).stream()
                .skip(60)
                .filter(line -> !line.isBlank())
                .map(line -> line.strip().split("\\s+"))
                .toList();
        Fit fit = Fit.of(model, column(data, 1), column(data, 0));
        List<String[]> certified = Files.readAllLines(Fixtures.shared("corpus/nist/certified.csv")).stream()
                .filter(line -> line.startsWith("linear/" + name))
                .map(line -> line.split(","))
                .toList();
        assertThat(certified).hasSize(quantities);
        for (String[] row : certified) {
            double found = switch (row[1]) {
                case "residual_sd" -> fit.residualSd();
                case "r_squared" -> model.hasIntercept() ? fit.rSquared() : fit.rSquaredAboutZero();
                case "B0", "B1", "B2" -> fit.coefficient(row[1].charAt(1) - '0').value();
                default -> fit.coefficient(row[1].charAt(1) - '0').standardError();
            };
            assertThat(found).as(row[1]).isCloseTo(Double.parseDouble(row[2]), withinPercentage(1e-9));
        }
    }

    // Massart et al., Handbook of Chemometrics and Qualimetrics A, chapter 8, as the R package chemCal computes it.
    @ParameterizedTest
    @CsvSource({"15, 1.67, 5.86536702292, 2.4782852769", "90, 0.145, 44.0602464947, 7.85501186903"})
    void invertsAWeightedLineAsMassartDoes(double response, double weight, double expected, double halfWidth) {
        double[] weights = {1.984, 1.417, 1.262, 0.372, 0.199, 0.109};
        Fit fit = Fit.of(
                Model.LINE,
                new double[] {0, 10, 20, 30, 40, 50},
                new double[] {4, 21.2, 44.6, 61.8, 78, 105.2},
                x -> weights[(int) x / 10]);
        Estimate found = fit.inverseWithWeight(response, weight).orElseThrow();
        assertThat(found.value()).isCloseTo(expected, within(1e-9));
        assertThat(found.halfWidth(0.95)).isCloseTo(halfWidth, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void intervalsOfAWeightedFitCoverTheTruthAsOftenAsTheyClaim(Model model) {
        Random random = new Random(7);
        int covered = 0;
        for (int trial = 0; trial < 1500; trial++) {
            double[] y = Arrays.stream(LEVELS)
                    .map(x -> 3 * x * (1 + 0.01 * random.nextGaussian()))
                    .toArray();
            Fit fit = Fit.of(model, LEVELS, y, Weighting.INVERSE_X_SQUARED);
            double response = 3 * 12 * (1 + 0.01 * random.nextGaussian());
            covered += fit.inverse(response, 1).orElseThrow().covers(12, 0.95) ? 1 : 0;
        }
        assertThat(covered / 1500.0).isBetween(0.93, 0.97);
    }

    @Property(seed = "11", tries = 200)
    void invertingAFittedResponseGivesItsXBack(
            @ForAll Model model,
            @ForAll @DoubleRange(min = 1, max = 50) double at,
            @ForAll @DoubleRange(min = -9, max = 9) double exponent,
            @ForAll boolean falling) {
        double gain = Math.pow(10, exponent) * (falling ? -1 : 1);
        Fit fit = Fit.of(
                model,
                LEVELS,
                Arrays.stream(LEVELS).map(x -> gain * (0.3 + x - 0.004 * x * x)).toArray());
        assertThat(fit.inverse(fit.value(at), 1).orElseThrow().value()).isCloseTo(at, withinPercentage(1e-8));
    }

    @Test
    void aResponseBeyondTheVertexOrOnAFlatLineHasNoInverse() {
        Fit arch = Fit.of(Model.QUADRATIC, new double[] {0, 1, 2, 3}, new double[] {0, 9, 16, 21});
        assertThat(arch.vertex()).isCloseTo(5, within(1e-9));
        assertThat(arch.inverse(25.1, 1)).isEmpty();
        assertThat(Fit.of(Model.LINE, new double[] {1, 2, 4}, new double[] {0.7, 0.7, 0.7})
                        .inverse(0.8, 1))
                .isEmpty();
    }

    @Test
    void tooFewLevelsAreRefusedInWords() {
        assertThatThrownBy(() -> Fit.of(Model.LINE, new double[] {2, 2, 2}, new double[] {1, 2, 3}))
                .isInstanceOf(InputException.class)
                .hasMessage("a straight line needs at least 2 different levels, and there is 1");
        assertThatThrownBy(() -> Fit.of(Model.LINE, LEVELS, LEVELS, Weighting.INVERSE_VARIANCE))
                .hasMessageContaining("the level 1 has one point");
    }

    @Test
    void huberRejectsNothingWhenMostRatiosAreEqual() {
        HuberTest test = HuberTest.of(
                new double[] {0, 0.1, 0.3, 0.7, 1}, new double[] {5, 0.3, 0.9, 2.1, 9}, HuberTest.Form.RATIO, 2);
        assertThat(test.canJudge()).isFalse();
        assertThat(test.rejects(4)).isFalse();
    }

    private static double[] column(List<String[]> rows, int index) {
        return rows.stream().mapToDouble(row -> Double.parseDouble(row[index])).toArray();
    }
}
