package org.eluate.ui.internal.session;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.eluate.core.Extension;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.Edit;
import org.eluate.core.job.EditAction;
import org.eluate.core.job.Job;
import org.eluate.core.plot.RowRef;
import org.eluate.core.report.Outcome;
import org.eluate.core.result.Table;
import org.eluate.runtime.Signature;
import org.eluate.ui.Session;
import org.eluate.ui.internal.data.Drafts;
import org.eluate.ui.internal.files.Saving;
import org.eluate.ui.internal.kit.Background;
import org.eluate.ui.internal.kit.Questions;

/** The session of one domain. An answer is filed under its job, so it can never be taken for another's. */
public final class JobSession implements Session {
    private static final int TYPING_PAUSE_MILLIS = 350;
    private static String lastReason = "";

    private final Domain domain;
    private final History history = new History();
    private final Map<Job, Calculation.Answer> answers = new HashMap<>();
    private final Set<Job> saved = new HashSet<>();
    private Batch batch;
    private Origin origin = Origin.NONE;
    private Optional<Calculation> running = Optional.empty();
    private RowRef selection = RowRef.NONE;
    private String focus = "";
    private String typingIn = "";

    public enum State {
        INCOMPLETE,
        CALCULATING,
        CANCELLED,
        FAILED,
        READY
    }

    JobSession(Domain domain) {
        this.domain = domain;
        batch = blank();
        saved.add(job());
    }

    public Domain domain() {
        return domain;
    }

    public Batch batch() {
        return batch;
    }

    public Origin origin() {
        return origin;
    }

    public Optional<Signature> signature() {
        return Signatures.find(job().analysis());
    }

    public Optional<Calculation> calculation() {
        return running;
    }

    public State state() {
        if (answer(job()).isPresent()) {
            return problem().isEmpty() ? State.READY : State.FAILED;
        } else if (!isComplete(job())) {
            return State.INCOMPLETE;
        }
        return isBusy() ? State.CALCULATING : State.CANCELLED;
    }

    @Override
    public Job job() {
        return batch.job();
    }

    @Override
    public Optional<Outcome> outcome() {
        return answer(job()).flatMap(Calculation.Answer::outcome);
    }

    @Override
    public List<Outcome> outcomes() {
        return batch.jobs().stream()
                .flatMap(each -> answer(each).flatMap(Calculation.Answer::outcome).stream())
                .toList();
    }

    @Override
    public Optional<Path> file() {
        return origin.file();
    }

    @Override
    public boolean isBusy() {
        return running.isPresent();
    }

    @Override
    public String problem() {
        return problem(job());
    }

    public String problem(Job member) {
        return answer(member).map(Calculation.Answer::problem).orElse("");
    }

    @Override
    public void change(String label, Job job) {
        change(label, batch.with(job));
    }

    public void change(String label, Batch changed) {
        typingIn = "";
        if (!changed.jobs().equals(batch.jobs())) {
            history.record(label, batch);
            adopt(changed, 0);
        }
    }

    /** Gives an input other files. */
    public void replaceFiles(Input input, List<Path> files) {
        replace(input.label(), now -> Replacement.withFittingSettings(now, now.withFiles(input.key(), files)));
    }

    /** Turns to other files, first offering to save the edits and drafts that go with the present ones. */
    public void replace(String label, UnaryOperator<Batch> change) {
        Batch tried = change.apply(batch);
        if (unsaved().stream().anyMatch(job -> Replacement.losesWork(job, tried)) && !Saving.mayDiscard(this)) {
            throw new CancellationException();
        }
        Batch changed = change.apply(batch);
        if (!Batch.subject(changed.job()).equals(Batch.subject(job()))) {
            origin = new Origin("", origin.file());
        }
        change(label, changed);
    }

    /** Waits until the calculation has ended, with a dialog and Cancel if it lasts. */
    public void awaitCalculation() {
        running.ifPresent(calculation -> Background.await("Calculating", calculation::await));
    }

    /** A change by one keystroke: those in one field are undone together, and the calculation waits for a pause. */
    public void type(String field, Job job) {
        if (!job.equals(job())) {
            if (!field.equals(typingIn)) {
                history.record(field, batch);
            }
            typingIn = field;
            adopt(batch.with(job), TYPING_PAUSE_MILLIS);
        }
    }

    @Override
    public boolean edit(Edit... edits) {
        if (edits.length == 0) {
            return false;
        }
        String label = labelOf(edits[0]);
        if (Arrays.stream(edits).anyMatch(edit -> edit.reason().isBlank())) {
            Optional<String> reason =
                    Questions.text(label, "Why is this edit made? The reason is kept with the result.", lastReason);
            if (reason.isEmpty()) {
                return false;
            }
            lastReason = reason.get();
        }
        Job edited = job();
        for (Edit edit : edits) {
            edited = edited.plus(edit.reason().isBlank() ? edit.because(lastReason) : edit);
        }
        change(label, edited);
        return true;
    }

    public String labelOf(Edit edit) {
        return signature().stream()
                .flatMap(signature -> signature.editActions().stream())
                .filter(action -> action.matches(edit))
                .map(EditAction::label)
                .findFirst()
                .orElse(edit.action());
    }

    @Override
    public RowRef selection() {
        return selection;
    }

    @Override
    public void select(RowRef row) {
        if (!row.equals(selection)) {
            selection = row;
            Sessions.SELECTIONS.fire();
        }
    }

    @Override
    public void undo() {
        typingIn = "";
        adopt(history.undo(batch), 0);
    }

    @Override
    public void redo() {
        typingIn = "";
        adopt(history.redo(batch), 0);
    }

    public Optional<String> undoLabel() {
        return history.undoLabel();
    }

    public Optional<String> redoLabel() {
        return history.redoLabel();
    }

    @Override
    public void clear() {
        open(blank(), Origin.NONE, "");
    }

    /** Starts afresh, with nothing to undo and nothing to save. */
    public void open(Batch opened, Origin from, String wantedFocus) {
        history.clear();
        answers.clear();
        saved.clear();
        saved.addAll(opened.jobs());
        origin = from;
        focus = wantedFocus;
        selection = RowRef.NONE;
        typingIn = "";
        adopt(opened, 0);
    }

    /** Brings another file of the batch to the front. */
    public void show(int index) {
        selection = RowRef.NONE;
        typingIn = "";
        adopt(batch.showing(index), 0);
    }

    /** Selects a row given as {@code table:row}, or a part given by its key, as soon as there is a result. */
    public void focusOn(String wanted) {
        focus = wanted;
        settleSelection();
    }

    public void markSaved(List<Job> jobs, Origin where) {
        saved.addAll(jobs);
        origin = where;
        typingIn = "";
        Sessions.CHANGES.fire();
    }

    /** Says that a method holds the present settings. */
    public void markSettingsSaved() {
        markSaved(List.of(Job.of(job().analysis()).withSettings(job().settings())), origin);
    }

    /** The jobs that hold work which is kept nowhere. Merely choosing files is no such work. */
    public List<Job> unsaved() {
        return batch.jobs().stream()
                .filter(each -> !saved.contains(each) && holdsWork(each))
                .toList();
    }

    private boolean holdsWork(Job job) {
        return !job.edits().isEmpty()
                || Drafts.isUsedBy(job)
                || saved.stream().noneMatch(kept -> kept.settings().equals(job.settings()))
                || saved.stream()
                        .anyMatch(kept -> kept.inputs().equals(job.inputs())
                                && !kept.edits().isEmpty());
    }

    public void recalculate() {
        answers.clear();
        adopt(batch, 0);
    }

    public void recalculateIfFilesChanged() {
        if (answers.values().removeIf(Calculation.Answer::filesChanged)) {
            adopt(batch, 0);
        }
    }

    public void cancel() {
        ended();
    }

    private void adopt(Batch next, int delayMillis) {
        if (!next.job().analysis().equals(job().analysis())
                || !next.job().inputs().equals(job().inputs())) {
            selection = RowRef.NONE;
        }
        batch = next;
        running.ifPresent(Calculation::cancel);
        answers.keySet().retainAll(new HashSet<>(batch.jobs()));
        List<Job> wanted = Stream.concat(Stream.of(job()), batch.jobs().stream())
                .distinct()
                .filter(each -> isComplete(each) && !answers.containsKey(each))
                .toList();
        running = wanted.isEmpty() ? Optional.empty() : Optional.of(new Calculation(wanted));
        running.ifPresent(calculation ->
                Display.getCurrent().timerExec(delayMillis, () -> calculation.start(this::answered, this::ended)));
        Sessions.CHANGES.fire();
    }

    private void answered(Job job, Calculation.Answer answer) {
        answers.put(job, answer);
        Sessions.CHANGES.fire();
        settleSelection();
    }

    private void ended() {
        running.ifPresent(Calculation::cancel);
        running = Optional.empty();
        Sessions.CHANGES.fire();
    }

    private void settleSelection() {
        outcome().ifPresent(outcome -> {
            String[] tableAndRow = focus.split(":(?=\\d{1,9}$)");
            RowRef wanted = focus.isEmpty()
                    ? selection
                    : new RowRef(tableAndRow[0], tableAndRow.length > 1 ? Integer.parseInt(tableAndRow[1]) : -1);
            focus = "";
            boolean exists = wanted.row() < 0
                    || outcome.result().parts(Table.class).stream()
                            .anyMatch(table -> table.key().equals(wanted.table())
                                    && wanted.row() < table.rows().size());
            select(exists ? wanted : RowRef.NONE);
        });
    }

    private Optional<Calculation.Answer> answer(Job job) {
        Calculation.Answer answer = answers.get(job);
        return answer == null ? Optional.empty() : Optional.of(answer);
    }

    private static boolean isComplete(Job job) {
        return !job.analysis().isEmpty()
                && Signatures.find(job.analysis())
                        .map(signature -> signature.missingInputs(job).isEmpty())
                        .orElse(true);
    }

    private Batch blank() {
        return Batch.of(Job.of(
                Domains.analyses(domain).stream().findFirst().map(Extension::id).orElse("")));
    }
}
