package org.eluate.analysis.tlc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.eluate.core.job.JobFile;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlateTest {
    private static final String MARKS = "plate-origin=40 plate-front=330 ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"png, 10, dark, 3", "png, 11, dark, 3", "tiff, 5, dark, 3", "jpg, 5, dark, 6", "png, 5, bright, 3"})
    void findsTheLanesAndTheSimulatedDensities(String ending, int imageType, String spots, double percent)
            throws IOException {
        Table found = run(
                        SimulatedPlate.example().image(imageType, spots.equals("bright")),
                        ending,
                        MARKS + "plate-spots=" + spots)
                .table("spots");
        int[] dye = IntStream.range(0, found.rows().size())
                .filter(row -> Math.abs(found.number(row, "rf") - 0.45) < 0.005)
                .toArray();
        assertThat(dye).hasSize(7);
        for (int lane = 0; lane < 7; lane++) {
            assertThat(found.number(dye[lane], "density"))
                    .isCloseTo(15 * SimulatedPlate.EXAMPLE[lane], withinPercentage(percent));
        }
    }

    @Test
    void aCrowdedLaneKeepsEverySpot() throws IOException {
        SimulatedPlate plate = new SimulatedPlate();
        IntStream.rangeClosed(1, 6).forEach(i -> plate.spot(240, i / 7.0, 20 * i));
        Table found = run(
                        plate.image(BufferedImage.TYPE_BYTE_GRAY, false), "png", MARKS + "lane=\"x=240\" lane-width=60")
                .table("spots");
        assertThat(found.rows()).hasSize(6);
        IntStream.range(0, 6)
                .forEach(
                        row -> assertThat(found.number(row, "density")).isCloseTo(20 * (row + 1), withinPercentage(6)));
    }

    @Test
    void theExampleFindsTheDyeInTheDrink() {
        Table samples = Eluate.run(JobFile.read(Fixtures.example("dye-plate/jobs/plate.job")))
                .table("samples");
        assertThat(samples.number(0, "concentration")).isCloseTo(10.9, withinPercentage(1.5));
    }

    @Test
    void aPlateScannedUpsideDownCountsRfFromItsOrigin() {
        Table found = Eluate.run("tlc", "plate-origin=330 plate-front=40", Fixtures.example("dye-plate/raw/plate.png"))
                .table("spots");
        assertThat(found.number(0, "rf")).isCloseTo(0.55, within(0.005));
    }

    @Test
    void aBlackSpotIsFlaggedAndAnEmptyPlateSaysSo() throws IOException {
        Result black =
                run(new SimulatedPlate().spot(240, 0.5, 1500).image(BufferedImage.TYPE_BYTE_GRAY, false), "png", MARKS);
        assertThat(black.table("spots").text(0, "flag")).isEqualTo("saturated spot");
        assertThat(run(new SimulatedPlate().image(BufferedImage.TYPE_BYTE_GRAY, false), "png", MARKS)
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("No spot");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg", "tiff"})
    void aCutImageIsRefused(String ending) throws IOException {
        Path file = write(SimulatedPlate.example().image(BufferedImage.TYPE_3BYTE_BGR, false), ending);
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
        assertThatThrownBy(() -> Eluate.run("tlc", "", file)).hasMessageContainingAll("plate." + ending, "cut short");
    }

    private Path write(BufferedImage image, String ending) throws IOException {
        Path file = folder.resolve("plate." + ending);
        assertThat(ImageIO.write(image, ending, file.toFile())).isTrue();
        return file;
    }

    private Result run(BufferedImage image, String ending, String settings) throws IOException {
        return Eluate.run("tlc", settings, write(image, ending));
    }
}
