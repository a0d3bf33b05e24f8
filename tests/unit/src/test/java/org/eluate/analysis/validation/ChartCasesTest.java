package org.eluate.analysis.validation;

import static org.eluate.analysis.validation.Runs.passes;
import static org.eluate.analysis.validation.Runs.texts;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eluate.core.result.Result;
import org.eluate.testing.Eluate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The worked cases of control charts. */
class ChartCasesTest {
    private static Case chart(Case worked, String prefix, Result chart) {
        return worked.values(
                        prefix,
                        chart,
                        "centre sd upper_warning lower_warning upper_control lower_control cv_pct=cv_percent mean_of_9=mean sd_of_9=sd_of_all")
                .grubbs(prefix, chart, "baseline")
                .put(prefix + "points_beyond_control", beyondControl(chart));
    }

    private static long beyondControl(Result chart) {
        return texts(chart.table("points"), "rule").stream()
                .filter(rule -> rule.contains("control limit"))
                .count();
    }

    @Test
    void sevenDailySlopes() {
        Case worked = new Case("validation/hplc-slope-chart");
        chart(worked, "", Eluate.run("control-chart", "", worked.file("slopes.csv")))
                .verify();
    }

    @Test
    void theCoefficientsOfTwoCells() {
        Case worked = new Case("validation/dma-coefficient-charts");
        for (String cell : List.of("long", "short")) {
            for (String column : List.of("b_per_ng", "c_per_ng2")) {
                Result chart = Eluate.run(
                        "control-chart",
                        "max-chart-cv=10 only=cell=" + cell + " column=value=" + column,
                        worked.file("coefficients.csv"));
                String prefix = cell + "." + column.charAt(0) + ".";
                chart(worked, prefix, chart)
                        .put(prefix + "cv_below_10", passes(chart, "cv"))
                        .put(cell + ".sensitivity_slope", 2 * chart.number("mean"));
            }
        }
        worked.verify();
    }

    @Test
    void meanRecoveriesTakeTheSdOfThePlottedMeans(@TempDir Path folder) {
        Case worked = new Case("validation/dma-recovery-chart");
        Result targets = Eluate.run("control-chart", "target-low=80 target-high=120", worked.file("recoveries.csv"));
        Result rice = Eluate.run("recovery", "", worked.file("rice-recoveries.csv"));

        // The replicates of a run are not published; these three have its mean and its s.
        Path runs = worked.rewrite(
                "baseline-spread.csv",
                folder,
                "group,value",
                row -> IntStream.of(-1, 0, 1)
                        .mapToObj(step -> row.get(0) + ","
                                + (Double.parseDouble(row.get(1)) + step * Double.parseDouble(row.get(2))))
                        .collect(Collectors.joining("\n")));

        chart(worked, "", Eluate.run("control-chart", "", worked.file("recoveries.csv")))
                .put("points_outside_80_120", beyondControl(targets))
                .cells("rice.", rice.table("matrices"), 0, "mean_pct=mean_percent sd_pct=sd_percent")
                .put("rice.within_80_120", passes(rice, "recovery"))
                .eachRow(
                        Eluate.run("outliers", "", runs).table("groups"),
                        row -> "run_" + (row + 1) + ".",
                        "cv_pct=cv_percent")
                .verify();
    }
}
