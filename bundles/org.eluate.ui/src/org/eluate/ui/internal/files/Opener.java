package org.eluate.ui.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Input;
import org.eluate.core.format.Probe;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.project.Project;
import org.eluate.runtime.Signature;
import org.eluate.ui.internal.data.TableEditing;
import org.eluate.ui.internal.kit.Background;
import org.eluate.ui.internal.kit.Notices;
import org.eluate.ui.internal.kit.Questions;
import org.eluate.ui.internal.layout.LayoutActions;
import org.eluate.ui.internal.layout.LayoutFile;
import org.eluate.ui.internal.project.ProjectActions;
import org.eluate.ui.internal.session.Domains;
import org.eluate.ui.internal.session.JobSession;
import org.eluate.ui.internal.session.Origin;
import org.eluate.ui.internal.session.Sessions;
import org.eluate.ui.internal.session.Signatures;
import org.eluate.ui.internal.views.InputActions;

/** Opens whatever the analyst chooses, drops or names on the command line. */
public final class Opener {
    private static final Set<String> OWN_ENDINGS = Set.of(JobFile.JOB_ENDING, JobFile.METHOD_ENDING, LayoutFile.ENDING);

    private Opener() {}

    public static boolean isOwnFile(Path file) {
        return Project.isProject(file) || OWN_ENDINGS.contains(Probe.endingOf(file));
    }

    /** Projects come first and methods last, so that one drop can bring a project, runs and their method. */
    public static void open(List<Path> given) {
        List<Path> files =
                given.stream().map(file -> file.toAbsolutePath().normalize()).toList();
        for (Path file : files) {
            if (!Files.exists(file)) {
                throw new InputException(file.toString(), "", "no such file or folder");
            }
        }
        files.stream().filter(Project::isProject).findFirst().ifPresent(ProjectActions::open);
        withEnding(files, JobFile.JOB_ENDING).forEach(Opener::openJob);
        List<Path> data = files.stream().filter(file -> !isOwnFile(file)).toList();
        if (!data.isEmpty()) {
            openData(data);
        }
        withEnding(files, JobFile.METHOD_ENDING).forEach(Methods::open);
        withEnding(files, LayoutFile.ENDING).forEach(LayoutActions::importFrom);
    }

    private static Stream<Path> withEnding(List<Path> files, String ending) {
        return files.stream().filter(file -> Probe.endingOf(file).equals(ending));
    }

    private static void openJob(Path file) {
        Job job = JobFile.read(file);
        if (job.analysis().isEmpty()) {
            throw new InputException(file.toString(), "", "the job names no analysis");
        }
        if (Sessions.open(job, Origin.of(file), "")) {
            LayoutActions.applyAttached(file, job);
        }
    }

    private static void openData(List<Path> files) {
        JobSession session = Sessions.active();
        Optional<Job> own = session.domain().interaction().get().jobFor(session, files);
        if (own.isPresent()) {
            if (own.get().analysis().equals(session.job().analysis())) {
                session.replace("Open files", now -> now.with(own.get()));
            } else {
                Sessions.open(own.get(), Origin.NONE, "");
            }
            return;
        }
        List<Content> contents = Background.await(
                "Looking at the files",
                progress ->
                        files.stream().map(file -> Content.of(file, progress)).toList());
        List<Content> runs = contents.stream().filter(Content::isRun).toList();
        if (!runs.isEmpty()) {
            place(runs);
        }
        contents.stream().filter(content -> !content.isRun()).forEach(content -> {
            try {
                place(List.of(content));
            } catch (InputException e) {
                if (files.size() == 1) {
                    throw e;
                }
                Notices.show(String.valueOf(e.getMessage()));
            }
        });
    }

    /** Gives files of one kind to the job in front if it can use them, else to the analysis that they fit best. */
    private static void place(List<Content> contents) {
        Content first = contents.get(0);
        List<Path> files = contents.stream().map(Content::file).toList();
        JobSession session = Sessions.active();
        Optional<Input> input = inputFor(session, first);
        if (input.isPresent()) {
            give(input.get(), files);
            return;
        }
        List<String> fitting = first.analyses(session.domain());
        List<Input> tables = InputActions.tables(session);
        if (!fitting.isEmpty()) {
            Optional<String> chosen = isClear(fitting)
                    ? Optional.of(fitting.get(0))
                    : Questions.pick(
                            "Open " + first.file().getFileName(),
                            "Several analyses take such a table. Which is it for?",
                            fitting,
                            Signatures::name);
            chosen.ifPresent(analysis -> start(analysis, files));
        } else if (first.isTable() && !tables.isEmpty()) {
            Input table = tables.stream()
                    .filter(each ->
                            each.required() && session.job().files(each.key()).isEmpty())
                    .findFirst()
                    .orElse(tables.get(0));
            new TableEditing(session, table).importFile(first.file());
        } else {
            give(
                    inputs(session).stream()
                            .limit(1)
                            .filter(each -> each.kind() == Input.Kind.OTHER)
                            .findFirst()
                            .orElseThrow(first::refusal),
                    files);
        }
    }

    /** Among analyses that fit equally, a perspective's main one needs no question if the others are its variants. */
    private static boolean isClear(List<String> fitting) {
        List<String> family = Domains.hosting(fitting.get(0)).analyses();
        return fitting.size() == 1 || family.indexOf(fitting.get(0)) == 0 && family.containsAll(fitting);
    }

    private static Optional<Input> inputFor(JobSession session, Content content) {
        Job job = session.job();
        List<Input> inputs = inputs(session);
        Stream<Input> missing = inputs.stream()
                .filter(input -> input.required() && job.files(input.key()).isEmpty())
                .filter(input -> content.fits(input)
                        || input.kind() == Input.Kind.OTHER && !job.inputs().isEmpty());
        return Stream.concat(
                        missing,
                        inputs.stream()
                                .filter(input -> content.fits(input)
                                        && (input == inputs.get(0)
                                                || !job.inputs().isEmpty()
                                                        && input.kind() == Input.Kind.TABLE
                                                        && content.analyses(session.domain())
                                                                .isEmpty())))
                .findFirst();
    }

    private static List<Input> inputs(JobSession session) {
        return session.signature().map(Signature::inputs).orElse(List.of());
    }

    private static void start(String analysis, List<Path> files) {
        Sessions.choose(analysis);
        if (Sessions.active().job().analysis().equals(analysis)) {
            give(inputs(Sessions.active()).get(0), files);
        }
    }

    private static void give(Input input, List<Path> files) {
        InputActions.add(input, files);
        InputActions.settleDoubts(input);
    }
}
