package org.eluate.ui.gcxgc.internal;

import java.util.Comparator;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eluate.analysis.gcxgc.Folded;
import org.eluate.analysis.gcxgc.Folded.Place;
import org.eluate.analysis.gcxgc.Scene;
import org.eluate.core.plot.Plot;
import org.eluate.plots.Viewport;
import org.eluate.ui.Interaction;
import org.eluate.ui.widgets.Look;
import org.eluate.ui.widgets.PlotCanvas;

/** The signal along both dimensions through the cursor, over the stretch that the picture shows. */
final class CutsPanel extends Composite {
    private final Cut first;
    private final Cut second;
    private Optional<Scene> scene = Optional.empty();
    private Optional<Place> cursor = Optional.empty();
    private Optional<Viewport> zoom = Optional.empty();

    private record Cut(Label title, PlotCanvas canvas) {
        void show(Plot plot) {
            title.setText(plot.title());
            canvas.show(plot);
        }
    }

    CutsPanel(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        first = addCut();
        second = addCut();
    }

    private Cut addCut() {
        Label title = new Label(this, SWT.CENTER);
        title.setForeground(Look.MUTED);
        title.setFont(Look.font(-1, SWT.NORMAL));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(title);
        PlotCanvas canvas = new PlotCanvas(this);
        canvas.setInteraction(Interaction.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        return new Cut(title, canvas);
    }

    void show(Scene newScene) {
        scene = Optional.of(newScene);
        update(newScene);
    }

    void moveTo(Place place) {
        cursor = Optional.of(place);
        scene.ifPresent(this::update);
    }

    void zoomTo(Optional<Viewport> view) {
        zoom = view;
        scene.ifPresent(this::update);
    }

    private void update(Scene shown) {
        Place at = cursor.filter(place -> !Double.isNaN(shown.image().value(place)))
                .orElseGet(() -> start(shown));
        first.show(shown.firstCut(at));
        second.show(shown.secondCut(at));
        if (zoom.isPresent()) {
            first.canvas.zoomBetween(zoom.get().left(), zoom.get().right());
            second.canvas.zoomBetween(zoom.get().bottom(), zoom.get().top());
        } else {
            first.canvas.resetZoom();
            second.canvas.resetZoom();
        }
    }

    /** Until the mouse has been over the picture, the cuts go through its tallest peak. */
    private static Place start(Scene shown) {
        Folded image = shown.image();
        return shown.peaks().stream()
                .filter(place -> !Double.isNaN(image.value(place)))
                .max(Comparator.comparingDouble(image::value))
                .orElse(new Place(image.rt1Min(image.columns() / 2.0), image.period() / 2));
    }
}
