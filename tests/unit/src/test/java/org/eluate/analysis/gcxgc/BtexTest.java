package org.eluate.analysis.gcxgc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Signal;
import org.eluate.testing.Cases;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BtexTest {
    @TempDir
    Path folder;

    private static Result job(String name) {
        return Eluate.run(JobFile.read(Fixtures.example("btex/jobs/" + name + ".job")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"external-calibration", "standard-addition"})
    void theExampleRecoversWhatWasPutIntoTheGasoline(String name) {
        Result result = job(name);
        Table results = result.table("results");
        for (int i = 0; i < BtexExample.ANALYTES.size(); i++) {
            assertThat(results.text(i, "analyte")).isEqualTo(BtexExample.ANALYTES.get(i));
            assertThat(results.number(i, "concentration")).isCloseTo(BtexExample.GASOLINE[i], withinPercentage(2));
        }
        assertThat(result.verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void theVolumesOfTheStandardsAreValidatedLikeAreas() {
        Path standards = folder.resolve("benzene.csv");
        Path job = Fixtures.example("btex/jobs/external-calibration.job");
        Eluate.command("run", job, "--export", "benzene_standards=" + standards);
        Result linearity = Eluate.run("linearity", "", standards);
        double perPercent = Eluate.run(JobFile.read(job)).table("calibrations").number(0, "slope");
        assertThat(linearity.number("sensitivity")).isCloseTo(perPercent, withinPercentage(1));
        assertThat(linearity.number("r")).isGreaterThan(0.9999);
    }

    @Test
    void theGroupsOfTheExampleHaveTheSharesThatWereSimulated() {
        List<BtexExample.Ingredient> mixture = BtexExample.gasoline(0);
        double total =
                mixture.stream().mapToDouble(BtexExample.Ingredient::volume).sum();
        Table groups = job("gasoline").table(Gcxgc.GROUPS);
        for (BtexExample.Family family : BtexExample.Family.values()) {
            double[] volumes = mixture.stream()
                    .filter(each -> each.family() == family)
                    .mapToDouble(BtexExample.Ingredient::volume)
                    .toArray();
            assertThat(groups.number(family.ordinal(), "peaks")).isEqualTo(volumes.length);
            assertThat(groups.number(family.ordinal(), "percent"))
                    .isCloseTo(100 * Arrays.stream(volumes).sum() / total, within(0.05));
        }
    }

    @Test
    void theRunsOfTheExampleAreThoseOfItsGenerator() {
        BtexExample.write(folder);
        assertThat(values(folder.resolve("gasoline.cdf")))
                .containsExactly(values(Fixtures.example("btex/raw/gasoline.cdf")), within(1e-4));
    }

    private static double[] values(Path file) {
        return ((Signal) Eluate.ENGINE.read(file, Settings.DEFAULTS).channel(1)).values();
    }

    /** The thesis gives its curves without their points, so standards are placed on each curve. */
    @Test
    void theVolumesOfTheThesisGiveItsConcentrationsAndFlags() throws IOException {
        StringBuilder sequence = new StringBuilder("role,sample,analyte,concentration,unit,response\n");
        List<String> limits = rows("curves").stream()
                .map(curve -> "name=" + curve[0] + " loq=" + curve[4])
                .toList();
        for (String[] curve : rows("curves")) {
            for (double level : new double[] {0.25, 1, 5, 10}) {
                double volume = Double.parseDouble(curve[1]) + level * Double.parseDouble(curve[2]);
                sequence.append("standard,," + curve[0] + "," + level + ",%," + volume + "\n");
            }
        }
        rows("volumes").forEach(row -> sequence.append("unknown," + row[0] + "," + row[1] + ",,," + row[2] + "\n"));
        Job job = Eluate.job("quantify", "", Fixtures.write(folder, "sequence.csv", sequence.toString()));
        Table results = Eluate.run(job.withSettings(job.settings().withTexts("for-analyte", limits)))
                .table("results");
        List<String[]> expected = rows("expected");
        assertThat(results.rows()).hasSameSizeAs(expected);
        for (int i = 0; i < expected.size(); i++) {
            String[] row = expected.get(i);
            assertThat(results.number(i, "concentration"))
                    .as(row[0])
                    .isCloseTo(Double.parseDouble(row[2]), within(1e-4));
            double loq = Double.parseDouble(rows("curves").get(i % 4)[4]);
            assertThat(!results.text(i, "flag").isEmpty())
                    .as(row[0])
                    .isEqualTo(row[5].contains("flagged") || Double.parseDouble(row[2]) < loq);
        }
    }

    private static List<String[]> rows(String name) {
        return Cases.rows(Fixtures.shared("cases/gcxgc/btex/" + name + ".csv"));
    }
}
