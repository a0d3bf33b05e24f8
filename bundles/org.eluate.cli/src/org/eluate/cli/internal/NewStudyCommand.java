package org.eluate.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.eluate.analysis.validation.Study;
import org.eluate.analysis.validation.StudyTemplate;
import org.eluate.core.format.Probe;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.runtime.Engine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code eluate new-study}. */
record NewStudyCommand(Engine engine, Console console) implements Command {
    private static final Setting<List<String>> CHARACTERISTIC = Setting.lines("characteristic", "Characteristic")
            .help("An analysis to plan, such as precision, in place of a usual plan.");
    private static final List<Setting<?>> SETTINGS = List.of(Study.METHOD, StudyTemplate.PLAN, CHARACTERISTIC);

    @Override
    public void declare(CommandSpec spec) {
        Options.positional(spec, "0", "1", "STUDY", "The file to write, ending in .job.");
        Options.settings(spec, SETTINGS);
        Outputs.declare(spec);
    }

    @Override
    public int run(ParseResult arguments) {
        Path file = Options.paths(arguments).get(0);
        if (!Probe.endingOf(file).equals(JobFile.JOB_ENDING)) {
            throw new UsageException("STUDY must end in ." + JobFile.JOB_ENDING);
        }
        Outputs outputs = new Outputs(engine, console, arguments);
        Settings settings = Options.settings(arguments, SETTINGS);
        List<String> plan = settings.has(CHARACTERISTIC)
                ? settings.get(CHARACTERISTIC)
                : settings.get(StudyTemplate.PLAN).analyses();
        Job study = StudyTemplate.start(file, settings.get(Study.METHOD), plan, engine.extensions());

        Table.Builder files = Table.builder(
                "characteristics", "Characteristics", Column.of("job", "Criteria"), Column.of("data", "Data"));
        for (Path job : study.files(Study.PLAN.key())) {
            files.row(job, JobFile.read(job).files("table").stream().findFirst());
        }
        outputs.only(
                "new-study",
                Result.builder("New study")
                        .add(files.build())
                        .paragraph("Fill in the tables, then run: eluate validate " + file + " --report dossier.pdf")
                        .build());
        return Exit.DONE;
    }
}
