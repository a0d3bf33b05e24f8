package org.eluate.analysis.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.eluate.analysis.uncertainty.Results.output;
import static org.eluate.analysis.uncertainty.Results.run;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eluate.core.Progress;
import org.eluate.core.result.Cell;
import org.eluate.core.result.Result;
import org.eluate.core.result.Verdict;
import org.eluate.testing.Eluate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonteCarloTest {
    private static final String MILLION = "trials=1000000";

    @Test
    void agreesWithGumOnANearlyLinearModel() {
        Result result = run(
                "name=a value=10 u=0.004; name=b value=5 u=0.002; name=c value=2 u=0.0008", MILLION, "y = a * b / c");

        assertThat(output(result, "y", "mc_mean")).isCloseTo(25, within(2e-4));
        assertThat(output(result, "y", "mc_u")).isCloseTo(output(result, "y", "u"), withinPercentage(0.3));
        assertThat(output(result, "y", "mc_high") - 25)
                .isCloseTo(output(result, "y", "expanded"), withinPercentage(0.5));
        assertThat(result.check("gum_interval").verdict()).isEqualTo(Verdict.PASS);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void twoRectangularInputsAddUpToATriangle() {
        String flat = " value=0 half-width=1 distribution=rectangular";
        Result result = run("name=a" + flat + "; name=b" + flat, MILLION, "y = a + b");

        double end = 2 * (1 - Math.sqrt(0.05));
        assertThat(output(result, "y", "mc_u")).isCloseTo(Math.sqrt(2.0 / 3), within(0.002));
        assertThat(output(result, "y", "mc_low")).isCloseTo(-end, within(0.005));
        assertThat(output(result, "y", "mc_high")).isCloseTo(end, within(0.005));
        assertThat(result.check("gum_interval").verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void theSquareOfACentredNormalIsChiSquared() {
        Result result = run("name=x value=0 u=1", MILLION, "y = x^2");

        assertThat(output(result, "y", "u")).isZero();
        assertThat(output(result, "y", "mc_mean")).isCloseTo(1, within(0.005));
        assertThat(output(result, "y", "mc_u")).isCloseTo(Math.sqrt(2), within(0.01));
        assertThat(output(result, "y", "mc_low")).isCloseTo(0.000982069, withinPercentage(4));
        assertThat(output(result, "y", "mc_high")).isCloseTo(5.023886, within(0.035));
        assertThat(output(result, "y", "mc_shortest_low")).isCloseTo(0, within(1e-6));
        assertThat(output(result, "y", "mc_shortest_high")).isCloseTo(3.841459, within(0.025));
        assertThat(result.check("gum_interval").verdict()).isEqualTo(Verdict.FAIL);
    }

    @ParameterizedTest
    @CsvSource({
        "u=1, 1, 1.959964",
        "u=1 dof=8, 1.154701, 2.306004",
        "half-width=1 distribution=rectangular, 0.577350, 0.95",
        "half-width=1 distribution=triangular, 0.408248, 0.776393",
        "half-width=1 distribution=U-shaped, 0.707107, 0.996917"
    })
    void eachShapeIsKeptAloneAndUnderCorrelation(String shape, double sd, double end) {
        String inputs = Stream.of("a", "b", "c")
                .map(name -> "name=" + name + " value=0 " + shape)
                .collect(Collectors.joining(";"));
        Result result = run(
                inputs, "trials=400000 correlation=\"a=b b=c r=0.6\"", "alone = a", "joined = c", "difference = b - c");

        for (String name : List.of("alone", "joined")) {
            assertThat(output(result, name, "mc_u")).isCloseTo(sd, withinPercentage(0.6));
            assertThat(output(result, name, "mc_low")).isCloseTo(-end, withinPercentage(1));
            assertThat(output(result, name, "mc_high")).isCloseTo(end, withinPercentage(1));
        }
        assertThat(output(result, "difference", "mc_u")).isCloseTo(sd * Math.sqrt(0.8), withinPercentage(0.6));
    }

    @Test
    void aCorrelationThatTheShapesCannotHaveIsReported() {
        Result result = run(
                "name=a value=0 u=1; name=b value=0 u=1 distribution=U-shaped",
                "trials=1000 correlation=\"a=a b=b r=1\"",
                "y = a + b");

        assertThat(result.warnings()).anyMatch(warning -> warning.contains("a, b cannot be drawn exactly"));
    }

    @Test
    void theAnswerDependsOnTheSeedAndNotOnTheThreads() {
        assertThat(onThreads(1, 5)).isEqualTo(onThreads(7, 5)).isNotEqualTo(onThreads(1, 6));
    }

    private static List<List<Cell>> onThreads(int threads, int seed) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> run(
                            "name=a value=1 u=0.3; name=b value=2 u=0.1 dof=5",
                            "trials=300001 seed=" + seed,
                            "y = exp(a) / b"))
                    .join()
                    .table(Uncertainty.OUTPUTS)
                    .rows();
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void trialsWithoutAValueGiveNoResultRatherThanATruncatedOne() {
        Result result = run("name=a value=1 u=0.5", "trials=10000", "fine = 2 * a", "y = sqrt(a)");

        assertThat(output(result, "fine", "mc_u")).isCloseTo(1, within(0.03));
        assertThat(output(result, "y", "mc_mean")).isNaN();
        assertThat(result.warnings())
                .anyMatch(warning -> warning.matches("y has no finite value in 2\\d\\d of 10000 trials.*"));
    }

    @Test
    void tooFewTrialsGiveNoVerdict() {
        assertThat(run("name=a value=1 u=0.9", "trials=1000", "y = a")
                        .check("gum_interval")
                        .working())
                .contains("use more trials");
        assertThatThrownBy(() -> run("name=a value=1 u=1", "trials=50", "y = a"))
                .hasMessageContaining("at least 200 trials");
    }

    @Test
    void canBeCancelled() {
        Progress impatient = new Progress() {
            private volatile boolean started;

            @Override
            public void report(String task, double fraction) {
                started = true;
            }

            @Override
            public boolean isCancelled() {
                return started;
            }
        };

        assertThatThrownBy(() ->
                        Eluate.ENGINE.run(Results.job("name=a value=1 u=1", "trials=20000000", "y = a"), impatient))
                .isInstanceOf(CancellationException.class);
    }
}
