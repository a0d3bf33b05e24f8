package org.eluate.ui.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eluate.core.report.Outcome;
import org.eluate.ui.Workspace;
import org.eluate.ui.internal.kit.Failures;
import org.eluate.ui.internal.kit.MessagePane;
import org.eluate.ui.internal.kit.Staleness;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.internal.project.Projects;
import org.eluate.ui.internal.session.JobSession;
import org.eluate.ui.internal.session.Sessions;

/** Around the content of a result view: keeps it current, and never lets an outdated result pass for the present one. */
public final class ResultFrame extends Composite {
    private static final int GRACE_MILLIS = 120;
    private final Composite content;
    private final MessagePane message;
    private final BusyBanner banner;
    private final Consumer<Outcome> presenter;
    private final Function<Outcome, String> whyNot;
    private final BooleanSupplier main;
    private final Runnable markStale = this::markStale;
    private Optional<Outcome> shown = Optional.empty();
    private boolean waiting;
    private boolean postponed;

    public ResultFrame(
            Composite parent,
            Function<Composite, Consumer<Outcome>> create,
            Function<Outcome, String> whyNot,
            BooleanSupplier main) {
        super(parent, SWT.NONE);
        this.whyNot = whyNot;
        this.main = main;
        banner = new BusyBanner(this);
        banner.setVisible(false);
        message = new MessagePane(this);
        content = new Composite(this, SWT.NONE);
        content.setLayout(new FillLayout());
        presenter = create.apply(content);
        addListener(SWT.Resize, event -> arrange());
        message.addListener(SWT.Paint, event -> catchUp());
        Workspace.onChange(this, this::refresh);
        Projects.CHANGES.listen(this, () -> {
            if (Sessions.active().state() != JobSession.State.CALCULATING
                    && Sessions.active().outcome().isEmpty()) {
                refresh();
            }
        });
        refresh();
    }

    /** A hidden view puts off showing an outcome. Call this when it may have come into sight. */
    public void catchUp() {
        if (postponed) {
            Windows.later(() -> {
                if (postponed && !isDisposed() && isVisible()) {
                    refresh();
                }
            });
        }
    }

    private void arrange() {
        Rectangle room = getClientArea();
        content.setBounds(room);
        message.setBounds(room);
        banner.setBounds(0, 0, room.width, banner.computeSize(room.width, SWT.DEFAULT).y);
    }

    private void refresh() {
        JobSession session = Sessions.active();
        postponed = false;
        if (session.state() == JobSession.State.CALCULATING) {
            awaitResult(session);
            return;
        }
        waiting = false;
        getDisplay().timerExec(-1, markStale);
        banner.setVisible(false);
        Staleness.mark(content, false);
        Optional<Outcome> outcome = session.outcome();
        if (outcome.isEmpty()) {
            Guidance.explain(session, message, main.getAsBoolean());
            showMessage();
        } else if (shown.isEmpty() || shown.get() != outcome.get()) {
            postponed = !isVisible();
            if (postponed) {
                showNothing();
            } else {
                present(outcome.get());
            }
        }
    }

    private void awaitResult(JobSession session) {
        boolean sameSubject = shown.map(outcome -> outcome.provenance().job().analysis())
                .equals(Optional.of(session.job().analysis()));
        if (!sameSubject) {
            showNothing();
        }
        if (!waiting) {
            waiting = true;
            getDisplay().timerExec(GRACE_MILLIS, markStale);
        }
    }

    private void markStale() {
        if (!isDisposed() && waiting) {
            Staleness.mark(content, true);
            banner.start(shown.isPresent());
            arrange();
        }
    }

    private void present(Outcome outcome) {
        try {
            String reason = whyNot.apply(outcome);
            if (reason.isEmpty()) {
                content.setVisible(true);
                message.setVisible(false);
                shown = Optional.of(outcome);
                presenter.accept(outcome);
                return;
            }
            message.show("", "", reason, List.of());
        } catch (RuntimeException | LinkageError e) {
            message.show("error", "This view cannot show the result", Failures.describe(e), List.of());
        }
        showMessage();
    }

    private void showNothing() {
        message.show("", "", "", List.of());
        showMessage();
    }

    private void showMessage() {
        shown = Optional.empty();
        content.setVisible(false);
        message.setVisible(true);
    }
}
