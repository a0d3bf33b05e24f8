package org.eluate.analysis.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.eluate.analysis.uncertainty.Results.approach;
import static org.eluate.analysis.uncertainty.Results.cell;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eluate.analysis.uncertainty.internal.budget.PartKeys;
import org.eluate.core.job.Job;
import org.eluate.core.result.Result;
import org.eluate.core.result.Verdict;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The data are small enough for the expected values to be written out from the formulas. */
class StudiesTest {
    private static final String LABORATORIES = "A,98\nA,100\nB,101\nB,103\nB,105\nC,96\n";
    private static final String DESIGN = """
            temperature (°C),flow,value
            59,34,97
            61,34,103
            59,46,97.5
            61,46,103.5
            60,40,99
            """;
    private static final String FACTORS =
            "robustness-factor=\"name=temperature routine=0.5\" robustness-factor=\"name=flow routine=1.2\"";

    @TempDir
    Path folder;

    private Result run(String settings, String... keysAndTables) {
        Job job = Results.job("name=a value=100 u=1", "fixed-k=2 " + settings, "y = a");
        for (int i = 0; i < keysAndTables.length; i += 2) {
            job = job.withFile(
                    keysAndTables[i], Fixtures.write(folder, keysAndTables[i] + ".csv", keysAndTables[i + 1]));
        }
        return Eluate.run(job);
    }

    private Result validated(String settings, double certified, String design) {
        return run(
                settings,
                "intermediate-precision",
                "value\n99\n99\n100\n101\n101\n",
                "reference-material",
                "value,certified,expanded,k\n49.5," + certified + ",0.4,2\n50,,,\n50.5,,,\n",
                "robustness",
                design);
    }

    @Test
    void topDownWeighsUnequalReplicates() {
        Result result = run("", "interlaboratory", "laboratory,value\n" + LABORATORIES);

        double within = 10.0 / 3;
        double between = (2 * 1.5 * 1.5 + 3 * 2.5 * 2.5 + 4.5 * 4.5) / 2;
        double size = (6 - (4 + 9 + 1) / 6.0) / 2;
        double reproducibility = Math.sqrt(within + (between - within) / size);
        assertThat(result.table("top_down").number(0, "s_reproducibility")).isCloseTo(reproducibility, within(1e-12));
        assertThat(approach(result, Approach.TOP_DOWN, "expanded"))
                .isCloseTo(2 * 100 * reproducibility / 100.5, within(1e-12));
    }

    @Test
    void topDownDropsAnOutlierAndWarnsOfWhatIsNotNormal() {
        String twoHumps = IntStream.range(0, 20)
                .mapToObj(i -> "L" + i + "," + (i % 2 == 0 ? 99 : 101) + "\n")
                .collect(Collectors.joining());

        Result result = run("", "interlaboratory", "lab,result\n" + twoHumps + "X,130\n");

        assertThat(result.table("top_down_dropped").text(0, "laboratory")).isEqualTo("X");
        assertThat(approach(result, Approach.TOP_DOWN, "u")).isCloseTo(Math.sqrt(20.0 / 19), within(1e-12));
        assertThat(result.check("top_down_normality_1").statistic()).isCloseTo(0.33514, within(1e-5));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("normality test fails"));
    }

    private Result twoLevels(double stepAtLow) {
        String rows = IntStream.rangeClosed(-2, 2)
                .mapToObj(i -> "L" + i + ",low," + (10 + stepAtLow * i) + "\nL" + i + ",high," + (100 + i) + "\n")
                .collect(Collectors.joining());
        return run("", "interlaboratory", "laboratory,level,value\n" + rows);
    }

    @Test
    void topDownPoolsLevelsOnlyWhenTheyAreComparable() {
        Result similar = twoLevels(0.125);
        Result different = twoLevels(1);

        assertThat(approach(similar, Approach.TOP_DOWN, "u"))
                .isCloseTo(Math.sqrt(2.5 * (1 + 1.25 * 1.25) / 2), within(1e-12));
        assertThat(different.check("top_down_comparable").statistic())
                .isCloseTo((8 * Math.log(50.5) - 4 * Math.log(100)) / 1.125, within(1e-9));
        assertThat(approach(different, Approach.TOP_DOWN, "u")).isCloseTo(Math.sqrt(2.5), within(1e-12));
        assertThat(different.warnings()).anyMatch(warning -> warning.contains("only the nearest, high"));
    }

    @Test
    void aStudyOfAnotherComponentIsNotUsed() {
        Result result =
                run("reported-approach=top-down", "interlaboratory", "component,laboratory,value\nz,A,1\nz,B,2\n");

        assertThat(result.table(PartKeys.REPORTING).rows()).isEmpty();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("too few interlaboratory results for y"));
    }

    @Test
    void aStudyNeedsNoModel() {
        Path study = Fixtures.write(folder, "study.csv", "laboratory,value\nA,9\nB,10\nC,11\n");

        Result result = Eluate.run(Job.of(Uncertainty.ANALYSIS).withFile("interlaboratory", study));

        assertThat(result.value("result").text()).isEqualTo("10.0 ± 4.3");
    }

    @Test
    void barwickAndEllisonAddPrecisionRecoveryAndScaledRobustness() {
        Result result = validated(FACTORS, 50.2, DESIGN);

        double recovery = Math.sqrt(0.25 / (3 * 50 * 50) + Math.pow(0.2 / 50.2, 2));
        double significant = 0.06 / 2 * 0.5 / Math.sqrt(3);
        double insignificant = Math.sqrt(2) * 2.776445105 * 0.01 / (Math.sqrt(2) * 1.96) * 1.2 / 6;
        assertThat(result.check("recovery").verdict()).isEqualTo(Verdict.PASS);
        assertThat(cell(result, "robustness", "temperature", "t")).isCloseTo(6, within(1e-9));
        assertThat(cell(result, "robustness", "flow", "t")).isCloseTo(0.5, within(1e-9));
        assertThat(approach(result, Approach.BARWICK_ELLISON, "value")).isEqualTo(100);
        assertThat(approach(result, Approach.BARWICK_ELLISON, "u"))
                .isCloseTo(
                        100
                                * Math.sqrt(1e-4
                                        + recovery * recovery
                                        + significant * significant
                                        + insignificant * insignificant),
                        within(1e-8));
    }

    @Test
    void aSignificantRecoveryIsCorrectedAndCoveredForUncorrectedResults() {
        Result result = validated(FACTORS + " reported-approach=barwick-ellison", 55, DESIGN);

        assertThat(result.check("recovery").verdict()).isEqualTo(Verdict.FAIL);
        assertThat(result.number("result")).isCloseTo(110, within(1e-9));
        assertThat(100 + result.table(PartKeys.REPORTING).number(0, "relative_expanded_percent"))
                .isCloseTo(approach(result, Approach.BARWICK_ELLISON, "high"), within(1e-9));
    }

    @Test
    void aYoudenDesignNeedsTheSizeOfItsCodedVariation() {
        String coded = "pH,time,value\nA,+,103\nA,-,103\na,+,97\na,-,97\n";

        Result result = validated("robustness-factor=\"name=pH routine=0.1 tested=0.2\"", 50, coded);

        assertThat(cell(result, "robustness", "pH", "relative_u_percent"))
                .isCloseTo(6 / (2 * 0.2) * 0.1 / Math.sqrt(3), within(1e-9));
        assertThat(result.warnings())
                .anyMatch(warning -> warning.contains("no variation in routine use is given for time"));
        assertThatThrownBy(() -> validated("robustness-factor=\"name=pH routine=0.1\"", 50, coded))
                .hasMessageContaining("needs 'tested'");
    }

    @Test
    void replicatesWithinADayDoNotShrinkIntermediatePrecision() {
        Result result = run(
                "",
                "intermediate-precision",
                "day,value\n1,99\n1,99\n2,101\n2,101\n",
                "reference-material",
                "value,certified,u\n49,50,0.1\n51,50,0.1\n");

        assertThat(cell(result, "barwick_ellison", "Precision", "relative_u_percent"))
                .isCloseTo(Math.sqrt(2), within(1e-12));
        assertThat(cell(result, "barwick_ellison", "Precision", "dof")).isCloseTo(1, within(1e-12));
    }

    @Test
    void variabilityIsTheScatterOfTheRobustnessRuns() {
        Result result = run("", "robustness", DESIGN);

        assertThat(approach(result, Approach.VARIABILITY, "u"))
                .isCloseTo(Math.sqrt((9 + 9 + 6.25 + 12.25 + 1) / 4), within(1e-12));
        assertThat(result.check("variability_normality").verdict()).isEqualTo(Verdict.PASS);
    }
}
