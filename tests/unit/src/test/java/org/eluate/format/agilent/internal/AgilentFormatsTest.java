package org.eluate.format.agilent.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eluate.core.signal.Channel;
import org.eluate.core.signal.ReportedPeak;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.Spectra;
import org.eluate.format.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgilentFormatsTest {
    @Test
    void aWavelengthOfTheSpectraEqualsTheVendorsExport() {
        Signal exported = Samples.signal(Samples.corpus("agilent/dad-131-with-export/dad1.csv"));
        Signal trace = ((Spectra) Samples.read(Samples.corpus("agilent/dad-131-with-export/dad1.uv"))
                        .channel(1))
                .at(220);
        assertThat(trace.values()).containsExactly(exported.values(), within(1e-9));
        assertThat(trace.time().endMin()).isCloseTo(exported.time().endMin(), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"gc-fid-tcd-179.D, TCD3C.ch", "gc-fid-tcd-181-run1.D, FID1A.ch"})
    void thePrintedReportGivesThePeaksOfTheCsvReport(String name, String signal, @TempDir Path folder)
            throws IOException {
        Path original = Samples.corpus("agilent/" + name);
        Path copy = Files.createDirectory(folder.resolve("run.D"));
        Files.copy(original.resolve(signal), copy.resolve(signal));
        Files.copy(original.resolve("Report.TXT"), copy.resolve("Report.TXT"));
        Signal printed = Samples.signal(copy);
        List<ReportedPeak> expected = Samples.read(original).channels().stream()
                .filter(channel -> channel.name().equals(printed.name()))
                .flatMap(channel -> ((Signal) channel).reportedPeaks().stream())
                .toList();
        assertThat(printed.reportedPeaks()).isNotEmpty().zipSatisfy(expected, (peak, exact) -> {
            assertThat(peak.name()).isEqualTo(exact.name());
            assertThat(peak.rtMin()).isCloseTo(exact.rtMin(), within(0.0005));
            assertThat(peak.area()).isCloseTo(exact.area(), withinPercentage(0.001));
        });
    }

    @Test
    void aFolderListsTracesBeforeSpectraAndKeepsItsFacts() {
        Run run = Samples.read(Samples.corpus("agilent/dad-31.D"));
        assertThat(run.channels()).map(Channel::name).containsExactly("DAD A, Sig=254,10 Ref=off", "DAD spectra");
        assertThat(run.channels()).map(Channel::unit).containsOnly("mAU");
        assertThat(run.metadata()).containsEntry(Run.ACQUIRED, "2006-06-17T15:40:38");
    }
}
