package org.eluate.analysis.uncertainty.internal.montecarlo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eluate.analysis.uncertainty.internal.model.Equation;
import org.eluate.analysis.uncertainty.internal.model.Interval;
import org.eluate.analysis.uncertainty.internal.propagation.Correlations;
import org.eluate.analysis.uncertainty.internal.propagation.InputQuantity;
import org.eluate.analysis.uncertainty.internal.propagation.Measurement;
import org.eluate.core.Progress;
import org.eluate.stats.Distribution;
import org.eluate.stats.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplingTest {
    @Test
    void normalDeviatesFillEveryBandOutToTheFarTails() {
        int bands = 90;
        long[] counts = new long[bands];
        double[] block = new double[10_000];
        Draws draws = new Draws(1, 0);
        for (int i = 0; i < 1000; i++) {
            draws.normal(block, 0, 1);
            for (double z : block) {
                counts[(int) Math.max(0, Math.min(bands - 1, (z + 4.5) * 10))]++;
            }
        }

        double chiSquared = 0;
        for (int band = 0; band < bands; band++) {
            double above = band == 0 ? 1 : Distribution.NORMAL.upperTail(band / 10.0 - 4.5);
            double beyond = band == bands - 1 ? 0 : Distribution.NORMAL.upperTail(band / 10.0 - 4.4);
            double expected = 1e7 * (above - beyond);
            chiSquared += Math.pow(counts[band] - expected, 2) / expected;
        }
        assertThat(Distribution.chiSquared(bands - 1).upperTail(chiSquared)).isBetween(0.001, 0.999);
    }

    @ParameterizedTest
    @CsvSource({"1 / x, 0.06", "'max(x, 1)', 0.06", "exp(5 * x), 0.001", "x - x, 0.06"})
    void keepingOnlyTheTailsGivesWhatSortingEveryTrialGives(String expression, double keptFraction) {
        int trials = 20_000;
        Measurement measurement = Measurement.of(
                List.of(InputQuantity.normal("x", 1, 1)), Correlations.NONE, List.of("y = " + expression));
        Equation y = measurement.model().equations().get(0);
        MonteCarlo monteCarlo = new MonteCarlo(measurement, trials, 3, 0.95);
        double[] all = new double[trials];
        monteCarlo.simulate(
                0, trials, (slots, start, count) -> System.arraycopy(slots[y.slot()], 0, all, start, count));
        Arrays.sort(all);

        Simulated found =
                monteCarlo.run(List.of(y), y, keptFraction, Progress.NONE).get(0);

        Summary summary = Summary.of(all);
        assertThat(found.mean()).isCloseTo(summary.mean(), within(1e-9 * summary.sd()));
        assertThat(found.u()).isCloseTo(summary.sd(), within(1e-9 * summary.sd()));
        assertThat(found.symmetric()).isEqualTo(new Interval(all[499], all[19_499]));
        assertThat(2 * found.shortest().halfWidth())
                .isEqualTo(IntStream.range(0, 1000)
                        .mapToDouble(i -> all[i + 19_000] - all[i])
                        .min()
                        .orElseThrow());
    }

    @Property(seed = "11", tries = 200)
    void sortsAsTheLibraryDoes(@ForAll double[] values) {
        double[] expected = values.clone();
        Arrays.sort(expected);

        Sorting.sort(values);

        assertThat(values).isEqualTo(expected);
    }
}
