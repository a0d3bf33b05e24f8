package org.eluate.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.plots.Box;
import org.eluate.plots.Frame;
import org.eluate.plots.Viewport;
import org.eluate.ui.Interaction;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.Pointer;
import org.eluate.ui.Session;
import org.eluate.ui.Tool;
import org.eluate.ui.Workspace;
import org.eluate.ui.internal.kit.Menus;
import org.eluate.ui.internal.kit.Staleness;
import org.eluate.ui.internal.plot.Gestures;
import org.eluate.ui.internal.plot.PlotExport;
import org.eluate.ui.internal.plot.RowFinder;
import org.eluate.ui.internal.plot.Stage;
import org.eluate.ui.internal.session.Sessions;

/**
 * One plot with zoom, pan and a read-out. It shares the session's selection, and offers the handles, overlays and menus
 * of the perspective's {@link Interaction}.
 */
public final class PlotCanvas extends Canvas {
    private static final int VEIL = 170;
    private final Stage stage = new Stage(this);
    private final Gestures gestures = new Gestures(this, stage);
    private Optional<Plot> plot = Optional.empty();
    private Optional<Interaction> own = Optional.empty();
    private Point menuAt = new Point(0, 0);

    /** An empty canvas. */
    public PlotCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        setBackground(Look.PAPER);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MenuDetect, event -> menuAt = toControl(event.x, event.y));
        Menus.attach(this, this::menu);
        gestures.onClick(at -> Workspace.session().select(at.row()));
        Workspace.onSelection(this, () -> {
            if (isVisible()) {
                refresh();
                bringSelectionIntoView();
            }
        });
        Workspace.onChange(this, () -> {
            if (Workspace.session().outcome().isEmpty()) {
                gestures.setHandles(List.of());
            }
        });
    }

    /** Shows a plot. The zoom is kept if it has the key and the axis titles of the one before. */
    public void show(Plot newPlot) {
        plot = Optional.of(newPlot);
        refresh();
    }

    /** What is shown, without overlays. */
    public Optional<Plot> plot() {
        return plot;
    }

    /** Uses another interaction than the perspective's, such as {@link Interaction#NONE}. */
    public void setInteraction(Interaction interaction) {
        own = Optional.of(interaction);
        refresh();
    }

    /** Asks the interaction for its handles and overlays again. */
    public void refresh() {
        plot.ifPresent(shown -> {
            Session session = Workspace.session();
            List<Layer> overlays = interaction().overlays(session, shown);
            if (!overlays.isEmpty()) {
                stage.show(shown.plus(overlays));
            } else if (stage.figure().filter(figure -> figure.plot() == shown).isEmpty()) {
                stage.show(shown);
            }
            stage.select(session.selection());
            gestures.setHandles(interaction().handles(session, shown));
        });
    }

    /** Gives the left mouse button to a tool, or back to zooming and selecting. */
    public void setTool(Optional<Tool> tool) {
        gestures.setTool(tool);
    }

    /** Tells of each place over which the mouse moves. */
    public void onMove(Consumer<Pointer> listener) {
        gestures.onMove(listener);
    }

    /** Tells of each click that no tool or handle takes. */
    public void onClick(Consumer<Pointer> listener) {
        gestures.onClick(listener);
    }

    /** Tells whenever the {@link #view()} is zoomed, panned or reset. */
    public void onZoom(Runnable listener) {
        stage.onZoom(listener);
    }

    /** The part of the plot that is shown. */
    public Viewport view() {
        return stage.view();
    }

    /** Whether it shows something other than the whole plot. */
    public boolean isZoomed() {
        return stage.isZoomed();
    }

    /** Shows a part of the plot. */
    public void zoomTo(Viewport view) {
        stage.zoomTo(view);
    }

    /** Shows a stretch of x, with y fitted to it. */
    public void zoomBetween(double left, double right) {
        stage.zoomBetween(left, right);
    }

    /** Shows the whole plot. */
    public void resetZoom() {
        stage.reset();
    }

    /** The pixel at which a place is drawn; empty while nothing is. */
    public Optional<Point> pixelOf(double x, double y) {
        return stage.frame()
                .map(frame -> new Point((int) Math.round(frame.pixelX(x)), (int) Math.round(frame.pixelY(y))));
    }

    Interaction interaction() {
        return Workspace.session().outcome().isEmpty()
                ? Interaction.NONE
                : own.orElseGet(Sessions.active().domain().interaction());
    }

    private void bringSelectionIntoView() {
        Optional<Frame> frame = stage.isZoomed() && !isFocusControl() ? stage.frame() : Optional.empty();
        if (frame.isPresent() && plot.isPresent()) {
            Box area = frame.get().area();
            RowFinder.x(plot.get(), Workspace.session().selection()).stream()
                    .map(frame.get()::pixelX)
                    .filter(x -> x < area.left() || x > area.right())
                    .forEach(x -> stage.zoomBetween(
                            frame.get().valueX(x - area.width() / 2),
                            frame.get().valueX(x + area.width() / 2)));
        }
    }

    private void paint(GC gc) {
        stage.paint(gc);
        if (Staleness.isMarked(this)) {
            gc.setAlpha(VEIL);
            gc.setBackground(Look.PAPER);
            gc.fillRectangle(getClientArea());
        } else {
            stage.frame().ifPresent(frame -> gestures.paint(gc, frame));
        }
    }

    private List<List<MenuEntry>> menu() {
        Optional<Frame> frame = stage.frame();
        if (frame.isEmpty() || plot.isEmpty() || Staleness.isMarked(this)) {
            return List.of();
        }
        Pointer at = Gestures.pointer(frame.get(), menuAt);
        if (!at.row().equals(RowRef.NONE)) {
            Workspace.session().select(at.row());
        }
        return List.of(
                interaction().plotMenu(Workspace.session(), plot.get(), at),
                RowMenus.of(interaction(), at.row()),
                isZoomed()
                        ? List.of(new MenuEntry("Zoom back", stage::back), new MenuEntry("Show all", stage::reset))
                        : List.of(),
                PlotExport.menu(stage));
    }
}
