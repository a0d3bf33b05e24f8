package org.eluate.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.eluate.core.result.Result;
import org.eluate.core.table.Labels;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelsTest {
    @TempDir
    Path folder;

    @Test
    void namesThatDifferInALetterOrASpaceStayApart() {
        assertThat(Labels.same("café", "cafe")).isFalse();
        assertThat(Labels.same("1 1", "11")).isFalse();
        assertThat(Labels.key(" Vitamin B₂ ")).isEqualTo("vitamin_b2");
    }

    @ParameterizedTest
    @CsvSource({"cafe\u0301 A, false", "café\u00a0A, false", "café  A\u200b, false", "CAFÉ a, true"})
    void anotherSpellingSplitsNoGroupAndIsWarnedOfIfItShows(String spelling, boolean warned) {
        Result chart = run("control-chart", "analyte,value\ncafé A,1\n" + spelling + ",3\n");
        Result batch = run(
                "quantify",
                "sample,role,concentration,response\n,standard,1,10.1\n,standard,2,19.9\n,standard,3,30\n"
                        + "café A,unknown,,20\n" + spelling + ",unknown,,21\n");

        assertThat(chart.number("mean")).isEqualTo(2);
        assertThat(batch.table("samples").number(0, "replicates")).isEqualTo(2);
        assertThat(batch.warnings().stream().anyMatch(warning -> warning.contains("is taken to be 'café A'")))
                .isEqualTo(warned);
    }

    private Result run(String analysis, String table) {
        return Eluate.run(analysis, "", Fixtures.write(folder, analysis + ".csv", table));
    }
}
