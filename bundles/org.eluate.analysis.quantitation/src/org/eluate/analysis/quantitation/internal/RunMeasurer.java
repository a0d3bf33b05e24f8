package org.eluate.analysis.quantitation.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eluate.analysis.peaks.Figure;
import org.eluate.analysis.peaks.IntegratedPeak;
import org.eluate.analysis.peaks.Integration;
import org.eluate.analysis.peaks.Integrator;
import org.eluate.core.InputException;
import org.eluate.core.Progress;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.job.Job;
import org.eluate.core.plot.Plot;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.ReportedPeak;
import org.eluate.core.signal.Signal;

/** Finds the peaks of runs, with the integrator or with any analysis that has a table of peaks. */
final class RunMeasurer {
    private static final double VENDOR_MATCH_MIN = 0.03;

    private static final Pattern SPOILING = Pattern.compile("clipped|saturated|truncated|gap|streak|spike|ambiguous");

    private final Context context;
    private final String analysis;
    private final boolean byHeight;

    RunMeasurer(Context context) {
        this.context = context;
        analysis = context.get(SequenceSettings.MEASURE);
        byHeight = context.get(SequenceSettings.RESPONSE).equals("height");
        context.extensions().require(Analysis.class, analysis);
    }

    boolean integrates() {
        return analysis.equals(Integrator.ANALYSIS);
    }

    /** Measures on all cores, and leaves out what cannot be measured. */
    Map<Measured.Source, Measured> measureAll(List<Measured.Source> sources, Set<Path> shown) {
        AtomicInteger done = new AtomicInteger();
        Map<Measured.Source, Measured> measured = new ConcurrentHashMap<>();
        Map<Measured.Source, InputException> failures = new ConcurrentHashMap<>();
        sources.parallelStream().forEach(source -> {
            context.progress().checkCancelled();
            try {
                measured.put(source, measure(source, shown.contains(source.file())));
            } catch (InputException e) {
                failures.put(source, e.in(source.file().toString()));
            }
            context.progress()
                    .report(
                            "Measuring " + source.file().getFileName(),
                            done.incrementAndGet() / (double) sources.size());
        });
        if (measured.isEmpty() && !sources.isEmpty()) {
            throw Objects.requireNonNull(failures.get(sources.get(0)));
        }
        failures.values().forEach(context::reportFailure);
        return measured;
    }

    Measured measure(Measured.Source source, boolean keepTrace) {
        Settings settings = source.channel() == 0
                ? context.settings()
                : context.settings().with(ReadSettings.CHANNEL, source.channel());
        return integrates()
                ? integrate(source.file(), settings, keepTrace)
                : fromTable(source.file(), settings, keepTrace);
    }

    /** The job of an analysis whose first input is one file, if that analysis is installed. */
    Optional<Job> jobOf(String id, Path file) {
        return context.extensions()
                .find(Analysis.class, id)
                .map(found -> Job.of(id).withFile(found.get().inputs().get(0).key(), file));
    }

    private Measured integrate(Path file, Settings settings, boolean keepTrace) {
        Signal signal = context.readSignal(file, settings);
        Job job = Integrator.jobOf(file, context).withSettings(settings);
        Integration found = Integrator.integrate(signal, settings, job.edits(), context.extensions(), cancelOnly());
        List<ReportedPeak> vendors = signal.reportedPeaks().stream()
                .filter(each -> !each.name().isEmpty())
                .toList();
        List<Measured.Found> peaks = new ArrayList<>();
        for (IntegratedPeak peak : found.peaks()) {
            String name = !peak.name().isEmpty()
                    ? peak.name()
                    : vendors.stream()
                            .filter(each -> Math.abs(each.rtMin() - peak.rtMin()) < VENDOR_MATCH_MIN)
                            .map(ReportedPeak::name)
                            .findFirst()
                            .orElse("");
            peaks.add(new Measured.Found(
                    peaks.size(),
                    name,
                    !peak.name().isEmpty(),
                    peak.rtMin(),
                    Double.NaN,
                    byHeight ? peak.height() : peak.area(),
                    peak.flags().stream()
                            .filter(IntegratedPeak.Flag::spoilsArea)
                            .map(RunMeasurer::fault)
                            .toList(),
                    peak.flags().contains(IntegratedPeak.Flag.MANUAL) ? List.of("integrated by hand") : List.of()));
        }
        Optional<Measured.Trace> trace = keepTrace
                ? Optional.of(new Measured.Trace(
                        found.signal(),
                        found.peaks().stream().map(IntegratedPeak::outline).toList(),
                        found.peaks().stream()
                                .map(peak -> found.signal().valueAt(peak.rtMin()))
                                .toList()))
                : Optional.empty();
        return new Measured(
                peaks,
                (byHeight ? Figure.HEIGHT : Figure.AREA).unit(signal.unit()),
                signal.time().startMin(),
                signal.time().endMin(),
                found.checks(),
                found.warnings(),
                job,
                trace,
                Optional.empty());
    }

    private static String fault(IntegratedPeak.Flag flag) {
        return flag == IntegratedPeak.Flag.GAP ? "gap in the peak" : flag + " peak";
    }

    private Measured fromTable(Path file, Settings settings, boolean keepPlot) {
        Job job = jobOf(analysis, file).orElseThrow().withSettings(settings);
        Result result = context.run(job);
        Table table = result.parts(Table.class).stream()
                .filter(each -> each.key().equals(Integration.TABLE))
                .findFirst()
                .orElseThrow(() -> new InputException("the analysis '" + analysis + "' gives no table of peaks"));
        List<String> keys = table.columns().stream().map(Column::key).toList();
        String time = column(keys, "rt1_min", "rt_min");
        String response = byHeight ? column(keys, "height") : column(keys, "volume", "area");
        List<Measured.Found> peaks = new ArrayList<>();
        for (int row = 0; row < table.rows().size(); row++) {
            String name = keys.contains("name") ? table.text(row, "name") : "";
            String flag = keys.contains("flag") ? table.text(row, "flag") : "";
            boolean spoiled = SPOILING.matcher(flag).find();
            peaks.add(new Measured.Found(
                    row,
                    name,
                    !name.isEmpty(),
                    table.number(row, time),
                    keys.contains("rt2_s") ? table.number(row, "rt2_s") : Double.NaN,
                    table.number(row, response),
                    spoiled ? List.of(flag) : List.of(),
                    spoiled || flag.isEmpty() ? List.of() : List.of(flag)));
        }
        return new Measured(
                peaks,
                table.columns().get(table.indexOf(response)).unit(),
                Double.NaN,
                Double.NaN,
                result.parts(Check.class),
                result.warnings(),
                job,
                Optional.empty(),
                result.parts(Plot.class).stream().filter(plot -> keepPlot).findFirst());
    }

    private String column(List<String> keys, String... wanted) {
        return Stream.of(wanted)
                .filter(keys::contains)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "the peaks of '" + analysis + "' have no column " + String.join(" or ", wanted)));
    }

    private Progress cancelOnly() {
        return new Progress() {
            @Override
            public void report(String task, double fraction) {
                // The sequence reports whole runs.
            }

            @Override
            public boolean isCancelled() {
                return context.progress().isCancelled();
            }
        };
    }
}
