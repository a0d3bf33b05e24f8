package org.eluate.format.waters.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.Spectra;
import org.eluate.format.Samples;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmpowerFormatTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"Vial\"\t\"Injection\"\t\"SampleName\"\t\"Channel\"\r\"3\"\t\"1\"\t\"S 1\"\t\"UV\"\r0\t1,5\r0,5\t2\r",
                "\"SampleName\"\t\"S 1\"\r\n\"Channel\"\t\"UV\"\r\n0\t1.5\r\n0.5\t2\r\n"
            })
    void readsFieldsInRowsOrInColumns(String text) {
        Run run = Samples.read(Fixtures.write(folder, "run.arw", text));
        assertThat(run.metadata()).containsEntry(Run.SAMPLE, "S 1");
        assertThat(run.channel(1).name()).isEqualTo("UV");
        assertThat(((Signal) run.channel(1)).values()).containsExactly(1.5, 2);
    }

    @Test
    void readsAColumnForEachWavelengthAsSpectra() {
        String text = "\"SampleName\"\t\"S\"\rWavelength\t210.5\t211.7\rTime\r0\t1\t2\r0.5\t3\t4\r";
        Spectra spectra =
                (Spectra) Samples.read(Fixtures.write(folder, "run.arw", text)).channel(1);
        assertThat(spectra.at(211.7).values()).containsExactly(2, 4);
    }
}
