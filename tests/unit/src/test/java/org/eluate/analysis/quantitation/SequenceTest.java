package org.eluate.analysis.quantitation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.eluate.core.job.Edit;
import org.eluate.core.job.Job;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.testing.Cases;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SequenceTest {
    private static final String SERIES = "corpus/hplc-calibration/";

    @TempDir
    Path folder;

    @Test
    void theLactoseChecksAgreeWithAnIndependentIntegration() {
        Table results = Eluate.run("quantify", "", Fixtures.shared(SERIES + "csv-lactose/levels.csv"))
                .table("results");
        double[] expected = {1.558, 1.902, 3.982};
        IntStream.range(0, 3)
                .forEach(row -> assertThat(results.number(row, "concentration"))
                        .isCloseTo(expected[row], withinPercentage(1.5)));
        assertThat(Cases.column(results, "flag")).containsExactly("", "", "", "above range");
    }

    @Test
    void theDetectorThatShowsTheAnalytesIsChosenAndTheAreaIsTheVendors() {
        Result result = Eluate.run("quantify", "", Fixtures.shared(SERIES + "shimadzu-rid-text/levels.csv"));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("channel 3"));
        // The vendor's own table gives 449 494 µV·s.
        assertThat(result.table("glucose_standards").number(3, "response")).isCloseTo(449.494, withinPercentage(1));
        assertThat(result.table("calibrations").rows()).hasSize(4);
    }

    @Test
    void aRivalPeakBesideAdenosineIsReported() {
        Result result = Eluate.run("quantify", "", Fixtures.shared(SERIES + "agilent-dad-adenosine/levels.csv"));
        assertThat(result.number("adenosine_r")).isGreaterThan(0.999);
        assertThat(result.warnings())
                .anyMatch(warning -> warning.contains("CA6_25uM.ch") && warning.contains("peaks in the window"));
    }

    @Test
    void analytesWithNoTimesAreFoundByTheVendorsNamesAndTheirPoorCurvesHoldTheSamples() {
        Result result = Eluate.run("quantify", "channel=3", Fixtures.shared(SERIES + "shimadzu-rid-uv-lcd/levels.csv"));
        assertThat(result.table("glucose_standards").number(4, "response")).isCloseTo(770.5, withinPercentage(3));
        assertThat(Cases.column(result.table("results"), "status")).hasSize(15).containsOnly("held");
    }

    @Test
    void theExampleFindsWhatWasSimulated() {
        Table results = Eluate.run("quantify", "weight=1/x2", Fixtures.example("theobromine/data/sequence.csv"))
                .table("results");
        assertThat(results.rows()).hasSize(9);
        for (int row = 1; row < 9; row++) {
            String name = results.text(row, "file").replaceAll(".*/|\\.cdf", "");
            assertThat(results.number(row, "measured"))
                    .as(name)
                    .isCloseTo(TheobromineExample.EXTRACTS.get(name), withinPercentage(0.3));
        }
    }

    @Test
    void aBadRunIsReportedAndTheRestGoOn() {
        standards();
        new SimulatedTrace(4).peak(5, 250).write(folder.resolve("good.cdf"));
        new SimulatedTrace(5).peak(5, 390).clippedAt(30).write(folder.resolve("clipped.cdf"));
        new SimulatedTrace(6).peak(7, 250).write(folder.resolve("other.cdf"));
        Fixtures.write(folder, "empty.cdf", "");
        Path sequence =
                sequence("5", "empty.cdf,unknown,,\ngood.cdf,unknown,,\nclipped.cdf,unknown,,\nother.cdf,unknown,,\n");
        Table results = Eluate.run("quantify", "", sequence).table("results");
        assertThat(Cases.column(results, "flag"))
                .containsExactly("no value; held: run not readable", "", "held: clipped peak", "not detected");
        assertThat(results.number(1, "concentration")).isCloseTo(2.5, within(0.01));
        Eluate.Output output = Eluate.command("quantify", sequence);
        assertThat(output.status()).isEqualTo(1);
        assertThat(output.err().lines()).singleElement().asString().contains("empty.cdf");
    }

    @Test
    void aFailedSuitabilityLimitHoldsTheResults() {
        standards();
        Path sequence = sequence("5", "2.cdf,unknown,,\n");
        String method = "compound=\"name=analyte rt=5\" suitability=\"compound=analyte figure=tailing max=";
        assertThat(Eluate.run("quantify", method + "1.5\"", sequence).number("held"))
                .isZero();
        assertThat(Eluate.run("quantify", method + "1.02\"", sequence)
                        .table("results")
                        .text(0, "flag"))
                .contains("held: system not suitable");
    }

    @Test
    void aDipAtTheTimeOfAPeakIsNotTheAnalyte() {
        standards();
        new SimulatedTrace(4).peak(5, -250).write(folder.resolve("s.cdf"));
        assertThat(Eluate.run("quantify", "", sequence("5", "s.cdf,unknown,,\n"))
                        .table("results")
                        .text(0, "flag"))
                .isEqualTo("not detected");
    }

    @Test
    void anAnalyteIsOneHoweverItIsCasedOrAccentedAndAMisspellingIsNoticed() {
        standards();
        Result result = Eluate.run(
                "quantify",
                "",
                Fixtures.write(
                        folder,
                        "sequence.csv",
                        "file,role,analyte,concentration,rt_min\n1.cdf,standard,caf\u00e9ine,1,5\n2.cdf,standard,CAFE\u0301INE,2,5\n4.cdf,standard,cafeine,4,5\n"));
        assertThat(result.table("caféine_standards").rows()).hasSize(2);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("misspelled"));
    }

    @Test
    void anOnlyAnalyteWithNoTimeIsTheLargestPeakWithAWarning() {
        standards();
        Result result = Eluate.run("quantify", "", sequence("", "2.cdf,unknown,,\n"));
        assertThat(result.table("results").number(0, "concentration")).isCloseTo(2, within(0.01));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("largest peak"));
    }

    @Test
    void aPeakEditReachesItsOwnRunOnly() {
        standards();
        new SimulatedTrace(4).peak(5, 250).write(folder.resolve("s.cdf"));
        Job job = Eluate.job("quantify", "", sequence("5", "s.cdf,unknown,,\n"))
                .plus(Edit.parse("delete-peak peak=5 file=s.cdf reason=ghost"));
        Result result = Eluate.run(job);
        assertThat(result.table("results").text(0, "flag")).isEqualTo("not detected");
        assertThat(result.number("analyte_slope")).isCloseTo(100, within(0.2));
    }

    private void standards() {
        IntStream.of(1, 2, 4)
                .forEach(level -> new SimulatedTrace(level)
                        .peak(1.5, 20)
                        .peak(5, 100 * level)
                        .write(folder.resolve(level + ".cdf")));
    }

    private Path sequence(String time, String rows) {
        return Fixtures.write(
                folder,
                "sequence.csv",
                "file,role,concentration,rt_min\n1.cdf,standard,1," + time + "\n2.cdf,standard,2,\n4.cdf,standard,4,\n"
                        + rows);
    }
}
