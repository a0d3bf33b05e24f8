package org.eluate.runtime.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eluate.core.Extension;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.format.Confidence;
import org.eluate.core.format.Format;
import org.eluate.core.format.Probe;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;
import org.eluate.runtime.support.Hashes;

/** Reads instrument files with the format that is surest of them, and remembers the last few by their hash. */
public final class RunReader {
    private final Extensions extensions;
    private final RunCache cache = new RunCache();

    public RunReader(Extensions extensions) {
        this.extensions = extensions;
    }

    public boolean canRead(Path file) {
        try {
            return surest(Probe.of(file), new ArrayList<>()).isPresent();
        } catch (IOException e) {
            return false;
        }
    }

    public Run read(Path named, Path located, Settings reading) {
        try {
            Probe probe = Probe.of(located);
            if (!probe.isFolder() && Files.size(located) == 0) {
                throw new InputException("the file is empty");
            }
            List<String> faults = new ArrayList<>();
            Extension<Format> format = surest(probe, faults)
                    .orElseThrow(() -> new InputException("no installed format recognises this "
                            + (probe.isFolder() ? "folder" : "file")
                            + (faults.isEmpty() ? "" : "; " + String.join("; ", faults))));
            Run run = PluginFaults.guard(format, () -> readWith(format.get(), named, located, reading));
            Map<String, String> metadata = new LinkedHashMap<>(run.metadata());
            metadata.putIfAbsent(Run.FORMAT, format.name());
            faults.addAll(run.warnings());
            if (metadata.containsKey(Run.SOURCE_WARNINGS)) {
                faults.add("before it was converted: " + metadata.get(Run.SOURCE_WARNINGS));
            }
            if (!metadata.getOrDefault(Run.ACQUISITION_WARNINGS, "").isEmpty()) {
                faults.add("when it was recorded: " + metadata.getOrDefault(Run.ACQUISITION_WARNINGS, ""));
            }
            return new Run(run.channels(), metadata, faults);
        } catch (IOException e) {
            throw InputException.of(named, e);
        } catch (InputException e) {
            throw e.in(named.toString());
        }
    }

    /** As {@link #read}, for a file whose {@link Hashes hash} is known or is being found. */
    Run read(Path named, Path located, Settings reading, Supplier<String> hash) {
        Settings relevant = reading.only(ReadSettings.FOR_RUNS)
                .withTexts(ReadSettings.CHANNEL.key(), List.of())
                .withTexts(ReadSettings.WAVELENGTH.key(), List.of());
        String key = located.toAbsolutePath() + "\n" + relevant;
        return cache.get(key, hash, () -> read(named, located, relevant));
    }

    private static Run readWith(Format format, Path named, Path located, Settings reading) {
        try {
            return format.read(located, reading);
        } catch (IOException e) {
            throw InputException.of(named, e);
        }
    }

    // Formats that claim the ending are asked first, so that one that is certain spares loading the others.
    private Optional<Extension<Format>> surest(Probe probe, List<String> faults) {
        List<Extension<Format>> formats = new ArrayList<>(extensions.all(Format.class));
        String ending = probe.ending();
        formats.sort(Comparator.comparing(format -> !Format.claims(format, ending)));
        Optional<Extension<Format>> surest = Optional.empty();
        Confidence best = Confidence.NONE;
        for (Extension<Format> format : formats) {
            try {
                Confidence confidence =
                        PluginFaults.guard(format, () -> format.get().recognise(probe));
                if (confidence.compareTo(best) > 0) {
                    best = confidence;
                    surest = Optional.of(format);
                }
            } catch (InputException e) {
                faults.add(e.problem());
            }
            if (best == Confidence.CERTAIN) {
                break;
            }
        }
        return surest;
    }
}
