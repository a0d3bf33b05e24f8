package org.eluate.format.mzml.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Base64;
import java.util.zip.DeflaterOutputStream;
import org.eluate.core.signal.Signal;
import org.eluate.format.Samples;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MzmlFormatTest {
    @TempDir
    Path folder;

    private static String array(String terms, float... values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(values);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(bytes.array());
        }
        return "<binaryDataArray><referenceableParamGroupRef ref='zlib32'/>" + terms + "<binary>"
                + Base64.getEncoder().encodeToString(packed.toByteArray()) + "</binary></binaryDataArray>";
    }

    private Signal read(String content) {
        return Samples.signal(Fixtures.write(
                folder,
                "run.mzML",
                "<mzML><referenceableParamGroup id='zlib32'><cvParam accession='MS:1000521'/><cvParam accession='MS:1000574'/>"
                        + "</referenceableParamGroup><run id='r'>" + content + "</run></mzML>"));
    }

    private static String chromatogram(String intensityTerms, float... intensities) throws IOException {
        return "<chromatogram id='TIC' defaultArrayLength='3'>"
                + array("<cvParam accession='MS:1000595' unitAccession='UO:0000031'/>", 1, 2, 4)
                + array("<cvParam accession='MS:1000515'/>" + intensityTerms, intensities) + "</chromatogram>";
    }

    @Test
    void readsCompressedSinglePrecisionArrays() throws IOException {
        Signal signal = read(chromatogram("", 10, 20.5f, 30));
        assertThat(signal.values()).containsExactly(10, 20.5, 30);
        assertThat(signal.time().endMin()).isEqualTo(4);
    }

    @Test
    void refusesAnArrayThatUnpacksToMoreThanIsDeclared() {
        assertThatThrownBy(() -> read(chromatogram("", new float[100_000])))
                .hasMessageContainingAll("'TIC'", "the 3 values");
    }

    @Test
    void namesACompressionThatItCannotRead() {
        String numpress = "<cvParam accession='MS:1002314' name='MS-Numpress short logged float compression'/>";
        assertThatThrownBy(() -> read(chromatogram(numpress, 1, 2, 3))).hasMessageContaining("MS-Numpress");
    }

    @Test
    void withoutChromatogramsItGivesTheTotalsOfTheMs1Spectra() {
        String spectrum =
                "<spectrum><cvParam accession='MS:1000511' value='%s'/><cvParam accession='MS:1000285' value='%s'/>"
                        + "<scan><cvParam accession='MS:1000016' value='%s' unitAccession='UO:0000010'/></scan></spectrum>";
        Signal signal =
                read(spectrum.formatted(1, 5, 60) + spectrum.formatted(2, 99, 61) + spectrum.formatted(1, 7, 120));
        assertThat(signal.values()).containsExactly(5, 7);
        assertThat(signal.time().endMin()).isEqualTo(2);
    }
}
