package org.eluate.analysis.validation;

import static org.eluate.analysis.validation.Runs.cell;
import static org.eluate.analysis.validation.Runs.isSignificant;
import static org.eluate.analysis.validation.Runs.passes;
import static org.eluate.analysis.validation.Runs.texts;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eluate.core.job.Job;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.testing.Eluate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The worked cases of recovery, reference materials and proficiency tests. */
class TruenessCasesTest {
    static final String BY_VOLUME = "column=found=extract_mg_l column=spike_volume=spike_ml ";

    @ParameterizedTest
    @ValueSource(strings = {"loq", "selectivity"})
    void aSpikeAddedByVolume(String purpose) {
        Case worked = new Case("validation/hplc-" + purpose + "-recovery");
        Job job = Eluate.job("recovery", BY_VOLUME, worked.file("recovery.csv"));
        Result inSample = Eluate.run(job);
        Result inExtract = Eluate.run("recovery", BY_VOLUME + "recovery-basis=extract", worked.file("recovery.csv"));
        Result limits = Eluate.run(
                "detection-limits",
                "claimed-loq=2 test-portion=10 extract-volume=100",
                new Case("validation/hplc-calibration-linear").file("calibration.csv"));

        mean(worked, inExtract)
                .eachRow(inSample.table("samples"), TruenessCasesTest::sampleOf, "mg_kg=found added_mg_kg=added")
                .eachRow(
                        inExtract.table("samples"),
                        TruenessCasesTest::sampleOf,
                        "added_mg_l=added recovery_pct=recovery_percent")
                .cells("", inSample.table("samples"), 2, "unspiked_mean_mg_kg=native")
                .cells("", inExtract.table("samples"), 2, "unspiked_mean_mg_l=native")
                .cells("", inSample.table("matrices"), 0, "recovery_mean_pct.mass_basis=mean_percent")
                .cells("", limits.table("limits"), "claim", "loq_mg_kg=loq_in_sample")
                .verify();
    }

    private static String sampleOf(int row) {
        return row < 2 ? "unspiked_" + (row + 1) + "." : "spiked_" + (row - 1) + ".";
    }

    private static Case mean(Case worked, Result recovery) {
        return worked.cells(
                        "", recovery.table("matrices"), 0, "recovery_mean_pct=mean_percent recovery_sd_pct=sd_percent")
                .grubbs("", recovery, "")
                .put("mean_within_80_120", passes(recovery, "recovery"));
    }

    @Test
    void aSpikeAddedByWeight() {
        Case worked = new Case("validation/dma-loq-recovery");
        Result total = Eluate.run("recovery", "recovery-of=total", worked.file("recovery.csv"));
        Table samples = total.table("samples");
        for (int row = 0; row < samples.rows().size(); row++) {
            String prefix = "replicate_" + (row + 1) + ".";
            double expected = samples.number(row, "native") + samples.number(row, "added");
            double mass = samples.number(row, "measured") / expected;
            worked.cells(prefix, samples, row, "total_ng=measured recovery_pct=recovery_percent")
                    .put(prefix + "expected_ug_kg", expected)
                    .put(prefix + "native_ng", samples.number(row, "native") * mass)
                    .put(prefix + "spike_ng", samples.number(row, "added") * mass);
        }
        mean(worked, total)
                .cells(
                        "",
                        Eluate.run("recovery", "", worked.file("recovery.csv")).table("matrices"),
                        0,
                        "spike_only_recovery_mean_pct=mean_percent")
                .verify();
    }

    @Test
    void twelveProficiencyResultsInMixedUnits() {
        Case worked = new Case("validation/hplc-proficiency-z-scores");
        Result result = Eluate.run("proficiency", "", worked.file("proficiency.csv"));
        Table scores = result.table("scores");
        IntStream.range(0, scores.rows().size())
                .forEach(row -> worked.put(
                        "result_" + (row + 1) + ".absolute_relative_bias_pct",
                        Math.abs(scores.number(row, "bias_percent"))));

        worked.eachRow(
                        scores,
                        row -> "result_" + (row + 1) + ".",
                        "z bias_mg_kg=bias relative_bias_pct.annex=bias_percent")
                .values(
                        "",
                        result,
                        "mean_absolute_relative_bias_pct=mean_absolute_bias_percent mean_signed_relative_bias_pct=mean_bias_percent")
                .put("all_z_satisfactory", passes(result, "z"))
                .put(
                        "results_with_bias_over_10_pct",
                        result.warnings().stream()
                                .filter(warning -> warning.endsWith("assigned value: 5."))
                                .count())
                .verify();
    }

    static String certificates(Case worked) {
        return worked.rows("certificates.csv").stream()
                .map(row ->
                        "certificate=\"material=%s value=%s lower=%s upper=%s\" ".formatted((Object[]) row.values()))
                .collect(Collectors.joining());
    }

    @Test
    void twoControlMaterialsAgainstTheirCertificates() {
        Case worked = new Case("validation/hplc-control-sample-trueness");
        Result result = Eluate.run("trueness", certificates(worked), worked.file("replicates.csv"));
        for (String material : texts(result.table("materials"), "group")) {
            String key = material.replace('-', '_');
            worked.cells(material + ".", result.table("materials"), material, "mean_mg_kg=mean")
                    .put(
                            material + ".absolute_relative_bias_pct",
                            Math.abs(result.check("bias_" + key).statistic()))
                    .put(material + ".within_limits", passes(result, "limits_" + key))
                    .put(material + ".t", Math.abs(cell(result, "tests", "t_" + key, "statistic")));
        }
        worked.cells("", result.table("tests"), 0, "t_critical=critical")
                .values("", result, "mean_absolute_relative_bias_pct=mean_absolute_bias_percent")
                .verify();
    }

    @Test
    void riceIsTestedOnItsDayMeans() {
        Case worked = new Case("validation/dma-trueness");
        String certificate = "certificate=value=" + worked.parameter("reference_ug_kg");
        Result byDay = Eluate.run("trueness", certificate, worked.file("replicates.csv"));
        Result single = Eluate.run("trueness", certificate + " run-means=no", worked.file("replicates.csv"));

        worked.cells("", byDay.table("materials"), 0, "mean sd apparent_recovery_pct=recovery_percent")
                .put("absolute_bias", -byDay.table("materials").number(0, "bias"))
                .put("absolute_relative_bias_pct", -byDay.check("bias").statistic())
                .put("t", -cell(single, "tests", "t", "statistic"))
                .put("day_means.t", -cell(byDay, "tests", "t", "statistic"))
                .cells("", single.table("tests"), 0, "t_critical=critical")
                .cells("day_means.", byDay.table("tests"), 0, "t_critical=critical")
                .put("bias_significant", isSignificant(single, "t"))
                .verify();
    }
}
