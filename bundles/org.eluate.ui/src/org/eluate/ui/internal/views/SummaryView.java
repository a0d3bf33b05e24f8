package org.eluate.ui.internal.views;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eluate.core.report.Outcome;
import org.eluate.ui.ResultView;

/** The values and the text of the result. */
public final class SummaryView extends ResultView {
    @Override
    protected Consumer<Outcome> createContent(Composite parent) {
        SummaryText summary = new SummaryText(parent);
        return outcome -> summary.show(outcome.result());
    }
}
