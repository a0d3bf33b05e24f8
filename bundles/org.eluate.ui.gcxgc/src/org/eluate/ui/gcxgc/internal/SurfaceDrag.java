package org.eluate.ui.gcxgc.internal;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eluate.analysis.gcxgc.Look;
import org.eluate.core.settings.Settings;
import org.eluate.plots.Viewport;
import org.eluate.ui.Tool;
import org.eluate.ui.Workspace;
import org.eluate.ui.widgets.PlotCanvas;

/** Turns and tilts the surface while the mouse drags it. */
final class SurfaceDrag {
    private static final double DEGREES_PER_PIXEL = 0.5;
    private static final double LEAST_TILT = 5;
    private static final double MOST_TILT = 85;
    private static final Tool TURN = new Tool("Turn", "Drag to turn the surface", Tool.Gesture.CLICK, places -> {});

    private final PlotCanvas canvas;
    private final Adjuster adjuster;
    private Optional<Grip> grip = Optional.empty();

    private record Grip(int x, int y, Settings before, Optional<Viewport> zoom) {}

    SurfaceDrag(PlotCanvas canvas, Adjuster adjuster) {
        this.canvas = canvas;
        this.adjuster = adjuster;
    }

    void listen() {
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, event -> release());
    }

    private void press(Event event) {
        boolean plain = event.button == 1 && (event.stateMask & SWT.SHIFT) == 0;
        if (plain && adjuster.settings().get(Look.PICTURE) == Look.Picture.SURFACE) {
            grip = Optional.of(new Grip(
                    event.x,
                    event.y,
                    adjuster.settings(),
                    Optional.of(canvas.view()).filter(view -> canvas.isZoomed())));
        }
    }

    private void move(Event event) {
        grip.ifPresent(held -> {
            double turn = held.before.get(Look.TURN) + DEGREES_PER_PIXEL * (event.x - held.x);
            double tilt = held.before.get(Look.TILT) + DEGREES_PER_PIXEL * (event.y - held.y);
            // With a tool in hand, the drag does not span a box to zoom to.
            canvas.setTool(Optional.of(TURN));
            adjuster.preview(held.before
                    .with(Look.TURN, Math.IEEEremainder(turn, 360))
                    .with(Look.TILT, Math.max(LEAST_TILT, Math.min(MOST_TILT, tilt))));
        });
    }

    private void release() {
        if (grip.isPresent()) {
            // A result that arrives during the drag takes the tool away, and letting go has then zoomed.
            grip.get().zoom.ifPresentOrElse(canvas::zoomTo, canvas::resetZoom);
            grip = Optional.empty();
            canvas.setTool(Optional.empty());
            Workspace.attempt(() -> adjuster.commit("Turn the surface", Look.TURN, Look.TILT));
        }
    }
}
