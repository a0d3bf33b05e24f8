package org.eluate.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** NIST's Statistical Reference Datasets, to 13 digits. */
class NistTest {
    @ParameterizedTest
    @ValueSource(strings = {"Lew", "Mavro", "NumAcc1", "NumAcc2", "NumAcc4"})
    void summariesAgreeWithTheCertifiedValues(String name) throws IOException {
        String file = "univariate/" + name + ".dat";
        Summary summary = Summary.of(data(file).stream()
                .mapToDouble(row -> Double.parseDouble(row[0]))
                .toArray());

        assertCertified(file, Map.of("mean", summary.mean(), "sd", summary.sd()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"SiRstv", "SmLs01", "SmLs02", "SmLs04", "SmLs05", "SmLs07", "SmLs08"})
    void analysesOfVarianceAgreeWithTheCertifiedValues(String name) throws IOException {
        String file = "anova/" + name + ".dat";
        Map<String, List<Double>> groups = new LinkedHashMap<>();
        data(file)
                .forEach(row ->
                        groups.computeIfAbsent(row[0], key -> new ArrayList<>()).add(Double.valueOf(row[1])));
        Anova anova = Anova.of(groups.values().stream()
                .map(group -> group.stream().mapToDouble(Double::doubleValue).toArray())
                .toList());

        assertCertified(
                file,
                Map.of(
                        "df_between",
                        (double) anova.dofBetween(),
                        "df_within",
                        (double) anova.dofWithin(),
                        "ss_between",
                        anova.ssBetween(),
                        "ss_within",
                        anova.ssWithin(),
                        "ms_between",
                        anova.msBetween(),
                        "ms_within",
                        anova.msWithin(),
                        "f",
                        anova.f()));
    }

    private static List<String[]> data(String file) throws IOException {
        return Files.readAllLines(Fixtures.shared("corpus/nist/" + file)).stream()
                .filter(line -> line.matches("\\s*-?\\d[-\\d.\\s]*"))
                .map(line -> line.strip().split("\\s+"))
                .toList();
    }

    private static void assertCertified(String file, Map<String, Double> found) throws IOException {
        List<String[]> certified = Files.readAllLines(Fixtures.shared("corpus/nist/certified.csv")).stream()
                .map(line -> line.split(","))
                .filter(row -> row[0].equals(file) && found.containsKey(row[1]))
                .toList();
        assertThat(certified).hasSize(found.size());
        certified.forEach(row -> assertThat(found.get(row[1]))
                .as(row[1])
                .isCloseTo(Double.parseDouble(row[2]), withinPercentage(1e-11)));
    }
}
