package org.eluate.analysis.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.eluate.analysis.validation.Runs.on;
import static org.eluate.analysis.validation.Runs.texts;

import java.nio.file.Path;
import org.eluate.core.result.Result;
import org.eluate.core.result.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlChartTest {
    private static final String SEVEN = "value|9|11|9|11|9|11|10";

    @TempDir
    Path folder;

    @Test
    void limitsStayFrozenFromSevenPointsUntilThereAreTwenty() {
        Result nineteen = on(folder, "control-chart", "", SEVEN + "|12|10".repeat(6));
        Result thirty = on(folder, "control-chart", "", SEVEN + "|12|10".repeat(6) + "|10" + "|11".repeat(10));

        assertThat(nineteen.number("upper_control")).isEqualTo(13);
        assertThat(nineteen.value("limits").text()).startsWith("provisional");
        assertThat(thirty.number("centre")).isCloseTo(10.6, within(1e-12));
        assertThat(thirty.value("limits").text()).startsWith("final");
    }

    @Test
    void aPointOutOfControlHoldsItsBatchUntilItIsReleased() {
        String table = "result,date,value|late,2026-01-09,14|early,2026-01-05,10";
        Result held = on(folder, "control-chart", "chart-centre=10 chart-sd=1", table);
        Result released = on(
                folder,
                "control-chart",
                "chart-centre=10 chart-sd=1",
                table,
                "release row=1 reason=\"wrong vial\"",
                "note row=2 reason=\"new column\"");

        assertThat(texts(held.table("points"), "status")).containsExactly("in control", "held");
        assertThat(held.warnings()).anyMatch(warning -> warning.endsWith("resolved: late."));
        assertThat(held.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(texts(released.table("points"), "note")).containsExactly("new column", "wrong vial");
        assertThat(released.verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void anOutlierOfTheBaselineSetsNoLimitsButIsStillJudged() {
        Result result = on(folder, "control-chart", "baseline-points=8", SEVEN + "|30");

        assertThat(result.number("sd")).isEqualTo(1);
        assertThat(result.table("points").text(7, "status")).isEqualTo("held");
    }

    @Test
    void aChartOfMeansTakesTheSdOfTheMeans() {
        assertThat(on(
                                folder,
                                "control-chart",
                                "chart=means baseline-points=3",
                                "batch,value 1,value 2|a,8,10|b,5,15|c,10,12")
                        .number("upper_control"))
                .isEqualTo(13);
    }

    @Test
    void theKnownSdOfSingleResultsIsDividedByRootN() {
        Result result = on(
                folder,
                "control-chart",
                "chart=means chart-centre=10 chart-sd=2",
                "value 1,value 2,value 3,value 4|9,10,11,12|8,9,10,11");

        assertThat(result.number("upper_control")).isEqualTo(13);
        assertThat(texts(result.table("points"), "plotted")).containsExactly("10.5", "9.5");
    }

    @ParameterizedTest
    @CsvSource({"2, 0, 3.267", "3, 0, 2.575", "5, 0, 2.114", "7, 0.076, 1.924", "10, 0.223, 1.777"})
    void theLimitsOfRangesAgreeWithShewhartsFactors(int replicates, double lower, double upper) {
        Result result = on(
                folder,
                "control-chart",
                "chart=ranges chart-centre=1",
                "batch,value|a,1" + "|a,2".repeat(replicates - 1));

        assertThat(result.number("lower_control")).isCloseTo(lower, within(6e-4));
        assertThat(result.number("upper_control")).isCloseTo(upper, within(6e-4));
    }

    @Test
    void duplicatesAreHeldAgainstARelativeTarget() {
        Result result = on(
                folder,
                "control-chart",
                "chart=relative-ranges target-high=8",
                "batch,value 1,value 2|a,95,105|b,99,101");

        assertThat(texts(result.table("points"), "status")).containsExactly("held", "in control");
    }

    @Test
    void oneTargetAloneIsRefusedForResults() {
        assertThatThrownBy(() -> on(folder, "control-chart", "target-low=80", SEVEN))
                .hasMessageContaining("target-high");
    }
}
