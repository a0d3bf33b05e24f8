package org.eluate.ui.internal.views;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eluate.core.Extension;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.settings.Setting;
import org.eluate.project.Project;
import org.eluate.runtime.Signature;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.Workspace;
import org.eluate.ui.internal.kit.MessagePane;
import org.eluate.ui.internal.project.Projects;
import org.eluate.ui.internal.session.Domain;
import org.eluate.ui.internal.session.Domains;
import org.eluate.ui.internal.session.JobSession;
import org.eluate.ui.internal.session.Sessions;

/** What a view says in place of a result: why there is none, and what to do next. */
final class Guidance {
    private static final int MOST_JOBS_OFFERED = 3;
    private static final int MOST_JOBS_READ = 100;

    private Guidance() {}

    static void explain(JobSession session, MessagePane pane, boolean main) {
        if (!session.problem().isEmpty() && isUntouched(session)) {
            invite(session, pane, main);
            return;
        }
        switch (session.state()) {
            case FAILED ->
                pane.show(
                        "error",
                        main ? "No result" : "",
                        (main ? "" : "No result. ") + problem(session),
                        main ? remedies(session) : List.of());
            case CANCELLED ->
                pane.show(
                        "",
                        "",
                        "The calculation was cancelled.",
                        List.of(new MenuEntry(
                                "Calculate", () -> Sessions.active().recalculate())));
            default -> invite(session, pane, main);
        }
    }

    // An analysis whose inputs are all optional fails until it is given something, which is no fault of the analyst's.
    private static boolean isUntouched(JobSession session) {
        return session.job().equals(Job.of(session.job().analysis()))
                && session.signature()
                        .filter(signature -> !signature.inputs().isEmpty())
                        .isPresent();
    }

    private static String problem(JobSession session) {
        String problem = session.problem();
        for (Setting<?> setting : session.signature().map(Signature::settings).orElse(List.of())) {
            problem = problem.replace("setting '" + setting.key() + "'", "the setting “" + setting.label() + "”");
        }
        for (List<Path> files : session.job().inputs().values()) {
            for (Path file : files) {
                problem = problem.replace(file.toString(), String.valueOf(file.getFileName()));
            }
        }
        return problem.replaceFirst("^the ", "The ");
    }

    private static List<MenuEntry> remedies(JobSession session) {
        List<MenuEntry> remedies = new ArrayList<>();
        session.undoLabel()
                .ifPresent(label -> remedies.add(
                        new MenuEntry("Undo", () -> Sessions.active().undo())));
        InputActions.tables(session).stream()
                .filter(input -> session.job().files(input.key()).stream()
                        .anyMatch(file -> session.problem().startsWith(file + ":")))
                .findFirst()
                .ifPresent(input -> {
                    remedies.add(new MenuEntry("Match columns…", () -> InputActions.preview(input)));
                    remedies.add(new MenuEntry("Edit the table", () -> InputActions.edit(input)));
                });
        remedies.add(new MenuEntry("Try again", () -> Sessions.active().recalculate()));
        return remedies;
    }

    private static void invite(JobSession session, MessagePane pane, boolean main) {
        Optional<Signature> signature = session.signature();
        if (signature.isEmpty()) {
            pane.show("", "", "Choose an analysis from the Analysis menu, or open a file.", List.of());
            return;
        }
        Input missing = signature.get().missingInputs(session.job()).stream()
                .findFirst()
                .orElse(signature.get().inputs().get(0));
        if (!main) {
            pane.show("", "", "Results appear here once there is a file for “" + missing.label() + "”.", List.of());
            return;
        }
        List<MenuEntry> ways = new ArrayList<>(jobsOfTheProject(session));
        ways.add(new MenuEntry("Open…", () -> InputActions.browse(missing)));
        if (missing.kind() == Input.Kind.TABLE) {
            ways.add(new MenuEntry("Type or paste a table", () -> InputActions.edit(missing)));
        }
        ways.add(new MenuEntry("See the examples", () -> Workspace.showPerspective(Domains.START)));
        Extension<Analysis> analysis = signature.get().extension();
        boolean usual = session.domain().analyses().indexOf(analysis.id()) == 0
                && session.job().inputs().isEmpty();
        String next = usual && !session.domain().hint().isEmpty()
                ? session.domain().hint()
                : "Open or drop a file for “" + missing.label() + "”.";
        pane.show("", analysis.name(), (analysis.description() + "\n\n" + next).strip(), ways);
    }

    /** The open project's jobs for the perspective in front, if that has been given nothing yet. */
    private static List<MenuEntry> jobsOfTheProject(JobSession session) {
        return Projects.current().filter(project -> session.job().inputs().isEmpty()).stream()
                .flatMap(project -> jobFiles(project.folder().resolve(Project.JOBS)))
                .filter(file -> isFor(file, session.domain()))
                .limit(MOST_JOBS_OFFERED)
                .map(file -> new MenuEntry(
                        "Open “" + String.valueOf(file.getFileName()).replaceFirst("\\.job$", "") + "”",
                        () -> Workspace.open(List.of(file))))
                .toList();
    }

    private static Stream<Path> jobFiles(Path folder) {
        File[] files = folder.toFile().listFiles((parent, name) -> name.endsWith("." + JobFile.JOB_ENDING));
        return files == null
                ? Stream.empty()
                : Arrays.stream(files).sorted().limit(MOST_JOBS_READ).map(File::toPath);
    }

    private static boolean isFor(Path job, Domain domain) {
        try {
            return Domains.hosting(JobFile.read(job).analysis()) == domain;
        } catch (InputException unreadable) {
            // It says why when it is opened from the tree.
            return false;
        }
    }
}
