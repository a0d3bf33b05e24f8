package org.eluate.analysis.info.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.Channel;
import org.eluate.core.signal.ReportedPeak;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.Spectra;
import org.eluate.core.signal.TimeAxis;

/** The analysis {@code info}: what an instrument file holds. */
public final class FileInformation implements Analysis {
    private static final Input FILE = Input.run("file", "Instrument file").each();
    private static final int MOST_PLOTS = 12;
    private static final int LONGEST_FACT = 400;
    private static final int MOST_PRINTED_PEAKS = 100;
    private static final Rounding MINUTES = Rounding.decimals(3);

    @Override
    public List<Input> inputs() {
        return List.of(FILE);
    }

    @Override
    public Result run(Context context) {
        Path file = context.file(FILE);
        Run run = context.readRun(file);
        Result.Builder result = Result.builder(String.valueOf(file.getFileName()));
        addFacts(result, run.metadata());
        result.add(signals(run));
        int[] shown = IntStream.rangeClosed(1, Math.min(run.channels().size(), MOST_PLOTS))
                .toArray();
        if (context.settings().has(ReadSettings.CHANNEL)) {
            shown = new int[] {context.get(ReadSettings.CHANNEL)};
        }
        for (int number : shown) {
            result.add(plot(channel(run, number, file), number, context.get(ReadSettings.WAVELENGTH)));
        }
        Table peaks = vendorPeaks(run);
        if (!peaks.rows().isEmpty()) {
            result.add(peaks.rows().size() > MOST_PRINTED_PEAKS ? peaks.asDetail() : peaks);
        }
        return result.attach(run).build();
    }

    private static Channel channel(Run run, int number, Path file) {
        try {
            return run.channel(number);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    private static void addFacts(Result.Builder result, Map<String, String> metadata) {
        Set<String> keys = new HashSet<>();
        metadata.forEach((name, value) -> {
            String key =
                    name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_").replaceAll("^[_\\d]+|_$", "");
            if (!key.isEmpty() && keys.add(key)) {
                String label = Character.toUpperCase(name.charAt(0))
                        + name.substring(1).replace('_', ' ');
                result.value(
                        key, label, value.length() > LONGEST_FACT ? value.substring(0, LONGEST_FACT) + "…" : value);
            }
        });
    }

    private static Table signals(Run run) {
        boolean anySpectra = run.channels().stream().anyMatch(Spectra.class::isInstance);
        Column wavelengths = Column.of("wavelengths", "Wavelengths");
        Table.Builder table = Table.builder(
                "signals",
                "Signals",
                Column.of("channel", "Channel"),
                Column.of("name", "Name"),
                Column.of("unit", "Unit"),
                Column.of("points", "Points"),
                Column.of("start_min", "Start", "min").rounded(MINUTES),
                Column.of("end_min", "End", "min").rounded(MINUTES),
                Column.of("rate_hz", "Rate", "Hz").asDetail(),
                Column.of("min", "Least"),
                Column.of("max", "Greatest"),
                anySpectra ? wavelengths : wavelengths.asDetail());
        int number = 0;
        for (Channel channel : run.channels()) {
            TimeAxis time = channel.time();
            table.row(
                    ++number,
                    channel.name(),
                    channel.unit(),
                    time.size(),
                    time.startMin(),
                    time.endMin(),
                    time.size() > 1 ? 1 / (60 * time.stepMin()) : Double.NaN,
                    channel.min(),
                    channel.max(),
                    channel instanceof Spectra spectra ? SpectraPlots.range(spectra) : "");
        }
        return table.build();
    }

    private static Table vendorPeaks(Run run) {
        Table.Builder table = Table.builder(
                "vendor_peaks",
                "Peaks stored in the file",
                Column.of("channel", "Channel"),
                Column.of("name", "Name"),
                Column.of("rt_min", "Retention time", "min").rounded(MINUTES),
                Column.of("start_min", "Start", "min").rounded(MINUTES),
                Column.of("end_min", "End", "min").rounded(MINUTES),
                Column.of("area", "Area", "signal·s"),
                Column.of("height", "Height"));
        for (int number = 1; number <= run.channels().size(); number++) {
            if (run.channel(number) instanceof Signal signal) {
                for (ReportedPeak peak : signal.reportedPeaks()) {
                    table.row(
                            number,
                            peak.name(),
                            peak.rtMin(),
                            peak.baseline().map(Baseline::startMin),
                            peak.baseline().map(Baseline::endMin),
                            peak.area(),
                            peak.height());
                }
            }
        }
        return table.build();
    }

    private static Plot plot(Channel channel, int number, OptionalDouble wavelength) {
        String key = "channel_" + number;
        if (channel instanceof Spectra spectra) {
            return wavelength.isPresent()
                    ? SpectraPlots.trace(key, spectra.at(wavelength.getAsDouble()))
                    : SpectraPlots.map(key, spectra);
        }
        Signal signal = (Signal) channel;
        List<Layer> labels = new ArrayList<>();
        for (ReportedPeak peak : signal.reportedPeaks()) {
            double top = signal.valueAt(peak.rtMin());
            if (!Double.isNaN(top)) {
                String text = peak.name().isEmpty() ? Rounding.decimals(2).format(peak.rtMin()) : peak.name();
                labels.add(new Layer.Label(text, peak.rtMin(), top, top, RowRef.NONE));
            }
        }
        return SpectraPlots.trace(key, signal).plus(labels);
    }
}
