package org.eluate.analysis.validation;

import static org.eluate.analysis.validation.Runs.numbers;
import static org.eluate.analysis.validation.Runs.passes;
import static org.eluate.analysis.validation.Runs.save;
import static org.eluate.analysis.validation.Runs.texts;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.eluate.core.job.Job;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.testing.Eluate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The worked cases of uncertainty from validation data, which follow Relacre's guide 31. */
class UncertaintyCasesTest {
    private static final String RELACRE = "uncertainty-scheme=relacre-31 ";

    @TempDir
    Path folder;

    private Result uncertainty(String settings, Job... evidence) {
        return Eluate.run(
                "validation-uncertainty",
                settings,
                IntStream.range(0, evidence.length)
                        .mapToObj(i -> save(evidence[i], folder, "evidence" + i))
                        .toArray(Path[]::new));
    }

    private static int route(Result result, String route) {
        return texts(result.table("routes"), "route").indexOf(route);
    }

    private static Case total(Case worked, Result result) {
        return worked.cells(
                "",
                result.table("ranges"),
                0,
                "u_precision_pct=u_precision_percent u_combined_pct=u_combined_percent u_expanded_pct=expanded_percent");
    }

    private static void material(Case worked, Job trueness, Result uncertainty) {
        Table material = Eluate.run(trueness).table("materials");
        worked.cells("rm.", material, 0, "mean sd u_reference")
                .put("rm.absolute_relative_bias_pct", Math.abs(material.number(0, "bias_percent")))
                .put(
                        "rm.sd_pct",
                        uncertainty.table("routes").number(0, "scatter_percent") * Math.sqrt(material.number(0, "n")))
                .cells(
                        "rm.",
                        uncertainty.table("routes"),
                        0,
                        "u_reference_pct=u_reference_percent u_bias_pct=u_bias_percent u_expanded_pct=expanded_percent");
    }

    private static String spike(Case worked, String prefix, double solution, double volume) {
        worked.put(prefix + "u_spike_solution_pct", 100 * solution).put(prefix + "u_spike_volume_pct", 100 * volume);
        return " u-spike-solution=" + 100 * solution + " u-spike-volume=" + 100 * volume;
    }

    @Test
    void biasFromRecovery() {
        Case worked = new Case("validation/hplc-uncertainty-low");
        String spike = spike(
                worked,
                "",
                worked.parameter("u_spike_solution_mg_l") / 496.7,
                worked.parameter("u_spike_volume_ml") / 0.5);
        Job recovery = Eluate.job("recovery", TruenessCasesTest.BY_VOLUME + spike, worked.file("recovery.csv"));
        Result result = uncertainty(RELACRE + "u-precision=" + worked.parameter("cv_intermediate_pct"), recovery);
        Table samples = Eluate.run(recovery).table("samples");

        total(worked, result)
                .cells(
                        "",
                        result.table("routes"),
                        0,
                        "u_spike_pct=u_reference_percent absolute_relative_bias_pct=bias_percent u_bias_pct=u_bias_percent")
                .put("added_mg_kg", numbers(samples, "added").skip(2).average().orElseThrow())
                .put(
                        "found_mg_kg",
                        numbers(samples, "found").skip(2).average().orElseThrow() - samples.number(2, "native"))
                .verify();
    }

    @ParameterizedTest
    @ValueSource(strings = {"middle", "high"})
    void biasFromAReferenceMaterialAndProficiencyTests(String range) {
        Case worked = new Case("validation/hplc-uncertainty-" + range);
        String precision = "u-precision=" + worked.parameter("cv_intermediate_pct");
        String certificate = TruenessCasesTest.certificates(worked);
        Job trueness = Eluate.job("trueness", certificate, worked.file("replicates.csv"));
        Job rounds = Eluate.job("proficiency", "", worked.file("proficiency.csv"));
        Result relacre = uncertainty(RELACRE + precision, trueness, rounds);
        Result iso = uncertainty(precision, trueness, rounds);
        Result wider = uncertainty(
                RELACRE + precision,
                Eluate.job("trueness", certificate.replace("1100", "1000"), worked.file("replicates.csv")),
                rounds);
        Table scores = Eluate.run(rounds).table("scores");
        IntStream.range(0, scores.rows().size())
                .forEach(row -> worked.put(
                        "pt.result_" + (row + 1) + ".absolute_relative_bias_pct",
                        Math.abs(scores.number(row, "bias_percent"))));

        material(worked, trueness, relacre);
        robustSds(worked, relacre.table("routes").number(1, "u_reference_percent"));
        total(worked, relacre)
                .put(
                        "pt.sum_squared_bias",
                        numbers(scores, "bias_percent").map(bias -> bias * bias).sum())
                .cells(
                        "pt.",
                        relacre.table("routes"),
                        1,
                        "rms_bias_pct=bias_percent u_reference_pct=u_reference_percent u_bias_pct=u_bias_percent")
                .cells(
                        "iso_11352.pt.",
                        iso.table("routes"),
                        1,
                        "u_reference_pct=u_reference_percent u_expanded_pct=expanded_percent")
                .cells(
                        "table_37_limits.",
                        wider.table("ranges"),
                        0,
                        "rm.u_bias_pct=u_bias_percent u_expanded_pct=expanded_percent")
                .verify();
    }

    /** With one result at a time, u_ref gives back that result's robust s. */
    private void robustSds(Case worked, double overallReference) {
        double sum = 0;
        for (CSVRecord row : worked.rows("proficiency.csv")) {
            Result single = uncertainty(
                    RELACRE,
                    Eluate.job("proficiency", "only=result=" + row.get("result"), worked.file("proficiency.csv")));
            double robust = single.table("routes").number(0, "u_reference_percent")
                    * Math.sqrt(Double.parseDouble(row.get("participants")))
                    / 1.253;
            worked.put("pt.result_" + row.get("result") + ".robust_sd_pct", robust);
            sum += robust;
        }
        double mean = sum / worked.rows("proficiency.csv").size();
        worked.put("pt.sum_robust_sd_pct", sum)
                .put("pt.mean_robust_sd_pct", mean)
                .put("pt.mean_participants", Math.pow(1.253 * mean / overallReference, 2));
    }

    @Test
    void theLargestOfTwoRoutesDecides() {
        Case worked = new Case("validation/dma-uncertainty");
        String spike = spike(
                worked,
                "recovery.",
                worked.parameter("u_spike_solution_ug_kg") / worked.parameter("spike_solution_ug_kg"),
                worked.parameter("u_spike_ml") / worked.parameter("spike_ml"));
        Job precision = Eluate.job("precision", "", worked.file("replicates.csv"));
        Result result = uncertainty(
                RELACRE,
                precision,
                rice(worked, "narrowed"),
                Eluate.job("recovery", spike, worked.file("rice-recoveries.csv")));

        material(worked, rice(worked, "narrowed"), result);
        total(worked, result)
                .cells(
                        "recovery.",
                        result.table("routes"),
                        route(result, "recovery"),
                        "relative_bias_pct=bias_percent u_spike_pct=u_reference_percent u_bias_pct=u_bias_percent")
                .cells(
                        "supplier_limits.rm.",
                        uncertainty(RELACRE, precision, rice(worked, "supplier"))
                                .table("ranges"),
                        0,
                        "u_expanded_pct=expanded_percent")
                .put("acceptable_20_pct", passes(result, "expanded"))
                .verify();
    }

    private static Job rice(Case worked, String limits) {
        return Eluate.job(
                "trueness",
                "certificate=\"value=" + worked.parameter("reference_ug_kg") + " lower="
                        + worked.parameter(limits + "_lower_ug_kg") + " upper="
                        + worked.parameter(limits + "_upper_ug_kg") + "\"",
                worked.file("replicates.csv"));
    }
}
