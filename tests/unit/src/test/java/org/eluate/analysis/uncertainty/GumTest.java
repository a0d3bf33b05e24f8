package org.eluate.analysis.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.eluate.analysis.uncertainty.Results.cell;
import static org.eluate.analysis.uncertainty.Results.output;
import static org.eluate.analysis.uncertainty.Results.run;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eluate.analysis.uncertainty.internal.budget.PartKeys;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GumTest {
    private static final String THREE = "name=a value=1 u=1; name=b value=1 u=1; name=c value=1 u=1";

    @TempDir
    Path folder;

    private Result fromTable(String table, String settings) {
        return Eluate.run(Uncertainty.ANALYSIS, settings, Fixtures.write(folder, "inputs.csv", table));
    }

    /** JCGM 100, example H.1. */
    @Test
    void reproducesTheCalibrationOfAnEndGauge() {
        Result result = fromTable(
                """
                name,value,u,dof
                ls,50000623,25,18
                d,215,9.7,25.6
                alpha,0.0000115,0.0000012,
                theta,-0.1,0.41,inf
                dalpha,0,0.00000058,50
                dtheta,0,0.029,2
                """, "coverage-probability=99 model=\"l [nm] = ls + d - ls * (dalpha * theta + alpha * dtheta)\"");

        assertThat(output(result, "l", "value")).isEqualTo(50000838);
        assertThat(output(result, "l", "u")).isCloseTo(31.7, within(0.05));
        assertThat(output(result, "l", "dof")).isCloseTo(16.7, within(0.1));
        assertThat(output(result, "l", "k")).isBetween(2.898, 2.921);
        // The example's own second-order terms raise u from 32 to 34 nm.
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("far from linear"));
    }

    /** JCGM 100, example H.2. */
    @Test
    void reproducesResistanceAndReactanceWithTheirCorrelations() {
        Result result = run(
                "name=V value=4.9990 u=0.003209 dof=4; name=I value=0.019661 u=0.00000947 dof=4; name=phi value=1.04446 u=0.000752 dof=4",
                "correlation=\"a=V b=I r=-0.3553\" correlation=\"a=V b=phi r=0.8576\" correlation=\"a=I b=phi r=-0.6451\"",
                "Z = V / I",
                "R = Z * cos(phi)",
                "X = Z * sin(phi)");

        assertThat(output(result, "R", "value")).isCloseTo(127.732, within(0.001));
        assertThat(output(result, "R", "u")).isCloseTo(0.071, within(0.001));
        assertThat(output(result, "X", "u")).isCloseTo(0.295, within(0.001));
        assertThat(output(result, "Z", "u")).isCloseTo(0.236, within(0.001));
        assertThat(output(result, "X", "dof")).isCloseTo(4, within(1e-9));
        assertThat(cell(result, "correlation", "R", "r_3")).isCloseTo(-0.588, within(0.002));
        assertThat(cell(result, "correlation", "X", "r_1")).isCloseTo(0.993, within(0.001));
        assertThat(Stream.of("V", "I", "phi")
                        .mapToDouble(name -> cell(result, "budget", name, "share_percent"))
                        .sum())
                .isCloseTo(100, within(1e-9));
    }

    @Test
    void evaluatesTypeAAndEveryKindOfTypeB() {
        Result result = fromTable("""
                name,value,distribution,half_width,U,k
                reading,10,,,,
                reading,12,,,,
                reading,14,,,,
                flat,0,uniform,3,,
                peaked,0,Triangular,6,,
                cyclic,0,U-shaped,2,,
                certified,0,,,5,2.5
                """, "model=\"y = reading + flat + peaked + cyclic + certified\"");

        double variance = 4.0 / 3 + 3 + 6 + 2 + 4;
        assertThat(output(result, "y", "value")).isEqualTo(12);
        assertThat(output(result, "y", "u")).isCloseTo(Math.sqrt(variance), within(1e-12));
        assertThat(output(result, "y", "dof")).isCloseTo(2 * Math.pow(variance / (4.0 / 3), 2), within(1e-9));
    }

    @Test
    void aPerCentSignMakesOnlyItsOwnUncertaintyRelative() {
        Result result = fromTable("name,value,u\na,200,1 %\nb,50,0.1\np,98 %,1 %\n", "model=\"y = a * b * p\"");

        assertThat(cell(result, "inputs", "a", "u")).isEqualTo(2);
        assertThat(cell(result, "inputs", "b", "u")).isEqualTo(0.1);
        assertThat(cell(result, "inputs", "p", "u")).isEqualTo(1);
        assertThat(result.table("inputs").text(1, "unit")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,value,u/a,1,-1 | line 2, column 'u': it cannot be negative
            name,value,u/a,1, | needs exactly one of
            name,value,u/a,1,1/a,2,1 | has 2 rows
            name,value,U/a,1,1 | needs its coverage factor
            name,value,u,k/a,1,1,2 | takes no k
            name,value,half_width/a,1,1 | needs a distribution with limits
            name,value,u,distribution/a,1,1,gamma | 'gamma' is not normal
            name,value,u,dof/a,1,1,0 | at least 1
            """)
    void anUnclearInputIsRefused(String table, String problem) {
        assertThatThrownBy(() -> fromTable(table.replace('/', '\n'), "model=y=a"))
                .hasMessageContaining("inputs.csv")
                .hasMessageContaining(problem);
    }

    @Test
    void aTypedInputReplacesTheFilesAndSaysSo() {
        Result result = fromTable("name,value,u\na,1,1\nb,2,0\n", "model=y=a*b quantity=\"name=a value=5 u=0.5\"");

        assertThat(output(result, "y", "value")).isEqualTo(10);
        assertThat(output(result, "y", "u")).isEqualTo(1);
        assertThat(result.warnings()).singleElement().asString().contains("inputs.csv for a");
    }

    @Test
    void anImpossibleCorrelationMatrixNamesOnlyTheInputsAtFault() {
        String correlations = Stream.of("a=d b=a r=0.1", "a=a b=b r=0.9", "a=b b=c r=0.9", "a=a b=c r=-0.9")
                .map(row -> "correlation=\"" + row + "\"")
                .collect(Collectors.joining(" "));

        assertThatThrownBy(() -> run("name=d value=1 u=1;" + THREE, correlations, "y = a + b + c + d"))
                .hasMessageContaining("correlation matrix is impossible")
                .hasMessageContaining("among a, b, c cannot");
    }

    @Test
    void fullCorrelationIsPossible() {
        Result result = run(
                THREE,
                "correlation=\"a=a b=b r=1\" correlation=\"a=b b=c r=1\" correlation=\"a=a b=c r=1\" trials=2000",
                "sum = a + b + c",
                "difference = a - b");

        assertThat(output(result, "sum", "u")).isCloseTo(3, within(1e-12));
        assertThat(output(result, "difference", "u")).isZero();
        assertThat(output(result, "difference", "mc_u")).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "a^2, far from linear",
        "a*b, far from linear",
        "abs(a), no derivative",
        "sqrt(a^2 + b^2), no derivative"
    })
    void saysWhenFirstOrderMisleadsEvenWithoutTrials(String expression, String warning) {
        Result result = run("name=a value=0 u=1; name=b value=0 u=1", "", "y = " + expression);

        assertThat(result.warnings()).anyMatch(each -> each.contains(warning));
        assertThat(result.table(PartKeys.REPORTING).rows()).isEmpty();
    }

    @Test
    void aForgottenInputIsNamed() {
        assertThat(run(THREE, "", "y = a + c").warnings())
                .singleElement()
                .asString()
                .endsWith(": b.");
    }

    @Test
    void handsItsRelativeUncertaintyOnForTheStatedRange() {
        Table table = run(
                        "name=a value=50 u=1",
                        "fixed-k=2 budget-analyte=lead budget-from=10 budget-to=90",
                        "c [mg/kg] = 2 * a")
                .table(PartKeys.REPORTING);

        assertThat(IntStream.range(0, 6).mapToObj(column -> table.text(0, column)))
                .containsExactly("lead", "10", "90", "mg/kg", "4.0", "2.00");
    }
}
