package org.eluate.analysis.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.eluate.core.job.JobFile;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
}
