package org.eluate.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eluate.core.InputException;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.testing.Eluate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CutFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "agilent/versions/030-LC-RID.CH",
                "agilent/versions/081-GC-FID.CH",
                "agilent/versions/179-GC-FID.CH",
                "agilent/versions/181-GC-FID.CH",
                "shimadzu/gc-fid-ladder/FS19_214.txt",
                "chromeleon/v7/06_20170526_MME_AA_A1_ED_1.txt",
                "ezchrom/05_25_BB.asc"
            })
    void whatIsLeftKeepsItsTimesAndValuesAndAWarningSaysWhatIsMissing(String name) throws IOException {
        Signal whole = Samples.signal(Samples.corpus(name));
        Run cut = Samples.read(Samples.cut(Samples.corpus(name), 0.4, folder));
        Signal rest = (Signal) cut.channel(1);
        assertThat(cut.warnings())
                .anyMatch(warning ->
                        warning.contains("has " + rest.size() + " of its") && warning.contains("is missing"));
        assertThat(rest.values()).isEqualTo(Arrays.copyOf(whole.values(), rest.size()));
        assertThat(rest.time().endMin()).isCloseTo(whole.time().minutes(rest.size() - 1), within(2e-5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "agilent/versions/008-GC-FID.CH",
                "agilent/openlab/teal.dx",
                "andi/hp/HP-CH.CDF",
                "gcxgc/08GB.cdf",
                "shimadzu/gc-fid-ladder/FS19_214.gcd",
                "mzml/tiny.pwiz.1.1.mzML",
                "gaml/chromeleon-ri.gaml",
                "asm/CA1_800uM.json"
            })
    void aFileWhosePointsCannotBeTrustedIsRefused(String name) throws IOException {
        Path cut = Samples.cut(Samples.corpus(name), 0.4, folder);
        assertThatThrownBy(() -> Samples.read(cut))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(cut.toString(), "cut short");
    }

    @Test
    void cutSpectraAreReadWithAWarning() throws IOException {
        Run cut = Samples.read(Samples.cut(Samples.corpus("agilent/dad-31.D/dad1.uv"), 0.5, folder));
        assertThat(cut.warnings()).singleElement().asString().contains("of its 1344 points");
    }

    @Test
    void aConversionKeepsTheWarning() throws IOException {
        Path cut = Samples.cut(Samples.corpus("agilent/versions/179-GC-FID.CH"), 0.1, folder);
        for (String name : List.of("copy.csv", "copy.cdf", "copy.xlsx")) {
            assertThat(Eluate.command("convert", cut, folder.resolve(name)).status())
                    .isZero();
            assertThat(Samples.read(folder.resolve(name)).warnings())
                    .singleElement()
                    .asString()
                    .contains("cut short");
        }
    }
}
