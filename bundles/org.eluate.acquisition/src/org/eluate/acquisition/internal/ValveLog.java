package org.eluate.acquisition.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.eluate.acquisition.internal.Recording.Switch;
import org.eluate.core.result.Check;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Verdict;

/** The true switching times of a run, on the run's own time axis, and their error. */
final class ValveLog {
    private final Recording.View run;
    private final int phases;
    private final List<Switch> switches;

    /** A modulation that really began; it is counted from 0. */
    record Modulation(long number, double startSeconds) {}

    ValveLog(Recording.View run) {
        this.run = run;
        phases = run.header().phases();
        switches = run.switches().stream()
                .filter(made -> run.clock().runSeconds(made.planned()) < run.secondsAt(run.size() - 1))
                .toList();
    }

    /** All but the one in which START fell, which belongs partly to the waiting before it. */
    List<Modulation> modulations() {
        return switches.stream()
                .filter(made -> made.aimed() && made.step() % phases == 0 && !Double.isNaN(made.actual()))
                .map(made -> new Modulation(made.step() / phases, run.clock().runSeconds(made.actual())))
                .toList();
    }

    long missed() {
        return switches.stream()
                .filter(made -> made.aimed() && Double.isNaN(made.actual()))
                .count();
    }

    /** A row for each modulation: its start and true length, then each phase's true start and error. */
    String toCsv() {
        StringBuilder csv = new StringBuilder("modulation,start_s,period_s");
        for (int phase = 1; phase <= phases; phase++) {
            csv.append(",phase_" + phase + "_s,phase_" + phase + "_error_ms");
        }
        Map<Long, Switch> byStep = new HashMap<>();
        switches.forEach(made -> byStep.put(made.step(), made));
        List<Modulation> all = modulations();
        for (int i = 0; i < all.size(); i++) {
            Modulation row = all.get(i);
            double length = i + 1 < all.size()
                    ? all.get(i + 1).startSeconds() - row.startSeconds()
                    : run.header().periodSeconds();
            csv.append("\n" + (row.number() + 1) + cell(row.startSeconds(), 6) + cell(length, 6));
            for (int phase = 0; phase < phases; phase++) {
                Switch made = byStep.getOrDefault(row.number() * phases + phase, new Switch(0, 0, Double.NaN, false));
                csv.append(cell(run.clock().runSeconds(made.actual()), 6)).append(cell(errorMs(made), 3));
            }
        }
        return csv + "\n";
    }

    private static String cell(double value, int decimals) {
        return Double.isNaN(value) ? "," : String.format(Locale.ROOT, ",%." + decimals + "f", value);
    }

    private static double errorMs(Switch made) {
        return (made.actual() - made.planned()) * 1000;
    }

    void describe(Result.Builder result) {
        double[] errors = switches.stream()
                .filter(made -> made.aimed() && !Double.isNaN(made.actual()))
                .mapToDouble(ValveLog::errorMs)
                .toArray();
        result.heading("Modulator")
                .value("valve_period_s", "Period", run.header().periodSeconds(), "s")
                .value("valve_switches", "Timed switches", errors.length)
                .value("valve_missed", "Missed switches", missed());
        if (errors.length == 0) {
            result.add(Check.notApplicable("valve_timing", "Valve timing", "No switch was timed."));
            return;
        }
        int tenth = Math.max(1, errors.length / 10);
        double drift = percentile(Arrays.copyOfRange(errors, errors.length - tenth, errors.length), 50)
                - percentile(Arrays.copyOf(errors, tenth), 50);
        double p99 = percentile(errors, 99);
        double tolerance = run.header().toleranceMs();
        Rounding micro = Rounding.decimals(3);
        result.value("valve_error_median_ms", "Timing error, median", percentile(errors, 50), "ms", micro)
                .value("valve_error_p99_ms", "Timing error, 99th percentile", p99, "ms", micro)
                .value("valve_error_max_ms", "Timing error, greatest", percentile(errors, 100), "ms", micro)
                .value("valve_drift_ms", "Drift, last tenth less first", drift, "ms", micro)
                .add(new Check(
                        "valve_timing",
                        "Valve timing",
                        p99,
                        "ms",
                        "≤ " + Rounding.DEFAULT.format(tolerance) + " ms, none missed",
                        Verdict.of(p99 <= tolerance && missed() == 0),
                        "99th percentile of (command sent − deadline) over " + errors.length + " switches; " + missed()
                                + " missed"));
    }

    private static double percentile(double[] values, double percent) {
        return new Percentile(percent)
                .withEstimationType(Percentile.EstimationType.R_1)
                .evaluate(values);
    }
}
