package org.eluate.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class RobustStatisticsTest {
    @Test
    void interpolatesBetweenRanksAndLeavesItsInputAlone() {
        double[] values = {4, 1, 3, 2};

        assertThat(Quantiles.of(values, 0.3)).isCloseTo(1.9, within(1e-12));
        assertThat(Quantiles.of(values, 1)).isEqualTo(4);
        assertThat(Quantiles.median(values)).isEqualTo(2.5);
        assertThat(values).containsExactly(4, 1, 3, 2);
        assertThat(Quantiles.median(new double[0])).isNaN();
    }

    @Property(tries = 300, seed = "1")
    void selectionAgreesWithSorting(
            @ForAll @Size(min = 1, max = 200) List<@IntRange(min = -20, max = 20) Integer> numbers,
            @ForAll @DoubleRange(min = 0, max = 1) double share) {
        double[] values = numbers.stream().mapToDouble(number -> number).toArray();
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double rank = share * (values.length - 1);
        double below = sorted[(int) rank];
        assertThat(Quantiles.of(values, share))
                .isCloseTo(below + rank % 1 * (sorted[(int) Math.ceil(rank)] - below), within(1e-12));
        assertThat(Quantiles.select(values, (int) rank)).isEqualTo(below);
    }

    @Test
    void aGapAmongTheValuesGivesNoQuantile() {
        assertThat(Quantiles.median(new double[] {1, Double.NaN, 2, 3})).isNaN();
    }

    @Test
    void screeningDropsAnOutlierButNeverLeavesOnlyEqualValues() {
        assertThat(Outliers.withoutOutliers(List.of(10.0, 10.1, 15.0, 9.9, 10.05), 0.05))
                .containsExactly(10.0, 10.1, 9.9, 10.05);
        assertThat(Outliers.withoutOutliers(List.of(10.0, 10.0, 10.0, 10.1), 0.05))
                .hasSize(4);
    }
}
