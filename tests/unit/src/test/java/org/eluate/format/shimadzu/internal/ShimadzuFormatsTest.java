package org.eluate.format.shimadzu.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.format.Samples;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShimadzuFormatsTest {
    @ParameterizedTest
    @CsvSource({"hplc-calibration/shimadzu-rid-text/STD_100.lcd, 0.00051", "shimadzu/gc-fid-ladder/FS19_214.gcd, 0.51"})
    void aDataFileEqualsTheVendorsExportToItsRounding(String name, double rounding) {
        Run binary = Samples.read(Samples.corpus(name));
        Run text = Samples.read(Samples.corpus(name.replaceFirst("...$", "txt")));
        assertThat(binary.metadata().get(Run.SAMPLE)).isEqualTo(text.metadata().get(Run.SAMPLE));
        assertThat(binary.channels()).zipSatisfy(text.channels(), (stored, printed) -> {
            assertThat(stored.name() + stored.unit()).isEqualTo(printed.name() + printed.unit());
            int extra = printed.time().size() - stored.time().size();
            double[] expected = Arrays.copyOfRange(
                    ((Signal) printed).values(), extra, printed.time().size());
            assertThat(((Signal) stored).values()).containsExactly(expected, within(rounding));
            assertThat(stored.time().startMin()).isCloseTo(printed.time().minutes(extra), within(1e-5));
        });
    }

    @Test
    void anExportWithDecimalCommasGivesTheSameNumbers(@TempDir Path folder) throws IOException {
        Path original = Samples.corpus("hplc-calibration/shimadzu-rid-text/STD_25.txt");
        String text = Files.readString(original, StandardCharsets.ISO_8859_1).replaceAll("(?<=\\d)\\.(?=\\d)", ",");
        Signal local =
                (Signal) Samples.read(Fixtures.write(folder, "run.txt", text)).channel(3);
        Signal expected = (Signal) Samples.read(original).channel(3);
        assertThat(local.values()).isEqualTo(expected.values());
        assertThat(local.reportedPeaks()).isEqualTo(expected.reportedPeaks());
    }
}
