package org.eluate.ui;

import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eluate.core.report.Outcome;
import org.eluate.ui.internal.session.Sessions;
import org.eluate.ui.internal.views.ResultFrame;

/**
 * A view of the outcome in the perspective that is in front. The workbench says what to do while there is none, shows a
 * failure in its place, and marks the content as out of date while it is recalculated.
 */
public abstract class ResultView extends PlainView {
    /**
     * Creates the widgets. The parent has a {@link FillLayout}, which may be replaced.
     *
     * @return what shows an outcome in them; it is called for each new one that {@link #whyNot} lets through, once the
     *     view is in sight
     */
    protected abstract Consumer<Outcome> createContent(Composite parent);

    /** An empty string if this view can show an outcome; else the sentence that is shown instead. */
    protected String whyNot(Outcome outcome) {
        return "";
    }

    /** Whether this is a perspective's main view, which offers the ways to start and to recover. */
    protected boolean isMain() {
        return getSite().getId().equals(Sessions.active().domain().picture());
    }

    @Override
    protected final void fill(Composite parent) {
        ResultFrame frame = new ResultFrame(parent, this::createContent, this::whyNot, this::isMain);
        IPartListener2 sight = new IPartListener2() {
            @Override
            public void partVisible(@Nullable IWorkbenchPartReference part) {
                frame.catchUp();
            }
        };
        IWorkbenchPage page = getSite().getPage();
        page.addPartListener(sight);
        frame.addListener(SWT.Dispose, event -> page.removePartListener(sight));
    }
}
