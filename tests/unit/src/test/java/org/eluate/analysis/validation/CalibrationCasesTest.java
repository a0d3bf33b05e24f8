package org.eluate.analysis.validation;

import static org.eluate.analysis.validation.Runs.cell;
import static org.eluate.analysis.validation.Runs.numbers;
import static org.eluate.analysis.validation.Runs.passes;
import static org.eluate.analysis.validation.Runs.row;
import static org.eluate.analysis.validation.Runs.texts;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.testing.Eluate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The worked cases of linearity, range and limits. */
class CalibrationCasesTest {
    @TempDir
    Path folder;

    @Test
    void theStraightLineOfTheobromine() {
        Case worked = new Case("validation/hplc-calibration-linear");
        Result line = Eluate.run("linearity", "", worked.file("calibration.csv"));
        Result weighted = Eluate.run("linearity", "weight=1/x2", worked.file("calibration.csv"));
        Result limits = Eluate.run("detection-limits", "", worked.file("calibration.csv"));
        Table terms = line.table("coefficients");

        worked.values(
                        "",
                        line,
                        "r r_squared x_mean=mean_x residual_sd residual_ss method_sd_mg_l=method_sd method_cv_pct=method_cv_percent")
                .cells("", terms, "slope", "slope=value slope_sd=standard_error slope_half_interval=half_width")
                .cells(
                        "",
                        terms,
                        "intercept",
                        "intercept=value intercept_sd=standard_error intercept_half_interval=half_width")
                .cells("", line.table("tests"), "t_of_r", "t_of_r=statistic t_critical=critical")
                .cells("", limits.table("limits"), "curve", "lod_mg_l=lod loq_mg_l=loq loq_mg_l.main_text=loq")
                .eachRow(
                        line.table("points"),
                        row -> "level_" + (row + 1) + ".",
                        "fitted residual_squared back_calculated_error_pct=error_percent rikilt_pct=rikilt_percent")
                .put(
                        "sum_x_squared",
                        numbers(line.table("points"), "x").map(x -> x * x).sum())
                .put(
                        "sxx",
                        Math.pow(line.number("residual_sd") / cell(line, "coefficients", "slope", "standard_error"), 2))
                .put("r_significant", passes(line, "t_of_r"))
                .put("r_above_0.995", passes(line, "r"))
                .put("rikilt_within_90_110", passes(line, "rikilt"))
                .cells("weighted.", weighted.table("coefficients"), "slope", "slope=value")
                .cells("weighted.", weighted.table("coefficients"), "intercept", "intercept=value")
                .cells("weighted.level_1.", weighted.table("points"), 0, "back_calculated_error_pct=error_percent")
                .verify();
    }

    @Test
    void mandelsVerdictDependsOnItsLevel() {
        Case worked = new Case("validation/hplc-mandel");
        Result quadratic = Eluate.run("linearity", "model=quadratic", worked.file("calibration.csv"));
        coefficients(worked, "", quadratic)
                .values("", quadratic, "residual_ss residual_sd")
                .eachRow(quadratic.table("points"), row -> "level_" + (row + 1) + ".", "fitted");
        Map.of("0.95", "0.05", "0.975", "0.025", "0.99", "0.01").forEach((probability, alpha) -> {
            Result line = Eluate.run("linearity", "mandel-alpha=" + alpha, worked.file("calibration.csv"));
            worked.cells(
                            "",
                            line.table("tests"),
                            "mandel",
                            "pg=statistic p_value=p f_critical_" + probability + "=critical")
                    .put("ds2", line.number("residual_ss") - quadratic.number("residual_ss"))
                    .put("linear_accepted_" + probability, passes(line, "mandel"));
        });
        worked.verify();
    }

    private static Case coefficients(Case worked, String prefix, Result fit) {
        Table terms = fit.table("coefficients");
        Map<String, String> letters = Map.of("intercept", "a", "slope", "b", "curvature", "c");
        for (String term : texts(terms, "term")) {
            worked.cells(
                    prefix,
                    terms,
                    term,
                    letters.get(term) + "=value " + letters.get(term) + "_half_interval=half_width");
        }
        return worked;
    }

    /** Reading unknowns and the instrument's own coefficients belongs to the mercury analysis, and is tested there. */
    @ParameterizedTest
    @ValueSource(strings = {"long", "short"})
    void theCurvesOfTheMercuryCells(String cell) {
        Case worked = new Case("validation/dma-calibration-" + cell + "-cell");
        Path file = worked.file("calibration.csv");
        String columns = "column=concentration=standard_ug_kg ";
        Result free = Eluate.run("linearity", columns + "model=quadratic", file);
        Result forced = Eluate.run("linearity", columns + "model=quadratic origin=yes", file);
        Result line = Eluate.run("linearity", columns + "origin=yes", file);
        int first = cell.equals("long") ? 0 : 8;
        double vertex = forced.check("vertex").statistic();

        coefficients(coefficients(worked, "origin.", forced), "iso_8466_2.", free)
                .eachRow(free.table("points"), row -> "level_" + (row + first) + ".", "mass_ng=x")
                .eachRow(
                        free.table("points"),
                        row -> "iso_8466_2.level_" + (row + first) + ".",
                        "back_calculated_error_pct=error_percent")
                .eachRow(
                        forced.table("points"),
                        row -> "origin.level_" + (row + first) + ".",
                        "back_calculated_error_pct=error_percent quadratic_fitted=fitted")
                .eachRow(line.table("points"), row -> "origin.level_" + (row + first) + ".", "linear_fitted=fitted")
                .values("origin.", forced, "quadratic_r=r quadratic_ss=residual_ss residual_sd")
                .values("origin.", line, "linear_r=r linear_ss=residual_ss")
                .values("iso_8466_2.", free, "residual_sd sensitivity_at_centre=sensitivity method_sd_ng=method_sd")
                .values("", Eluate.run("linearity", columns, file), "pearson_r=r")
                .cells("origin.", line.table("coefficients"), "slope", "linear_slope=value")
                .cells("origin.", forced.table("tests"), "mandel", "mandel_pg=statistic")
                .cells("iso_8466_2.", free.table("tests"), "mandel", "mandel_pg=statistic f_critical_0.99=critical")
                .put("origin.ds2", line.number("residual_ss") - forced.number("residual_ss"))
                .put("quadratic_preferred", !passes(line, "mandel"))
                .put("iso_8466_2.intercept_significant", !passes(forced, "intercept"))
                .put("origin.vertex_ng", vertex)
                .put("origin.maximum_absorbance", cell(forced, "coefficients", "slope", "value") * vertex / 2)
                .put("iso_8466_2.vertex_ng", free.check("vertex").statistic())
                .verifyExcept("(unknown_\\d|instrument)\\..*");
    }

    @Test
    void theEndStandardsOfTheobromine() {
        Case worked = new Case("validation/hplc-variance-homogeneity");
        Result screened = homogeneity(worked, "", "");
        Result whole = Eluate.run("working-range", "outliers=flag-only", worked.file("replicates.csv"));
        Table steps = screened.table("grubbs");

        Map.of("low.", 0, "high.", 1).forEach((prefix, end) -> {
            String group = whole.table("levels").text(end, "group");
            worked.cells(prefix, whole.table("levels"), group, "mean sd")
                    .grubbs(prefix, screened, group)
                    .put(
                            prefix + "minimum_rejected",
                            steps.text(row(steps, group), "outcome").endsWith("excluded"));
        });
        worked.verify();
    }

    @Test
    void theEndStandardsOfTheMercuryCells() {
        Case worked = new Case("validation/dma-variance-homogeneity");
        for (String cell : List.of("long", "short")) {
            Result result =
                    homogeneity(worked, cell + ".", "only=cell=" + cell + " column=concentration=nominal_ug_kg");
            for (String level : texts(result.table("levels"), "group")) {
                worked.cells("std-" + level + ".", result.table("levels"), level, "mean sd variance")
                        .grubbs("std-" + level + ".", result, level);
            }
        }
        worked.verify();
    }

    private static Result homogeneity(Case worked, String prefix, String settings) {
        Result usual = Eluate.run("working-range", settings, worked.file("replicates.csv"));
        Result twoSided =
                Eluate.run("working-range", settings + " homogeneity-alpha=0.025", worked.file("replicates.csv"));
        worked.cells(prefix, usual.table("tests"), 0, "pg=statistic f_critical_0.99=critical")
                .cells(prefix, twoSided.table("tests"), 0, "f_critical_0.975=critical")
                .put(prefix + "homogeneous", passes(twoSided, "homogeneity"));
        return usual;
    }

    @Test
    void fourteenParaffinsAreEachFittedToTheirLevelMeans() {
        Case worked = new Case("simdist/paraffin-linearity");
        Result result = Eluate.run("linearity", "level-means=yes", paraffins(worked));
        for (String analyte : analytes(worked)) {
            Table terms = result.table(analyte + "coefficients");
            Table levels = result.table(analyte + "levels");
            worked.values(analyte, result, "syx=" + analyte + "residual_sd r2=" + analyte + "r_squared")
                    .cells(analyte, terms, "slope", "slope=value slope_se=standard_error")
                    .cells(analyte, terms, "intercept", "intercept=value intercept_se=standard_error")
                    .eachRow(
                            levels,
                            row -> analyte + "level" + (levels.rows().size() - row) + "_",
                            "mean_area=mean sd_area=sd cv_percent");
        }
        worked.verify();
    }

    @Test
    void theLimitsOfTheParaffinsComeFromTheSlope() {
        Case worked = new Case("simdist/detection-limits");
        Result result = Eluate.run("detection-limits", "level-means=yes", paraffins(worked));
        analytes(worked)
                .forEach(analyte -> worked.cells(
                        analyte,
                        result.table(analyte + "limits"),
                        "curve",
                        "lod_mass_percent=lod loq_mass_percent=loq"));
        worked.verify();
    }

    private Path paraffins(Case worked) {
        return worked.rewrite(
                "standards.csv", folder, "analyte,concentration,area 1,area 2", row -> "C" + String.join(",", row));
    }

    private static List<String> analytes(Case worked) {
        return worked.rows("standards.csv").stream()
                .map(row -> "c" + row.get(0) + "_")
                .distinct()
                .toList();
    }
}
