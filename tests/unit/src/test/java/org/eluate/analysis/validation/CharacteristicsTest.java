package org.eluate.analysis.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eluate.analysis.validation.Runs.cell;
import static org.eluate.analysis.validation.Runs.numbers;
import static org.eluate.analysis.validation.Runs.on;
import static org.eluate.analysis.validation.Runs.texts;

import java.nio.file.Path;
import org.eluate.core.result.Check;
import org.eluate.core.result.Result;
import org.eluate.core.result.Verdict;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the worked cases leave out, against standards' examples, SciPy and closed forms. */
class CharacteristicsTest {
    @TempDir
    Path folder;

    @Test
    void theExampleOfDin32645() {
        Result result = Eluate.run("detection-limits", "", Fixtures.shared("corpus/chemcal/din32645.csv"));

        assertThat(cell(result, "limits", "din", "lod")).isCloseTo(0.139625393751, within(1e-10));
        assertThat(cell(result, "limits", "din", "loq")).isCloseTo(0.211949994753, within(1e-7));
    }

    @Test
    void limitsFromBlanksALowStandardAndNoise() {
        String table =
                "role,concentration,value,signal_to_noise|blank,,1,|blank,,2,|blank,,3,|low,,19,|low,,20,|low,,21,|,5,,20|,50,,230";
        Result eurachem = on(folder, "detection-limits", "claimed-loq=2", table);
        Result plus = on(folder, "detection-limits", "blank-limits=mean-plus", table);

        assertThat(cell(eurachem, "limits", "blanks", "lod")).isEqualTo(3);
        assertThat(cell(plus, "limits", "blanks", "lod")).isEqualTo(5.3);
        assertThat(cell(eurachem, "limits", "low", "loq")).isEqualTo(30);
        assertThat(cell(eurachem, "limits", "noise", "loq")).isEqualTo(2.5);
        assertThat(eurachem.check("low_cv").statistic()).isEqualTo(5);
        assertThat(eurachem.check("claim").verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aForcedOriginThatTheDataRejectFailsAndWarns() {
        Result result = on(
                folder, "linearity", "origin=yes", "concentration,response|1,15.1|2,24.9|3,35.2|4,44.9|5,55.1|6,64.8");

        assertThat(result.check("intercept").verdict()).isEqualTo(Verdict.FAIL);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("which the data reject"));
    }

    @Test
    void unequalLaboratoriesGiveReproducibility() {
        Result result = on(folder, "precision", "groups-are=laboratories", "laboratory,value|a,1|a,3|b,5|b,6|b,7|c,10");
        double between = (2 * 100 / 9.0 + 3 * 4 / 9.0 + 196 / 9.0) / 2;
        double within = 4 / 3.0;

        assertThat(result.number("ms_between")).isCloseTo(between, within(1e-12));
        assertThat(result.number("s_i")).isCloseTo(Math.sqrt(within + (between - within) / (11 / 6.0)), within(1e-12));
        assertThat(result.value("s_i").label()).isEqualTo("Reproducibility s_R");
    }

    @Test
    void aColumnForEachDayIsReadAsGroups() {
        assertThat(on(folder, "precision", "", "Monday,Tuesday|1,5|3,7").number("f"))
                .isEqualTo(8);
    }

    @Test
    void aTableCollectedFromAProjectIsReadPointByPoint() {
        Result result = on(
                folder,
                "precision",
                "",
                "result,date,percent,temperature_c|a,2026-01-05 09:00,10,150|a,2026-01-05 09:00,50,200"
                        + "|b,2026-01-05 11:00,10,152|b,2026-01-05 11:00,50,204");

        assertThat(numbers(result.table("levels"), "sd").toArray())
                .containsExactly(new double[] {Math.sqrt(2), Math.sqrt(8)}, within(1e-12));
    }

    @Test
    void duplicatesOnChangedDaysNeedNoWarningOfConditions() {
        String table = "sample,date,value|a,2026-01-05,10|a,2026-01-06,12|b,2026-01-05,20|b,2026-01-0X,18";

        assertThat(on(folder, "duplicates", "", table.replace('X', '7')).warnings())
                .noneMatch(warning -> warning.contains("no change of date"));
        assertThat(on(folder, "duplicates", "", table.replace('X', '5')).warnings())
                .anyMatch(warning -> warning.startsWith("For 1 of 2"));
    }

    @Test
    void pairsNeedNoNames() {
        assertThat(on(folder, "duplicates", "", "value 1,value 2|10,12|20,18")
                        .table("ranges")
                        .number(0, "sd"))
                .isCloseTo(Math.sqrt(2), within(1e-12));
    }

    @Test
    void aScoreOnItsLimitIsJudgedAsItIsInDecimal() {
        Result result = on(
                folder,
                "proficiency",
                "",
                "value,assigned,sd,expanded_lab,expanded_assigned|1.3,1.1,0.1,0.3,0.4|0.7,0.4,0.1,0.3,0.4|1,1.25,0.1,,");

        assertThat(texts(result.table("scores"), "performance"))
                .containsExactly("satisfactory", "unsatisfactory", "questionable");
        assertThat(result.check("en").statistic()).isCloseTo(0.6, within(1e-12));
    }

    @Test
    void aSpikeInMicrolitresIsConverted() {
        Result result = on(
                folder,
                "recovery",
                "",
                "found (mg/L),final_volume (mL),spike_volume (µL),spike_concentration (g/L)|0.9,100,100,1");

        assertThat(result.check("recovery").statistic()).isCloseTo(90, within(1e-9));
    }

    @Test
    void twoSeriesAgreeWithSciPy() {
        String table = "reference,candidate|10.1,10.9|10.3,10.2|9.9,11.8|10.2,9.9|10.0,11.4|10.4,10.6|,11.9";
        Result result = on(folder, "method-comparison", "comparison=independent", table);

        assertThat(cell(result, "tests", "pooled_t", "p")).isCloseTo(0.03107106837961848, within(1e-11));
        assertThat(cell(result, "tests", "welch_t", "p")).isCloseTo(0.03325134426468168, within(1e-11));
        assertThat(result.parts(Check.class)).extracting(Check::key).containsExactly("welch_t");
        assertThat(cell(
                        on(folder, "method-comparison", "comparison=independent tails=lower", table),
                        "tests",
                        "welch_t",
                        "p"))
                .isCloseTo(1 - 0.03325134426468168 / 2, within(1e-11));
    }

    @Test
    void pairsAgreeWithSciPy() {
        Result result = on(
                folder,
                "method-comparison",
                "",
                "reference,candidate,limit|71,76,6|61,68,6|50,48,6|60,57,6|82,88,6|95,99,6");

        assertThat(cell(result, "tests", "paired_t", "p")).isCloseTo(0.16438903389488227, within(1e-11));
        assertThat(result.check("slope").statistic())
                .isCloseTo(0.1383096853793953 / 0.10967323496039438, within(1e-10));
        assertThat(result.check("limits").statistic()).isEqualTo(1);
    }
}
