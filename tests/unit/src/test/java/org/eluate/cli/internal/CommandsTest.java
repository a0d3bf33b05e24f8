package org.eluate.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.eluate.core.Extension;
import org.eluate.core.analysis.Analysis;
import org.eluate.testing.Eluate;
import org.eluate.testing.Eluate.Output;
import org.eluate.testing.Fixtures;
import org.eluate.testing.Sum;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    @TempDir
    Path folder;

    private Path table;

    @BeforeEach
    void writeTable() {
        table = Fixtures.write(folder, "numbers.csv", "value\n1\n2\n-10\n");
    }

    private static Output run(Object... arguments) {
        return Eluate.command(Sum.ENGINE, arguments);
    }

    @Test
    void aBadFileGetsOneLineAndTheRestOfTheBatchGoesOnInOrder() {
        Path bad = Fixtures.write(folder, "bad.csv", "value\n1\nabc\n");
        Path other = Fixtures.write(folder, "other.csv", "value\n5\n");
        Output output = run("sum", table, bad, folder.resolve("absent.csv"), other, "--json");
        assertThat(output.status()).isEqualTo(1);
        assertThat(output.out().lines())
                .satisfiesExactly(
                        first -> assertThat(first).contains("\"values\":{\"sum\":-7.0}"),
                        second -> assertThat(second).contains("\"values\":{\"sum\":5.0}"));
        assertThat(output.err().lines())
                .satisfiesExactly(
                        first -> assertThat(first).contains("bad.csv", "3", "abc"),
                        second -> assertThat(second).contains("absent.csv: no such file"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--factor|0|must be above 0",
                "--factor|1,5|decimals with a point",
                "--facter|2|Unknown option",
                "--report|out.docx|must end in",
                "--edit|exclude row=1|needs its reason",
                "--edit|drop row=1 reason=x|the actions are exclude"
            })
    void wrongUsageExitsWithTwoBeforeAnyWork(String option, String value, String message) {
        Output output = run("sum", table, option, value);
        assertThat(output.status()).isEqualTo(2);
        assertThat(output.out()).isEmpty();
        assertThat(output.err()).contains(message);
    }

    @Test
    void aFailedCheckChangesTheStatusOnlyWhenStrict() {
        assertThat(run("sum", table, "--no-signed", "--factor", "10").status()).isZero();
        assertThat(run("sum", table, "--no-signed", "--factor", "10", "--strict")
                        .status())
                .isEqualTo(3);
        assertThat(run("sum", table, "--strict").status()).isZero();
    }

    @Test
    void optionsOverrideTheMethodAndAMisspeltSettingIsRefused() {
        Path method = Fixtures.write(folder, "a.method", "format = 1\nfactor = 2\nsigned = no\n");
        assertThat(run("sum", table, "--method", method, "--json").out()).contains("\"sum\":26.0");
        assertThat(run("sum", table, "--method", method, "--signed", "--json").out())
                .contains("\"sum\":-14.0");
        Output misspelt = run("sum", table, "--method", Fixtures.write(folder, "b.method", "format = 1\nfacter = 2\n"));
        assertThat(misspelt.status()).isEqualTo(1);
        assertThat(misspelt.err()).contains("facter");
    }

    @Test
    void aSavedJobReplaysItsEdits() {
        Path job = folder.resolve("sum.job");
        Output first = run("sum", table, "--edit", "exclude row=3 reason=\"a spill\"", "--save-job", job, "--json");
        assertThat(first.out()).contains("\"sum\":3.0");
        assertThat(run("run", job, "--json")).isEqualTo(first);
    }

    @Test
    void anExportedTableCanBeReadAgainButNeverOverwritesAnInput() {
        Path precise = Fixtures.write(folder, "precise.csv", "value\n1.2340\n");
        Path export = folder.resolve("terms.csv");
        run("sum", precise, "--export", "terms=" + export);
        assertThat(run("sum", export, "--json").out()).contains("\"sum\":1.234}", "\"warnings\":[]");
        assertThat(run("sum", table, "--export", "terms=" + table).err()).contains("never overwritten");
        assertThat(table).hasContent("value\n1\n2\n-10\n");
    }

    @Test
    void everyInstalledAnalysisHasHelp() {
        String overview = Eluate.command("--help").out();
        for (Extension<Analysis> analysis : Eluate.ENGINE.extensions().all(Analysis.class)) {
            Output help = Eluate.command(analysis.id(), "--help");
            assertThat(help.err()).isEmpty();
            assertThat(help.out()).contains("Usage: eluate " + analysis.id(), "--json");
            assertThat(overview).contains("  " + analysis.id() + " ");
        }
        assertThat(run("sum", "--help").out()).contains("100 % is 1.", "Columns: value");
    }
}
