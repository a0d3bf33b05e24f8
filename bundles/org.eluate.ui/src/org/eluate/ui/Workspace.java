package org.eluate.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.swt.widgets.Widget;
import org.eluate.core.Progress;
import org.eluate.core.job.Job;
import org.eluate.core.report.Outcome;
import org.eluate.core.result.Link;
import org.eluate.project.Project;
import org.eluate.runtime.Plugins;
import org.eluate.ui.internal.data.Cells;
import org.eluate.ui.internal.data.Drafts;
import org.eluate.ui.internal.files.Opener;
import org.eluate.ui.internal.files.Saving;
import org.eluate.ui.internal.kit.Background;
import org.eluate.ui.internal.kit.Failures;
import org.eluate.ui.internal.kit.FileDialogs;
import org.eluate.ui.internal.kit.Notices;
import org.eluate.ui.internal.kit.Questions;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.internal.layout.Perspectives;
import org.eluate.ui.internal.project.Projects;
import org.eluate.ui.internal.session.Domains;
import org.eluate.ui.internal.session.Origin;
import org.eluate.ui.internal.session.Sessions;

/** The running workbench. Call it on the UI thread. */
public final class Workspace {
    private Workspace() {}

    /** The session of the perspective that is in front. Ask again each time: views are shared by perspectives. */
    public static Session session() {
        return Sessions.active();
    }

    /** The session of a perspective, whether or not that is in front. */
    public static Session session(String perspectiveId) {
        return Sessions.of(Domains.withPerspective(perspectiveId));
    }

    /** Until a widget is disposed, tells it when the job, the outcome or the perspective changes. */
    public static void onChange(Widget owner, Runnable listener) {
        Sessions.CHANGES.listen(owner, listener);
    }

    /** Until a widget is disposed, tells it when another row is selected. */
    public static void onSelection(Widget owner, Runnable listener) {
        Sessions.SELECTIONS.listen(owner, listener);
    }

    /** Opens a job in the perspective that hosts its analysis, first offering to save unsaved work there. */
    public static void open(Job job) {
        open(new Link("", job, ""));
    }

    /** Opens a link's job, and selects its focus once the result is there. */
    public static void open(Link link) {
        Sessions.open(link.job(), Origin.NONE, link.focus());
    }

    /** Opens projects, jobs, methods, layouts, runs and tables, as if they were dropped on the window. */
    public static void open(List<Path> files) {
        Opener.open(files);
    }

    /** Brings a perspective to the front. */
    public static void showPerspective(String id) {
        Perspectives.show(Domains.withPerspective(id));
    }

    /** Brings a view to the front, opening it if need be. */
    public static void showView(String id) {
        Windows.showView(id);
    }

    /** The folder of the open project, if there is one that may be written. */
    public static Optional<Path> projectFolder() {
        return Projects.writableFolder();
    }

    /** Calculates a job as a session would, on the calling thread, which may be any. It finds unsaved tables too. */
    public static Outcome calculate(Job job, Progress progress) {
        return Plugins.engine().run(job, progress, Drafts.FILES);
    }

    /**
     * Makes an unsaved table that a job can name as an input, and that is written out when the work is saved.
     *
     * @param original the file that it stands in for, which is not touched and need not exist
     * @param rows the header, then the rows; numbers with decimal points
     */
    public static Path draftTable(Path original, List<List<String>> rows) {
        return Drafts.add(
                original.toAbsolutePath(),
                new Cells(rows.get(0), List.copyOf(rows.subList(1, rows.size()))),
                List.of(),
                session().job().settings());
    }

    /** Changes the open project, if there is one that may be written, and refreshes the views of it. */
    public static void changeProject(Consumer<Project> change) {
        try {
            Projects.writableFolder().ifPresent(folder -> change.accept(Projects.require()));
        } finally {
            Projects.CHANGES.fire();
        }
    }

    /** Writes the job in front to a file, with any table that is still a draft. */
    public static void saveJob(Path file) {
        Saving.saveJobAs(Sessions.active(), file);
    }

    /** Asks a question, and returns the index of the answer that is pressed; negative if the dialog is closed. */
    public static int choose(String title, String question, String... answers) {
        return Questions.choose(title, question, answers);
    }

    /** Asks where to write a file, adding the ending to the name proposed; empty if the analyst cancels. */
    public static Optional<Path> askFileToSave(String title, String proposedName, String ending) {
        return FileDialogs.save(title, proposedName, ending);
    }

    /** Shows a line under the perspective bar until it is dismissed, without interrupting. */
    public static void notice(String sentence) {
        Notices.show(sentence);
    }

    /** Says on the status line that something is done. */
    public static void status(String sentence) {
        Windows.status(sentence);
    }

    /** Runs something that the analyst asked for, showing a failure as a message and never as a stack trace. */
    public static void attempt(Runnable action) {
        Failures.attempt(action);
    }

    /** Does long work in the background, listed in the Progress view, then hands its value to the UI thread. */
    public static <@NonNull T> void inBackground(String name, Function<Progress, T> work, Consumer<T> then) {
        Background.run(name, work, then);
    }
}
