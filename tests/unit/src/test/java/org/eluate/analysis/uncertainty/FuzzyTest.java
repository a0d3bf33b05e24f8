package org.eluate.analysis.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eluate.analysis.uncertainty.Results.approach;
import static org.eluate.analysis.uncertainty.Results.run;

import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FuzzyTest {
    /** At α = 0.5 the cuts are 1 to 3 and 5 to 7. */
    private static final String INPUTS =
            "name=a value=2 half-width=2 distribution=triangular; name=b value=6 half-width=2 distribution=triangular";

    @ParameterizedTest
    @CsvSource({
        "a + b, 6, 10",
        "a * b, 5, 21",
        "a / (a + b), 0.125, 0.375",
        "a - a + b, 5, 7",
        "(a - 2)^2 + b, 5, 8",
        "a * (3 - a) - b, -7, -2.75",
        "abs(a - 1.7) * b, 0, 9.1",
        "sin(a * b), -1, 1"
    })
    void aCutIsTheExactRangeOfTheModel(String expression, double low, double high) {
        Result result = run(INPUTS, "membership=0.5", "y = " + expression);

        assertThat(approach(result, Approach.FUZZY, "low")).isCloseTo(low, within(1e-8));
        assertThat(approach(result, Approach.FUZZY, "high")).isCloseTo(high, within(1e-8));
    }

    @Test
    void byDefaultACutHoldsTheCoverageProbabilityOfTheTriangle() {
        Result result = run("name=a value=0 u=1", "", "y = a");

        assertThat(approach(result, Approach.FUZZY, "expanded"))
                .isCloseTo(Math.sqrt(6) * (1 - Math.sqrt(0.05)), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"b / (a - 1.5)", "b / (a - 1.5)^2", "b * (a - 1.5)^-2", "b * ln(a - 1.5)", "b * tan(a)"})
    void aPoleWithinTheCutsGivesNoInterval(String expression) {
        Table table = run(INPUTS, "membership=0.5", "y = " + expression).table(Uncertainty.APPROACHES);

        assertThat(table.text(Approach.FUZZY.ordinal(), "note")).startsWith("not applicable");
        assertThat(table.number(Approach.FUZZY.ordinal(), "expanded")).isNaN();
    }
}
