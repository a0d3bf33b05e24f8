package org.eluate.ui.internal.views;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eluate.core.plot.Plot;
import org.eluate.core.report.Outcome;
import org.eluate.ui.ResultView;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.PlotPanel;

/** The plots of the result, under a line with its verdict and its warnings. */
public final class PictureView extends ResultView {
    @Override
    protected Consumer<Outcome> createContent(Composite parent) {
        Controls.column(parent);
        ResultHeadline headline = new ResultHeadline(parent);
        Controls.wide(headline);
        Controls.rule(parent);
        PlotPanel plots = new PlotPanel(parent);
        Controls.fill(plots);
        SummaryText summary = new SummaryText(parent);
        Controls.fill(summary.control());
        Overlay overlay = new Overlay(plots, headline);
        return outcome -> {
            boolean plotted = !outcome.result().parts(Plot.class).isEmpty();
            headline.show(outcome.result());
            Controls.reveal(plots, plotted);
            Controls.reveal(summary.control(), !plotted);
            if (plotted) {
                overlay.show(outcome);
            } else {
                summary.show(outcome.result());
            }
        };
    }
}
