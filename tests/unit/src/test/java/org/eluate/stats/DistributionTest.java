package org.eluate.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DistributionTest {
    @Test
    void criticalValuesAgreeWithClosedForms() {
        assertThat(Distribution.t(1).critical(0.025)).isCloseTo(Math.tan(0.475 * Math.PI), within(1e-11));
        assertThat(Distribution.t(2).quantile(0.05)).isCloseTo(-0.9 / Math.sqrt(2 * 0.95 * 0.05), within(1e-12));
        assertThat(Distribution.f(2, 2).critical(0.01)).isCloseTo(99, within(1e-10));
        assertThat(Distribution.chiSquared(2).critical(1e-12)).isCloseTo(-2 * Math.log(1e-12), within(1e-10));
        assertThat(Distribution.t(Double.POSITIVE_INFINITY).quantile(0.975)).isCloseTo(1.959963985, within(1e-9));
    }

    @Test
    void outlierTestsAgreeWithTheTablesOfIso5725() {
        assertThat(Outliers.grubbsCritical(10, 0.05)).isCloseTo(2.290, within(5e-4));
        assertThat(Outliers.grubbsCritical(10, 0.01)).isCloseTo(2.482, within(5e-4));
        assertThat(Outliers.cochranCritical(8, 2, 0.05)).isCloseTo(0.680, within(5e-4));
        assertThat(Outliers.cochranCritical(8, 2, 0.01)).isCloseTo(0.794, within(6e-4));
    }

    @Test
    void withoutDegreesOfFreedomThereIsNoAnswer() {
        assertThat(Distribution.t(0).critical(0.05)).isNaN();
        assertThat(Distribution.f(3, 0).upperTail(2)).isNaN();
        assertThat(Outliers.grubbsCritical(2, 0.05)).isNaN();
    }

    @Property(seed = "61", tries = 100)
    void aCriticalValueHasItsOwnAlphaAsP(
            @ForAll @IntRange(min = 3, max = 300) int n, @ForAll @IntRange(min = 1, max = 200) int perMille) {
        double alpha = perMille / 1000.0;
        Distribution f = Distribution.f(n, 7);

        assertThat(f.upperTail(f.critical(alpha))).isCloseTo(alpha, withinPercentage(1e-8));
        assertThat(Outliers.grubbsP(n, Outliers.grubbsCritical(n, alpha))).isCloseTo(alpha, withinPercentage(1e-5));
        assertThat(Outliers.cochranP(n, 4, Outliers.cochranCritical(n, 4, alpha)))
                .isCloseTo(alpha, withinPercentage(1e-7));
    }
}
