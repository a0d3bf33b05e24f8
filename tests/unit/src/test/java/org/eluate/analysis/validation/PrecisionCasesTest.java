package org.eluate.analysis.validation;

import static org.eluate.analysis.validation.Runs.cell;
import static org.eluate.analysis.validation.Runs.isSignificant;
import static org.eluate.analysis.validation.Runs.save;
import static org.eluate.analysis.validation.Runs.texts;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.testing.Eluate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The worked cases of outliers and precision in food analysis. */
class PrecisionCasesTest {
    private static final String RANGES = "range-from=20 range-cut=500 range-cut=2000 range-to=20000 ";
    private static final Map<String, String> NAMES =
            Map.of("20 to 500", "low.", "500 to 2000", "middle.", "2000 to 20000", "high.");

    @TempDir
    Path folder;

    @Test
    void overTheWholeRangeCochranRejectsSevenMatrices() {
        Case worked = new Case("validation/hplc-repeatability-screening");
        Result result = Eluate.run("outliers", "outliers=exclude-stragglers", worked.file("replicates.csv"));
        for (String matrix : texts(result.table("groups"), "group")) {
            worked.cells(matrix + ".", result.table("groups"), matrix, "mean sd variance")
                    .grubbs(matrix + ".", result, matrix);
        }
        worked.cochran(result, range -> "")
                .put("grubbs_outliers", grubbsOutliers(result))
                .verify();
    }

    private static long grubbsOutliers(Result result) {
        return texts(result.table("grubbs"), "outcome").stream()
                .filter(outcome -> !outcome.equals("accepted"))
                .count();
    }

    @Test
    void repeatabilityInThreeRanges() {
        Case worked = new Case("validation/hplc-repeatability-ranges");
        Result pooled = Eluate.run("repeatability", RANGES, worked.file("replicates.csv"));
        Result averaged = Eluate.run("repeatability", RANGES + "pooling=mean", worked.file("replicates.csv"));
        Table matrices = pooled.table("matrices");
        NAMES.forEach(
                (range, prefix) -> worked.cells(
                                prefix, pooled.table("ranges"), range, "pooled_sd=sd pooled_cv_pct=cv_percent")
                        .cells(
                                prefix,
                                averaged.table("ranges"),
                                range,
                                "mean_sd=sd mean_cv_pct=cv_percent mean_limit_mg_kg=limit mean_relative_limit_pct=relative_limit_percent"));
        anova(worked, "anova.", pooled)
                .cochran(pooled, range -> NAMES.getOrDefault(range, ""))
                .eachRow(
                        matrices,
                        row -> matrices.text(row, "group") + ".",
                        "cv_pct=cv_percent limit_mg_kg=limit relative_limit_pct=relative_limit_percent")
                .verify();
    }

    private static Case anova(Case worked, String prefix, Result result) {
        Table anova = result.table("anova");
        return worked.cells(prefix, anova, "Between", "ss_between=ss df_between=df ms_between=ms")
                .cells(prefix, anova, "Within", "ss_within=ss df_within=df ms_within=ms")
                .cells(prefix, anova, "Total", "ss_total=ss")
                .cells(prefix, result.table("tests"), 0, "f=statistic f_critical=critical p_value=p");
    }

    @Test
    void intermediatePrecisionFromRoutinePairs() {
        Case worked = new Case("validation/hplc-intermediate-precision");
        Path replicates = new Case("validation/hplc-repeatability-ranges").file("replicates.csv");
        Path repeatability =
                save(Eluate.job("repeatability", RANGES + "pooling=mean", replicates), folder, "repeatability");
        Result result = Eluate.run(Eluate.job("duplicates", "outliers=flag-only", worked.file("duplicates.csv"))
                .withFile("repeatability", repeatability));

        NAMES.forEach((range, prefix) -> worked.cells(
                        prefix,
                        result.table("ranges"),
                        range,
                        "pairs=samples mean_mg_kg=mean sd_mg_kg=sd cv_pct=cv_percent"
                                + " relative_limit_pct=relative_limit_percent cv_from_relative_differences_pct=relative_cv_percent"
                                + " pairs_over_repeatability_limit=over_repeatability_limit pairs_outside_range=outside_range"
                                + " pairs_repeating_an_earlier_row=repeated")
                .put(prefix + "sum_squared_differences", 2 * cell(result, "ranges", range, "sum_of_squares")));
        Table data = result.table("data");
        int seventh = texts(data, "group").indexOf("low 7");
        worked.put(
                        "low.sample_7.squared_difference",
                        Math.pow(data.number(seventh, "value") - data.number(seventh + 1, "value"), 2))
                .verify();
    }

    @Test
    void eightDaysOfEightReplicates() {
        Case worked = new Case("validation/dma-precision-anova");
        Result result = Eluate.run("precision", "", worked.file("replicates.csv"));
        List<String> days = texts(result.table("groups"), "group");
        IntStream.range(0, days.size()).forEach(day -> worked.grubbs("day_" + (day + 1) + ".", result, days.get(day)));

        anova(worked, "", result)
                .cochran(result, range -> "")
                .values(
                        "",
                        result,
                        "mean sd_repeatability=s_r sd_between_days=s_between sd_intermediate=s_i limit_repeatability=limit_r"
                                + " limit_intermediate=limit_i cv_repeatability_pct=cv_r_percent cv_intermediate_pct=cv_i_percent"
                                + " relative_limit_repeatability_pct=relative_limit_r_percent relative_limit_intermediate_pct=relative_limit_i_percent")
                .put("grubbs_outliers", grubbsOutliers(result))
                .put("day_effect_significant", isSignificant(result, "group_effect"))
                .verify();
    }
}
