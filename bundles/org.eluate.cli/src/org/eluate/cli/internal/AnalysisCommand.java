package org.eluate.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.Edit;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.table.Field;
import org.eluate.runtime.Engine;
import org.eluate.runtime.Signature;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The command that any analysis gets from its signature. */
final class AnalysisCommand implements Command {
    private final Engine engine;
    private final Console console;
    private final Signature signature;

    AnalysisCommand(Engine engine, Console console, String analysis) {
        this.engine = engine;
        this.console = console;
        this.signature = engine.signature(analysis);
    }

    @Override
    public void declare(CommandSpec spec) {
        for (Input input : signature.inputs()) {
            boolean many = input.count() != Input.Count.ONE;
            if (isFirst(input)) {
                Options.positional(spec, many ? "0..*" : "0", many ? "0..*" : "0..1", upper(input), help(input));
            } else if (many) {
                Options.repeated(spec, "--" + input.key(), "FILE", help(input) + " May be repeated.");
            } else {
                Options.single(spec, "--" + input.key(), "FILE", help(input));
            }
        }
        Options.settings(spec, signature.settings());
        Options.single(spec, "--method", "FILE", "Take the settings from a method. Options override them.");
        if (!signature.editActions().isEmpty()) {
            String actions = signature.editActions().stream()
                    .map(action -> "'" + action.name() + " " + Options.template(action.arguments()) + "'")
                    .collect(Collectors.joining(", "));
            Options.repeated(
                    spec, "--edit", "EDIT", "A manual edit, ending in reason=\"why\". One of: " + actions + ".");
        }
        Options.single(spec, "--save-method", "FILE", "Write the settings as a method.");
        Options.single(spec, "--save-job", "FILE", "Write files, settings and edits as a job, for 'eluate run'.");
        Batch.declare(spec);
    }

    @Override
    public int run(ParseResult arguments) {
        Job job = jobFrom(arguments);
        Optional<Path> method = Options.path(arguments, "--save-method");
        method.ifPresent(file -> JobFile.writeMethod(job, Outputs.notAnInput(file, job)));
        if (method.isPresent() && job.inputs().isEmpty()) {
            return Exit.DONE;
        }
        for (Input input : signature.missingInputs(job)) {
            throw new UsageException((isFirst(input) ? upper(input) : "--" + input.key()) + " is missing");
        }
        Options.path(arguments, "--save-job").ifPresent(file -> JobFile.write(job, Outputs.notAnInput(file, job)));
        return new Batch(engine, console, arguments).run(engine.split(job));
    }

    private Job jobFrom(ParseResult arguments) {
        Job job = Options.path(arguments, "--method")
                .map(this::readMethod)
                .orElse(Job.of(signature.extension().id()));
        job = job.withSettings(job.settings().overriddenBy(Options.settings(arguments, signature.settings())));
        for (Input input : signature.inputs()) {
            List<Path> files = isFirst(input)
                    ? Options.paths(arguments)
                    : Options.texts(arguments, "--" + input.key()).stream()
                            .map(Path::of)
                            .toList();
            job = files.isEmpty() ? job : job.withFiles(input.key(), files);
        }
        try {
            for (String edit : Options.texts(arguments, "--edit")) {
                job = job.plus(Edit.parse(edit));
            }
            signature.check(job);
        } catch (InputException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
        return job;
    }

    // A method may bring supporting files, such as a calibration. Edits belong to the data they were made on.
    private Job readMethod(Path file) {
        Job method = JobFile.read(file);
        if (!method.edits().isEmpty()) {
            throw new InputException(file.toString(), "", "it holds manual edits, so it is a job: use 'eluate run'");
        }
        Job job = Job.of(signature.extension().id()).withSettings(method.settings());
        for (Input input : signature.inputs()) {
            job = job.withFiles(input.key(), method.files(input.key()));
        }
        try {
            signature.check(job);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
        return job;
    }

    private boolean isFirst(Input input) {
        return signature.inputs().get(0).key().equals(input.key());
    }

    private static String upper(Input input) {
        return input.key().toUpperCase(Locale.ROOT);
    }

    private static String help(Input input) {
        String columns = input.fields().stream()
                .filter(field -> !field.key().equals(Field.OTHERS))
                .map(field -> field.required() ? field.key() : "[" + field.key() + "]")
                .collect(Collectors.joining(", "));
        return input.label() + "." + (columns.isEmpty() ? "" : " Columns: " + columns + ".");
    }
}
