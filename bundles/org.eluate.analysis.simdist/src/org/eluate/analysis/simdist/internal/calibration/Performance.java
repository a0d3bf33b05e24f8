package org.eluate.analysis.simdist.internal.calibration;

import static org.eluate.core.result.Phrases.num;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eluate.analysis.peaks.Figure;
import org.eluate.analysis.peaks.IntegratedPeak;
import org.eluate.core.result.Check;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Signal;
import org.eluate.stats.Quantiles;

/** The checks that need the trace itself: resolution, skew, sensitivity and drift. */
record Performance(ParaffinRun run, Settings settings) {
    private static final String GROUP = "Suitability";
    private static final Setting<Double> RESOLUTION = Setting.number("least-resolution", "Resolution at least", 3)
            .above(0)
            .help("The least resolution between C16 and C18.")
            .in(GROUP);
    private static final Setting<OptionalDouble> SKEW = Setting.optionalNumber("skew-limit", "Skew within a factor of")
            .above(1)
            .help("2 allows a skew from 0.5 to 2. No limit is built in.")
            .in(GROUP);
    private static final Setting<OptionalDouble> FULL_SCALE = Setting.optionalNumber("full-scale", "Full scale")
            .above(0)
            .help(
                    "The detector's full scale in the unit of the signal, against which drift and sensitivity are judged.")
            .in(GROUP);
    private static final Setting<Double> DRIFT = Setting.number("drift-per-hour", "Drift at most", 1)
            .unit("%/h")
            .above(0)
            .help("The largest drift of the baseline, as a share of full scale.")
            .in(GROUP);
    private static final Setting<Double> SENSITIVITY = Setting.number("least-sensitivity", "Sensitivity at least", 10)
            .unit("%")
            .above(0)
            .help("The least height of a paraffin at 1 % by mass, as a share of full scale.")
            .in(GROUP);

    static final List<Setting<?>> SETTINGS = List.of(RESOLUTION, SKEW, FULL_SCALE, DRIFT, SENSITIVITY);

    /** Turns the sum of two widths at half height into that of the widths at the base, for a Gaussian. */
    private static final double BASE_PER_HALF_WIDTH = 1.699;

    private static String text(double value) {
        return Rounding.significant(4).format(value);
    }

    Check resolution() {
        String label = "Resolution of C16 and C18";
        Optional<IntegratedPeak> first = run.peakOf(16);
        Optional<IntegratedPeak> second = run.peakOf(18);
        if (first.isEmpty() || second.isEmpty()) {
            return Check.notApplicable("resolution", label, "the run has no peak for one of them");
        }
        double apart = second.get().rtMin() - first.get().rtMin();
        double widths = first.get().figure(Figure.WIDTH_50) + second.get().figure(Figure.WIDTH_50);
        String working = "2 × " + text(apart) + " / (" + BASE_PER_HALF_WIDTH + " × " + text(widths) + ")";
        return Check.atLeast(
                "resolution", label, 2 * apart / (BASE_PER_HALF_WIDTH * widths), settings.get(RESOLUTION), "", working);
    }

    /** The front half-width over the back one, at 5 % of the height. */
    private double skewOf(int carbon) {
        return run.peakOf(carbon)
                .map(peak -> 1 / (2 * peak.figure(Figure.TAILING) - 1))
                .orElse(Double.NaN);
    }

    Check skew() {
        Optional<Integer> worst = run.minutes().keySet().stream()
                .filter(carbon -> skewOf(carbon) > 0)
                .max(Comparator.comparingDouble(carbon -> Math.abs(Math.log(skewOf(carbon)))));
        if (worst.isEmpty()) {
            return Check.notApplicable("skew", "Skew", "no peak falls to 5 % of its height on both sides");
        }
        double skew = skewOf(worst.get());
        String working = "front over back half-width at 5 % of the height; the worst is C" + worst.get();
        OptionalDouble limit = settings.get(SKEW);
        if (limit.isEmpty()) {
            return new Check("skew", "Skew", skew, "", "", Verdict.NOT_APPLICABLE, "no limit is set; " + working);
        }
        double factor = limit.getAsDouble();
        String criterion = num(1 / factor) + " to " + num(factor);
        return new Check(
                "skew", "Skew", skew, "", criterion, Verdict.of(skew <= factor && skew >= 1 / factor), working);
    }

    Check sensitivity(double totalMass) {
        OptionalDouble lowest = run.minutes().keySet().stream()
                .mapToDouble(
                        carbon -> run.peakOf(carbon).map(IntegratedPeak::height).orElse(Double.NaN)
                                / (100 * Mixture.massOf(carbon, settings) / totalMass))
                .filter(Double::isFinite)
                .min();
        if (lowest.isEmpty() || !settings.has(FULL_SCALE)) {
            return Check.notApplicable(
                    "sensitivity", "Sensitivity", "it needs the full scale, and the masses with that of the solvent");
        }
        double full = settings.get(FULL_SCALE).orElseThrow();
        String working = "100 × " + text(lowest.getAsDouble()) + " / " + text(full)
                + ", for the lowest peak scaled to 1 % by mass";
        return Check.atLeast(
                "sensitivity",
                "Sensitivity",
                100 * lowest.getAsDouble() / full,
                settings.get(SENSITIVITY),
                "%",
                working);
    }

    /** From the medians of the first and the last tenth of a trace, which peaks hardly move. */
    Check drift(Signal signal) {
        int tenth = Math.max(1, signal.size() / 10);
        double minutes =
                signal.time().minutes(signal.size() - tenth) - signal.time().startMin();
        double perHour = 60 * (median(signal, signal.size() - tenth, tenth) - median(signal, 0, tenth)) / minutes;
        String working = "the baseline changes by " + text(perHour) + " " + signal.unit() + " an hour";
        if (!settings.has(FULL_SCALE)) {
            return Check.notApplicable("drift", "Baseline drift", "it needs the full scale; " + working);
        }
        double share = 100 * Math.abs(perHour) / settings.get(FULL_SCALE).orElseThrow();
        return Check.atMost("drift", "Baseline drift", share, settings.get(DRIFT), "%/h", working);
    }

    private static double median(Signal signal, int first, int count) {
        return Quantiles.median(
                IntStream.range(first, first + count).mapToDouble(signal::value).toArray());
    }
}
