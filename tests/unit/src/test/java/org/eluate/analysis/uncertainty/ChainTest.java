package org.eluate.analysis.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.eluate.core.job.JobFile;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.table.Units;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChainTest {
    @TempDir
    Path folder;

    @Test
    void scriptsFindBothApproachesInTheOutputs() {
        Path inputs = Fixtures.write(folder, "inputs.csv", "name,value,u,dof\na,3,0.5,4\n");

        Eluate.Output output = Eluate.command(
                "uncertainty",
                inputs,
                "--model",
                "b = 2 * a",
                "--model",
                "y = max(b, -99) + 1",
                "--trials",
                1000,
                "--json");

        assertThat(output.status()).isZero();
        assertThat(output.out())
                .containsPattern(
                        "\"name\":\"y\",\"value\":7.0,[^}]*\"u\":1.0,\"dof\":4.0,\"k\":2.77644\\d+,\"expanded\":2.77644")
                .contains("\"mc_mean\"", "\"mc_u\"", "\"mc_low\"", "\"mc_high\"");
    }

    /** Nominal standards would give 1250 mg/kg. U is 2 √(2.5² + 1.24²) %, from the budget and from the standards. */
    @Test
    void aReportedResultRestsOnTheRealStandardsAndCarriesTheBudget() {
        Path sequence = Fixtures.write(folder, "sequence.csv", """
                role,sample,analyte,concentration,unit,response,mass,volume
                standard,std-10,theobromine,10,mg/L,601,,
                standard,std-25,theobromine,25,mg/L,1499,,
                standard,std-50,theobromine,50,mg/L,2999,,
                standard,std-100,theobromine,100,mg/L,6001,,
                unknown,cocoa,theobromine,,,1500,2,100
                """);
        Path budget = folder.resolve("budget.job");
        JobFile.write(Results.job("name=a value=1000 u=25", "fixed-k=2", "content [mg/kg] = a"), budget);

        Eluate.Output output = Eluate.command(
                "quantify",
                sequence,
                "--uncertainty",
                budget,
                "--standards",
                Fixtures.example("standard-solutions/jobs/theobromine-standards.job"));

        assertThat(output.out()).contains("1234 ± 69 mg/kg");
    }

    /** The curve is exact, so 2.5 % from the budget and the u of the standards are all that U holds. */
    @ParameterizedTest
    @CsvSource({"unknown, true, true", "no, true, false", "yes, false, false"})
    void aMercuryResultCountsTheStandardsOnce(String inBudget, boolean added, boolean warned) {
        Path standardsJob = Fixtures.example("standard-solutions/jobs/mercury-standards.job");
        Table standards = Eluate.run(JobFile.read(standardsJob)).table("standards");
        StringBuilder rows = new StringBuilder("role,sample,portion_g,absorbance,cell,concentration\n");
        double least = 1;
        double most = 0;
        for (int row = 0; row < standards.rows().size(); row++) {
            double perLitre = standards.number(row, "concentration")
                    * Units.factor(standards.text(row, "unit"), "µg/L").orElseThrow();
            if (perLitre > 4 && perLitre < 150) {
                rows.append("standard," + standards.text(row, "name") + ",0.1," + 0.005 * perLitre + ",long,"
                        + Math.round(perLitre) + "\n");
                least = Math.min(least, standards.number(row, "u") / standards.number(row, "concentration"));
                most = Math.max(most, standards.number(row, "u") / standards.number(row, "concentration"));
            }
        }
        Path budget = folder.resolve("budget.job");
        JobFile.write(Results.job("name=a value=1000 u=25", "fixed-k=2", "content [µg/kg] = a"), budget);
        Path readings = Fixtures.write(
                folder,
                "readings.csv",
                "role,sample,portion_g,absorbance,cell\n" + "unknown,rice,0.05,0.1,long\n".repeat(2));
        Result result = Eluate.run(Eluate.job("dma", "model=linear standards-in-budget=" + inBudget, readings)
                .withFile("calibration", Fixtures.write(folder, "curve.csv", rows.toString()))
                .withFile("uncertainty", budget)
                .withFile("standards", standardsJob));

        assertThat(least).isGreaterThan(0.001);
        for (Table table : List.of(result.table("results"), result.table("samples"))) {
            assertThat(table.number(0, "concentration")).isCloseTo(40, within(1e-9));
            assertThat(table.number(0, "expanded_uncertainty"))
                    .isBetween(
                            80 * Math.hypot(0.025, added ? least : 0) - 1e-9,
                            80 * Math.hypot(0.025, added ? most : 0) + 1e-9);
        }
        assertThat(result.warnings().stream().anyMatch(warning -> warning.contains("counts twice")))
                .isEqualTo(warned);
    }
}
