package org.eluate.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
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

    @Test
    void screeningDropsAnOutlierButNeverLeavesOnlyEqualValues() {
        assertThat(Outliers.withoutOutliers(List.of(10.0, 10.1, 15.0, 9.9, 10.05), 0.05))
                .containsExactly(10.0, 10.1, 9.9, 10.05);
        assertThat(Outliers.withoutOutliers(List.of(10.0, 10.0, 10.0, 10.1), 0.05))
                .hasSize(4);
    }
}
