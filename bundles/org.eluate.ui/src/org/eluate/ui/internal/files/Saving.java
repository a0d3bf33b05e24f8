package org.eluate.ui.internal.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.eluate.core.InputException;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.report.Outcome;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.project.Project;
import org.eluate.project.SavedResult;
import org.eluate.runtime.Plugins;
import org.eluate.runtime.Signature;
import org.eluate.ui.internal.data.Drafts;
import org.eluate.ui.internal.kit.Background;
import org.eluate.ui.internal.kit.Failures;
import org.eluate.ui.internal.kit.FileDialogs;
import org.eluate.ui.internal.kit.Questions;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.internal.layout.LayoutActions;
import org.eluate.ui.internal.project.ProjectActions;
import org.eluate.ui.internal.project.Projects;
import org.eluate.ui.internal.session.Batch;
import org.eluate.ui.internal.session.JobSession;
import org.eluate.ui.internal.session.Origin;
import org.eluate.ui.internal.session.Sessions;
import org.eluate.ui.internal.session.Signatures;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.SettingsForm;

/** Keeps the work of a session: as a result in the project, or as a job file. */
public final class Saving {
    private static final Setting<String> NAME =
            Setting.text("name", "Name. Saving under the same name again makes a new version.", "");
    private static final Setting<String> REASON =
            Setting.text("why", "Reason or comment for the audit trail. It is required after a locked version.", "");

    private Saving() {}

    /** Whether a session holds nothing unsaved, or the analyst has saved or given up what it holds. */
    public static boolean mayDiscard(JobSession session) {
        if (session.unsaved().isEmpty()) {
            return true;
        }
        String question = "The work in " + session.domain().name() + " ("
                + Signatures.name(session.job().analysis()) + ") has changes that are not saved.";
        return switch (Questions.choose("Unsaved work", question, "Save…", "Discard", "Cancel")) {
            case 0 -> saveAll(session);
            case 1 -> true;
            default -> false;
        };
    }

    private static boolean saveAll(JobSession session) {
        boolean saved = true;
        try {
            while (saved && !session.unsaved().isEmpty()) {
                session.show(session.batch().jobs().indexOf(session.unsaved().get(0)));
                session.awaitCalculation();
                saved = Projects.writableFolder().isPresent()
                                && session.outcome().isPresent()
                        ? saveResult(session)
                        : saveJob(session);
            }
        } catch (InputException | CancellationException e) {
            Failures.attempt(() -> {
                throw e;
            });
            return false;
        }
        return saved;
    }

    /** Saves the result in the project. Without a project, it offers to start one or to save the job alone. */
    public static void save() {
        JobSession session = Sessions.active();
        session.awaitCalculation();
        if (session.outcome().isEmpty()) {
            saveJob(session);
            return;
        }
        if (Projects.writableFolder().isEmpty()) {
            String why = Projects.current()
                    .map(project -> "The project is read-only: " + project.readOnlyReason() + ".")
                    .orElse("No project is open.");
            int answer = Questions.choose(
                    "Save",
                    why
                            + " A project keeps results with their files and an audit trail. A job file keeps only the names of the files, the settings and the edits.",
                    "New project…",
                    "Save job file…",
                    "Cancel");
            if (answer == 1) {
                saveJob(session);
            }
            if (answer != 0 || !ProjectActions.create()) {
                return;
            }
        }
        saveResult(session);
    }

    private static boolean saveResult(JobSession session) {
        String proposal =
                session.origin().name().isEmpty() || session.batch().jobs().size() > 1
                        ? Project.nameFor(session.job()).replaceFirst(" \\(draft \\d+\\)$", "")
                        : session.origin().name();
        Optional<Settings> answers =
                SettingsForm.ask("Save result", List.of(NAME, REASON), Settings.DEFAULTS.with(NAME, proposal));
        answers.ifPresent(given -> saveResult(session, given.get(NAME), given.get(REASON)));
        return answers.isPresent();
    }

    private static void saveResult(JobSession session, String name, String reason) {
        Project project = Projects.require();
        Outcome outcome = Objects.requireNonNull(
                keepDrafts(session, project.folder()).get(session.batch().shown()));
        SavedResult saved = Background.await("Saving " + name, progress -> project.save(name, outcome, reason));
        session.markSaved(
                List.of(outcome.provenance().job()),
                new Origin(name, session.origin().file()));
        Projects.CHANGES.fire();
        Windows.status("Saved " + saved + ".");
    }

    /** Saves the result of every file of a batch, each under the name of its file. */
    public static void saveBatch() {
        JobSession session = Sessions.active();
        Project project = Projects.require();
        List<Outcome> outcomes = session.outcomes();
        if (outcomes.stream()
                        .map(outcome -> Project.nameFor(outcome.provenance().job()))
                        .distinct()
                        .count()
                < outcomes.size()) {
            throw new InputException(
                    "Some of the files have the same name. Save their results one by one, under names of their own.");
        }
        SettingsForm.ask("Save " + Controls.count(outcomes.size(), "result"), List.of(REASON), Settings.DEFAULTS)
                .ifPresent(given -> {
                    for (Outcome outcome : keepDrafts(session, project.folder()).values()) {
                        Job job = outcome.provenance().job();
                        Background.await(
                                "Saving results",
                                progress -> project.save(Project.nameFor(job), outcome, given.get(REASON)));
                        session.markSaved(List.of(job), Origin.NONE);
                        Projects.CHANGES.fire();
                    }
                });
    }

    /** Saves the job in front; with it the rest of its batch, if none of them has edits of its own. */
    public static boolean saveJob(JobSession session) {
        Projects.startDialogsIn(Project.JOBS);
        String proposal = session.origin().name().isEmpty()
                ? Project.nameFor(session.job()).replaceFirst(" \\(draft \\d+\\)$", "")
                : session.origin().name();
        Optional<Path> chosen = FileDialogs.save("Save job", proposal, JobFile.JOB_ENDING);
        chosen.ifPresent(file -> saveJobAs(session, file));
        return chosen.isPresent();
    }

    public static void saveJobAs(JobSession session, Path file) {
        adoptKeptDrafts(session, file.toAbsolutePath().getParent());
        Batch batch = session.batch();
        boolean together = batch.jobs().stream().allMatch(each -> each.edits().isEmpty());
        Job job = together ? batch.merged() : batch.job();
        if (!job.settings().texts(Signature.LAYOUT).isEmpty()) {
            job = job.withSettings(job.settings().withTexts(Signature.LAYOUT, List.of(LayoutActions.attach(file))));
        }
        Projects.write(file, JobFile.format(job, file.resolveSibling("")));
        session.markSaved(together ? batch.jobs() : List.of(batch.job()), Origin.of(file));
        Windows.status("Saved " + file + ".");
    }

    /**
     * The outcomes of a session by their place in its batch, with any drafts first made real files: what is saved or
     * reported must name files that exist. Drafts go into the project, or without one into a folder.
     */
    static Map<Integer, Outcome> keepDrafts(JobSession session, Path otherwise) {
        List<Job> before = session.batch().jobs();
        Map<Integer, Outcome> outcomes = new TreeMap<>();
        session.outcomes()
                .forEach(outcome ->
                        outcomes.put(before.indexOf(outcome.provenance().job()), outcome));
        if (!outcomes.containsKey(session.batch().shown())) {
            throw new InputException("There is no current result yet.");
        }
        adoptKeptDrafts(session, otherwise);
        List<Job> after = session.batch().jobs();
        for (int index : outcomes.keySet()) {
            if (!after.get(index).equals(before.get(index))) {
                outcomes.put(
                        index,
                        Background.await(
                                "Calculating", progress -> Plugins.engine().run(after.get(index), progress)));
            }
        }
        return outcomes;
    }

    private static void adoptKeptDrafts(JobSession session, Path otherwise) {
        Path folder = Projects.writableFolder()
                .map(project -> project.resolve(Project.DATA))
                .orElse(otherwise);
        Map<Path, Path> kept = new HashMap<>();
        List<Job> jobs = session.batch().jobs().stream()
                .map(job -> Drafts.keep(job, folder, Projects::write, kept))
                .toList();
        session.change("Save table", new Batch(jobs, session.batch().shown()));
    }
}
