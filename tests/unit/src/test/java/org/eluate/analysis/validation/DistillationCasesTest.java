package org.eluate.analysis.validation;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.testing.Eluate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The general tools on the worked cases of simulated distillation, with the precision of ASTM D2887 as settings. */
class DistillationCasesTest {
    private static final String METHOD = Stream.concat(
                    Stream.of(
                                    "to=0.5 slope=0.011",
                                    "from=5 to=5 constant=0.32 slope=0.0032",
                                    "from=10 to=45 constant=0.8",
                                    "from=50 to=90 constant=1",
                                    "from=95 to=95 constant=1.2",
                                    "from=99.5 constant=3.2")
                            .map(row -> "method-repeatability=\"" + row + "\" "),
                    Stream.of(
                                    "to=0.5 slope=0.066",
                                    "from=5 to=20 constant=1.5 slope=0.015",
                                    "from=30 to=30 constant=1.3 slope=0.013",
                                    "from=40 to=90 constant=4.3",
                                    "from=95 to=95 constant=5",
                                    "from=99.5 constant=11.8")
                            .map(row -> "method-reproducibility=\"" + row + "\" "))
            .collect(Collectors.joining());

    @TempDir
    Path folder;

    private static String pointOf(String percent) {
        return Map.of("0.5", "ibp_", "99.5", "fbp_").getOrDefault(percent, "t" + percent + "_");
    }

    private static Case byPoint(Case worked, Table table, String column, String names) {
        for (int row = 0; row < table.rows().size(); row++) {
            String prefix = pointOf(table.text(row, column));
            worked.cells(prefix, table, row, names)
                    .put(prefix + "verdict", table.text(row, "verdict").equals("pass"));
        }
        return worked;
    }

    @ParameterizedTest
    @ValueSource(strings = {"119", "219", "iss"})
    void repeatabilityIsJudgedPointByPoint(String sample) {
        Case worked = new Case("simdist/repeatability-" + sample);
        Result result = Eluate.run("precision", METHOD + "limit-factor=t", worked.file("replicates.csv"));

        byPoint(
                        worked,
                        result.table("levels"),
                        "level",
                        "mean_c=mean sd_c=sd cv_percent r_c=limit r_method_c=method_limit")
                .verify();
    }

    @Test
    void intermediatePrecisionOverTwoAnalysts() {
        Case worked = new Case("simdist/intermediate-precision-219");
        Path table = worked.rewrite(
                "replicates.csv",
                folder,
                "percent,analyst,value",
                row -> IntStream.range(1, row.size())
                        .mapToObj(run -> row.get(0) + (run <= 5 ? ",A," : ",B,") + row.get(run))
                        .collect(Collectors.joining("\n")));
        Result result = Eluate.run(
                "precision", METHOD + "limit-factor=t groups-are=analysts intermediate-from=all-values", table);

        byPoint(
                        worked,
                        result.table("between_groups"),
                        "level",
                        "mean_c=mean si_c=sd limit_c=limit R_method_c=method_limit")
                .verify();
    }

    @ParameterizedTest
    @ValueSource(strings = {"119", "219"})
    void aRoundRobinIsScoredAndHeldAgainstReproducibility(String sample) {
        Case worked = new Case("simdist/interlaboratory-" + sample);
        Path table = worked.rewrite("results.csv", folder, "percent,value,assigned,sd", row -> String.join(",", row));
        Table scores = Eluate.run("proficiency", METHOD, table).table("scores");
        for (int row = 0; row < scores.rows().size(); row++) {
            String prefix = pointOf(scores.text(row, "group"));
            worked.put(prefix + "abs_difference_c", Math.abs(scores.number(row, "bias")))
                    .put(prefix + "abs_z", Math.abs(scores.number(row, "z")))
                    .put(prefix + "abs_relative_error_percent", Math.abs(scores.number(row, "bias_percent")));
        }
        byPoint(worked, scores, "group", "R_method_c=method_limit").verify();
    }

    @Test
    void theLowestStandardHasACvUnderTenPercent() {
        Case worked = new Case("simdist/lowest-standard-precision");
        Table matrices = Eluate.run(
                        "repeatability",
                        "outliers=flag-only max-relative-limit=28",
                        byParaffin(worked, "replicates.csv"))
                .table("matrices");
        for (int row = 0; row < matrices.rows().size(); row++) {
            String prefix = matrices.text(row, "group");
            worked.cells(prefix, matrices, row, "mean sd cv_percent")
                    .put(
                            prefix + "cv_below_10_percent",
                            matrices.text(row, "verdict").equals("pass"));
        }
        worked.verify();
    }

    @Test
    void retentionTimesRepeatWithinATenthOfAMinute() {
        Case worked = new Case("simdist/retention-time-repeatability");
        Table groups = Eluate.run("outliers", "outliers=flag-only", byParaffin(worked, "retention-times.csv"))
                .table("groups");
        for (int row = 0; row < groups.rows().size(); row++) {
            String prefix = groups.text(row, "group");
            worked.cells(prefix, groups, row, "mean sd cv_percent range_min=spread")
                    .put(prefix + "within_0.1_min", groups.number(row, "spread") <= 0.1);
        }
        worked.verify();
    }

    private Path byParaffin(Case worked, String file) {
        return worked.rewrite(
                file,
                folder,
                "matrix,value",
                row -> row.toMap().entrySet().stream()
                        .filter(cell -> cell.getKey().startsWith("c"))
                        .map(cell -> cell.getKey().replaceFirst("_.*", "_,") + cell.getValue())
                        .collect(Collectors.joining("\n")));
    }
}
