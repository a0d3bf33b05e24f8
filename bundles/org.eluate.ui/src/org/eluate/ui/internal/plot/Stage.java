package org.eluate.ui.internal.plot;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Pattern;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.plots.Box;
import org.eluate.plots.Figure;
import org.eluate.plots.Frame;
import org.eluate.plots.Viewport;
import org.eluate.ui.widgets.Look;

/** A figure on a canvas, with its zoom. The drawing is kept as an image, so that the mouse can move over it cheaply. */
public final class Stage {
    private static final double FINEST_RELATIVE_SPAN = 1e-10;
    private static final double WIDEST_SPAN = 1e100;
    private final Canvas canvas;
    private final Deque<Optional<Viewport>> earlier = new ArrayDeque<>();
    private final List<Runnable> zoomListeners = new ArrayList<>();
    private Optional<Figure> figure = Optional.empty();
    private Optional<Viewport> zoom = Optional.empty();
    private Optional<Frame> frame = Optional.empty();
    private Optional<Image> drawn = Optional.empty();
    private RowRef selected = RowRef.NONE;

    public Stage(Canvas canvas) {
        this.canvas = canvas;
        canvas.addListener(SWT.Resize, event -> invalidate());
        canvas.addListener(SWT.Dispose, event -> drawn.ifPresent(Image::dispose));
    }

    /** The zoom outlasts a new figure with the same key and axes, as when a setting changes. */
    public void show(Plot plot) {
        boolean alike = figure.map(Figure::plot)
                .filter(old -> old.key().equals(plot.key())
                        && old.x().heading().equals(plot.x().heading())
                        && old.y().heading().equals(plot.y().heading()))
                .isPresent();
        if (!alike) {
            zoom = Optional.empty();
            earlier.clear();
        }
        figure = Optional.of(new Figure(plot));
        invalidate();
    }

    public void select(RowRef row) {
        if (!row.equals(selected)) {
            selected = row;
            invalidate();
        }
    }

    public Optional<Figure> figure() {
        return figure;
    }

    /** Where things lie; empty while there is no figure or no room. */
    public Optional<Frame> frame() {
        Point size = canvas.getSize();
        if (drawn.isEmpty() && figure.isPresent() && size.x > 0 && size.y > 0) {
            // Drawn into directly: an image that is made from a drawer passes through Java pixel by pixel.
            Image image = new Image(canvas.getDisplay(), size.x, size.y);
            drawn = Optional.of(image);
            GC gc = new GC(image);
            try {
                gc.setBackground(Look.PAPER);
                gc.fillRectangle(0, 0, size.x, size.y);
                gc.setFont(Look.font(-1, SWT.NORMAL));
                Set<RowRef> rows = selected.equals(RowRef.NONE) ? Set.of() : Set.of(selected);
                frame = Optional.of(figure.get().draw(new SwtSurface(gc), size.x, size.y, view(), rows));
            } finally {
                gc.dispose();
            }
        }
        return frame;
    }

    Optional<Image> image() {
        frame();
        return drawn;
    }

    /** Copies the drawing to the screen. */
    public void paint(GC gc) {
        image().ifPresent(image -> {
            if (SWT.getPlatform().equals("gtk")) {
                // There, drawImage first fetches every pixel from the display server, only to learn the image's size.
                Pattern picture = new Pattern(gc.getDevice(), image);
                gc.setBackgroundPattern(picture);
                gc.fillRectangle(canvas.getClientArea());
                gc.setBackgroundPattern(null);
                picture.dispose();
            } else {
                gc.drawImage(image, 0, 0);
            }
        });
    }

    public Viewport view() {
        return zoom.or(() -> figure.map(Figure::whole)).orElse(new Viewport(0, 1, 0, 1));
    }

    public boolean isZoomed() {
        return zoom.isPresent();
    }

    public void onZoom(Runnable listener) {
        zoomListeners.add(listener);
    }

    /** Marks the present zoom as one to come back to. */
    public void remember() {
        earlier.push(zoom);
    }

    public void back() {
        set(earlier.isEmpty() ? Optional.empty() : earlier.pop());
    }

    public void reset() {
        earlier.clear();
        set(Optional.empty());
    }

    public void zoomTo(Viewport view) {
        if (isUsable(view.left(), view.right()) && isUsable(view.bottom(), view.top())) {
            set(Optional.of(view));
        }
    }

    public void zoomBetween(double left, double right) {
        if (isUsable(left, right)) {
            figure.ifPresent(shown -> zoomTo(shown.between(left, right)));
        }
    }

    /** Magnifies about a pixel. */
    public void magnify(double x, double y, double alongX, double alongY) {
        frame().ifPresent(now -> {
            Box area = now.area();
            zoomTo(now.viewOf(new Box(
                    x + (area.left() - x) / alongX,
                    y + (area.top() - y) / alongY,
                    x + (area.right() - x) / alongX,
                    y + (area.bottom() - y) / alongY)));
        });
    }

    /** Moves the content of an earlier drawing by some pixels. */
    public void pan(Frame from, double right, double down) {
        Box area = from.area();
        zoomTo(from.viewOf(
                new Box(area.left() - right, area.top() - down, area.right() - right, area.bottom() - down)));
    }

    private void set(Optional<Viewport> wanted) {
        if (!wanted.equals(zoom)) {
            zoom = wanted;
            invalidate();
            zoomListeners.forEach(Runnable::run);
        }
    }

    private static boolean isUsable(double from, double to) {
        double span = Math.abs(to - from);
        return span > FINEST_RELATIVE_SPAN * Math.abs(from) && span > 1 / WIDEST_SPAN && span < WIDEST_SPAN;
    }

    private void invalidate() {
        drawn.ifPresent(Image::dispose);
        drawn = Optional.empty();
        frame = Optional.empty();
        canvas.redraw();
    }
}
