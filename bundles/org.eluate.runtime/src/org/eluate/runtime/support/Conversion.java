package org.eluate.runtime.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eluate.core.InputException;
import org.eluate.core.Progress;
import org.eluate.core.format.Probe;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.job.Edit;
import org.eluate.core.job.Job;
import org.eluate.core.report.Outcome;
import org.eluate.core.report.Provenance;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.Channel;
import org.eluate.core.signal.ReportedPeak;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.runtime.Engine;
import org.eluate.runtime.internal.Selection;

/**
 * An instrument file, to be written in another format. By default that is the channel and wavelength that the settings
 * select, with the peak table that the file carries.
 */
public final class Conversion {
    /** Writes every channel. */
    public static final Setting<Boolean> ALL_CHANNELS = Setting.flag("all-channels", "All channels", false)
            .help("Write every channel side by side, to CSV or XLSX.");

    /** Writes Eluate's peaks in place of the file's own. */
    public static final Setting<Boolean> PEAKS = Setting.flag("peaks", "Eluate's peaks", false)
            .help("Integrate the trace, and write those peaks to ANDI in place of the file's own.");

    /** Keeps the metadata in delimited text too. */
    public static final Setting<Boolean> METADATA = Setting.flag("metadata", "Metadata in text", false)
            .help("Add the sample's name, the date and the like to CSV, as comments under the numbers.");

    /** Its own settings. It takes {@link ReadSettings#FOR_RUNS} too, and with {@link #PEAKS} those of {@code peaks}. */
    public static final List<Setting<?>> SETTINGS = List.of(ALL_CHANNELS, PEAKS, METADATA);

    private static final String PEAKS_ANALYSIS = "peaks";
    private static final Set<String> TEXT_ENDINGS = Set.of("csv", "tsv", "txt");

    private final Engine engine;
    private final Path input;
    private final Settings settings;
    private final List<Edit> edits;

    /** A conversion; the manual edits apply to Eluate's peaks. */
    public Conversion(Engine engine, Path input, Settings settings, List<Edit> edits) {
        this.engine = engine;
        this.input = input;
        this.settings = settings;
        this.edits = List.copyOf(edits);
    }

    /**
     * Writes a file atomically, in the format that its ending names, and tells what was written from what.
     *
     * @throws InputException if the input cannot be read, or the output cannot be written or would change the input
     */
    public Outcome writeTo(Path output, Progress progress) {
        refuse(output);
        Run run = engine.read(input, settings);
        Provenance.Source source = new Provenance.Source(input, Hashes.of(input));
        Result.Builder result = Result.builder("Conversion of " + input.getFileName());
        run.warnings().forEach(warning -> result.warn(input.getFileName() + ": " + warning));
        List<Channel> channels = settings.get(ALL_CHANNELS) ? run.channels() : List.of(selected(run, result));
        List<Provenance.Applied> applied = new ArrayList<>(applied());
        if (settings.get(PEAKS)) {
            Outcome integration = integrate(progress);
            result.warnAll(integration.result().warnings());
            applied.removeIf(own -> integration.provenance().settings().stream()
                    .anyMatch(other -> other.key().equals(own.key())));
            applied.addAll(integration.provenance().settings());
            channels = List.of(withPeaks(channels.get(0), integration.result().table("peaks")));
        }
        engine.write(new Run(channels, metadata(run, source, output), List.of()), output);

        result.value("output", "Written to", output)
                .add(table(channels))
                .value("output_sha256", "Its SHA-256", Hashes.of(output));
        Job job =
                Job.of("convert").withFile("file", input).withSettings(settings).withEdits(edits);
        return new Outcome(result.build(), new Provenance(job, engine.version(), List.of(source), applied), List.of());
    }

    private void refuse(Path output) {
        try {
            Path folder = output.toAbsolutePath().resolveSibling("");
            boolean inside = Files.isDirectory(input)
                    && Files.exists(folder)
                    && folder.toRealPath().startsWith(input.toRealPath());
            if (inside || Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
                throw new InputException(
                        output.toString(), "", "writing it would change the input, and inputs are never overwritten");
            }
        } catch (IOException e) {
            throw InputException.of(output, e);
        }
        String ending = Probe.endingOf(output);
        if (settings.get(PEAKS)
                && (settings.get(ALL_CHANNELS) || TEXT_ENDINGS.contains(ending) || ending.equals("xlsx"))) {
            throw new InputException(
                    output.toString(),
                    "",
                    "peaks are written only with one channel to ANDI (.cdf); 'peaks --export' writes them as a table");
        }
    }

    private Channel selected(Run run, Result.Builder result) {
        try {
            Channel channel = Selection.of(run, settings, result::warn);
            if (run.channels().size() > 1
                    && !settings.has(ReadSettings.CHANNEL)
                    && !settings.has(ReadSettings.WAVELENGTH)) {
                result.warn("only the first of " + run.channels().size()
                        + " channels is written; see --channel and --all-channels");
            }
            return channel;
        } catch (InputException e) {
            throw e.in(input.toString());
        }
    }

    private Outcome integrate(Progress progress) {
        Settings method = settings;
        for (Setting<?> own : SETTINGS) {
            method = method.withTexts(own.key(), List.of());
        }
        String key = engine.signature(PEAKS_ANALYSIS).inputs().get(0).key();
        return engine.run(
                Job.of(PEAKS_ANALYSIS).withFile(key, input).withSettings(method).withEdits(edits), progress);
    }

    private Channel withPeaks(Channel channel, Table table) {
        // Once a smooth baseline is subtracted, the table's levels no longer lie on the raw trace that is written.
        boolean levels = settings.texts("baseline").stream().allMatch("straight"::equalsIgnoreCase);
        List<ReportedPeak> peaks = new ArrayList<>();
        for (int row = 0; row < table.rows().size(); row++) {
            Baseline baseline = new Baseline(
                    table.number(row, "start_min"), levels ? table.number(row, "baseline_start") : Double.NaN,
                    table.number(row, "end_min"), levels ? table.number(row, "baseline_end") : Double.NaN);
            peaks.add(new ReportedPeak(
                    table.text(row, "name"),
                    table.number(row, "rt_min"),
                    table.number(row, "area"),
                    table.number(row, "height"),
                    Optional.of(baseline)));
        }
        return channel instanceof Signal signal ? signal.withReportedPeaks(peaks) : channel;
    }

    private Map<String, String> metadata(Run run, Provenance.Source source, Path output) {
        Map<String, String> metadata = new LinkedHashMap<>(run.metadata());
        metadata.keySet()
                .removeIf(key -> key.equals(Run.FORMAT)
                        || key.equals("vendor_peaks")
                        || key.equals("vendor_areas") && settings.get(PEAKS));
        metadata.put(
                "converted_from",
                input.getFileName() + ", SHA-256 " + source.sha256() + ", by Eluate " + engine.version());
        if (settings.get(PEAKS)) {
            metadata.put("peaks_integrated_by", "Eluate " + engine.version());
        }
        if (!run.warnings().isEmpty()) {
            metadata.remove(Run.ACQUISITION_WARNINGS);
            metadata.put(Run.SOURCE_WARNINGS, String.join("; ", run.warnings()));
        }
        // Programs that load plain numbers stumble over comments, so text gets only those that bear on results.
        if (TEXT_ENDINGS.contains(Probe.endingOf(output)) && !settings.get(METADATA)) {
            metadata.keySet().retainAll(Set.of(Run.SOURCE_WARNINGS, "modulation_starts_s"));
        }
        return metadata;
    }

    private List<Provenance.Applied> applied() {
        return Stream.concat(SETTINGS.stream(), ReadSettings.FOR_RUNS.stream())
                .filter(settings::has)
                .map(setting -> new Provenance.Applied(
                        setting.key(), setting.label(), settings.texts(setting.key()), setting.unit(), true))
                .toList();
    }

    private static Table table(List<Channel> channels) {
        Table.Builder table = Table.builder(
                "signals",
                "Signals written",
                Column.of("name", "Name"),
                Column.of("unit", "Unit"),
                Column.of("points", "Points"));
        channels.forEach(channel ->
                table.row(channel.name(), channel.unit(), channel.time().size()));
        return table.build();
    }
}
