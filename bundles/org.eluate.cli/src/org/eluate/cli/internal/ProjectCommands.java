package org.eluate.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eluate.cli.internal.Commands.Entry;
import org.eluate.core.InputException;
import org.eluate.core.Progress;
import org.eluate.core.report.Outcome;
import org.eluate.core.result.Result;
import org.eluate.core.result.Verdict;
import org.eluate.project.Listings;
import org.eluate.project.Project;
import org.eluate.project.SavedResult;
import org.eluate.runtime.Engine;
import org.eluate.runtime.support.UserPreferences;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code eluate project …} and {@code eluate verify}. */
record ProjectCommands(Engine engine, Console console) {
    static List<Entry> entries(Engine engine, Console console) {
        return new ProjectCommands(engine, console).entries();
    }

    static Project openToWrite(Path folder) {
        Project project = Project.open(folder, UserPreferences.load().analyst());
        project.requireWritable();
        return project;
    }

    private List<Entry> entries() {
        return List.of(
                entry("project create", "Starts a project in a new or empty folder.", spec -> {}, this::create),
                entry(
                        "project add",
                        "Copies instrument files into a project, for good.",
                        spec -> Options.positional(spec, "1..*", "1..*", "FILE", "An instrument's file or folder."),
                        this::add),
                entry(
                        "project list",
                        "Lists the raw files, and every version of every result.",
                        spec -> {},
                        (folder, arguments) -> outcome(Listings.contents(Project.openReadOnly(folder)))),
                entry(
                        "project show",
                        "Recomputes a saved result, to print or report it.",
                        this::declareResult,
                        this::show),
                entry(
                        "project lock",
                        "Marks a result as reviewed.",
                        spec -> {
                            declareResult(spec);
                            Options.single(spec, "--reason", "TEXT", "What the review found.");
                        },
                        this::lock),
                entry(
                        "project audit",
                        "Prints the audit trail.",
                        spec -> {},
                        (folder, arguments) -> outcome(Listings.audit(Project.openReadOnly(folder)))),
                entry(
                        "project collect",
                        "Gathers figures from the saved results into one table.",
                        this::declareCollect,
                        this::collect),
                entry(
                        "verify",
                        "Checks a project's audit trail and files, and recomputes its results.",
                        spec -> Options.single(
                                spec,
                                "--head",
                                "HASH",
                                "A head that was noted earlier, which the trail must still hold."),
                        (folder, arguments) -> outcome(Project.openReadOnly(folder)
                                .verify(
                                        engine,
                                        Options.text(arguments, "--head").orElse(""),
                                        console))));
    }

    private Entry entry(
            String name,
            String description,
            Consumer<CommandSpec> options,
            BiFunction<Path, ParseResult, Outcome> work) {
        return new Entry(name, "Projects", description, () -> new Command() {
            @Override
            public void declare(CommandSpec spec) {
                Options.positional(spec, "0", "1", "PROJECT", "The project's folder.");
                options.accept(spec);
                Outputs.declare(spec);
            }

            @Override
            public int run(ParseResult arguments) {
                Outputs outputs = new Outputs(engine, console, arguments);
                Path folder = Options.paths(arguments).get(0);
                Outcome outcome = work.apply(folder, arguments);
                outputs.add(outcome);
                outputs.finish();
                if (name.equals("verify") && outcome.result().verdict() == Verdict.FAIL) {
                    console.error(folder + ": the project does not verify");
                    return Exit.INPUT_FAILED;
                }
                return Exit.DONE;
            }
        });
    }

    private Outcome outcome(Result result) {
        return Outputs.outcomeOf(engine, "project", result);
    }

    private Outcome create(Path folder, ParseResult arguments) {
        String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        try (Project project =
                Project.create(folder, name, UserPreferences.load().analyst())) {
            return outcome(Listings.contents(project));
        }
    }

    private Outcome add(Path folder, ParseResult arguments) {
        try (Project project = openToWrite(folder)) {
            Options.paths(arguments).stream().skip(1).forEach(project::addRaw);
            return outcome(Listings.contents(project));
        }
    }

    private void declareResult(CommandSpec spec) {
        Options.positional(spec, "1", "1", "RESULT", "The name of a saved result.");
        Options.positional(spec, "2", "0..1", "VERSION", "Its version; the newest if none is given.");
    }

    private static SavedResult find(Project project, ParseResult arguments) {
        List<String> words = Options.arguments(arguments);
        return project.results().stream()
                .filter(each -> each.name().equals(words.get(1)))
                .filter(each -> words.size() < 3 || words.get(2).equals(Integer.toString(each.version())))
                .reduce((older, newer) -> newer)
                .orElseThrow(() -> new InputException(
                        words.get(0),
                        "",
                        "there is no result '" + String.join("' version '", words.subList(1, words.size())) + "'"));
    }

    private Outcome show(Path folder, ParseResult arguments) {
        Project project = Project.openReadOnly(folder);
        return project.recompute(find(project, arguments), engine, console);
    }

    private Outcome lock(Path folder, ParseResult arguments) {
        try (Project project = openToWrite(folder)) {
            project.lock(
                    find(project, arguments),
                    Options.text(arguments, "--reason").orElse(""),
                    engine,
                    Progress.NONE);
            return outcome(Listings.contents(project));
        }
    }

    private void declareCollect(CommandSpec spec) {
        Options.positional(
                spec,
                "1",
                "1",
                "SOURCE",
                "An analysis for its values, as in calibrate; or with a table, as in quantify.results.");
        Options.repeated(spec, "--where", "COLUMN=TEXT", "Keep only the rows that have this text in this column.");
    }

    private Outcome collect(Path folder, ParseResult arguments) {
        String source = Options.arguments(arguments).get(1);
        return outcome(Listings.collect(Project.openReadOnly(folder), source, Options.texts(arguments, "--where")));
    }
}
