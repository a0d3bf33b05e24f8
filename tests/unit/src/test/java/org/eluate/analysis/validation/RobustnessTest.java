package org.eluate.analysis.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.eluate.analysis.validation.Runs.numbers;
import static org.eluate.analysis.validation.Runs.on;
import static org.eluate.analysis.validation.Runs.texts;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.testing.Eluate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RobustnessTest {
    /** The pilot plant of Box, Hunter and Hunter: its effects are 23, −5 and 1.5, and T × K is 10. */
    private static final String PLANT =
            "T,C,K,value 1,value 2|160,low,A,59,61|180,low,A,74,70|160,high,A,50,58|180,high,A,69,67"
                    + "|160,low,B,50,54|180,low,B,81,85|160,high,B,46,44|180,high,B,79,81";

    @TempDir
    Path folder;

    @Test
    void aFactorialGivesThePublishedEffects() {
        Result result = on(folder, "robustness", "interactions=yes", PLANT);

        assertThat(numbers(result.table("effects"), "effect").toArray())
                .containsExactly(new double[] {23, -5, 1.5, 1.5, 10, 0}, within(1e-12));
        assertThat(result.number("sd")).isCloseTo(Math.sqrt((64 + 1) / 9.0), within(1e-12));
        assertThat(result.value("finding").text()).endsWith("significant: T, C, T × K");
    }

    @Test
    void aSaturatedDesignIsJudgedByLenthsMethodOrAKnownSd() {
        String youden = "a,b,c,d,e,f,g,value|+,+,+,+,+,+,+,20|+,+,-,+,-,-,-,17|+,-,+,-,+,-,-,16|+,-,-,-,-,+,+,19"
                + "|-,+,+,-,-,+,-,8|-,+,-,-,+,-,+,7|-,-,+,+,-,-,+,9|-,-,-,+,+,+,-,8";
        Result lenth = on(folder, "robustness", "", youden);

        // The effects are 10, 0, 0.5, 1, −0.5, 1.5 and 1.5: without the first, their median size is 0.75.
        assertThat(lenth.check("effect_a").statistic()).isCloseTo(10 / (1.5 * 0.75), within(1e-9));
        assertThat(on(folder, "robustness", "method-sd=1", youden)
                        .check("effect_a")
                        .statistic())
                .isCloseTo(10 * Math.sqrt(2), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "plackett-burman,7,8",
        "plackett-burman,8,12",
        "plackett-burman,19,20",
        "plackett-burman,23,24",
        "factorial,4,16"
    })
    void theColumnsOfADesignAreBalancedAndOrthogonal(String kind, int factors, int runs) {
        String settings = IntStream.range(0, factors)
                .mapToObj(i -> " design-factor=name=f" + i)
                .collect(Collectors.joining());
        Table design =
                Eluate.run("robustness-design", "design=" + kind + settings).table("design");
        List<int[]> columns = IntStream.range(0, factors)
                .mapToObj(i -> texts(design, "f" + i).stream()
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .toList();

        assertThat(design.rows()).hasSize(runs);
        for (int[] one : columns) {
            assertThat(IntStream.of(one).sum()).isZero();
            columns.forEach(other -> assertThat(IntStream.range(0, runs)
                            .map(run -> one[run] * other[run])
                            .sum())
                    .isEqualTo(one == other ? runs : 0));
        }
    }

    @Test
    void aFactorWithThreeUnevenLevelsIsRefused() {
        assertThatThrownBy(() -> on(folder, "robustness", "", "ph,value|3,1|4,2|7,3"))
                .hasMessageContaining("'ph' needs two levels");
    }
}
