package org.eluate.analysis.peaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.eluate.contracts.AnalysisContract;
import org.eluate.core.job.Job;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.runtime.Engine;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeakAnalysesTest {
    private static Path[] injections(Path folder, double... areas) {
        return IntStream.range(0, areas.length)
                .mapToObj(k -> new Synthetic(3)
                        .peak(1.5, areas[k], 2)
                        .noise(0.001, 0, k)
                        .write(folder, "run-" + k))
                .toArray(Path[]::new);
    }

    @Nested
    class Peaks extends AnalysisContract {
        @Override
        protected Engine engine() {
            return Eluate.ENGINE;
        }

        @Override
        protected Job job(Path folder) {
            return Eluate.job("peaks", "dead-time=0.5", injections(folder, 100));
        }
    }

    @Nested
    class Suitability extends Peaks {
        @Override
        protected Job job(Path folder) {
            return Eluate.job("suitability", "", injections(folder, 100));
        }
    }

    @Test
    void replicateInjectionsAreJudgedByTheirRsd(@TempDir Path folder) {
        Path[] runs = injections(folder, 98, 99, 100, 101, 102);
        Result result = Eluate.run("suitability", "suitability=\"figure=tailing max=1.5\"", runs);
        assertThat(result.check("area_rsd_1").statistic()).isCloseTo(Math.sqrt(2.5), within(0.02));
        assertThat(result.verdict()).isEqualTo(Verdict.PASS);
        assertThat(Eluate.run("suitability", "max-area-rsd=1.5", runs).verdict())
                .isEqualTo(Verdict.FAIL);
        assertThat(Eluate.run("suitability", "compound=\"name=A rt=0.5\"", runs)
                        .check("area_rsd_1")
                        .verdict())
                .isEqualTo(Verdict.FAIL);
        assertThat(Eluate.run("suitability", "", runs[0], runs[0]).warnings())
                .singleElement()
                .asString()
                .contains("copy");
    }

    @Test
    void aBlankIsSubtractedIfItCoversTheRun(@TempDir Path folder) {
        Job job = Eluate.job(
                "peaks",
                "",
                new Synthetic(6).peak(2, 80, 2).peak(4, 500, 2).noise(0.01).write(folder, "run"));
        Table peaks = Eluate.run(job.withFile(
                        "blank", new Synthetic(6).peak(2, 80, 2).peak(4, 100, 2).write(folder, "blank")))
                .table("peaks");
        assertThat(peaks.rows()).hasSize(1);
        assertThat(peaks.number(0, "area")).isCloseTo(400, withinPercentage(0.3));
        Job cut = job.withFile("blank", new Synthetic(3).noise(0.01).write(folder, "short"));
        assertThatThrownBy(() -> Eluate.run(cut)).hasMessageContaining("the blank covers");
    }

    @Test
    void indicesComeFromARunOfAlkanesWithoutItsSolvent(@TempDir Path folder) {
        Synthetic ladder = new Synthetic(10)
                .peak(1, 90_000, 2)
                .peak(3, 500, 2)
                .peak(4, 9, 2)
                .peak(5, 500, 2)
                .peak(7, 500, 2)
                .peak(9, 500, 2);
        Job job = Eluate.job(
                "peaks",
                "first-alkane=8",
                new Synthetic(10).peak(5.5, 80, 2).noise(0.01).write(folder, "run"));
        Result result = Eluate.run(job.withFile("alkanes", ladder.noise(0.01).write(folder, "ladder")));
        assertThat(result.table("peaks").number(0, "retention_index")).isCloseTo(925, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({
        "agilent/gc-fid-179-result-xml.D, 24",
        "andi/hp/HP-CH.CDF, 19",
        "andi/agilent/agilent-hplc.cdf, 8",
        "andi/agilent/agilent-gcms-tic.cdf, 43"
    })
    void onTheVendorsOwnBaselinesTheAreasAreTheVendors(String file, int count) {
        Table table = Eluate.run("peaks", "vendor-peaks=yes", Fixtures.shared("corpus/" + file))
                .table("vendor_peaks");
        assertThat(IntStream.range(0, table.rows().size())
                        .mapToObj(row -> table.number(row, "reintegrated_difference_percent")))
                .hasSize(count)
                .allMatch(difference -> Math.abs(difference) < 0.1);
    }

    @ParameterizedTest
    @CsvSource({
        "andi/hp/HP-CH.CDF",
        "andi/waters/WATERS4.CDF",
        "andi/waters/WAT_490.CDF",
        "andi/varian/VARIAN1.CDF",
        "andi/perkinelmer/SOLV001.CDF"
    })
    void withoutTuningTheLargePeaksAgreeWithTheVendors(String file) {
        Table table = Eluate.run("peaks", "vendor-peaks=yes", Fixtures.shared("corpus/" + file))
                .table("vendor_peaks");
        double total = IntStream.range(0, table.rows().size())
                .mapToDouble(row -> table.number(row, "vendor_area"))
                .sum();
        assertThat(IntStream.range(0, table.rows().size())
                        .filter(row -> table.number(row, "vendor_area") > 0.04 * total)
                        .mapToObj(row -> table.number(row, "difference_percent")))
                .isNotEmpty()
                .allMatch(difference -> Math.abs(difference) < 5);
    }
}
