package org.eluate.analysis.quantitation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eluate.core.job.Edit;
import org.eluate.core.job.Job;
import org.eluate.core.plot.Axis;
import org.eluate.core.result.Check;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Settings;
import org.eluate.stats.Distribution;
import org.eluate.testing.Cases;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrateTest {
    private static final String LINE = "concentration,response\n1,10.2\n2,19.9\n4,40.1\n6,59.8\n8,80.3\n10,99.8\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"huber-ratio, ratio", "huber-slope, slope", "huber-internal-standard, ratio"})
    void hubersTestRejectsThePublishedPoints(String name, String form) {
        Result result = Eluate.run(
                "calibrate",
                "huber=2 huber-form=" + form,
                Fixtures.shared("cases/calibration/" + name + "/standards.csv"));
        Cases.assertAgree(
                "calibration/" + name,
                Map.of(
                        "median",
                        result.number("huber_median"),
                        "mad",
                        result.number("huber_mad"),
                        "intercept",
                        result.number("intercept"),
                        "slope",
                        result.number("slope")));
        Table standards = result.table("standards");
        assertThat(IntStream.range(0, standards.rows().size())
                        .filter(row -> !standards.text(row, "excluded").isEmpty())
                        .mapToObj(row -> standards.text(row, "response")))
                .containsExactlyInAnyOrder(Cases.expected("calibration/" + name)
                        .get("rejected responses")
                        .split(" "));
    }

    @Test
    void readsTheDyeOfThePlateCase() {
        Result result =
                Eluate.run("calibrate", "unknown=184", Fixtures.shared("cases/calibration/red-40/standards.csv"));
        Cases.assertAgree(
                "calibration/red-40",
                Map.of(
                        "intercept",
                        result.number("intercept"),
                        "slope",
                        result.number("slope"),
                        "concentration at response 184",
                        result.table("unknowns").number(0, "concentration")));
    }

    @Test
    void agreesWithChemCalOnEveryUnweightedFigure() {
        List<String[]> rows = Cases.rows(Fixtures.shared("corpus/chemcal/expected.csv")).stream()
                .filter(row -> !row[2].contains("level means"))
                .toList();
        assertThat(rows).hasSize(39);
        for (String[] row : rows) {
            Matcher unknown = Pattern.compile("y=(\\d+); (\\d) .*alpha=(.*)").matcher(row[2]);
            double alpha = unknown.find() ? Double.parseDouble(unknown.group(3)) : Double.NaN;
            Result result = Eluate.run(
                    "calibrate",
                    "lod-method=din-32645"
                            + (Double.isNaN(alpha)
                                    ? ""
                                    : " unknown=" + unknown.group(1) + " unknown-replicates=" + unknown.group(2)
                                            + " confidence=" + (100 - 100 * alpha)),
                    Fixtures.shared("corpus/chemcal/" + row[0] + ".csv"));
            int degrees = result.table("standards").rows().size() - 2;
            double found = switch (row[1]) {
                case "intercept_sd" -> result.table("coefficients").number(0, "sd");
                case "slope_sd" -> result.table("coefficients").number(1, "sd");
                case "detection_limit" -> result.number("lod");
                case "quantification_limit" -> result.number("loq");
                case "x_predicted" -> result.table("unknowns").number(0, "concentration");
                case "x_confidence_half_width" -> result.table("unknowns").number(0, "half_width");
                case "x_standard_error" ->
                    result.table("unknowns").number(0, "half_width")
                            / Distribution.t(degrees).critical(alpha / 2);
                default -> result.number(row[1]);
            };
            assertThat(found).as(row[0] + " " + row[1]).isCloseTo(Double.parseDouble(row[3]), withinPercentage(1e-6));
        }
    }

    @Test
    void agreesWithTheTheobromineLine() {
        Path file = Fixtures.shared("cases/validation/hplc-calibration-linear/calibration.csv");
        Result line = Eluate.run("calibrate", "", file);
        Map<String, Double> found = new HashMap<>();
        Stream.of("slope", "intercept", "r", "r_squared", "residual_sd")
                .forEach(key -> found.put(key, line.number(key)));
        Stream.of("lod", "loq", "method_sd").forEach(key -> found.put(key + "_mg_l", line.number(key)));
        found.put("method_cv_pct", line.number("method_cv_percent"));
        found.put("t_of_r", line.check("r_significant").statistic());
        found.put("intercept_half_interval", line.table("coefficients").number(0, "half_width"));
        found.put("slope_half_interval", line.table("coefficients").number(1, "half_width"));
        for (int row = 0; row < 9; row++) {
            String level = "level_" + (row + 1) + ".";
            found.put(level + "fitted", line.table("standards").number(row, "fitted"));
            found.put(level + "residual_squared", line.table("standards").number(row, "residual_squared"));
            found.put(
                    level + "back_calculated_error_pct", line.table("standards").number(row, "error_percent"));
            found.put(level + "rikilt_pct", line.table("standards").number(row, "rikilt_percent"));
        }
        Result weighted = Eluate.run("calibrate", "weight=1/x^2", file);
        found.put("weighted.slope", weighted.number("slope"));
        found.put("weighted.intercept", weighted.number("intercept"));
        found.put(
                "weighted.level_1.back_calculated_error_pct",
                weighted.table("standards").number(0, "error_percent"));
        Cases.assertAgree("validation/hplc-calibration-linear", found);
    }

    @Test
    void mandelsVerdictDependsOnTheLevel() {
        Path file = Fixtures.shared("cases/validation/hplc-mandel/calibration.csv");
        Result quadratic = Eluate.run("calibrate", "model=quadratic", file);
        Check mandel = Eluate.run("calibrate", "", file).check("mandel");
        Cases.assertAgree(
                "validation/hplc-mandel",
                Map.of(
                        "pg",
                        mandel.statistic(),
                        "a",
                        quadratic.number("intercept"),
                        "b",
                        quadratic.number("slope"),
                        "c",
                        quadratic.number("curvature"),
                        "c_half_interval",
                        quadratic.table("coefficients").number(2, "half_width"),
                        "residual_sd",
                        quadratic.number("residual_sd")));
        assertThat(mandel.verdict()).isEqualTo(Verdict.PASS);
        assertThat(Eluate.run("calibrate", "curve-test-level=95", file)
                        .check("mandel")
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void unequalScatterAtTheEndsAsksForWeights() {
        Result result = run("concentration,response\n1,9.9\n1,10\n1,10.1\n5,50\n10,97\n10,100\n10,103\n", "");
        assertThat(result.check("end_variances").statistic()).isCloseTo(900, within(1e-6));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("weight the fit"));
    }

    @Test
    void aValueOutsideTheRangeIsNeverAPlainNumber() {
        Table unknowns = run(LINE, "unknown=\"0.3 1.5 6 50 120\"").table("unknowns");
        assertThat(Cases.column(unknowns, "flag")).containsExactly("< LOD", "< LOQ", "below range", "", "above range");
        assertThat(Cases.column(unknowns, "reported").subList(2, 5))
                .containsExactly("< 1.00", "4.998 ± 0.070", "> 10.0");
    }

    @Test
    void aFallingCurveKeepsItsSides() {
        Table unknowns =
                run("x,y\n1,90\n2,80.1\n3,69.9\n4,60\n", "unknown=\"95 75 50\"").table("unknowns");
        assertThat(Cases.column(unknowns, "flag")).containsExactly("below range", "", "above range");
    }

    @Test
    void limitsMayComeFromReplicateBlanks() {
        Result result = run("x,y\n0,-1\n0,0\n0,1\n5,50\n10,100\n", "lod-method=blanks");
        assertThat(result.number("lod")).isCloseTo(0.3, within(1e-12));
        assertThat(result.number("loq")).isCloseTo(1, within(1e-12));
    }

    @Test
    void anExcludedPointStaysInTheTableWithItsReason() {
        Job job = Eluate.job("calibrate", "", Fixtures.write(folder, "s.csv", "x,y\n1,2\n2,4\n3,9\n4,8\n"));
        Result result = Eluate.run(
                job.plus(Edit.parse("exclude row=3 reason=bubble")).plus(Edit.parse("exclude row=9 reason=typo")));
        assertThat(result.number("slope")).isCloseTo(2, within(1e-12));
        assertThat(result.table("standards").text(2, "excluded")).isEqualTo("bubble");
        assertThat(result.warnings()).singleElement().asString().contains("row=9", "matches no row");
    }

    @Test
    void hubersTestWarnsOfACurvedResponseAndOfNoSpread() {
        String curved = IntStream.rangeClosed(1, 10)
                .mapToObj(x -> x + "," + (100 * x - x * x + x % 2 * 0.1) + "\n")
                .collect(Collectors.joining("", "x,y\n", ""));
        assertThat(run(curved, "huber=8 huber-form=ratio").warnings())
                .anyMatch(warning -> warning.contains("not random in sign"));
        assertThat(run("x,y\n1,3\n2,6\n3,9\n4,13\n", "huber=2 huber-form=ratio").warnings())
                .anyMatch(warning -> warning.contains("cannot judge"));
    }

    @Test
    void theIntervalAfterHubersTestCoversASingleResponse() {
        Random random = new Random(5);
        Calibration.Axes axes = new Calibration.Axes("", "", Axis.of("x", ""), Axis.of("y", ""));
        int covered = 0;
        for (int trial = 0; trial < 300; trial++) {
            List<Standard> standards = IntStream.range(0, 48)
                    .mapToObj(i -> new Standard(
                            i,
                            "",
                            Settings.DEFAULTS,
                            5 + i / 6,
                            10 * (5 + i / 6) + random.nextGaussian(),
                            0,
                            "",
                            List.of()))
                    .toList();
            Reading reading = Calibration.of(axes, standards, Settings.parsePairs("huber=8"))
                    .read(80 + random.nextGaussian());
            covered += Math.abs(reading.value() - 8) <= reading.halfWidth() ? 1 : 0;
        }
        assertThat(covered / 300.0).isBetween(0.93, 0.995);
    }

    @Test
    void degenerateStandardsAreRefusedOrSayWhatIsMissing() {
        assertThatThrownBy(() -> run("x,y\n1,5\n2,5\n3,5\n", ""))
                .hasMessageContaining("s.csv")
                .hasMessageContaining("does not change");
        assertThatThrownBy(() -> run("x,y\n1,5\n-2,6\n", "")).hasMessageContaining("line 3");
        Result two = run("x,y\n1,5\n2,10\n", "unknown=7");
        assertThat(two.table("unknowns").text(0, "reported")).isEqualTo("1.4");
        assertThat(two.warnings()).anyMatch(warning -> warning.contains("no interval"));
    }

    private Result run(String table, String settings) {
        return Eluate.run("calibrate", settings, Fixtures.write(folder, "s.csv", table));
    }
}
