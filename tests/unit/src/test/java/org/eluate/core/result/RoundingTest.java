package org.eluate.core.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {
    @ParameterizedTest
    @CsvSource({
        "10.05762, 0.02713, 10.058 ± 0.027",
        "1.2345, 0.0996, 1.23 ± 0.10",
        "123456, 1234, 123500 ± 1200",
        "5, 0.5, 5.00 ± 0.50",
        "-0.0001, 0.21, 0.00 ± 0.21"
    })
    void anUncertaintyHasTwoDigitsAndTheValueMatches(double value, double uncertainty, String printed) {
        assertThat(new Quantity(value, uncertainty, "")).hasToString(printed);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1.5, 1.5", "1234567.8, 1234568", "0.000123456, 0.00012346", "1.5e-9, 1.5e-9", "2e15, 2e15"})
    void theDefaultNeverPadsWithZeros(double value, String printed) {
        assertThat(Rounding.DEFAULT.format(value)).isEqualTo(printed);
    }

    @Property(seed = "1")
    void whatIsPrintedReadsBackWithinHalfItsLastDigit(
            @ForAll @DoubleRange(min = 1, max = 9.99) double mantissa,
            @ForAll @IntRange(min = -30, max = 30) int exponent) {
        double value = mantissa * Math.pow(10, exponent);
        assertThat(Double.parseDouble(Rounding.significant(2).format(value)))
                .isCloseTo(value, within(0.0500001 * Math.pow(10, exponent)));
    }
}
