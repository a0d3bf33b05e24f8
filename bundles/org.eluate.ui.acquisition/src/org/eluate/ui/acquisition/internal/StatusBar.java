package org.eluate.ui.acquisition.internal;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eluate.acquisition.Snapshot;
import org.eluate.acquisition.Snapshot.State;
import org.eluate.acquisition.Station;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;

/** The state with its reason, the time elapsed, and the buttons that command the station. */
final class StatusBar {
    private static final int STEPS = 1000;

    private final Label state;
    private final Label progress;
    private final Button start;
    private final Button trigger;
    private final Button abort;
    private final Button reset;
    private final ProgressBar elapsed;
    private final Composite trouble;
    private final Label reason;

    StatusBar(Composite parent, Instrument instrument) {
        Station station = instrument.station();
        Composite row = Controls.row(parent, 5);
        state = Controls.paragraph(row, "", Look.INK);
        state.setFont(Look.font(3, SWT.BOLD));
        start = Controls.button(row, "Start", instrument::start);
        start.setToolTipText("Connects, and records as soon as the trigger says");
        trigger = Controls.button(row, "Inject now", station::trigger);
        trigger.setToolTipText("Starts the waiting run, as the START contact would");
        abort = Controls.button(row, "Abort", station::abort);
        abort.setToolTipText("Switches the valves off, and keeps what is recorded");
        reset = Controls.button(row, "Reset", station::reset);
        reset.setToolTipText("Clears the last run from view");
        elapsed = new ProgressBar(parent, SWT.SMOOTH);
        elapsed.setMaximum(STEPS);
        Controls.wide(elapsed);
        progress = Controls.paragraph(parent, "", Look.MUTED);
        trouble = Controls.row(parent, 2);
        new Label(trouble, SWT.NONE).setImage(Look.icon("warning"));
        reason = Controls.paragraph(trouble, "", Look.ALERT);
    }

    void show(Snapshot now) {
        boolean busy = now.state().isBusy();
        boolean unsafe = now.valves() == Snapshot.Valves.UNKNOWN;
        set(state, now.state().label());
        state.setForeground(now.state() == State.FAILED ? Look.ALERT : Look.INK);
        set(progress, join(" · ", now.progress(), unsafe ? "" : now.valves().label()));
        set(
                reason,
                join(
                        "\n",
                        now.status().isOk() ? "" : now.status().toString(),
                        unsafe ? now.valves().label() : ""));
        Controls.reveal(trouble, !reason.getText().isEmpty());
        elapsed.setSelection((int) (STEPS * now.fraction()));
        start.setEnabled(!busy);
        trigger.setEnabled(now.state() == State.WAITING);
        abort.setEnabled(busy && now.state() != State.SAVING);
        reset.setEnabled(!busy && now.state() != State.IDLE);
    }

    private static String join(String separator, String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
    }

    static void set(Label label, String text) {
        if (!label.getText().equals(Controls.literal(text))) {
            label.setText(Controls.literal(text));
            label.requestLayout();
        }
    }
}
