package org.eluate.analysis.gcxgc.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eluate.analysis.gcxgc.internal.detection.PeriodEstimate;
import org.eluate.analysis.gcxgc.internal.detection.Trace;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Context;
import org.eluate.core.result.Rounding;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.stats.Quantiles;

/**
 * When a run was modulated, from the best source at hand: a log, the settings, the run's metadata or the trace itself.
 *
 * @param source which of them, in a word or two
 */
record Timing(Modulation modulation, String source) {
    static final String ESTIMATED = "estimated";
    private static final int FEWEST_SAMPLES = 8;
    private static final int FEWEST_MODULATIONS = 3;
    private static final double LOG_TOLERANCE = 0.05;

    /** @param otherwise what stands in for an estimate */
    static Timing of(
            Context context,
            Path run,
            Optional<Path> log,
            Optional<Timing> otherwise,
            Trace trace,
            List<String> warnings) {
        Map<String, String> metadata = context.readRun(run).metadata();
        double[] starts = log.isPresent() ? starts(context, log.get()) : numbers(metadata, Processing.STARTS_METADATA);
        OptionalDouble set = context.get(Processing.PERIOD);
        double[] stated = numbers(metadata, Processing.PERIOD_METADATA);
        double delay = context.get(Processing.DELAY) / 1000;
        Timing timing;
        if (log.isPresent() || starts.length > 1) {
            timing = logged(starts, set, trace, log.orElse(run), warnings);
        } else if (set.isPresent()) {
            timing = new Timing(Modulation.every(set.getAsDouble() + delay), "set");
        } else if (stated.length == 1) {
            timing = new Timing(Modulation.every(stated[0] + delay), "stated by the run");
        } else {
            timing = otherwise.orElseGet(() -> estimated(trace, warnings));
        }
        if (delay != 0 && otherwise.isEmpty() && (starts.length > 1 || timing.source.equals(ESTIMATED))) {
            warnings.add("The delay is not applied, since a logged or estimated period holds it already.");
        }
        timing.checkAgainst(trace);
        return timing;
    }

    private static double[] numbers(Map<String, String> metadata, String key) {
        try {
            List<String> texts = List.of(metadata.getOrDefault(key, ""));
            return Setting.numbers("metadata", "").parse(texts).stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
        } catch (InputException e) {
            throw new InputException("", "metadata '" + key + "'", "it must hold only numbers").causedBy(e);
        }
    }

    private static double[] starts(Context context, Path log) {
        List<Field> fields = Processing.VALVE_LOG.fields();
        DataTable table = context.readTable(log, fields);
        if (table.has(fields.get(1))) {
            return table.numbers(fields.get(1));
        } else if (table.has(fields.get(0))) {
            return Arrays.stream(table.numbers(fields.get(0)))
                    .map(minutes -> 60 * minutes)
                    .toArray();
        } else if (!table.has(fields.get(2))) {
            throw table.problem("a log needs a column time_min or start_s with the start of each modulation,"
                    + " or period_s with its length");
        }
        double[] lengths = table.numbers(fields.get(2));
        double[] starts = new double[lengths.length + 1];
        for (int i = 0; i < lengths.length; i++) {
            starts[i + 1] = starts[i] + lengths[i];
        }
        return starts;
    }

    private static Timing logged(double[] starts, OptionalDouble set, Trace trace, Path source, List<String> warnings) {
        try {
            Modulation.logged(starts);
            double[] complete = completed(starts, warnings);
            Modulation modulation = Modulation.logged(complete);
            double period = modulation.period();
            if (set.isPresent() && Math.abs(period / set.getAsDouble() - 1) > LOG_TOLERANCE) {
                throw new InputException("the logged modulations last " + seconds(period)
                        + ", but the period is set to " + seconds(set.getAsDouble()));
            }
            double last = complete[complete.length - 1];
            if (complete[0] > trace.start() + 2 * period || last < trace.start() + trace.duration() - 2 * period) {
                warnings.add("The log covers only " + seconds(complete[0]) + " to " + seconds(last)
                        + "; the rest of the run is folded at its mean period.");
            }
            return new Timing(modulation, "logged");
        } catch (InputException e) {
            throw e.in(source.toString());
        }
    }

    /** Keeps the columns in step where a log has modulations that are missing or far too short. */
    private static double[] completed(double[] starts, List<String> warnings) {
        double[] lengths = new double[starts.length - 1];
        Arrays.setAll(lengths, i -> starts[i + 1] - starts[i]);
        double usual = Quantiles.median(lengths);
        if ((starts[lengths.length] - starts[0]) / usual > 10.0 * starts.length) {
            throw new InputException("most modulations are missing from the log");
        }
        IntStream.range(0, lengths.length)
                .filter(i -> Math.abs(lengths[i] / usual - 1) > 0.25)
                .findFirst()
                .ifPresent(i -> warnings.add("Modulation " + (i + 1) + " of the log lasts " + seconds(lengths[i])
                        + " instead of " + seconds(usual) + ". Peaks near such modulations are not reliable."));
        double[] kept = IntStream.range(0, starts.length)
                .filter(i -> i == lengths.length || lengths[i] >= usual / 2)
                .mapToDouble(i -> starts[i])
                .toArray();
        DoubleStream.Builder complete = DoubleStream.builder().add(kept[0]);
        for (int i = 1; i < kept.length; i++) {
            long count = Math.max(1, Math.round((kept[i] - kept[i - 1]) / usual));
            for (long left = count - 1; left >= 0; left--) {
                complete.add(kept[i] - left * (kept[i] - kept[i - 1]) / count);
            }
        }
        return complete.build().toArray();
    }

    private static Timing estimated(Trace trace, List<String> warnings) {
        PeriodEstimate estimate = PeriodEstimate.of(trace)
                .orElseThrow(() -> new InputException("the period cannot be estimated: the trace does not repeat at any"
                        + " period from " + seconds(PeriodEstimate.SHORTEST) + " to " + seconds(PeriodEstimate.LONGEST)
                        + ". If it is a modulated run, set the period (--period)"));
        warnings.add("The period of " + seconds(estimate.period()) + " is an estimate, from slices "
                + seconds(estimate.repeat()) + " apart. Any error in it adds up along the run in the second"
                + " retention times, so set the period if you know it.");
        return new Timing(Modulation.every(estimate.period()), ESTIMATED);
    }

    private void checkAgainst(Trace trace) {
        double period = modulation.period();
        String start = "a period of " + seconds(period) + " does not fit this run: ";
        if (period < FEWEST_SAMPLES * trace.step()) {
            throw new InputException(start + "with a point every " + seconds(trace.step())
                    + ", a modulation would have fewer than " + FEWEST_SAMPLES + " points");
        } else if (trace.duration() < FEWEST_MODULATIONS * period) {
            throw new InputException(start + "it lasts " + seconds(trace.duration()) + ", which is less than "
                    + FEWEST_MODULATIONS + " modulations");
        } else if (Math.abs(trace.start()) / period > 1e9) {
            throw new InputException(start + "its times do not count from the injection");
        }
    }

    static String seconds(double value) {
        return Rounding.DEFAULT.format(value) + " s";
    }
}
