package org.eluate.ui.internal.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eluate.core.InputException;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.project.Listings;
import org.eluate.project.Project;
import org.eluate.project.SavedResult;
import org.eluate.runtime.Plugins;
import org.eluate.runtime.support.UserPreferences;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.internal.data.TableEditing;
import org.eluate.ui.internal.kit.Background;
import org.eluate.ui.internal.kit.FileDialogs;
import org.eluate.ui.internal.kit.Notices;
import org.eluate.ui.internal.kit.Questions;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.internal.session.JobSession;
import org.eluate.ui.internal.session.Origin;
import org.eluate.ui.internal.session.Sessions;
import org.eluate.ui.internal.session.Signatures;
import org.eluate.ui.internal.views.ResultSheet;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.SettingsForm;

/** What the analyst does with a project and its saved results. */
public final class ProjectActions {
    private static final Setting<List<String>> CONDITIONS = Setting.lines(
            "where",
            "Only rows with these entries, one column=text a line, such as analyte=Lactose. Leave it empty for all rows.");

    private ProjectActions() {}

    public static boolean create() {
        Optional<String> name =
                Questions.text("New project", "The project's name. Next you choose where its folder goes.", "");
        Optional<Path> parent = name.flatMap(given -> FileDialogs.folder("Where to put the project's folder"));
        if (name.isEmpty() || parent.isEmpty()) {
            return false;
        }
        switchTo(Project.create(
                parent.get().resolve(FileDialogs.fileName(name.get())),
                name.get(),
                UserPreferences.load().analyst()));
        return true;
    }

    public static void browse() {
        FileDialogs.folder("Open project").ifPresent(ProjectActions::open);
    }

    public static void open(Path folder) {
        Path wanted = Project.openReadOnly(folder).folder();
        if (!Projects.writableFolder().equals(Optional.of(wanted))) {
            switchTo(Project.open(wanted, UserPreferences.load().analyst()));
        }
    }

    /** Work on the files of the project that is left goes with it, unless some of that work is unsaved. */
    private static void switchTo(Project project) {
        Optional<Path> left = Projects.current().map(Project::folder).filter(old -> !old.equals(project.folder()));
        Projects.adopt(project);
        left.ifPresent(folder -> Sessions.all().stream()
                .filter(session -> session.unsaved().isEmpty()
                        && liesIn(folder, session.batch().jobs()))
                .forEach(JobSession::clear));
    }

    private static boolean liesIn(Path folder, List<Job> jobs) {
        List<Path> files = jobs.stream()
                .flatMap(job -> job.inputs().values().stream())
                .flatMap(List::stream)
                .toList();
        return !files.isEmpty()
                && files.stream().allMatch(file -> file.normalize().startsWith(folder));
    }

    public static List<MenuEntry> recent() {
        return Projects.recent().stream()
                .map(folder -> new MenuEntry(folder.getFileName() + "  —  " + folder.getParent(), () -> open(folder)))
                .toList();
    }

    public static void addRaw(List<Path> files) {
        Project project = Projects.require();
        Background.run(
                "Adding raw files",
                progress -> {
                    List<String> failures = new ArrayList<>();
                    for (int i = 0; i < files.size(); i++) {
                        progress.checkCancelled();
                        progress.report(String.valueOf(files.get(i).getFileName()), (double) i / files.size());
                        try {
                            project.addRaw(files.get(i));
                        } catch (InputException e) {
                            failures.add(String.valueOf(e.getMessage()));
                        }
                    }
                    return failures;
                },
                failures -> {
                    Projects.CHANGES.fire();
                    failures.forEach(Notices::show);
                    Windows.status("Added " + Controls.count(files.size() - failures.size(), "raw file") + ".");
                });
    }

    /** Opens a version, and says so if it no longer recomputes to the figures that were saved. */
    static void open(SavedResult saved) {
        Project project = Projects.require();
        Job job = Background.await("Opening " + saved, progress -> project.checkOut(saved));
        if (Sessions.open(job, Origin.named(saved.name()), "")) {
            Windows.status("Opened " + saved + (saved.isLocked() ? ", locked by " + saved.lockedBy() : "")
                    + ". Saving a change makes a new version.");
            Background.run(
                    "Checking " + saved,
                    progress -> project.differences(saved, Plugins.engine(), progress),
                    differences -> differences.stream()
                            .findFirst()
                            .ifPresent(first -> Notices.show(
                                    "What is shown differs from " + saved + " as it was saved: " + first + ".")));
        }
    }

    static void lock(SavedResult saved) {
        Project project = Projects.require();
        Questions.text(
                        "Lock " + saved,
                        "Locking marks it as reviewed by you, and cannot be undone. Your comment:",
                        "Reviewed")
                .ifPresent(reason -> Background.run(
                        "Locking " + saved,
                        progress -> {
                            project.lock(saved, reason, Plugins.engine(), progress);
                            return saved;
                        },
                        locked -> {
                            Projects.CHANGES.fire();
                            Windows.status("Locked " + locked + ".");
                        }));
    }

    public static void lock() {
        List<SavedResult> unlocked = new ArrayList<>(Projects.require().results().stream()
                .filter(each -> !each.isLocked())
                .toList());
        if (unlocked.isEmpty()) {
            throw new InputException("The project has no saved result that is not locked.");
        }
        Collections.reverse(unlocked);
        Questions.pick(
                        "Lock a result",
                        "The version that you have reviewed:",
                        unlocked,
                        each -> each + ", saved by " + each.who())
                .ifPresent(ProjectActions::lock);
    }

    public static void verify() {
        Project project = Projects.require();
        Background.run(
                "Verifying " + project.name(),
                progress -> project.verify(Plugins.engine(), "", progress),
                result -> ResultSheet.open("verify", result));
    }

    /** Fills a table with values that are collected from the project's saved results. */
    public static void collect(TableEditing editing) {
        Project project = Projects.require();
        List<String> sources = Listings.sources(project);
        if (sources.isEmpty()) {
            throw new InputException("The project has no saved results yet.");
        }
        Questions.pick(
                        "Pick from the project's results",
                        "The newest version of each saved result gives rows. Take:",
                        sources,
                        ProjectActions::describe)
                .flatMap(source -> SettingsForm.ask(
                                "Pick from the project's results", List.of(CONDITIONS), Settings.DEFAULTS)
                        .map(given -> Listings.collect(project, source, given.get(CONDITIONS))))
                .ifPresent(result -> editing.importTable("the project's results", result.table("collected")));
    }

    /** Gives an input the job of a saved result, written to the project so that the new job can name it. */
    public static Optional<Path> pickJob() {
        Project project = Projects.require();
        if (project.results().isEmpty()) {
            throw new InputException("The project has no saved results yet.");
        }
        return Questions.pick(
                        "Pick from the project's results",
                        "The saved result to build on:",
                        project.results(),
                        SavedResult::toString)
                .map(saved -> {
                    Job job = project.checkOut(saved);
                    Path file = project.folder()
                            .resolve(Project.JOBS)
                            .resolve(FileDialogs.fileName(saved.name() + " v" + saved.version()) + "."
                                    + JobFile.JOB_ENDING);
                    Projects.write(file, JobFile.format(job, file.resolveSibling("")));
                    return file;
                });
    }

    private static String describe(String source) {
        String[] parts = source.split("\\.", 2);
        return Signatures.name(parts[0]) + (parts.length == 1 ? ": its values" : ": the table “" + parts[1] + "”");
    }
}
