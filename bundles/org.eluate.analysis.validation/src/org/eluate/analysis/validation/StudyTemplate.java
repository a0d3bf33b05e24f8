package org.eluate.analysis.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eluate.core.AtomicFiles;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Field;

/** The usual plans of a study. Starting one writes a job and an empty table for each characteristic. */
public enum StudyTemplate {
    /** A full validation. */
    FULL(
            "linearity",
            "working-range",
            "recovery",
            "detection-limits",
            "repeatability",
            "precision",
            "trueness",
            "robustness",
            "validation-uncertainty",
            "control-chart"),
    /** The extension of a validated method to a new matrix. */
    EXTENSION("recovery", "precision", "trueness", "validation-uncertainty", "matrix-extension");

    /** The choice of a plan. */
    public static final Setting<StudyTemplate> PLAN = Setting.choice("plan", "Plan", FULL)
            .help("A full validation, or the extension of a validated method to a new matrix.");

    private static final Map<String, String> HEADERS = Map.ofEntries(
            Map.entry("detection-limits", "role,concentration,response,value,signal_to_noise"),
            Map.entry("recovery", "matrix,added,found"),
            Map.entry("precision", "group,value"),
            Map.entry("outliers", "group,value"),
            Map.entry("duplicates", "sample,date,value"),
            Map.entry("trueness", "material,date,reference,value"),
            Map.entry("proficiency", "sample,value,assigned,sd,robust_sd,participants"),
            Map.entry("method-comparison", "sample,reference,candidate"),
            Map.entry("robustness", "run,factor_a,factor_b,factor_c,value"),
            Map.entry("control-chart", "date,batch,value,note"));
    private static final List<String> EVIDENCE =
            List.of("repeatability", "precision", "duplicates", "trueness", "proficiency", "recovery");

    private final List<String> analyses;

    StudyTemplate(String... analyses) {
        this.analyses = List.of(analyses);
    }

    /** The ids of its characteristics' analyses. */
    public List<String> analyses() {
        return analyses;
    }

    /**
     * Writes a new study. The files of its characteristics go into a folder of the same name beside it.
     *
     * @throws InputException if the study exists already or cannot be written
     */
    public static Job start(Path file, String method, List<String> analyses, Extensions installed) {
        if (Files.exists(file)) {
            throw new InputException(file.toString(), "", "it exists already, and a study is never overwritten");
        }
        analyses.forEach(id -> installed.require(Analysis.class, id));
        Job study = Job.of(Study.ANALYSIS).withSettings(Settings.DEFAULTS.with(Study.METHOD, method));
        Path folder = file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""));
        for (String id : analyses) {
            study = add(study, folder, id, installed);
        }
        JobFile.write(study, file);
        return study;
    }

    /**
     * Writes the job and the empty table of one more characteristic into a folder, under a name that is free, and ties it
     * to those characteristics of the study on which it builds.
     *
     * @return the study with the characteristic; it is not written
     */
    public static Job add(Job study, Path folder, String analysis, Extensions installed) {
        List<Input> inputs = installed.require(Analysis.class, analysis).get().inputs();
        String name = analysis;
        for (int n = 2;
                Files.exists(folder.resolve(name + ".job")) || Files.exists(folder.resolve(name + ".csv"));
                n++) {
            name = analysis + "-" + n;
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw InputException.of(folder, e);
        }
        List<Path> plan = new ArrayList<>(study.files(Study.PLAN.key()));
        Map<String, List<Path>> files = new LinkedHashMap<>();
        for (Input input : inputs) {
            if (input.kind() == Input.Kind.TABLE && input.equals(inputs.get(0))) {
                Path table = folder.resolve(name + ".csv");
                AtomicFiles.write(table, HEADERS.getOrDefault(analysis, headersOf(input)) + "\n");
                files.put(input.key(), List.of(table));
            } else {
                List<String> sources = sourcesOf(analysis, input);
                files.put(
                        input.key(),
                        plan.stream()
                                .filter(job -> Files.exists(job)
                                        && sources.contains(JobFile.read(job).analysis()))
                                .limit(input.count() == Input.Count.ALL ? plan.size() : 1)
                                .toList());
            }
        }
        plan.add(folder.resolve(name + ".job"));
        JobFile.write(new Job(analysis, files, Settings.DEFAULTS, List.of()), plan.get(plan.size() - 1));
        return study.withFiles(Study.PLAN.key(), plan);
    }

    private static String headersOf(Input input) {
        return input.fields().stream().filter(Field::required).map(Field::key).collect(Collectors.joining(","));
    }

    private static List<String> sourcesOf(String analysis, Input input) {
        return switch (analysis + "." + input.key()) {
            case "validation-uncertainty.evidence" -> EVIDENCE;
            case "matrix-extension.evidence" ->
                Stream.concat(EVIDENCE.stream(), Stream.of("validation-uncertainty"))
                        .toList();
            case "detection-limits.spiking" -> List.of("recovery");
            case "duplicates.repeatability" -> List.of("repeatability");
            default -> List.of();
        };
    }
}
