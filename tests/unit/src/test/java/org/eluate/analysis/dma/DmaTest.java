package org.eluate.analysis.dma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eluate.core.job.Job;
import org.eluate.core.result.Cell;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Settings;
import org.eluate.testing.Cases;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DmaTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"long, 0, 0.0520, -0.00100", "short, 8, 0.000853, -0.00000025"})
    void agreesWithThePublishedCurves(String cell, int firstLevel, String b, String c) {
        String name = "validation/dma-calibration-" + cell + "-cell";
        Job job = Eluate.job("dma", "", Fixtures.shared("cases/" + name + "/unknowns.csv"))
                .withFile("calibration", Fixtures.shared("cases/" + name + "/calibration.csv"));
        Result free = Eluate.run(job);
        Result origin = Eluate.run(job.withSettings(
                Settings.parsePairs("origin=true instrument-curve=\"cell=" + cell + " b=" + b + " c=" + c + "\"")));
        String key = cell + "_cell_";
        Map<String, Double> found = new HashMap<>();
        Map.of("origin.", origin, "iso_8466_2.", free).forEach((prefix, result) -> {
            found.put(prefix + "b", result.number(key + "slope"));
            found.put(prefix + "c", result.number(key + "curvature"));
            found.put(
                    prefix + "b_half_interval",
                    ((Cell.Numeric) result.value(key + "slope").cell()).uncertainty());
            found.put(
                    prefix + "c_half_interval",
                    ((Cell.Numeric) result.value(key + "curvature").cell()).uncertainty());
            found.put(prefix + "residual_sd", result.number(key + "residual_sd"));
            found.put(prefix + "vertex_ng", result.check(key + "vertex").statistic());
            Result line =
                    Eluate.run(job.withSettings(Settings.parsePairs("model=linear origin=" + (result == origin))));
            found.put(prefix + "mandel_pg", line.check(key + "mandel").statistic());
            Table standards = result.table(key + "standards");
            for (int row = firstLevel == 0 ? 1 : 0; row < standards.rows().size(); row++) {
                found.put("level_" + (firstLevel + row) + ".mass_ng", standards.number(row, "concentration"));
                found.put(
                        prefix + "level_" + (firstLevel + row) + ".back_calculated_error_pct",
                        standards.number(row, "error_percent"));
            }
        });
        found.put("iso_8466_2.a", free.number(key + "intercept"));
        found.put("iso_8466_2.method_sd_ng", free.number(key + "method_sd"));
        found.put(
                "iso_8466_2.intercept_significant",
                origin.check(key + "intercept_zero").verdict() == Verdict.FAIL ? 1.0 : 0);
        found.put("origin.quadratic_r", origin.number(key + "r"));
        found.put(
                "instrument.b_relative_difference_pct",
                origin.check(key + "instrument_b").statistic());
        found.put(
                "instrument.c_relative_difference_pct",
                origin.check(key + "instrument_c").statistic());
        Table results = origin.table("results");
        for (int row = 0; row < 2; row++) {
            String unknown = "unknown_" + (row + 1) + ".";
            found.put(unknown + "mass_ng", results.number(row, "mass_ng"));
            found.put(unknown + "mercury_ug_kg", results.number(row, "concentration"));
            found.put(
                    unknown + "within_calibrated_range",
                    results.text(row, "flag").isEmpty() ? 1.0 : 0);
        }
        Cases.assertAgree(name, found);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "long,0.30 | ''",
                "long,0.11 | < LOQ",
                "long,0.70 | above range; between the cells",
                "short,0.02 | below range; between the cells",
                "long,0.78 | above range; beyond the turning point of the curve",
                "long,0.81 | above range; saturated",
                "short,0.60 | above range"
            })
    void flagsWhatTheCurvesCannotRead(String reading, String flag) {
        assertThat(flags("", "2020-02-01,unknown,0.25," + reading)).containsExactly(flag);
    }

    @Test
    void aLowReadingAfterAHighOneNeedsACleanBlankBetween() {
        String high = "2020-02-01,unknown,0.25,short,0.4";
        String low = "2020-02-01,unknown,0.25,long,0.3";
        String dirty = "2020-02-01,blank,,long,0.09";
        assertThat(flags("", high, low)).containsExactly("", "held: carry-over");
        assertThat(flags("", high, dirty, low)).last().isEqualTo("held: blank failed");
        assertThat(flags("", high, dirty, "2020-02-01,blank,,long,0.01", low))
                .last()
                .isEqualTo("");
    }

    @Test
    void aCurveExpiresAfterThreeMonths() {
        assertThat(flags("", "2020-04-06,unknown,0.25,long,0.3", "2020-04-07,unknown,0.25,long,0.3"))
                .containsExactly("", "held: curve expired");
        assertThat(flags("curve-months=4", "2020-04-07,unknown,0.25,long,0.3")).containsExactly("");
    }

    @Test
    void withTwoCurvesAReadingMustNameItsCell() {
        assertThatThrownBy(() -> flags("", "2020-02-01,unknown,0.25,,0.3"))
                .hasMessageContainingAll("line 2", "which cell");
    }

    @Test
    void anExportIsReadByItsColumnNamesAndItsOwnResultIsIgnored() {
        Table results = run(
                        "",
                        "Pos;SampleName;Weight (mg);Height;Hg (ng);Concentration (µg/kg);Cell\n1;rice;250,0;0,3000;9,9;39,6;Cell 1\n")
                .table("results");
        assertThat(results.text(0, "sample")).isEqualTo("rice");
        // 2 (A − a) / (b + √(b² + 4 c (A − a))) / 0.25 g, with the published a, b and c.
        double rise = 0.3 - 0.02185053618;
        assertThat(results.number(0, "concentration"))
                .isCloseTo(
                        2
                                * rise
                                / (0.04603387181 + Math.sqrt(Math.pow(0.04603387181, 2) - 4 * 0.0007386157401 * rise))
                                / 0.25,
                        within(1e-6));
    }

    private List<String> flags(String settings, String... rows) {
        return Cases.column(
                run(settings, "date,role,portion_g,cell,absorbance\n" + String.join("\n", rows) + "\n")
                        .table("results"),
                "flag");
    }

    private Result run(String settings, String table) {
        return Eluate.run(Eluate.job("dma", settings, Fixtures.write(folder, "readings.csv", table))
                .withFile("calibration", Fixtures.example("mercury/data/calibration.csv")));
    }
}
