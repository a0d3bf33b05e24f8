package org.eluate.ui.acquisition.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eluate.acquisition.Snapshot;
import org.eluate.core.plot.Plot;
import org.eluate.ui.Interaction;
import org.eluate.ui.PlainView;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;
import org.eluate.ui.widgets.PlotCanvas;

/** The instrument: its status, the whole trace, the last modulation and the growing image. */
public final class LiveView extends PlainView {
    private static final String IDLE_HINT = "Set the conditions on the right, and press Start. The simulator needs no"
            + " hardware; give it a period to see GC×GC.";

    private final List<Pane> panes = new ArrayList<>();
    private Optional<Snapshot> drawn = Optional.empty();

    private record Pane(Composite frame, Label title, PlotCanvas canvas) {
        static Pane in(Composite parent) {
            Composite frame = new Composite(parent, SWT.NONE);
            Controls.column(frame);
            Controls.fill(frame);
            Label title = Controls.paragraph(frame, "", Look.INK);
            title.setFont(Look.bold());
            PlotCanvas canvas = new PlotCanvas(frame);
            canvas.setInteraction(Interaction.NONE);
            Controls.fill(canvas);
            return new Pane(frame, title, canvas);
        }

        void show(Plot plot) {
            if (!title.getText().equals(plot.title())) {
                title.setText(plot.title());
            }
            canvas.show(plot);
        }
    }

    @Override
    protected void fill(Composite parent) {
        Instrument instrument = Instrument.get();
        GridLayoutFactory.fillDefaults().margins(10, 6).spacing(0, 4).applyTo(parent);
        StatusBar bar = new StatusBar(parent, instrument);
        Label hint = Controls.paragraph(parent, "", Look.MUTED);
        Composite plots = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(4, 0)
                .applyTo(plots);
        Controls.fill(plots);
        IntStream.range(0, 3).forEach(place -> panes.add(Pane.in(plots)));
        span(0, 2);
        Instrument.watch(parent, () -> {
            Snapshot now = instrument.station().snapshot();
            if (drawn.isEmpty() || parent.isVisible() && !now.equals(drawn.orElseThrow())) {
                drawn = Optional.of(now);
                List<Plot> pictures = instrument.station().plots();
                bar.show(now);
                StatusBar.set(
                        hint, now.state() == Snapshot.State.IDLE ? IDLE_HINT : "The trace appears when a run begins.");
                Controls.reveal(hint, pictures.isEmpty());
                show(pictures);
            }
        });
    }

    private void show(List<Plot> pictures) {
        span(1, pictures.size() < panes.size() ? 2 : 1);
        for (int place = 0; place < panes.size(); place++) {
            Pane pane = panes.get(place);
            Controls.reveal(pane.frame(), place < pictures.size());
            if (place < pictures.size()) {
                pane.show(pictures.get(place));
            } else {
                pane.canvas().resetZoom();
            }
        }
    }

    private void span(int place, int columns) {
        ((GridData) panes.get(place).frame().getLayoutData()).horizontalSpan = columns;
    }
}
