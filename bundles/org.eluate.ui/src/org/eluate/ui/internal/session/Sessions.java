package org.eluate.ui.internal.session;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.Job;
import org.eluate.core.settings.Setting;
import org.eluate.runtime.Signature;
import org.eluate.ui.internal.files.Saving;
import org.eluate.ui.internal.kit.Listeners;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.internal.layout.Perspectives;

/** The session of each domain, and which of them is in front. */
public final class Sessions {
    public static final Listeners CHANGES = new Listeners();
    public static final Listeners SELECTIONS = new Listeners();
    private static final Map<String, JobSession> BY_PERSPECTIVE = new LinkedHashMap<>();
    private static String front = Domains.START;

    private Sessions() {}

    public static JobSession active() {
        return of(Domains.withPerspective(front));
    }

    public static JobSession of(Domain domain) {
        JobSession session = BY_PERSPECTIVE.get(domain.perspective());
        if (session == null) {
            session = new JobSession(domain);
            BY_PERSPECTIVE.put(domain.perspective(), session);
            session.recalculate();
        }
        return session;
    }

    public static List<JobSession> all() {
        return List.copyOf(BY_PERSPECTIVE.values());
    }

    public static void perspectiveActivated(String id) {
        front = id;
        Windows.status("");
        active().recalculateIfFilesChanged();
        CHANGES.fire();
    }

    /** False if the analyst prefers to stay with unsaved work. */
    public static boolean open(Job job, Origin origin, String focus) {
        JobSession session = hosting(job.analysis());
        if (session.job().equals(job) && !focus.isEmpty()) {
            bringForward(session);
            session.focusOn(focus);
        } else if (Saving.mayDiscard(session)) {
            session.open(Batch.of(job), origin, focus);
            bringForward(session);
        } else {
            return false;
        }
        if (!focus.isEmpty()) {
            // What a link points to must not lie behind another tab.
            Optional.ofNullable(Windows.page().findView(session.domain().picture()))
                    .ifPresent(Windows.page()::bringToTop);
        }
        return true;
    }

    /** The session in front if it can take an analysis, else that of the analysis's own domain. */
    public static JobSession hosting(String analysis) {
        return active().domain().analyses().contains(analysis) ? active() : of(Domains.hosting(analysis));
    }

    public static void bringForward(JobSession session) {
        if (session != active()) {
            Perspectives.show(session.domain());
        }
    }

    /** Turns to another analysis, keeping the settings and whichever files it can take. */
    public static void choose(String analysis) {
        JobSession session = hosting(analysis);
        bringForward(session);
        Job old = session.job();
        if (old.analysis().equals(analysis) || !Saving.mayDiscard(session)) {
            CHANGES.fire();
            return;
        }
        Job job = Job.of(analysis);
        Optional<Signature> signature = Signatures.find(analysis);
        List<Input> before = session.signature().map(Signature::inputs).orElse(List.of());
        List<Input> after = signature.map(Signature::inputs).orElse(List.of());
        for (Input input : after) {
            Optional<Input> source = counterpart(input, after, before);
            if (source.isPresent()) {
                String key = source.get().key();
                job = job.withFiles(
                        input.key(),
                        input.count() == Input.Count.ONE
                                ? old.files(key).stream().limit(1).toList()
                                : session.batch().files(key));
            }
        }
        List<Setting<?>> shared =
                new ArrayList<>(signature.map(Signature::settings).orElse(List.of()));
        shared.retainAll(session.signature().map(Signature::settings).orElse(List.of()));
        session.open(
                Batch.of(
                        job.inputs().isEmpty()
                                ? job
                                : job.withSettings(old.settings().only(shared))),
                Origin.NONE,
                "");
    }

    /** The earlier input that is the same as this one. The main runs of two analyses are the same by any key. */
    private static Optional<Input> counterpart(Input input, List<Input> after, List<Input> before) {
        boolean mainRun = input.kind() == Input.Kind.RUN && after.indexOf(input) == 0;
        return before.stream()
                .filter(other -> other.kind() == input.kind() && other.fields().equals(input.fields()))
                .filter(other -> other.key().equals(input.key()) || mainRun && before.indexOf(other) == 0)
                .findFirst();
    }
}
