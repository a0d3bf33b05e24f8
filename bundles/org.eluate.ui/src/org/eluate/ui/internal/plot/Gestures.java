package org.eluate.ui.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.RowRef;
import org.eluate.plots.Box;
import org.eluate.plots.Frame;
import org.eluate.plots.Surface;
import org.eluate.ui.Handle;
import org.eluate.ui.Pointer;
import org.eluate.ui.Tool;
import org.eluate.ui.internal.kit.Failures;
import org.eluate.ui.widgets.Look;

/** What the mouse and the keys do on a plot: zoom, pan, select, drag a handle, or use the chosen tool. */
public final class Gestures {
    private static final int SLACK = 4;
    private static final int REACH = 7;
    private static final int FLAT = 14;
    private static final double WHEEL_STEP = 1.25;

    private final Canvas canvas;
    private final Stage stage;
    private final List<Pointer> corners = new ArrayList<>();
    private final List<Consumer<Pointer>> moveListeners = new ArrayList<>();
    private final List<Consumer<Pointer>> clickListeners = new ArrayList<>();
    private List<Handle> handles = List.of();
    private Optional<Tool> tool = Optional.empty();
    private Optional<Drag> drag = Optional.empty();
    private Optional<Point> mouse = Optional.empty();

    private record Drag(Point from, Frame frame, Optional<Handle> handle, boolean pans) {}

    public Gestures(Canvas canvas, Stage stage) {
        this.canvas = canvas;
        this.stage = stage;
        listen(SWT.MouseDown, this::press);
        listen(SWT.MouseMove, this::move);
        listen(SWT.MouseUp, this::release);
        listen(SWT.MouseDoubleClick, (event, frame) -> doubleClick());
        listen(SWT.MouseVerticalWheel, this::wheel);
        listen(SWT.KeyDown, this::key);
        listen(SWT.MouseExit, (event, frame) -> mouse = Optional.empty());
        canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    }

    public void setHandles(List<Handle> current) {
        handles = current;
        drag = drag.filter(held -> held.handle().isEmpty());
        canvas.redraw();
    }

    public void setTool(Optional<Tool> chosen) {
        if (!chosen.map(Tool::label).equals(tool.map(Tool::label))) {
            corners.clear();
        }
        tool = chosen;
        canvas.redraw();
    }

    public void onMove(Consumer<Pointer> listener) {
        moveListeners.add(listener);
    }

    public void onClick(Consumer<Pointer> listener) {
        clickListeners.add(listener);
    }

    /** The place at a pixel, or the nearest within the axes. */
    public static Pointer pointer(Frame frame, Point pixel) {
        Point at = within(frame.area(), pixel);
        return new Pointer(
                frame.valueX(at.x),
                frame.valueY(at.y),
                frame.rowAt(pixel.x, pixel.y).orElse(RowRef.NONE));
    }

    public void paint(GC gc, Frame frame) {
        Box area = frame.area();
        gc.setFont(Look.font(-1, SWT.NORMAL));
        Surface surface = new SwtSurface(gc);
        mouse.filter(at -> area.contains(at.x, at.y)).ifPresent(at -> readOut(gc, frame, at));
        gc.setClipping(
                (int) area.left() - SLACK,
                (int) area.top() - SLACK,
                (int) area.width() + 2 * SLACK,
                (int) area.height() + 2 * SLACK);
        Sketch sketch = new Sketch(surface, frame);
        Optional<Handle> hot = drag.isPresent() ? drag.get().handle() : mouse.flatMap(at -> handleAt(frame, at));
        for (Handle handle : handles) {
            boolean isHot = hot.isPresent() && hot.get() == handle;
            Pointer place = new Pointer(handle.x(), handle.y(), RowRef.NONE);
            if (isHot && drag.isPresent() && mouse.isPresent()) {
                place = pointer(frame, mouse.get());
                handle.preview().apply(place).forEach(sketch::layer);
            }
            sketch.handle(
                    Double.isNaN(handle.x()) ? Double.NaN : frame.pixelX(place.x()),
                    Double.isNaN(handle.y()) ? Double.NaN : frame.pixelY(place.y()),
                    isHot);
        }
        mouse.ifPresent(at -> rubberBand(sketch, frame, within(area, at)));
    }

    private void readOut(GC gc, Frame frame, Point at) {
        String text = " " + frame.readOut(at.x, at.y) + " ";
        Point size = gc.stringExtent(text);
        gc.setForeground(Look.INK);
        gc.setBackground(Look.PANEL);
        gc.drawString(text, canvas.getSize().x - size.x - 2, canvas.getSize().y - size.y - 2);
    }

    private void rubberBand(Sketch sketch, Frame frame, Point to) {
        if (!corners.isEmpty()) {
            sketch.path(Stream.concat(
                            corners.stream()
                                    .map(corner ->
                                            new Point((int) frame.pixelX(corner.x()), (int) frame.pixelY(corner.y()))),
                            Stream.of(to))
                    .toList());
        }
        drag.filter(held -> held.handle().isEmpty() && !held.pans() && hasMoved(held, to))
                .ifPresent(held -> {
                    Box box = between(held.from(), to);
                    Box column = new Box(
                            box.left(),
                            frame.area().top(),
                            box.right(),
                            frame.area().bottom());
                    switch (tool.map(Tool::gesture)
                            .orElse(box.height() < FLAT ? Tool.Gesture.RANGE : Tool.Gesture.BOX)) {
                        case RANGE -> sketch.band(column);
                        case BOX -> sketch.band(box);
                        default -> sketch.path(List.of(held.from(), to));
                    }
                });
    }

    private void listen(int type, BiConsumer<Event, Frame> handler) {
        canvas.addListener(
                type,
                event -> stage.frame().ifPresent(frame -> {
                    Failures.attempt(() -> handler.accept(event, frame));
                    if (!canvas.isDisposed()) {
                        canvas.redraw();
                    }
                }));
    }

    private void press(Event event, Frame frame) {
        canvas.setFocus();
        Point at = new Point(event.x, event.y);
        if (event.button <= 2 && event.count < 2) {
            boolean pans = event.button == 2 || (event.stateMask & SWT.SHIFT) != 0;
            drag = Optional.of(
                    new Drag(within(frame.area(), at), frame, pans ? Optional.empty() : handleAt(frame, at), pans));
            mouse = Optional.of(at);
        }
    }

    private void move(Event event, Frame frame) {
        Point at = new Point(event.x, event.y);
        mouse = Optional.of(at);
        drag.filter(Drag::pans).ifPresent(held -> stage.pan(held.frame(), at.x - held.from().x, at.y - held.from().y));
        if (drag.isEmpty()) {
            Optional<Handle> handle = handleAt(frame, at);
            canvas.setToolTipText(handle.map(Handle::hint).orElse(""));
            int shape = handle.isPresent()
                    ? SWT.CURSOR_SIZEALL
                    : frame.area().contains(at.x, at.y) ? SWT.CURSOR_CROSS : SWT.CURSOR_ARROW;
            canvas.setCursor(canvas.getDisplay().getSystemCursor(shape));
        }
        if (frame.area().contains(at.x, at.y)) {
            moveListeners.forEach(listener -> listener.accept(pointer(frame, at)));
        }
    }

    private void release(Event event, Frame frame) {
        Optional<Drag> ended = drag.filter(held -> !held.pans());
        drag = Optional.empty();
        Point at = new Point(event.x, event.y);
        ended.ifPresent(held -> {
            Point to = within(frame.area(), at);
            if (!hasMoved(held, to)) {
                click(frame, at, held.handle().isPresent());
            } else if (held.handle().isPresent()) {
                held.handle().get().dropped().accept(pointer(frame, at));
            } else if (tool.isPresent()) {
                use(tool.get(), frame, held.from(), to);
            } else {
                zoom(frame, between(held.from(), to));
            }
        });
    }

    private void click(Frame frame, Point at, boolean onHandle) {
        if (onHandle
                || !frame.area().contains(at.x, at.y) && frame.rowAt(at.x, at.y).isEmpty()) {
            return;
        }
        Pointer place = pointer(frame, at);
        switch (tool.map(Tool::gesture).orElse(Tool.Gesture.BOX)) {
            case CLICK -> tool.get().done().accept(List.of(place));
            case POLYGON -> corners.add(place);
            default -> clickListeners.forEach(listener -> listener.accept(place));
        }
    }

    private static void use(Tool chosen, Frame frame, Point from, Point to) {
        Box box = between(from, to);
        List<Point> ends = switch (chosen.gesture()) {
            case RANGE, LINE -> from.x <= to.x ? List.of(from, to) : List.of(to, from);
            case BOX ->
                List.of(new Point((int) box.left(), (int) box.bottom()), new Point((int) box.right(), (int) box.top()));
            case CLICK, POLYGON -> List.of();
        };
        if (!ends.isEmpty()) {
            chosen.done().accept(ends.stream().map(end -> pointer(frame, end)).toList());
        }
    }

    private void zoom(Frame frame, Box box) {
        if (box.width() > SLACK) {
            stage.remember();
            if (box.height() < FLAT) {
                stage.zoomBetween(frame.valueX(box.left()), frame.valueX(box.right()));
            } else {
                stage.zoomTo(frame.viewOf(box));
            }
        }
    }

    private void doubleClick() {
        drag = Optional.empty();
        if (tool.isEmpty()) {
            stage.reset();
        }
        closePolygon();
    }

    private void closePolygon() {
        if (corners.size() >= 3) {
            List<Pointer> polygon = List.copyOf(corners);
            corners.clear();
            tool.ifPresent(chosen -> chosen.done().accept(polygon));
        }
    }

    private void wheel(Event event, Frame frame) {
        double factor = Math.pow(WHEEL_STEP, Integer.signum(event.count));
        boolean onlyY =
                (event.stateMask & SWT.MOD1) != 0 || event.x < frame.area().left();
        boolean map = stage.figure().stream()
                .flatMap(figure -> figure.plot().layers().stream())
                .anyMatch(Layer.Image.class::isInstance);
        Point at = within(frame.area(), new Point(event.x, event.y));
        stage.magnify(at.x, at.y, onlyY ? 1 : factor, onlyY || map ? factor : 1);
    }

    private void key(Event event, Frame frame) {
        Box area = frame.area();
        switch (event.character == 0 ? event.keyCode : event.character) {
            case SWT.ARROW_LEFT -> stage.pan(frame, area.width() / 8, 0);
            case SWT.ARROW_RIGHT -> stage.pan(frame, -area.width() / 8, 0);
            case SWT.ARROW_UP -> stage.pan(frame, 0, area.height() / 8);
            case SWT.ARROW_DOWN -> stage.pan(frame, 0, -area.height() / 8);
            case '+', '=' -> stage.magnify(area.left() + area.width() / 2, area.bottom(), WHEEL_STEP, 1);
            case '-' -> stage.magnify(area.left() + area.width() / 2, area.bottom(), 1 / WHEEL_STEP, 1);
            case SWT.HOME, '0' -> stage.reset();
            case SWT.BS -> stage.back();
            case SWT.CR -> closePolygon();
            case SWT.ESC -> {
                drag = Optional.empty();
                corners.clear();
            }
            default -> event.doit = true;
        }
    }

    private Optional<Handle> handleAt(Frame frame, Point at) {
        return handles.stream()
                .filter(handle -> tool.isEmpty() && distance(frame, handle, at) <= REACH)
                .min(Comparator.comparing((Handle handle) -> Double.isNaN(handle.x() + handle.y()))
                        .thenComparingDouble(handle -> distance(frame, handle, at)));
    }

    private static double distance(Frame frame, Handle handle, Point at) {
        return Math.hypot(
                Double.isNaN(handle.x()) ? 0 : frame.pixelX(handle.x()) - at.x,
                Double.isNaN(handle.y()) ? 0 : frame.pixelY(handle.y()) - at.y);
    }

    private static boolean hasMoved(Drag held, Point to) {
        return Math.hypot(to.x - held.from().x, to.y - held.from().y)
                >= (held.handle().isPresent() ? 2 : SLACK);
    }

    private static Box between(Point one, Point other) {
        return new Box(
                Math.min(one.x, other.x), Math.min(one.y, other.y), Math.max(one.x, other.x), Math.max(one.y, other.y));
    }

    private static Point within(Box area, Point at) {
        return new Point((int) Math.max(area.left(), Math.min(area.right(), at.x)), (int)
                Math.max(area.top(), Math.min(area.bottom(), at.y)));
    }
}
