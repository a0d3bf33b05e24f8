package org.eluate.product;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidationIT {
    @Test
    void aStudyGoesFromNothingToADossier(@TempDir Path folder) throws IOException {
        Product eluate = Product.in(folder);
        eluate.run("new-study", "lead.job", "--characteristic", "precision").succeeded();
        Files.writeString(folder.resolve("lead/precision.csv"), "group;value\na;10,1\na;10,3\nb;10,5\nb;10,7\n");

        JsonNode values = eluate.run("validate", "lead.job", "--json", "--report", "dossier.pdf")
                .succeeded()
                .json()
                .get("values");

        assertThat(values.get("verdict").asText()).isEqualTo("pass");
        assertThat(values.get("precision_s_i").asDouble()).isBetween(0.2999999, 0.3000001);
        assertThat(folder.resolve("dossier.pdf")).isNotEmptyFile();
    }
}
