package org.eluate.analysis.quantitation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eluate.core.job.Edit;
import org.eluate.core.job.Job;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReleaseTest {
    private static final String CURVE = """
            sample,role,concentration,unit,response,dilution
            a,standard,10,mg/kg,100.1,
            b,standard,50,mg/kg,499.9,
            c,standard,100,mg/kg,999.9,
            d,standard,140,mg/kg,1400.1,
            """;

    @TempDir
    Path folder;

    @Test
    void aFailedCheckHoldsTheBatchOrOnlyItsBracket() {
        String rows =
                "1,unknown,,,300,\n,check,50,,500,\n2,unknown,,,300,\n,check,50,,600,\n3,unknown,,,300,\n,check,50,,500,\n4,unknown,,,300,\n";
        assertThat(unknowns(run("", rows), "reported")).containsOnly("held");
        assertThat(unknowns(run("check-scope=bracket", rows), "status"))
                .containsExactly("released", "held", "held", "released");
    }

    @Test
    void anAcceptedCheckStillFailsButReleasesWithAFlag() {
        Result result = Eluate.run(job("", "1,unknown,,,300,\n,check,50,,600,\n")
                .plus(Edit.parse("accept check=analyte_check_row_6 reason=old")));
        assertThat(result.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(unknowns(result, "flag")).containsExactly("accepted: check failed");
    }

    @Test
    void aCheckAtTheTopLevelIsJudgedEvenIfItReadsAboveIt() {
        assertThat(run("", ",check,140,,1420,\n").check("analyte_check_row_5").verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(run("", ",check,140,,1900,\n").check("analyte_check_row_5").verdict())
                .isEqualTo(Verdict.FAIL);
        assertThat(run("", ",check,50,,0,\n").check("analyte_check_row_5").verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "min-r=0.9 | ,blank,,,25, | held: blank failed",
                "min-r=0.9 | ,blank,,,15, | ''",
                "min-r=0.9 | ,control,50,,430, | held: control failed",
                "min-r=0.995 | ,standard,70,,300, | held: curve failed",
                "replicate-rsd=2 | ,standard,50,mg/kg,530, | held: replicates scatter",
                "replicate-rsd=2 | ,standard,50,mg/kg,505, | ''",
                "duplicate-limit=10 | s,unknown,,,1350, | held: duplicates disagree",
                "duplicate-limit=10 | s,unknown,,,0, | held: duplicates disagree",
                "duplicate-limit=10 | s,unknown,,,1250, | ''"
            })
    void eachFailureHoldsTheSample(String settings, String row, String flag) {
        assertThat(unknowns(run(settings + " loq=5", "s,unknown,,,1200,\n" + row + "\n"), "flag")
                        .get(0))
                .isEqualTo(flag);
    }

    @Test
    void theMeanOfDuplicatesAtALimitIsNoPlainNumberBeyondIt() {
        assertThat(run("loq=20", "s,unknown,,,201,\ns,unknown,,,190,\n")
                        .table("samples")
                        .text(0, "reported"))
                .startsWith("< LOQ");
        assertThat(run("", "s,unknown,,,1390,\ns,unknown,,,1450,\n")
                        .table("samples")
                        .text(0, "reported"))
                .isEqualTo("> 140 mg/kg");
        assertThat(run("", "s,unknown,,,0,\ns,unknown,,,1450,\n")
                        .table("samples")
                        .text(0, "reported"))
                .isEqualTo("held");
    }

    @Test
    void aRunAboveTheRangeGivesWayToItsDilution() {
        Table samples = run("", "s,unknown,,,5000,\ns,unknown,,,520,10\n").table("samples");
        assertThat(samples.number(0, "concentration")).isCloseTo(520, within(0.1));
        assertThat(samples.text(0, "flag")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"505, 500, released", "560, 500, held", "508, 508, held"})
    void anOutOfControlPointHoldsTheBatch(double today, double recent, String status) {
        StringBuilder history = new StringBuilder("value\n");
        IntStream.range(0, 20)
                .forEach(i -> history.append(50 + (i % 2 == 0 ? 1 : -1)).append('\n'));
        IntStream.range(0, recent == 500 ? 0 : 7)
                .forEach(i -> history.append(recent / 10).append('\n'));
        Job job = job("", "s,unknown,,,300,\n,control,,," + today + ",\n")
                .withFile("control-history", Fixtures.write(folder, "history.csv", history.toString()));
        assertThat(unknowns(Eluate.run(job), "status")).containsExactly(status);
    }

    @ParameterizedTest
    @CsvSource({
        "upper-limit=100, pass pass pass fail fail fail",
        "upper-limit=100 decision-rule=guard-band, pass pass fail fail fail fail",
        "upper-limit=100 decision-rule=guarded-rejection, pass pass pass pass fail fail",
        "upper-limit=0.01 limit-unit=% decision-rule=guard-band guard-band=0.1, pass pass pass fail fail fail",
        "lower-limit=90 decision-rule=guard-band, fail fail fail pass pass pass",
        "upper-limit=200, pass pass pass pass pass not",
        "upper-limit=5, not fail fail fail fail fail"
    })
    void theDecisionRuleUsesTheExpandedUncertainty(String settings, String verdicts) {
        Result result = Eluate.run(
                withBudget(
                        job(
                                settings,
                                "1,unknown,,,50,\n2,unknown,,,800,\n3,unknown,,,950,\n4,unknown,,,1050,\n5,unknown,,,1200,\n6,unknown,,,2000,\n")));
        assertThat(unknowns(result, "conformity").stream().map(word -> word.split(" ")[0]))
                .containsExactly(verdicts.split(" "));
        assertThat(unknowns(result, "reported").get(1)).isEqualTo("80.0 ± 7.8 mg/kg (k = 1.96)");
    }

    @Test
    void aGuardBandIsNotJudgedOnTheCalibrationsIntervalAlone() {
        Result result = run("upper-limit=100 decision-rule=guard-band", "1,unknown,,,800,\n");
        assertThat(unknowns(result, "conformity")).containsExactly("not applicable");
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("cannot be judged"));
    }

    @Test
    void theWarningsOfABudgetReachTheResultsThatRestOnIt() {
        Job job = withBudget(job("", "1,unknown,,,800,\n"));
        Fixtures.write(folder, "inputs.csv", "name,value,u\na,100,5\nforgotten,1,0.5\n");

        assertThat(Eluate.run(job).warnings())
                .anyMatch(warning -> warning.matches("budget.job: No equation uses.*forgotten.*"));
    }

    private Job withBudget(Job job) {
        Fixtures.write(folder, "inputs.csv", "name,value,u\na,100,5\n");
        return job.withFile(
                "uncertainty",
                Fixtures.write(
                        folder,
                        "budget.job",
                        "format = 1\nanalysis = uncertainty\ninput."
                                + Eluate.ENGINE
                                        .signature("uncertainty")
                                        .inputs()
                                        .get(0)
                                        .key() + " = inputs.csv\nmodel = w = a\n"));
    }

    private static List<String> unknowns(Result result, String column) {
        Table table = result.table("results");
        return IntStream.range(0, table.rows().size())
                .filter(row -> table.text(row, "role").equals("unknown"))
                .mapToObj(row -> table.text(row, column))
                .toList();
    }

    private Job job(String settings, String rows) {
        return Eluate.job("quantify", settings, Fixtures.write(folder, "sequence.csv", CURVE + rows));
    }

    private Result run(String settings, String rows) {
        return Eluate.run(job(settings, rows));
    }
}
