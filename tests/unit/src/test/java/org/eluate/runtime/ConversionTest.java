package org.eluate.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eluate.core.Progress;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Baseline;
import org.eluate.format.Samples;
import org.eluate.runtime.support.Conversion;
import org.eluate.runtime.support.Hashes;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConversionTest {
    @TempDir
    Path folder;

    @Test
    void textIsPlainUnlessMetadataIsAskedFor() throws IOException {
        Path in = Samples.written(folder, "in.cdf");
        Path out = folder.resolve("out.csv");
        assertThat(Eluate.command("convert", in, out, "--json").out()).contains(Hashes.of(in), Hashes.of(out));
        assertThat(Files.readAllLines(out)).hasSize(601).startsWith("time_min,UV (A) [µAU]", "0.0,2.0");
        Eluate.command("convert", in, out, "--metadata");
        assertThat(Samples.read(out).metadata().get("converted_from")).contains("in.cdf", Hashes.of(in));
    }

    @Test
    void andiGetsTheFilesOwnPeaksOrOurs() {
        Path in = Samples.written(folder, "in.cdf");
        Path out = folder.resolve("out.cdf");
        Eluate.command("convert", in, out);
        assertThat(Samples.signal(out).reportedPeaks()).isEqualTo(Samples.peak().reportedPeaks());
        Path method =
                Fixtures.write(folder, "named.method", "format = 1\nanalysis = peaks\ncompound = name=Caffeine rt=1\n");
        assertThat(Eluate.command("convert", in, out, "--peaks", "--method", method)
                        .err())
                .isEmpty();
        assertThat(Samples.signal(out).reportedPeaks()).singleElement().satisfies(peak -> {
            assertThat(peak.name()).isEqualTo("Caffeine");
            assertThat(peak.area()).isCloseTo(751.99, withinPercentage(0.5));
        });
    }

    @Test
    void levelsAboveASubtractedBaselineAreNotWrittenBesideTheRawTrace() {
        Path out = folder.resolve("out.cdf");
        Settings settings = Settings.parsePairs("peaks=true baseline=arpls");
        new Conversion(Eluate.ENGINE, Samples.written(folder, "in.cdf"), settings, List.of())
                .writeTo(out, Progress.NONE);
        Baseline limits = Samples.signal(out).reportedPeaks().get(0).baseline().orElseThrow();
        assertThat(limits.startMin()).isBetween(0.5, 0.9);
        assertThat(limits.startValue()).isNaN();
    }

    @Test
    void saysWhenChannelsAreLeftBehind() {
        Path in = Fixtures.write(folder, "in.csv", "time_min,a,b\n0,1,3\n1,2,4\n");
        Path out = folder.resolve("out.xlsx");
        assertThat(Eluate.command("convert", in, out).out()).contains("only the first of 2 channels");
        Eluate.command("convert", in, out, "--channel", 2);
        assertThat(Samples.signal(out).values()).containsExactly(3, 4);
        Eluate.command("convert", in, out, "--all-channels");
        assertThat(Samples.read(out).channels()).hasSize(2);
    }

    @Test
    void spectraGoToAndiOneWavelengthAtATime() {
        Path in = Fixtures.write(folder, "in.csv", "time_min,200,210,220,230,240\n0,0,1,0,0,0\n1,2,3,9,4,1\n");
        Path out = folder.resolve("out.cdf");
        assertThat(Eluate.command("convert", in, out).err()).contains("--wavelength");
        assertThat(out).doesNotExist();
        Eluate.command("convert", in, out, "--wavelength", 210);
        assertThat(Samples.signal(out).values()).containsExactly(1, 3);
    }

    @Test
    void neverChangesItsInput() throws IOException {
        Path in = Samples.written(folder, "in.csv");
        assertThat(Eluate.command("convert", in, in).err()).contains("never overwritten");
        Path run = Files.createDirectory(folder.resolve("run.D"));
        assertThat(Eluate.command("convert", run, run.resolve("out.csv")).err()).contains("never overwritten");
    }
}
