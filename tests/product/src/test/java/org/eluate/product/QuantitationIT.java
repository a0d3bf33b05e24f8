package org.eluate.product;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuantitationIT {
    @Test
    void aBatchGoesFromRawFilesToAJudgedResultWithItsUncertainty(@TempDir Path folder) throws IOException {
        JsonNode feed = Product.in(folder)
                .run(
                        "run",
                        Product.ROOT.resolve("examples/theobromine/jobs/feed.job"),
                        "--json",
                        "--strict",
                        "--report",
                        "feed.pdf")
                .succeeded()
                .json()
                .at("/tables/samples/0");

        assertThat(feed.get("reported").asText()).isEqualTo("270 ± 68 mg/kg (k = 2)");
        assertThat(feed.get("conformity").asText()).isEqualTo("pass");
        assertThat(folder.resolve("feed.pdf")).isNotEmptyFile();
    }

    @Test
    void aScannedPlateIsReadWithNoDisplay(@TempDir Path folder) throws IOException {
        JsonNode drink = Product.in(folder)
                .run("run", Product.ROOT.resolve("examples/dye-plate/jobs/plate.job"), "--json")
                .succeeded()
                .json()
                .at("/tables/samples/0");

        assertThat(drink.get("concentration").asDouble()).isBetween(10.7, 11.1);
    }
}
