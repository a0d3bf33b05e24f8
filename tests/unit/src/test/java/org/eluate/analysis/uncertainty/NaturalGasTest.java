package org.eluate.analysis.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.eluate.analysis.uncertainty.Results.cell;
import static org.eluate.analysis.uncertainty.Results.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.result.Link;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.testing.Eluate;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NaturalGasTest {
    private static final String CERTIFICATE =
            "component,certified,expanded,k\nC1,90,0.18,2\nn-C4,8,0.08,2\nC6+,2,0.04,2\n";
    private static final String HEADER = "component,standard_area,sample_area\n";

    @TempDir
    Path folder;

    private Result fromAreas(String certificate, String areas, String settings) {
        return Eluate.run(
                Eluate.job(Uncertainty.NATURAL_GAS, settings, Fixtures.write(folder, "certificate.csv", certificate))
                        .withFile("areas", Fixtures.write(folder, "areas.csv", HEADER + areas)));
    }

    private static Job example(String name) {
        return JobFile.read(Fixtures.example("natural-gas/jobs/" + name + ".job"));
    }

    @Test
    void thePublishedNormalisationComesOutOfTheGeneralEngine() {
        List<String> names = NaturalGasExample.NAMES;
        List<String> model = new ArrayList<>(List.of("total = " + String.join(" + ", names)));
        names.forEach(name -> model.add("x" + name + " = 100 * " + name + " / total"));
        Job job = Eluate.job(
                Uncertainty.ANALYSIS, "fixed-k=2", Fixtures.shared("cases/uncertainty/natural-gas/unnormalised.csv"));

        Result result = Eluate.run(job.withSettings(job.settings().with(Uncertainty.MODEL, model)));

        Map<String, Double> expected = Results.recomputed("cases/uncertainty/natural-gas");
        assertThat(expected).hasSize(9);
        expected.forEach((quantity, value) -> assertThat(output(
                        result, "x" + quantity.substring(quantity.lastIndexOf(' ') + 1), "relative_expanded_percent"))
                .as(quantity)
                .isCloseTo(value, within(1e-6)));
    }

    @Test
    void areasGiveTheClosedFormAndItsCovariance() {
        Result result = fromAreas(CERTIFICATE, "C1,900,890\nn-C4,160,180\nC6+,60,60\n", "area-repeatability=0.2");

        double[] x = {0.89, 0.09, 0.02};
        double[] ofCertificate = {0.001, 0.005, 0.01};
        double[] variance = IntStream.range(0, 3)
                .mapToDouble(i -> x[i] * x[i] * (ofCertificate[i] * ofCertificate[i] + 2 * 0.002 * 0.002))
                .toArray();
        double sum = Arrays.stream(variance).sum();
        for (int i = 0; i < 3; i++) {
            assertThat(result.table("composition").number(i, "u_percent"))
                    .isCloseTo(
                            100 * x[i] * Math.sqrt((1 - 2 * x[i]) / (x[i] * x[i]) * variance[i] + sum), within(1e-12));
        }
        assertThat(result.table("covariance").number(1, "covariance"))
                .isCloseTo(1e4 * (x[0] * x[1] * sum - x[1] * variance[0] - x[0] * variance[1]), within(1e-12));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void replicateInjectionsGiveTheirOwnUncertainty() {
        Result result =
                fromAreas(CERTIFICATE, "C1,898,890\nC1,902,\nn-C4,160,180\nC6+,60,60\n", "area-repeatability=0.1");

        assertThat(cell(result, "inputs", "C1 standard area", "u")).isCloseTo(2, within(1e-12));
        assertThat(cell(result, "inputs", "C1 standard area", "dof")).isEqualTo(1);
        assertThat(cell(result, "inputs", "C1 sample area", "u")).isCloseTo(0.89, within(1e-12));
    }

    @Test
    void anAbsentComponentAndALowSumAreReported() {
        Result result = fromAreas(CERTIFICATE, "C1,900,900\nn-C4,160,160\nC6+,60,0\n", "area-repeatability=0.2");

        assertThat(cell(result, "composition", "C1", "mole_percent")).isCloseTo(100 * 90 / 98.0, within(1e-12));
        assertThat(result.check("unnormalised_sum").verdict()).isEqualTo(Verdict.FAIL);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("C6+ sample area is 0"));
    }

    @Test
    void aCertificateMayStateRelativeUncertainties() {
        Result result = fromAreas(
                "component,certified,U (% rel),k\nC1,90,0.2,2\nC2,10,1,2\n",
                "C1,9,9\nC2,1,1\n", "area-repeatability=0.2");

        assertThat(cell(result, "inputs", "C2 certified", "u")).isCloseTo(0.05, within(1e-12));
    }

    @Test
    void nothingIsAssumedOfAMissingUncertainty() {
        String areas = "C1,900,890\nn-C4,160,180\nC6+,60,60\n";

        assertThatThrownBy(() -> fromAreas(CERTIFICATE, areas, "")).hasMessageContaining("area-repeatability");
        assertThatThrownBy(() -> fromAreas(CERTIFICATE.replace(",k", "").replace(",2\n", "\n"), areas, ""))
                .hasMessageContaining("certificate-k");
        assertThatThrownBy(() -> fromAreas(CERTIFICATE, areas + "He,1,1\n", ""))
                .hasMessageContaining("'He' is not in the certificate");
    }

    @Test
    void chromatogramsGiveBackTheSimulatedGasAndLeadToTheirPeaks() {
        Result result = Eluate.run(example("from-chromatograms"));

        Table composition = result.table("composition");
        for (int i = 0; i < NaturalGasExample.SAMPLE.length; i++) {
            assertThat(composition.number(i, "mole_percent"))
                    .isCloseTo(NaturalGasExample.SAMPLE[i], withinPercentage(1))
                    .isCloseTo(NaturalGasExample.SAMPLE[i], within(2 * composition.number(i, "u_percent")));
        }
        Link link = composition.links().getOrDefault(3, List.of()).get(0);
        assertThat(Eluate.run(link.job())
                        .table("peaks")
                        .number(Integer.parseInt(link.focus().split(":")[1]), "area"))
                .isCloseTo(composition.number(3, "sample_area"), withinPercentage(1));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void theExampleComparesAllSixApproaches() {
        Job job = example("six-approaches");

        Result result = Eluate.run(job.withSettings(job.settings().with(Uncertainty.TRIALS, 20_000)));

        for (Approach approach : Approach.values()) {
            assertThat(Results.approach(result, approach, "relative_expanded_percent"))
                    .as(approach.label())
                    .isBetween(0.1, 10.0);
        }
    }
}
