package org.eluate.cli.internal;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.eluate.core.InputException;
import org.eluate.core.report.Outcome;
import org.eluate.project.Project;
import org.eluate.project.SavedResult;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Saves the results of a command in the project that {@code --project} names, if it names one. */
final class Saving implements AutoCloseable {
    private final Console console;
    private final Optional<String> name;
    private final String reason;
    private final Optional<Project> project;
    private final Set<String> used = new HashSet<>();

    Saving(ParseResult arguments, int results, Console console) {
        this.console = console;
        name = Options.text(arguments, "--result-name");
        reason = Options.text(arguments, "--reason").orElse("");
        if (name.isPresent() && (results > 1 || !arguments.hasMatchedOption("--project"))) {
            throw new UsageException("--result-name needs --project and a single result");
        }
        project = Options.path(arguments, "--project").map(ProjectCommands::openToWrite);
    }

    static void declare(CommandSpec spec) {
        Options.single(spec, "--project", "FOLDER", "Save the result in a project, with copies of its files.");
        Options.single(spec, "--result-name", "NAME", "The name to save it under. A known name gets a new version.");
        Options.single(spec, "--reason", "TEXT", "Why it is saved, for the audit trail.");
    }

    void add(Outcome outcome) {
        if (project.isPresent()) {
            String chosen = name.orElse(Project.nameFor(outcome.provenance().job()));
            if (!used.add(chosen)) {
                throw new InputException(
                        "two results would be saved as '" + chosen + "'; save each with --result-name");
            }
            SavedResult saved = project.get().save(chosen, outcome, reason);
            console.error("saved " + saved);
        }
    }

    @Override
    public void close() {
        project.ifPresent(Project::close);
    }
}
