package org.eluate.format.andi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.eluate.format.Samples;
import org.eluate.testing.Eluate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AndiFormatTest {
    private static final String SCIPY = """
            import sys
            from scipy.io import netcdf_file
            file = netcdf_file(sys.argv[1], mmap=False)
            for name in sys.argv[2:]:
                print(*(float(value) for value in file.variables[name].data.flat))
            """;

    @TempDir
    Path folder;

    @Test
    void aWrittenRunReadsBackWithEveryDigit() {
        Run run = Samples.read(Samples.written(folder, "run.cdf"));
        Signal signal = (Signal) run.channel(1);
        assertThat(signal.values()).isEqualTo(Samples.peak().values());
        assertThat(signal.time().stepMin()).isEqualTo(1 / 300.0);
        assertThat(signal.unit()).isEqualTo("µAU");
        assertThat(signal.reportedPeaks()).isEqualTo(Samples.peak().reportedPeaks());
        assertThat(run.metadata()).containsEntry(Run.SAMPLE, "Café, \"B\"");
    }

    @Test
    void unevenTimesGapsAndLongMetadataSurvive() {
        Signal uneven = Signal.of("TIC", "", TimeAxis.of(new double[] {1, 1.5, 4}), new double[] {Double.NaN, 0.1, 3});
        Map<String, String> metadata = Map.of("starts_s", "1.5 ".repeat(20_000).strip());
        Eluate.ENGINE.write(new Run(List.of(uneven), metadata, List.of()), folder.resolve("run.cdf"));
        Run run = Samples.read(folder.resolve("run.cdf"));
        assertThat(((Signal) run.channel(1)).values()).isEqualTo(uneven.values());
        assertThat(run.channel(1).time().minutes(1)).isEqualTo(1.5);
        assertThat(run.metadata()).containsAllEntriesOf(metadata);
    }

    @Test
    void scipyFindsTheSameNumbers() throws IOException, InterruptedException {
        Path file = Samples.written(folder, "run.cdf");
        Process python = new ProcessBuilder(
                        "sh",
                        "-c",
                        "python3 -c \"$@\"",
                        "sh",
                        SCIPY,
                        file.toString(),
                        "ordinate_values",
                        "exact_ordinate_values",
                        "actual_sampling_interval",
                        "peak_area")
                .redirectErrorStream(true)
                .start();
        String output = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assumeTrue(
                System.getenv("CI") != null || python.waitFor() != 127 && !output.contains("ModuleNotFoundError"),
                "scipy is not installed");
        assertThat(python.waitFor()).as(output).isZero();
        List<double[]> found = output.lines()
                .map(line -> Stream.of(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        double[] values = Samples.peak().values();
        assertThat(found.get(0))
                .isEqualTo(Arrays.stream(values).map(value -> (float) value).toArray());
        assertThat(found.get(1)).isEqualTo(values);
        assertThat(found.get(2)).containsExactly(0.2f);
        assertThat(found.get(3)[0]).isCloseTo(751.9885, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"1, 751.99", "1e6, 751.99", "16.6667, 751.99", "0.0166667, 751.99", "3.5, NaN"})
    void theUnitOfStoredAreasIsInferredOrTheyAreLeftOut(double factor, double expected) throws IOException {
        ClassicWriter file = new ClassicWriter();
        file.dimension("point_number", 600);
        file.dimension("peak_number", 1);
        add(file, "actual_sampling_interval", List.of(), 0.2);
        add(file, "ordinate_values", List.of("point_number"), Samples.peak().values());
        add(file, "peak_retention_time", List.of("peak_number"), 60);
        add(file, "peak_area", List.of("peak_number"), 751.99 * factor);
        Run run = read(file);
        assertThat(((Signal) run.channel(1)).reportedPeaks().get(0).area()).isCloseTo(expected, within(0.01));
        assertThat(run.metadata().containsKey("vendor_areas")).isEqualTo(factor != 1);
    }

    @Test
    void spectraAreSummedWhereNoTotalIsStored() throws IOException {
        ClassicWriter file = new ClassicWriter();
        file.dimension("scan_number", 3);
        file.dimension("point_number", 4);
        add(file, "scan_acquisition_time", List.of("scan_number"), 6, 12, 18);
        add(file, "point_count", List.of("scan_number"), 3, 0, 1);
        file.numbers(
                "intensity_values",
                NetcdfType.FLOAT,
                List.of("point_number"),
                Map.of("scale_factor", "10"),
                new double[] {1, 2, 3, 4});
        assertThat(((Signal) read(file).channel(1)).values()).containsExactly(60, 0, 40);
    }

    @Test
    void aLengthIsCheckedAgainstTheFileBeforeAnythingIsAllocated() {
        ClassicWriter file = new ClassicWriter();
        file.dimension("point_number", Integer.MAX_VALUE);
        add(file, "ordinate_values", List.of("point_number"), 1, 2);
        assertThatThrownBy(() -> read(file)).hasMessageContainingAll("cut short", "ordinate_values");
    }

    private static void add(ClassicWriter file, String name, List<String> over, double... values) {
        file.numbers(name, NetcdfType.FLOAT, over, Map.of(), values);
    }

    private Run read(ClassicWriter file) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("made.cdf"))) {
            file.writeTo(out);
        }
        return Samples.read(folder.resolve("made.cdf"));
    }
}
