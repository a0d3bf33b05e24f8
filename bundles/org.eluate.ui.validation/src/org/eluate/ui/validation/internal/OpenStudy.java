package org.eluate.ui.validation.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.eluate.analysis.validation.Study;
import org.eluate.analysis.validation.Study.Entry;
import org.eluate.core.InputException;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.report.Outcome;
import org.eluate.ui.Session;
import org.eluate.ui.Workspace;

/**
 * The study that the analyst is working through. The session shows either its dossier or one characteristic, so the
 * study is remembered here while they move between them.
 */
final class OpenStudy {
    static final String PERSPECTIVE = "org.eluate.ui.validation.perspective";
    static final OpenStudy INSTANCE = new OpenStudy();

    private final List<Runnable> listeners = new ArrayList<>();
    private Optional<Study> study = Optional.empty();
    private Job job = Job.of(Study.ANALYSIS);
    private Optional<Path> file = Optional.empty();
    /** The file of the study or of the characteristic that the session shows, and the job that it last held. */
    private Optional<Path> shownFile = Optional.empty();

    private Optional<Job> kept = Optional.empty();
    private int calculations;

    private OpenStudy() {}

    static Session session() {
        return Workspace.session(PERSPECTIVE);
    }

    List<Runnable> listeners() {
        return listeners;
    }

    Optional<Study> study() {
        return study;
    }

    Job job() {
        return job;
    }

    Optional<Path> file() {
        return file;
    }

    boolean showsDossier() {
        return session().job().analysis().equals(Study.ANALYSIS);
    }

    boolean shows(Entry entry) {
        return shownFile.filter(entry.file()::equals).isPresent();
    }

    boolean showsPartOfIt() {
        return shownFile.isPresent();
    }

    boolean hasChanges() {
        return kept.filter(saved -> !saved.equals(session().job())).isPresent();
    }

    /** Takes note of what the session shows now. */
    void follow() {
        Session session = session();
        Optional<Path> before = shownFile;
        Optional<Job> keptBefore = kept;
        if (showsDossier()) {
            followDossier(session);
            shownFile = file;
        } else {
            shownFile = shownEntry(session).map(Entry::file);
        }
        kept = shownFile.flatMap(OpenStudy::read);
        if (!showsDossier() && shownFile.equals(before) && !kept.equals(keptBefore)) {
            recalculate();
        }
        List.copyOf(listeners).forEach(Runnable::run);
    }

    private void followDossier(Session session) {
        Job shown = session.job();
        List<Path> plan = shown.files(Study.PLAN.key());
        if (session.file().isEmpty()
                && plan.size() == 1
                && shown.equals(Job.of(Study.ANALYSIS).withFiles(Study.PLAN.key(), plan))
                && read(plan.get(0))
                        .filter(inner -> inner.analysis().equals(Study.ANALYSIS))
                        .isPresent()) {
            // A study that was chosen as the input is opened itself, so that changes go to its file.
            Display.getCurrent().asyncExec(() -> {
                if (session.job().equals(shown)) {
                    Workspace.attempt(() -> Workspace.open(plan));
                }
            });
        }
        // Saving a result in the project makes the session forget its file, but it is still the same study.
        boolean same = !plan.isEmpty() && plan.equals(job.files(Study.PLAN.key()));
        file = session.file().isPresent() || !same ? session.file() : file;
        job = shown;
        calculations++;
        if (plan.isEmpty() && file.isEmpty()) {
            study = Optional.empty();
        } else if (session.outcome().isPresent() || !same) {
            study = session.outcome().flatMap(OpenStudy::studyOf);
        }
    }

    private Optional<Entry> shownEntry(Session session) {
        List<Entry> entries = study.map(Study::entries).orElse(List.of());
        if (session.file().isPresent()) {
            return entries.stream()
                    .filter(entry -> session.file().equals(Optional.of(entry.file())))
                    .findFirst();
        }
        return entries.stream()
                .filter(entry -> entry.job().equals(Optional.of(session.job())))
                .findFirst()
                .or(() -> entries.stream()
                        .filter(entry -> shows(entry)
                                && entry.job()
                                        .map(Job::analysis)
                                        .equals(Optional.of(session.job().analysis())))
                        .findFirst());
    }

    private static Optional<Job> read(Path jobFile) {
        try {
            return Optional.of(JobFile.read(jobFile));
        } catch (InputException unreadable) {
            // The plan says why, in the characteristic's finding.
            return Optional.empty();
        }
    }

    private static Optional<Study> studyOf(Outcome outcome) {
        return outcome.result().attachment(Study.class);
    }

    private void recalculate() {
        int mine = ++calculations;
        Job calculated = job;
        Workspace.inBackground("Updating the plan", progress -> Workspace.calculate(calculated, progress), outcome -> {
            if (mine == calculations) {
                study = studyOf(outcome);
                List.copyOf(listeners).forEach(Runnable::run);
            }
        });
    }

    /** Writes what the session shows to its file in the study. */
    void keep() {
        Workspace.showPerspective(PERSPECTIVE);
        Path target = shownFile.orElseThrow();
        List<Path> tables = kept.map(OpenStudy::inputsOf).orElse(List.of());
        Workspace.saveJob(target);
        List<Path> replaced = tables.stream()
                .filter(table -> !inputsOf(session().job()).contains(table))
                .toList();
        List<String> others = study.map(Study::entries).orElse(List.of()).stream()
                .filter(entry -> !entry.file().equals(target))
                .filter(entry -> entry.job()
                        .filter(other -> !Collections.disjoint(inputsOf(other), replaced))
                        .isPresent())
                .map(Entry::title)
                .toList();
        if (!others.isEmpty()) {
            Workspace.notice("The edited table is saved as a new file. The earlier one is still read by: "
                    + String.join(", ", others) + ".");
        }
    }

    private static List<Path> inputsOf(Job any) {
        return any.inputs().values().stream().flatMap(List::stream).toList();
    }

    /** Lets the analyst keep or discard their changes. False if they would rather stay. */
    boolean mayLeave() {
        if (!hasChanges()) {
            return true;
        }
        String name = shownFile.map(Path::getFileName).map(String::valueOf).orElse("");
        int answer = Workspace.choose(
                "Changes",
                "The changes to " + name + " are not in the study yet.",
                "Keep in study",
                "Discard",
                "Cancel");
        if (answer == 0) {
            keep();
        } else if (answer == 1) {
            session().change("Discard the changes", kept.orElseThrow());
        }
        return answer == 0 || answer == 1;
    }
}
