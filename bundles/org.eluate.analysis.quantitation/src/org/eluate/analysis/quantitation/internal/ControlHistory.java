package org.eluate.analysis.quantitation.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eluate.analysis.quantitation.Sample;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Context;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.result.Phrases;
import org.eluate.core.result.Result;
import org.eluate.core.table.Field;
import org.eluate.core.table.Labels;
import org.eluate.stats.ControlSeries;

/** The charts of the earlier control values. The control-chart analysis draws them, from its own job or a bare table. */
final class ControlHistory {
    private static final String ANALYSIS = "control-chart";
    private static final Field VALUE =
            Field.number("value", "Value").alsoCalled("measurement", "found").withReplicates();
    private static final Field SAMPLE = Field.text("sample", "Control sample").optional();

    private final Context context;
    private final Path file;
    private final Result.Builder warnings;
    private final Optional<Job> saved;
    private final Set<String> samplesOfTable;
    private final Map<Job, List<ControlSeries>> charts = new HashMap<>();

    ControlHistory(Context context, Path file, Result.Builder warnings) {
        this.context = context;
        this.file = file;
        this.warnings = warnings;
        boolean isJob = Labels.folded(name()).endsWith("." + JobFile.JOB_ENDING);
        saved = isJob ? Optional.of(context.readJob(file)) : Optional.empty();
        if (isJob && !saved.get().analysis().equals(ANALYSIS)) {
            throw problem("it is a job of " + saved.get().analysis() + ", where one of " + ANALYSIS + " is needed");
        }
        samplesOfTable = isJob
                ? Set.of()
                : context.readTable(file, List.of(VALUE, SAMPLE)).rows().stream()
                        .map(row -> Labels.folded(row.text(SAMPLE)))
                        .collect(Collectors.toSet());
    }

    String name() {
        return String.valueOf(file.getFileName());
    }

    boolean isJob() {
        return saved.isPresent();
    }

    InputException problem(String problem) {
        return new InputException(file.toString(), "", problem);
    }

    /** The chart of a control sample and its analyte. A chart that names no sample, or no analyte, fits any. */
    Optional<ControlSeries> of(Sample control) {
        Optional<ControlSeries> found = saved.or(() -> jobOfTable(control.name())).stream()
                .flatMap(job -> Objects.requireNonNull(charts.computeIfAbsent(job, this::run)).stream())
                .filter(chart -> chart.analyte().isEmpty() || Labels.same(chart.analyte(), control.analyte()))
                .filter(chart -> control.name().isEmpty()
                        || chart.samples().isEmpty()
                        || chart.samples().stream().anyMatch(name -> Labels.same(name, control.name())))
                .findFirst();
        if (found.isPresent() && !found.get().ofSingleResults()) {
            throw problem("it charts means or ranges, and a control value is judged on a chart of individuals");
        } else if (found.isPresent() && found.get().samples().size() > 1) {
            throw problem("its chart mixes the samples "
                    + Phrases.some(found.get().samples()) + ": "
                    + (isJob() ? "choose one with only = sample=NAME" : "name the control sample of this batch"));
        }
        return found;
    }

    private Optional<Job> jobOfTable(String sample) {
        if (!sample.isEmpty() && !samplesOfTable.contains(Labels.folded(sample)) && !samplesOfTable.contains("")) {
            return Optional.empty();
        }
        List<String> only = sample.isEmpty() ? List.of() : List.of("sample=" + sample, "sample=");
        return Optional.of(Job.of(ANALYSIS)
                .withFile("table", file)
                .withSettings(context.settings().only(ReadSettings.FOR_TABLES).withTexts("only", only)));
    }

    private List<ControlSeries> run(Job job) {
        try {
            Result result = context.run(job);
            String source = name() + ": ";
            result.warnings()
                    .forEach(warning -> warnings.warn(warning.startsWith(source) ? warning : source + warning));
            return result.attachments(ControlSeries.class);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }
}
