package org.eluate.analysis.hplc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eluate.core.job.JobFile;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.testing.Cases;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HplcTest {
    private static final String CURVE = """
            sample,role,concentration,unit,response,mass,volume,flask_g,tube_g,tube_residue_g,made_up_g,moisture
            ,standard,1,mg/L,10
            ,standard,2,mg/L,20
            ,standard,100,mg/L,1000
            """;

    @TempDir
    Path folder;

    @Test
    void givesThePublishedMassFractions() {
        List<String[]> extracts = Cases.rows(Fixtures.shared("cases/validation/hplc-loq-recovery/recovery.csv"));
        Table results = run(
                        "require-control=false",
                        extracts.stream()
                                .map(row -> ",unknown,,," + 10 * Double.parseDouble(row[5]) + "," + row[2] + ","
                                        + row[3] + "\n")
                                .collect(Collectors.joining()))
                .table("results");
        Cases.assertAgree(
                "validation/hplc-loq-recovery",
                IntStream.range(0, extracts.size())
                        .boxed()
                        .collect(Collectors.toMap(
                                row -> extracts.get(row)[0] + "_" + extracts.get(row)[1] + ".mg_kg",
                                row -> results.number(row, "concentration"))));
        assertThat(results.number(0, "g_per_100g")).isCloseTo(0.001345621512, within(1e-12));
    }

    @Test
    void anExtractMadeUpByWeightIsReportedAtTheLegalMoisture() {
        Table results = run("require-control=false moisture-basis=12", "s,unknown,,,200,5,,120,13,17,225,20\n")
                .table("results");
        assertThat(results.number(0, "target_mass_g")).isEqualTo(224);
        assertThat(results.number(0, "concentration")).isCloseTo(20 * 101 / 5.0 * 88 / 80, within(1e-9));
    }

    @Test
    void aBatchWithoutItsControlSampleIsHeld() {
        assertThat(run("", "s,unknown,,,200,5,100\n").table("results").text(0, "flag"))
                .isEqualTo("held: no control sample");
        assertThat(run("", "s,unknown,,,200,5,100\nc,control,0.04,g/100 g,205,5,100\n")
                        .number("held"))
                .isZero();
    }

    @Test
    void theValidatedRangeBoundsWhatIsReported() {
        Table results = run(
                        "require-control=false reporting-from=20 reporting-to=20000",
                        "a,unknown,,,15,10,100\nb,unknown,,,900,0.4,100\n")
                .table("results");
        assertThat(Cases.column(results, "reported")).containsExactly("< 20.0 mg/kg", "> 20000 mg/kg");
    }

    @Test
    void eachResultOfTheExampleHasTheUncertaintyOfItsRange() {
        Table ranges = Eluate.run(JobFile.read(Fixtures.example("theobromine/jobs/validation.job")))
                .table("reporting_uncertainty");
        Table samples = Eluate.run(JobFile.read(Fixtures.example("theobromine/jobs/chocolate.job")))
                .table("samples");
        for (int row = 0; row < 2; row++) {
            assertThat(100 * samples.number(row, "expanded_uncertainty") / samples.number(row, "concentration"))
                    .isCloseTo(ranges.number(2 - row, "relative_expanded_percent"), within(1e-9));
        }
        assertThat(Cases.column(samples, "limit_percent")).containsExactly("4.4", "6.9", "");
    }

    @Test
    void preparedStandardsBringTheirRealConcentrations() {
        Result result = Eluate.run(
                JobFile.read(Fixtures.example("theobromine/jobs/feed.job")).withFiles("uncertainty", List.of()));
        assertThat(result.table("theobromine_standards").number(8, "concentration"))
                .isCloseTo(98.69776, within(1e-4));
        Table results = result.table("results");
        assertThat(results.number(2, "half_width") / results.number(2, "concentration"))
                .isGreaterThan(1.96 * 0.0118);
    }

    private Result run(String settings, String rows) {
        String padded = (CURVE + rows)
                .lines()
                .map(line -> line + ",".repeat(12 - line.split(",", -1).length) + "\n")
                .collect(Collectors.joining());
        return Eluate.run("hplc", settings, Fixtures.write(folder, "sequence.csv", padded));
    }
}
