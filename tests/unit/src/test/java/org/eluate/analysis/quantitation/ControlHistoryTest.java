package org.eluate.analysis.quantitation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.eluate.core.result.Result;
import org.eluate.core.result.Verdict;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlHistoryTest {
    private static final String CHECK = "analyte_control_chart";

    /** The first seven have a mean of 50 and an s of 1, and the last seven lie above 50. */
    private static final String EARLIER = "value\n49\n51\n49\n51\n49\n51\n50\n" + "50.5\n50.4\n".repeat(3) + "50.5\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "49   | ''                                            | released",
                "46.9 | ''                                            | held",
                "46.9 | target-low = 40;target-high = 60              | released",
                "49   | target-low = 49.5;target-high = 52            | held",
                "46.9 | chart-centre = 50;chart-sd = 2                | released",
                "50.6 | ''                                            | held",
                "50.6 | one-side-points = 0                           | released",
                "50.6 | edit = exclude row=10 reason=\"wrong vial\"   | released"
            })
    void theLimitsRulesAndEditsOfAChartsJobJudgeTheBatch(double today, String lines, String status) {
        Result result = quantify(chart(EARLIER, lines.replace(';', '\n')), ",control,,," + 10 * today);

        assertThat(result.table("results").text(0, "status")).isEqualTo(status);
    }

    @Test
    void aBareTableIsJudgedAsAJobWithNoSettingsIs() {
        Result ofJob = quantify(chart(EARLIER, ""), ",control,,,490");
        Result ofTable = quantify(folder.resolve("earlier.csv"), ",control,,,490");

        assertThat(ofTable.check(CHECK).criterion())
                .isEqualTo(ofJob.check(CHECK).criterion());
        assertThat(ofTable.check(CHECK).criterion()).matches("47[.0]* to 53[.0]*, .*");
    }

    @Test
    void anEarlierPointOutOfControlIsWarnedOfUntilItIsReleased() {
        String earlier = EARLIER + "40\n";

        assertThat(quantify(chart(earlier, ""), ",control,,,500").warnings())
                .anyMatch(warning -> warning.startsWith("chart.job: Hold every result"));
        assertThat(quantify(chart(earlier, "edit = release row=15 reason=mended"), ",control,,,500")
                        .warnings())
                .noneMatch(warning -> warning.contains("Hold every result"));
    }

    @Test
    void theControlIsConvertedToTheUnitOfItsChart() {
        Path chart = chart("value,unit\n50000,µg/kg\n", "target-low = 45000\ntarget-high = 55000");

        assertThat(quantify(chart, ",control,,,540").check(CHECK).verdict()).isEqualTo(Verdict.PASS);
        assertThat(quantify(chart, ",control,,,560").check(CHECK).verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aChartsJobInPercentTakesTheRecovery() {
        Path chart = chart("value,unit\n101,%\n", "target-low = 95\ntarget-high = 105");

        assertThat(quantify(chart, ",control,50,mg/kg,520").check(CHECK).statistic())
                .isBetween(103.99, 104.01);
    }

    @Test
    void eachControlSampleOfATableHasItsOwnChart() {
        Path table = Fixtures.write(
                folder, "two.csv", "sample,value\n" + "Low QC,19\nhigh,99\nlow\u00a0qc,21\nhigh,101\n".repeat(4));

        assertThat(quantify(table, "LOW QC,control,,,200").check(CHECK).verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(quantify(table, "high,control,,,200").check(CHECK).verdict()).isEqualTo(Verdict.FAIL);
        assertThat(quantify(table, "new,control,,,200").check(CHECK).verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
        assertThatThrownBy(() -> quantify(table, ",control,,,200")).hasMessageContaining("mixes the samples");
    }

    @Test
    void aChartThatCannotJudgeTheControlIsRefused() {
        assertThatThrownBy(() -> quantify(chart(EARLIER, "chart = means"), ",control,,,500"))
                .hasMessageContaining("chart of individuals");
        assertThatThrownBy(() -> quantify(chart(EARLIER, ""), "a,control,,,500\nb,control,,,200"))
                .hasMessageContaining("several control series");
    }

    private Path chart(String table, String lines) {
        Fixtures.write(folder, "earlier.csv", table);
        return Fixtures.write(
                folder,
                "chart.job",
                "format = 1\nanalysis = control-chart\ninput.table = earlier.csv\n" + lines + "\n");
    }

    private Result quantify(Path history, String controls) {
        Path sequence = Fixtures.write(folder, "sequence.csv", """
                sample,role,concentration,unit,response
                s,unknown,,,300
                a,standard,10,mg/kg,100.1
                b,standard,50,mg/kg,499.9
                c,standard,100,mg/kg,999.9
                d,standard,140,mg/kg,1400.1
                """ + controls + "\n");
        return Eluate.run(Eluate.job("quantify", "", sequence).withFile("control-history", history));
    }
}
