package org.eluate.format.agilent.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eluate.core.InputException;
import org.eluate.core.format.Confidence;
import org.eluate.core.format.Format;
import org.eluate.core.format.Probe;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Channel;
import org.eluate.core.signal.ReportedPeak;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.tables.parsing.RunBuilder;

/** A .D folder: its traces in the order of their names, then its spectra, with the peaks of its report. */
public final class RunFolderFormat implements Format {
    @Override
    public Confidence recognise(Probe probe) {
        // Only the ending tells one run from a folder of loose signals of many.
        if (!probe.isFolder() || !probe.ending().equals("d")) {
            return Confidence.NONE;
        }
        try {
            return signalFiles(filesOf(probe.path())).isEmpty() ? Confidence.POSSIBLE : Confidence.CERTAIN;
        } catch (IOException | UncheckedIOException e) {
            return Confidence.NONE;
        }
    }

    @Override
    public Run read(Path folder, Settings settings) throws IOException {
        Map<String, Path> files = filesOf(folder);
        List<Path> signals = signalFiles(files);
        if (signals.isEmpty()) {
            throw new InputException("the folder holds no .ch or .uv file; export mass spectra as ANDI-MS or mzML");
        }
        RunBuilder run = new RunBuilder();
        Map<String, List<ReportedPeak>> reported = Reports.read(files, run.warnings());
        for (Path file : signals) {
            try {
                Channel channel = SignalFileFormat.channel(file, run);
                if (channel instanceof Signal signal) {
                    List<ReportedPeak> byName = reported.getOrDefault(Reports.key(signal.name()), List.of());
                    channel = signal.withReportedPeaks(
                            reported.getOrDefault(Reports.key(SignalFileFormat.stem(file)), byName));
                }
                run.add(channel);
            } catch (InputException e) {
                // Leaving the file out would shift the numbers of the channels after it.
                throw new InputException("", String.valueOf(file.getFileName()), e.getMessage()).causedBy(e);
            }
        }
        if (files.keySet().stream().anyMatch(name -> name.endsWith(".ms"))) {
            run.fact("not_read", "mass spectra; export them as ANDI-MS or mzML");
        }
        return run.build();
    }

    private static Map<String, Path> filesOf(Path folder) throws IOException {
        Map<String, Path> files = new TreeMap<>();
        try (Stream<Path> listing = Files.list(folder)) {
            listing.filter(Files::isRegularFile)
                    .forEach(
                            file -> files.put(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT), file));
        }
        // macOS leaves a hidden twin of each file on foreign disks.
        files.keySet().removeIf(name -> name.startsWith("._"));
        return files;
    }

    private static List<Path> signalFiles(Map<String, Path> files) {
        return Stream.of("ch", "uv")
                .flatMap(ending -> files.values().stream()
                        .filter(file -> Probe.endingOf(file).equals(ending)))
                .toList();
    }
}
