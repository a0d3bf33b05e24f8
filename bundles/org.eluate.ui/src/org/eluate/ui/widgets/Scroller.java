package org.eluate.ui.widgets;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A column that scrolls up and down, and whose text wraps at its width. */
public final class Scroller extends ScrolledComposite {
    private final Composite body;

    /** An empty column with a margin in pixels. */
    public Scroller(Composite parent, int margin) {
        super(parent, SWT.V_SCROLL);
        setBackground(parent.getBackground());
        setBackgroundMode(SWT.INHERIT_DEFAULT);
        setExpandHorizontal(true);
        setExpandVertical(true);
        setShowFocusedControl(true);
        body = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(margin, margin).spacing(0, 6).applyTo(body);
        setContent(body);
        getVerticalBar().setIncrement(20);
        addListener(SWT.Resize, event -> fit());
    }

    /** The parent for the content, a grid of one column. */
    public Composite body() {
        return body;
    }

    /** Lays out afresh whatever holds a control whose size has changed. */
    public static void reflow(Control changed) {
        for (Control outer = changed; outer != null; outer = outer.getParent()) {
            if (outer instanceof Scroller scroller) {
                scroller.body.layout(true, true);
                scroller.fit();
                return;
            }
        }
        changed.requestLayout();
    }

    private void fit() {
        setMinHeight(body.computeSize(Math.max(60, getClientArea().width), SWT.DEFAULT).y);
    }
}
