package org.eluate.ui.internal.views;

import java.util.function.Consumer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eluate.core.report.Outcome;
import org.eluate.ui.ResultView;
import org.eluate.ui.Workspace;
import org.eluate.ui.widgets.Controls;

/** What the analyst must know before trusting the numbers. */
public final class WarningsView extends ResultView {
    @Override
    protected String whyNot(Outcome outcome) {
        return outcome.result().warnings().isEmpty() ? "This result has no warnings." : "";
    }

    @Override
    protected Consumer<Outcome> createContent(Composite parent) {
        StyledText text = Controls.reading(parent);
        text.setWrapIndent(Controls.lineHeight(text));
        Workspace.onChange(parent, this::label);
        label();
        return outcome ->
                text.setText("•  " + String.join("\n•  ", outcome.result().warnings()));
    }

    private void label() {
        int count = Workspace.session()
                .outcome()
                .map(outcome -> outcome.result().warnings().size())
                .orElse(0);
        setPartName(count == 0 ? "Warnings" : "Warnings (" + count + ")");
    }
}
