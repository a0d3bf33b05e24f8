package org.eluate.ui.gcxgc.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eluate.analysis.gcxgc.Scene;
import org.eluate.core.report.Outcome;
import org.eluate.ui.ResultView;
import org.eluate.ui.widgets.Headline;
import org.eluate.ui.widgets.PlotPanel;

/** The pictures of a GC×GC run. Another analysis that the perspective hosts gets its own plots. */
public final class ImageView extends ResultView {
    @Override
    protected Consumer<Outcome> createContent(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Headline headline = new Headline(parent);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(headline);
        Composite pages = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
        StackLayout stack = new StackLayout();
        pages.setLayout(stack);
        ScenePanel scenes = new ScenePanel(pages);
        PlotPanel plots = new PlotPanel(pages);
        return outcome -> {
            headline.show(outcome.result());
            Optional<Scene> scene = outcome.result().attachment(Scene.class);
            stack.topControl = scene.isPresent() ? scenes : plots;
            pages.layout();
            scene.ifPresentOrElse(
                    shown -> scenes.show(shown, outcome.provenance().job().settings()),
                    () -> plots.show(outcome.result()));
        };
    }
}
