package org.eluate.ui.internal.views;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eluate.ui.internal.session.Sessions;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;

/** Lies over a view while its result is calculated, with the progress and a way to cancel. */
final class BusyBanner extends Composite {
    private static final int TICK_MILLIS = 200;
    private final Label label;
    private final Runnable tick = this::tick;
    private String lead = "";

    BusyBanner(Composite parent) {
        super(parent, SWT.NONE);
        setBackground(Look.CAUTION);
        setBackgroundMode(SWT.INHERIT_FORCE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 6).applyTo(this);
        label = Controls.label(this, "");
        Controls.wide(label);
        Controls.link(this, "Cancel", () -> Sessions.active().cancel());
    }

    void start(boolean overOldResult) {
        lead = overOldResult ? "Out of date. Recalculating…" : "Calculating…";
        setVisible(true);
        tick();
    }

    private void tick() {
        if (!isDisposed() && getVisible()) {
            String progress = Sessions.active()
                    .calculation()
                    .filter(running -> running.fraction() > 0)
                    .map(running -> "  " + Math.round(100 * running.fraction()) + " %  " + running.task())
                    .orElse("");
            label.setText(Controls.literal(lead + progress));
            getDisplay().timerExec(TICK_MILLIS, tick);
        }
    }
}
