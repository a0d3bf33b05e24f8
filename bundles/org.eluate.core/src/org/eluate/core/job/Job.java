package org.eluate.core.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eluate.core.settings.Settings;

/**
 * Everything that decides a result: an analysis, its files, its settings and the manual edits. The same job gives the
 * same result in the workbench and on the command line, on any day.
 *
 * @param analysis the id of the analysis
 * @param inputs the files, by the key of the input that they fill
 * @param edits applied in order
 */
public record Job(String analysis, Map<String, List<Path>> inputs, Settings settings, List<Edit> edits) {
    public Job {
        Map<String, List<Path>> copy = new LinkedHashMap<>();
        inputs.forEach((key, files) -> copy.put(key, List.copyOf(files)));
        copy.values().removeIf(List::isEmpty);
        inputs = Collections.unmodifiableMap(copy);
        edits = List.copyOf(edits);
    }

    /** A job with no files yet, and every setting at its default. */
    public static Job of(String analysis) {
        return new Job(analysis, Map.of(), Settings.DEFAULTS, List.of());
    }

    /** The files of one input; empty if none. */
    public List<Path> files(String inputKey) {
        return inputs.getOrDefault(inputKey, List.of());
    }

    /** This job with one file for an input. */
    public Job withFile(String inputKey, Path file) {
        return withFiles(inputKey, List.of(file));
    }

    /** This job with other files for an input. */
    public Job withFiles(String inputKey, List<Path> files) {
        Map<String, List<Path>> changed = new LinkedHashMap<>(inputs);
        changed.put(inputKey, files);
        return new Job(analysis, changed, settings, edits);
    }

    /** This job with other settings. */
    public Job withSettings(Settings newSettings) {
        return new Job(analysis, inputs, newSettings, edits);
    }

    /** This job with other edits. */
    public Job withEdits(List<Edit> newEdits) {
        return new Job(analysis, inputs, settings, newEdits);
    }

    /** This job with one more edit. */
    public Job plus(Edit edit) {
        List<Edit> all = new ArrayList<>(edits);
        all.add(edit);
        return withEdits(all);
    }
}
