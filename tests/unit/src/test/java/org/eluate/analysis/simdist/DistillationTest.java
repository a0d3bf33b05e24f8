package org.eluate.analysis.simdist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.io.FileUtils;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.eluate.analysis.simdist.internal.curve.Degrees;
import org.eluate.core.Progress;
import org.eluate.core.job.Edit;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.report.pdf.internal.PdfReport;
import org.eluate.runtime.support.UserPreferences;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DistillationTest {
    private static final SimulatedRuns RUNS = new SimulatedRuns(14, 5);
    private static final String MIXTURE = "mixture=\"6-10 12-20\" solvent-end=0.6 ";

    private static Path continuum;

    @TempDir
    Path folder;

    private static Path raw(String name) {
        return Fixtures.example("jet-a1/raw/" + name + ".cdf");
    }

    @BeforeAll
    static void writeSample(@TempDir Path shared) {
        continuum = RUNS.write(RUNS.continuum(4), "", shared.resolve("continuum.cdf"));
    }

    private static Job tank(String settings) {
        return tank(settings, continuum);
    }

    private static Job tank(String settings, Path sample) {
        return Eluate.job("simdist", MIXTURE + settings, sample)
                .withFile("blank", raw("blank"))
                .withFile("calibration", raw("paraffins-1"));
    }

    private Path written(double[] values) {
        return RUNS.write(values, "", folder.resolve(Arrays.hashCode(values) + ".cdf"));
    }

    @Test
    void aSimulatedFuelGivesBackTheCurveThatItWasMadeFrom() {
        Result result = Eluate.run(tank("cut=\"name=light to=10 unit=carbon\" cut=\"name=heavy from=345.2 unit=f\""));
        // Five times as much boils per degree above the IBP of 114 °C as below. Peaks with a σ of 0.74 °C round that
        // corner
        // off by 0.47 °C, and counting a slice at its end takes another 0.06 °C.
        assertThat(result.table("distribution").number(0, "temperature_c")).isCloseTo(113.47, within(0.05));
        for (int i = 2; i < SimulatedRuns.PERCENTS.length - 1; i++) {
            assertThat(result.table("distribution").number((int) Math.rint(SimulatedRuns.PERCENTS[i]), "temperature_c"))
                    .isCloseTo(SimulatedRuns.JET[i], within(0.5));
        }
        Table cuts = result.table("cuts");
        assertThat(cuts.number(0, "yield_percent")).isCloseTo(10 + 20.0 * (174 - 152) / (177 - 152), within(0.4));
        assertThat(cuts.number(0, "yield_percent") + cuts.number(1, "yield_percent"))
                .isCloseTo(100, within(1e-9));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void theExampleGivesOnePageForEachTankAndFailsTheHeavyOne() throws IOException {
        var outcomes = Eluate.ENGINE.split(JobFile.read(Fixtures.example("jet-a1/jobs/certificates.job"))).stream()
                .map(job -> Eluate.ENGINE.run(job, Progress.NONE))
                .toList();
        assertThat(outcomes)
                .extracting(each -> each.result().verdict())
                .containsExactly(Verdict.PASS, Verdict.PASS, Verdict.FAIL);
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        new PdfReport().write(new UserPreferences("", "").report(outcomes), pdf);
        try (PDDocument document = Loader.loadPDF(pdf.toByteArray())) {
            assertThat(document.getNumberOfPages()).isEqualTo(3);
        }
    }

    @Test
    void straysLargerThanTheParaffinsAreNotTakenForThem() {
        double[] values = RUNS.paraffins(7, 0);
        RUNS.addPeak(values, 0.45, 900_000);
        RUNS.addPeak(values, 5.3, 30_000);
        Result result = Eluate.run("simdist-calibrate", "mixture=\"C6-C10, C12-C20\"", written(values));
        double[] times = IntStream.range(0, 14)
                .mapToDouble(row -> result.table("calibration").number(row, "retention_time_min"))
                .toArray();
        assertThat(times).containsExactly(SimulatedRuns.TIMES, within(0.001));
        assertThat(result.warnings()).singleElement().asString().contains("0.450, 5.300");
        assertThat(result.check("resolution").statistic()).isCloseTo((10.972 - 9.531) / (4 * 0.022), within(0.05));
        assertThat(result.check("skew").statistic()).isCloseTo(1, within(0.03));
    }

    @Test
    void aWrongListOfCarbonsShowsAsAKinkOrARefusal() {
        assertThat(Eluate.run("simdist-calibrate", "mixture=6-19", raw("paraffins-1"))
                        .warnings())
                .anyMatch(each -> each.contains("kink"));
        assertThatThrownBy(() -> Eluate.run("simdist-calibrate", "", raw("paraffins-1")))
                .hasMessageContainingAll("paraffins-1", "14 large peaks", "'mixture'");
    }

    @Test
    void theAnalystCorrectsTheAssignment() {
        Table table = Eluate.run(Eluate.job("simdist-calibrate", MIXTURE, raw("paraffins-1"))
                        .plus(Edit.parse("drop carbon=6 reason=solvent"))
                        .plus(Edit.parse("assign carbon=11 time=5.2 reason=known"))
                        .plus(Edit.parse("assign carbon=12 time=6.17 reason=clicked")))
                .table("calibration");
        assertThat(table.number(0, "carbon_number")).isEqualTo(7);
        assertThat(table.number(4, "retention_time_min")).isEqualTo(5.2);
        assertThat(table.number(5, "retention_time_min")).isCloseTo(6.155, within(0.001));
    }

    @Test
    void aMissingOrUnsuitableBlankIsWarnedOfAndAShortOneRefused() {
        assertThat(Eluate.run(tank("").withFiles("blank", List.of())).warnings())
                .anyMatch(each -> each.contains("no blank"));
        double[] dirty = RUNS.blank(9);
        RUNS.addPeak(dirty, 5, 20_000);
        assertThat(Eluate.run(tank("").withFile("blank", written(dirty))).warnings())
                .anyMatch(each -> each.contains("blank has a peak"));
        Path brief = written(Arrays.copyOf(RUNS.blank(9), 3600));
        assertThatThrownBy(() -> Eluate.run(tank("").withFile("blank", brief)))
                .hasMessageContainingAll(brief.toString(), "shorter");
        assertThat(Eluate.run(tank("elution-end=11").withFile("blank", brief)).number("fbp"))
                .isEqualTo(282);
    }

    @Test
    void aBlankAtAnotherRateIsResampled() {
        SimulatedRuns faster = new SimulatedRuns(14, 8);
        Result result =
                Eluate.run(tank("").withFile("blank", faster.write(faster.blank(1), "", folder.resolve("fast.cdf"))));
        assertThat(result.warnings()).singleElement().asString().contains("resampled");
        assertThat(result.number("fbp")).isEqualTo(282);
    }

    @Test
    void aCalibrationThatDoesNotRiseIsRefusedAndOneThatFallsShortIsFlagged() {
        Path falling =
                Fixtures.write(folder, "falling.csv", "carbon_number,retention_time_min\n8,2.1\n9,3.1\n10,3.0\n");
        assertThatThrownBy(() -> Eluate.run(tank("").withFile("calibration", falling)))
                .hasMessageContainingAll("falling.csv", "does not rise from C9");
        Path narrow = Fixtures.write(folder, "narrow.csv", "Carbon;RT (s)\nC9;188,4\nC10;249,3\n");
        assertThat(Eluate.run(tank("").withFile("calibration", narrow)).warnings())
                .filteredOn(each -> each.contains("extrapolated"))
                .hasSize(2);
    }

    @Test
    void aColumnThatMayHoldBoilingPointsIsNotPassedOverInSilence() {
        Path table = Fixtures.write(
                folder, "own.csv", "carbon_number,retention_time_min,Sdp\n6,0.756,68.7\n20,12.279,344.3\n");
        assertThat(Eluate.run(tank("").withFile("calibration", table)).warnings())
                .singleElement()
                .asString()
                .contains("built-in boiling points");
    }

    @Test
    void samplesOutsideTheScopeAreComputedWithAWarning() {
        double[] narrow = RUNS.blank(8);
        RUNS.addPeak(narrow, 5, 1e5);
        assertThat(Eluate.run(tank("", written(narrow))).warnings())
                .anyMatch(each -> each.contains("no wider than 55.5"));
        Path heavy = Fixtures.write(folder, "heavy.csv", "carbon_number,retention_time_min\n20,1\n60,10\n");
        assertThat(Eluate.run(tank("").withFile("calibration", heavy)).warnings())
                .anyMatch(each -> each.contains("above 538"));
    }

    @Test
    void aReferenceOilIsJudgedPointByPointAndCharted() {
        Result result = Eluate.run(
                tank(
                        "reference-point=\"point=50 consensus=197 allowed=4.3\" reference-point=\"point=FBP consensus=500 allowed=21 unit=f\""));
        assertThat(result.check("reference_oil").working()).isEqualTo("outside: FBP");
        assertThat(result.table("reference").number(1, "consensus_c")).isCloseTo(260, within(1e-9));
        String history = "percent,temperature_c,consensus_c,allowed_c\n50,312,312,4.3\n50,311,312,4.3\n";
        assertThat(Eluate.run("simdist-chart", "", Fixtures.write(folder, "in.csv", history))
                        .verdict())
                .isEqualTo(Verdict.PASS);
        assertThat(Eluate.run("simdist-chart", "", Fixtures.write(folder, "out.csv", history + "50,317,312,4.3\n"))
                        .verdict())
                .isEqualTo(Verdict.FAIL);
    }

    @Test
    void reportedTemperaturesRoundTiesToEven() {
        assertThat(List.of(Degrees.C.reported(100.25), Degrees.C.reported(100.75), Degrees.F.reported(100.2)))
                .containsExactly(100.0, 101.0, 212.0);
    }

    @Property(seed = "1", tries = 8)
    void theDetectorsGainAndOffsetChangeNothing(@ForAll @DoubleRange(min = 0.01, max = 1000) double gain)
            throws IOException {
        Path scratch = Files.createTempDirectory("simdist");
        try {
            Path sample = RUNS.write(
                    Arrays.stream(RUNS.fuel(4, 0))
                            .map(value -> gain * value + 50)
                            .toArray(),
                    "",
                    scratch.resolve("s.csv"));
            Path blank = RUNS.write(
                    Arrays.stream(RUNS.blank(1)).map(value -> gain * value - 7).toArray(),
                    "",
                    scratch.resolve("b.csv"));
            assertThat(Eluate.run(tank("", sample).withFile("blank", blank)).number("vabp"))
                    .isCloseTo(Eluate.run(tank("", raw("tank-1"))).number("vabp"), within(1e-3));
        } finally {
            FileUtils.deleteDirectory(scratch.toFile());
        }
    }
}
