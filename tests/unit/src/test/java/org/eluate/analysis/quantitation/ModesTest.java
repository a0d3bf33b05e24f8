package org.eluate.analysis.quantitation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.testing.Cases;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModesTest {
    @TempDir
    Path folder;

    @Test
    void anInternalStandardCancelsTheInjectedVolume() {
        Result result = run("internal-standard=IS", """
                sample,role,analyte,concentration,response
                a,standard,X,1,110
                a,standard,IS,5,550
                b,standard,X,2,180
                b,standard,IS,5,450
                c,standard,X,4,400
                c,standard,IS,10,1000
                d,standard,X,6,630
                d,standard,IS,5,525
                s,unknown,X,,150
                s,unknown,IS,5,250
                t,unknown,X,,800
                t,unknown,IS,10,1000
                u,unknown,X,,300
                u,unknown,IS,5,0
                """);
        Table results = result.table("results");
        assertThat(results.number(0, "concentration")).isCloseTo(3, within(1e-9));
        assertThat(results.number(1, "concentration")).isCloseTo(8, within(1e-9));
        assertThat(results.text(2, "flag")).contains("held: no internal standard");
    }

    @Test
    void aStandardAdditionHasTheTextbookValueAndInterval() {
        // Miller and Miller, Statistics and Chemometrics for Analytical Chemistry: silver, 17.3 ± 1.9 µg/mL.
        Table results = run("quantitation=addition", """
                role,concentration,unit,response
                unknown,,,0.32
                standard,5,µg/mL,0.41
                standard,10,µg/mL,0.52
                standard,15,µg/mL,0.60
                standard,20,µg/mL,0.70
                standard,25,µg/mL,0.77
                standard,30,µg/mL,0.89
                """).table("results");
        assertThat(Cases.column(results, "reported")).containsExactly("17.3 ± 1.9 µg/mL");
    }

    @Test
    void aSinglePointIsValidOnlyNearItsStandard() {
        String sequence = "role,concentration,response\nstandard,10,99\nstandard,10,101\nunknown,,120\nunknown,,160\n";
        Table results = run("quantitation=single-point", sequence).table("results");
        assertThat(results.number(0, "concentration")).isCloseTo(12, within(1e-9));
        assertThat(Cases.column(results, "flag")).containsExactly("", "above range");
        assertThat(run("", sequence).warnings()).anyMatch(warning -> warning.contains("single-point"));
    }

    @Test
    void normalisationTakesItsFactorsFromTheMethodOrFromStandards() {
        String sample = "sample,role,analyte,concentration,response\ns,unknown,A,,100\ns,unknown,B,,100\n";
        Table stated = run("quantitation=normalisation for-analyte=\"name=B response-factor=3\"", sample)
                .table("results");
        Table calibrated = run("quantitation=normalisation", sample + "m,standard,A,50,600\nm,standard,B,50,200\n")
                .table("results");
        for (Table table : List.of(stated, calibrated)) {
            assertThat(Cases.column(table, "reported")).containsExactly("25 %", "75 %");
        }
    }

    @Test
    void normalisationSaysWhenOtherPeaksAreLeftOut() {
        new SimulatedTrace(1).peak(2, 100).peak(4, 300).peak(7, 100).write(folder.resolve("s.cdf"));
        String sequence = "file,role,analyte,rt_min\ns.cdf,unknown,A,2\ns.cdf,unknown,B,4\n";
        assertThat(run("quantitation=normalisation", sequence).warnings())
                .anyMatch(warning -> warning.contains("20.0 % of the area"));
        assertThat(run("quantitation=normalisation other-peaks-factor=1", sequence)
                        .table("results")
                        .number(1, "concentration"))
                .isCloseTo(60, within(0.1));
    }

    @Test
    void massVolumeAndDilutionServeEveryAnalyteOfAnInjectionInAnyUnit() {
        Table results = run("for-analyte=\"name=b origin=true\"", """
                sample,role,analyte,concentration,unit,response,Mass (mg),Volume (L),dilution
                1,standard,A,1,mg/L,10,,,
                2,standard,A,2000,µg/L,20,,,
                3,standard,A,4,mg/L,40,,,
                1,standard,B,1,mM,5,,,
                3,standard,B,4,mmol/L,20,,,
                s,unknown,A,,,30,500,0.025,2
                s,unknown,B,,,10,,,
                """).table("results");
        assertThat(results.number(0, "concentration")).isCloseTo(3 * 25 * 2 / 0.5, within(1e-9));
        assertThat(results.number(1, "concentration")).isCloseTo(2 * 25 * 2 / 0.5, within(1e-9));
        assertThat(Cases.column(results, "unit")).containsExactly("mg/kg", "mmol/kg");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "standerd,1,mg/L,10,, | 'standerd' is not one of",
                "standard,,mg/L,10,, | needs its concentration",
                "standard,1,mM,10,, | mM cannot be converted to mg/L",
                "check,,mg/L,10,, | a check needs its known concentration",
                "standard,1,mg/L,10,,5 | takes no mass or dilution",
                "unknown,,,10,2, | needs the volume",
                "unknown,,,10,,0 | must be above zero",
                "unknown,,,,, | needs the file of its run"
            })
    void aWrongRowIsNamed(String row, String problem) {
        assertThatThrownBy(() -> run(
                        "",
                        "role,concentration,unit,response,mass,dilution\nstandard,2,mg/L,20,,\nstandard,4,mg/L,40,,\n"
                                + row + "\n"))
                .hasMessageContainingAll("sequence.csv", "line 4", problem);
    }

    private Result run(String settings, String sequence) {
        return Eluate.run("quantify", settings, Fixtures.write(folder, "sequence.csv", sequence));
    }
}
