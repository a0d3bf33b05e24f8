package org.eluate.analysis.simdist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.eluate.analysis.simdist.internal.calibration.Calibration;
import org.eluate.analysis.simdist.internal.curve.Curve;
import org.eluate.core.job.Job;
import org.eluate.core.result.Check;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.testing.Cases;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every expected row of each case must be found and agree, unless a test names it as belonging to general statistics. */
class PublishedCasesTest {
    @TempDir
    Path folder;

    private final Map<String, Object> found = new HashMap<>();

    private static Path file(String name) {
        return Fixtures.shared("cases/simdist/" + name);
    }

    private static List<CSVRecord> records(String name) {
        return Cases.records(file(name));
    }

    private Path rewritten(String name, String header, Function<CSVRecord, String> line) throws IOException {
        String body =
                records(name).stream().map(line).filter(text -> !text.isEmpty()).collect(Collectors.joining("\n"));
        return Files.writeString(Files.createTempFile(folder, "case", ".csv"), header + "\n" + body);
    }

    private void assertAgrees(String name, String elsewhere) throws IOException {
        for (CSVRecord row : records(name + "/expected.csv")) {
            String quantity = row.get("quantity");
            if (!quantity.contains("as_in_thesis") && !quantity.matches(elsewhere)) {
                assertThat(found).containsKey(quantity);
                if (row.get("tolerance").isEmpty()) {
                    assertThat(found.get(quantity)).as(quantity).hasToString(row.get("recomputed"));
                } else {
                    assertThat((double) found.get(quantity))
                            .as(quantity)
                            .isCloseTo(
                                    Double.parseDouble(row.get("recomputed")),
                                    within(Double.parseDouble(row.get("tolerance"))));
                }
            }
        }
    }

    /** Files each row's cells under its point or paraffin and a suffix, given as {@code column=suffix}. */
    private void collect(Table table, String... columns) {
        for (int row = 0; row < table.rows().size(); row++) {
            boolean paraffin = table.columns().get(0).key().equals("carbon_number");
            String name = paraffin ? "c" + table.text(row, 0) : Curve.key(table.number(row, "percent"));
            for (String column : columns) {
                String[] pair = column.split("=");
                double number = table.number(row, pair[0]);
                found.put(name + "_" + pair[1], Double.isNaN(number) ? table.text(row, pair[0]) : number);
            }
        }
    }

    private static Job ifpen(Path sample, String settings) {
        return Eluate.job("simdist", settings, sample)
                .withFile("calibration", file("ifpen-raw-chromatogram/calibration.csv"));
    }

    @Test
    void theVendorsBinaryFilesGiveTheLaboratorysOwnReport() throws IOException {
        Path runs = Fixtures.shared("corpus/simdist/ifpen-gc2asm");
        Result result = Eluate.run(ifpen(runs.resolve("V181.ch"), "").withFile("blank", runs.resolve("FID1A.ch")));
        List<Double> reported = Files.readAllLines(runs.resolve("140+H.tft"), StandardCharsets.ISO_8859_1).stream()
                .filter(line -> line.matches(".*\\*411(0\\d\\d|100)\\*.*"))
                .map(line -> Double.valueOf(line.split("\t")[1]))
                .toList();
        assertThat(reported).hasSize(101);
        for (int row = 0; row < reported.size(); row++) {
            assertThat(result.table("distribution").number(row, "temperature_c"))
                    .isCloseTo(reported.get(row), within(0.15));
        }
        assertThat(result.warnings()).isEmpty();
    }

    private void collectDistribution(Result result) {
        collect(result.table("distribution"), "temperature_c=c");
        Table cuts = result.table("cuts");
        for (int row = 0; row < cuts.rows().size(); row++) {
            found.put("percent_off_at_" + cuts.text(row, "to") + "_c", cuts.number(row, "percent_off"));
        }
        List.of("elution_start_min", "elution_end_min", "sample_area")
                .forEach(key -> found.put(key, result.number(key)));
    }

    @Test
    void aRealChromatogramAgreesWithAndWithoutItsBlank() throws IOException {
        Path sample = file("ifpen-raw-chromatogram/sample.csv");
        Path blank = file("ifpen-raw-chromatogram/blank.csv");
        collectDistribution(Eluate.run(ifpen(sample, "cut-step=10").withFile("blank", blank)));
        // The expected area is for slices of 0.2 s, as in the binary files; the times of the CSV give 0.19997 s.
        Path runs = Fixtures.shared("corpus/simdist/ifpen-gc2asm");
        Result binary = Eluate.run(ifpen(runs.resolve("V181.ch"), "").withFile("blank", runs.resolve("FID1A.ch")));
        found.put("sample_area_pa_s", binary.number("sample_area"));
        found.put(
                "fbp_c_no_blank",
                Eluate.run(ifpen(sample, "")).table("distribution").number(100, "temperature_c"));
        Result oneSlice = Eluate.run(ifpen(sample, "elution-slices=1").withFile("blank", blank));
        found.put("fbp_c_one_slice_rule", oneSlice.table("distribution").number(100, "temperature_c"));
        assertAgrees("ifpen-raw-chromatogram", "");
    }

    @Test
    void aTriangleGivesItsClosedForm() throws IOException {
        String slices = "synthetic-triangle/slices.csv";
        Path sample = rewritten(slices, "time_s,signal", row -> row.get(0) + "," + row.get(1));
        Result result = Eluate.run(Eluate.job("simdist", "solvent-end=1 cut=\"to=174\"", sample)
                .withFile("blank", rewritten(slices, "time_s,signal", row -> row.get(0) + "," + row.get(2)))
                .withFile("calibration", file("synthetic-triangle/calibration.csv")));
        collectDistribution(result);
        assertAgrees("synthetic-triangle", "");
        assertThat(result.table("distribution").text(100, "flag")).isEqualTo("extrapolated");
    }

    @Test
    void timesBecomeBoilingPointsInsideAndOutsideTheTable() throws IOException {
        Calibration calibration = new Calibration(records("retention-calibration/calibration.csv").stream()
                .map(row -> new Calibration.Paraffin(
                        Integer.parseInt(row.get(0)), Double.parseDouble(row.get(1)), Double.parseDouble(row.get(2))))
                .toList());
        for (CSVRecord row : records("retention-calibration/expected.csv")) {
            found.put(
                    row.get(0),
                    calibration.celsiusAt(Double.parseDouble(row.get(0).split("_")[3])));
        }
        assertAgrees("retention-calibration", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"d86-correlation-jet-13-1", "d86-correlation-jet-iss"})
    void theCorrelatedD86MeetsTheMeasuredOne(String name) throws IOException {
        Path table =
                rewritten(name + "/distribution.csv", "percent,temperature,d86", row -> String.join(",", row.values()));
        Result result = Eluate.run("simdist-convert", "product=jet-a1", table);
        collect(result.table("d86"), "temperature_c=d86_c");
        for (Check check : result.parts(Check.class)) {
            found.put(check.key().replace("measured_d86_", "") + "_abs_difference_c", check.statistic());
            found.put(check.key().replace("measured_d86_", "") + "_verdict", check.verdict());
        }
        found.put("jet_a1_t10_max_205", result.check("d86_t10_max").verdict());
        found.put("jet_a1_fbp_max_300", result.check("d86_fbp_max").verdict());
        found.put("vabp_of_d86_c", result.number("vabp_c"));
        assertAgrees(name, "");
    }

    @Test
    void theWorkedExamplesOfTheConversionsAgree() throws IOException {
        String curves = "api-conversions/curves.csv";
        for (CSVRecord first : records(curves).stream()
                .filter(row -> row.get("percent").equals("50"))
                .toList()) {
            String example = first.get("example");
            String unit = first.get("unit").toLowerCase(Locale.ROOT);
            Path table = rewritten(
                    curves,
                    "percent,temperature",
                    row -> row.get(0).equals(example) ? row.get(1) + "," + row.get(2) : "");
            String[] words = example.split("_");
            Table converted = Eluate.run(
                            "simdist-convert", "curve-kind=" + words[0] + " temperature-unit=" + unit, table)
                    .table("conversions");
            for (int row = 0; row < converted.rows().size(); row++) {
                String point = "_t" + (int) Math.rint(converted.number(row, "percent")) + "_" + unit;
                found.put(
                        example + point,
                        converted.number(row, words[2] + (words[3].equals("riazi") ? "_riazi" : "_api")));
            }
        }
        assertAgrees("api-conversions", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"repeatability-219", "repeatability-119", "repeatability-iss"})
    void replicatesAreJudgedAgainstTheMethodsRepeatability(String name) throws IOException {
        Table table = Eluate.run("simdist-precision", "", file(name + "/replicates.csv"))
                .table("precision");
        collect(
                table,
                "mean_c=mean_c",
                "sd_c=sd_c",
                "cv_percent=cv_percent",
                "limit_c=r_c",
                "allowed_c=r_method_c",
                "verdict=verdict");
        assertAgrees(name, "");
    }

    @Test
    void twoAnalystsAreJudgedAgainstTheMethodsReproducibility() throws IOException {
        Path table = rewritten(
                "intermediate-precision-219/replicates.csv",
                "percent,temperature",
                row -> row.stream()
                        .skip(1)
                        .map(value -> row.get(0) + "," + value)
                        .collect(Collectors.joining("\n")));
        Result result = Eluate.run("simdist-precision", "replicate-conditions=intermediate", table);
        collect(
                result.table("precision"),
                "mean_c=mean_c",
                "sd_c=si_c",
                "limit_c=limit_c",
                "allowed_c=R_method_c",
                "verdict=verdict");
        assertAgrees("intermediate-precision-219", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"interlaboratory-219", "interlaboratory-119"})
    void aRoundRobinIsJudgedAtItsConsensus(String name) throws IOException {
        Table table =
                Eluate.run("simdist-precision", "", file(name + "/results.csv")).table("consensus");
        collect(table, "difference_c=abs_difference_c", "allowed_c=R_method_c", "verdict=verdict");
        assertAgrees(name, ".*_abs_(z|relative_error_percent)");
    }

    @ParameterizedTest
    @CsvSource({"response-factors", "calibration-mixture"})
    void theMixtureGivesItsPercentagesAndResponseFactors(String name) throws IOException {
        Result result = Eluate.run("simdist-suitability", "solvent-mass=9.6543", file("response-factors/peaks.csv"));
        collect(
                result.table("response_factors"),
                "response_factor=response_factor",
                "deviation_percent=deviation_percent",
                "verdict=within_10_percent",
                "mass_percent=mass_percent");
        found.put("total_mass_g", result.number("total_mass_g"));
        assertAgrees(name, "");
    }

    @Test
    void retentionTimesRepeat() throws IOException {
        Path table = rewritten(
                "retention-time-repeatability/retention-times.csv",
                "carbon_number,retention_time_min",
                row -> row.toMap().entrySet().stream()
                        .skip(1)
                        .map(cell -> cell.getKey().replace("_min", "") + "," + cell.getValue())
                        .collect(Collectors.joining("\n")));
        Table retention = Eluate.run("simdist-suitability", "", table).table("retention");
        collect(
                retention,
                "mean_min=mean",
                "sd_min=sd",
                "cv_percent=cv_percent",
                "range_min=range_min",
                "verdict=within_0.1_min");
        assertAgrees("retention-time-repeatability", "");
    }
}
