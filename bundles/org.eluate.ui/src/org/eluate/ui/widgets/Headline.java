package org.eluate.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eluate.core.result.Result;
import org.eluate.ui.internal.views.ResultHeadline;

/** A result's title, verdict and count of warnings, for the top of a view that takes the place of the plots. */
public final class Headline extends Composite {
    private final ResultHeadline line;

    /** An empty line. */
    public Headline(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        line = new ResultHeadline(this);
    }

    /** Tells of a result. */
    public void show(Result result) {
        line.show(result);
    }
}
