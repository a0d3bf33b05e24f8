package org.eluate.analysis.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.eluate.analysis.uncertainty.Results.cell;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eluate.core.job.Job;
import org.eluate.core.result.Result;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardSolutionsTest {
    private static final String REGISTER = """
            name,kind,volume_ml,tolerance,expanded,k
            B,balance,,0,,
            F100,flask,100,0,,
            P10,pipette,10,,0.2,2
            P5,pipette,5,0.06,,
            """;
    private static final String EXACT = "name=reagent concentration=1000 u=0 unit=mg/L";

    @TempDir
    Path folder;

    private static Result published(String name, String settings) {
        String folder = "cases/validation/" + name + "-standards-uncertainty/";
        return Eluate.run(Eluate.job(StandardSolutions.ANALYSIS, settings, Fixtures.shared(folder + "dilutions.csv"))
                .withFile("fillings", Fixtures.shared(folder + "flask-fillings.csv")));
    }

    private Result tree(String settings, String... solutions) {
        Job job = Eluate.job(StandardSolutions.ANALYSIS, "temperature-half-range=0 fill-sd=0 " + settings)
                .withFile("register", Fixtures.write(folder, "register.csv", REGISTER));
        return Eluate.run(job.withSettings(job.settings().withTexts(StandardSolutions.SOLUTIONS, List.of(solutions))));
    }

    private static double found(Result result, String quantity, double milligram) {
        String[] parts = quantity.replace("flask_10.", "stock-10.")
                .replace("flask_50.", "std-2.")
                .split("\\.");
        String name = parts.length == 1 ? "stock" : parts[0];
        return switch (parts[parts.length - 1]) {
            case "concentration_mg_l" -> cell(result, "standards", name, "concentration") / milligram;
            case "u_mg_l" -> cell(result, "standards", name, "u") / milligram;
            case "concentration_ug_l" -> cell(result, "standards", name, "concentration");
            case "u_ug_l" -> cell(result, "standards", name, "u");
            case "u_mass_mg" -> cell(result, "preparations", name, "u_portion");
            case "u_purity" -> cell(result, "budget", "stock purity", "u");
            case "u_flask_calibration_ml" -> cell(result, "preparations", name, "u_calibration_ml");
            case "delta_volume_ml" -> cell(result, "preparations", name, "u_temperature_ml") * Math.sqrt(3);
            default -> cell(result, "preparations", name, parts[parts.length - 1]);
        };
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dma | 1000 | 33 | solution="name=reagent concentration=947000 u=7000 unit=µg/L"
            hplc | 1 | 28 | equipment="name=B kind=balance tolerance=0.5" solution="name=stock mass-mg=125.89 balance=B \
            purity=0.98 purity-half-width=0.02 flask-ml=250 flask-tolerance-ml=0.15"
            """)
    void reproducesEveryPublishedFigure(String name, double milligram, int figures, String settings) {
        Result result = published(name, settings);

        Map<String, Double> expected = Results.recomputed("cases/validation/" + name + "-standards-uncertainty");
        assertThat(expected).hasSize(figures);
        expected.forEach((quantity, value) ->
                assertThat(found(result, quantity, milligram)).as(quantity).isCloseTo(value, withinPercentage(1e-6)));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void deliveriesAddInQuadratureUnlessADeviceRepeatsItsError() {
        String dilution = "name=s parent=reagent pipette=\"2 x P10 + P5\" flask=F100 unit=µg/mL";

        assertThat(cell(tree("", EXACT, dilution), "standards", "s", "concentration"))
                .isCloseTo(250, within(1e-12));
        assertThat(cell(tree("", EXACT, dilution), "standards", "s", "u"))
                .isCloseTo(10 * Math.sqrt(0.02 + 0.0006), within(1e-12));
        assertThat(cell(tree("shared-calibration=true", EXACT, dilution), "standards", "s", "u"))
                .isCloseTo(10 * Math.sqrt(0.04 + 0.0006), within(1e-12));
    }

    @Test
    void aPurityAboveALimitLiesBetweenItAndTheWhole() {
        Path solutions = Fixtures.write(
                folder,
                "solutions.csv",
                "name,parent,purity,mass (g),balance,flask\nstock,salt,,0.1,B,F100\nsalt,,> 98 %,,,\n");

        Result result = Eluate.run(Eluate.job(StandardSolutions.ANALYSIS, "temperature-half-range=0", solutions)
                .withFile("register", Fixtures.write(folder, "register.csv", REGISTER)));

        assertThat(result.table("standards").text(0, "name")).isEqualTo("salt");
        assertThat(cell(result, "standards", "stock", "concentration")).isCloseTo(990, within(1e-9));
        assertThat(cell(result, "standards", "stock", "u")).isCloseTo(10 / Math.sqrt(3), within(1e-9));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("scatter of filling"));
    }

    @Test
    void aSolutionFarFromItsNominalValueIsPointedOut() {
        assertThat(tree("", EXACT, "name=s parent=reagent pipette=P10 flask=F100 nominal=10")
                        .warnings())
                .containsExactly("s comes to 100.0 mg/L, more than 10 % from its nominal 10.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name=s parent=other pipette=P5 flask=F100 | no reagent or solution 'other'
            name=s parent=s pipette=P5 flask=F100 | in a circle
            name=s parent=reagent pipette=P7 flask=F100 | no pipette 'P7', only P10, P5
            name=s parent=reagent pipette=P5 flask=P10 | no flask 'P10'
            name=s parent=reagent pipette=P5 aliquot-ml=8 flask=F100 | deliver 5 mL, not 8
            name=s parent=reagent aliquot-ml=5 flask=F100 | u_aliquot_ml
            name=s parent=reagent aliquot-ml=500 u-aliquot-ml=1 flask=F100 | larger than the flask
            name=s parent=reagent pipette=P5 flask=F100 unit=mg/kg | cannot be converted
            name=s parent=reagent pipette=P5 flask=F100 concentration=50 | under 'nominal'
            name=s concentration=947 expanded=7 | needs its coverage factor
            name=s purity=0.98 purity-half-width=2 | both as fractions
            name=reagent concentration=1 u=0 | listed twice
            """)
    void anImpossiblePreparationIsRefusedAtItsRow(String solution, String problem) {
        assertThatThrownBy(() -> tree("", EXACT, solution))
                .hasMessageContaining("row 2")
                .hasMessageContaining(problem);
    }
}
