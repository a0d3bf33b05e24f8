package org.eluate.analysis.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eluate.analysis.validation.Runs.job;
import static org.eluate.analysis.validation.Runs.on;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.eluate.core.InputException;
import org.eluate.core.Progress;
import org.eluate.core.job.Job;
import org.eluate.core.plot.Plot;
import org.eluate.core.report.Outcome;
import org.eluate.core.result.Check;
import org.eluate.core.result.Verdict;
import org.eluate.plots.Figure;
import org.eluate.runtime.ResultJson;
import org.eluate.testing.Eluate;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DegenerateDataTest {
    private static final List<String> ANALYSES =
            ValidationContractTest.CHARACTERISTICS.keySet().stream().sorted().toList();
    private static final Map<String, List<String>> VARIANTS = Map.of(
            "linearity", List.of("", "model=quadratic", "origin=yes", "weight=1/s2", "level-means=yes weight=1/x2"),
            "control-chart",
                    List.of(
                            "",
                            "baseline-points=2",
                            "chart=means baseline-points=2",
                            "chart=relative-ranges baseline-points=2"),
            "method-comparison", List.of("", "comparison=independent"),
            "precision",
                    List.of("", "limit-factor=t method-repeatability=constant=1 method-reproducibility=constant=2"),
            "repeatability", List.of("", "range-cut=5 cochran-on=cv"),
            "detection-limits", List.of("", "claimed-loq=1 model=quadratic"));

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            precision; group,value|a,5; cv_r
            precision; group,value|a,5|a,5|b,5|b,5; cv_i
            precision; group,value|a,-1|a,1|b,-2|b,2; cv_r
            linearity; concentration,response|1,7|2,7|3,7|4,7; r
            linearity; concentration,response|1,0.1|2,0.2|3,0.3|4,0.4|5,0.5; mandel
            working-range; concentration,response|1,7|1,7|9,70|9,71; homogeneity
            outliers; value|1|2; outliers
            method-comparison; reference,candidate|1.1,1.2|2.1,2.2|3.1,3.2; paired_t
            control-chart; value|1|2|3; in_control
            robustness; a,b,value|1,1,5|2,2,6|1,1,5.1|2,2,6.2; effects
            detection-limits; concentration,response|1,2|2,4|3,6; claim
            """)
    void aCheckThatTheDataDoNotAllowSaysWhy(String analysis, String table, String key, @TempDir Path folder) {
        Check check = on(folder, analysis, "", table).check(key);

        assertThat(check.verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
        assertThat(check.working()).isNotBlank();
    }

    @Property(seed = "17025", tries = 400)
    void damagedTablesGiveAResultOrAMessageAndNeverNaN(@ForAll @IntRange(max = 1_000_000) int seed) throws IOException {
        Random random = new Random(seed * 7919L);
        String analysis = ANALYSES.get(random.nextInt(ANALYSES.size()));
        List<String> variants = VARIANTS.getOrDefault(analysis, List.of(""));
        Path folder = Files.createTempDirectory("degenerate");
        Job job = job(
                folder,
                analysis,
                variants.get(random.nextInt(variants.size())),
                damage(ValidationContractTest.CHARACTERISTICS.getOrDefault(analysis, ""), random));
        try {
            Outcome outcome = Eluate.ENGINE.run(job, Progress.NONE);
            assertThat(ResultJson.of(outcome)).doesNotContain("NaN", "Infinity");
            outcome.result()
                    .parts(Plot.class)
                    .forEach(
                            plot -> assertThat(new Figure(plot).toSvg(600, 300)).doesNotContain("NaN"));
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).contains(".csv").doesNotContain("Exception", "plug-in");
        } finally {
            Files.delete(job.files("table").get(0));
            Files.delete(folder);
        }
    }

    private static String damage(String table, Random random) {
        List<String> lines = List.of(table.split("\\|"));
        String filler = List.of("", "0", "1", "-1", "<LOQ", "1e150").get(random.nextInt(6));
        double share = List.of(0.1, 0.5, 1.0).get(random.nextInt(3));
        int spared = random.nextInt(4);
        return Stream.concat(
                        Stream.of(lines.get(0)),
                        lines.stream()
                                .skip(1)
                                .limit(1 + random.nextInt(2 * lines.size()))
                                .map(line -> {
                                    String[] cells = line.split(",", -1);
                                    IntStream.range(0, cells.length)
                                            .filter(i -> i != spared
                                                    && cells[i].matches("[\\d.]+")
                                                    && random.nextDouble() < share)
                                            .forEach(i -> cells[i] = filler);
                                    return String.join(",", cells);
                                }))
                .collect(Collectors.joining("|"));
    }
}
