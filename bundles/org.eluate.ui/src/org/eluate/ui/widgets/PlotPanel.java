package org.eluate.ui.widgets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.result.Result;
import org.eluate.ui.Interaction;
import org.eluate.ui.Tool;
import org.eluate.ui.Workspace;
import org.eluate.ui.internal.kit.Tabs;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.internal.plot.RowFinder;
import org.eluate.ui.internal.session.Sessions;

/** Pages of stacked plots under a bar with their titles and the tools of the perspective's {@link Interaction}. */
public final class PlotPanel extends Composite {
    private static final String ZOOM_HELP = "Drag to zoom, Shift-drag to pan, double-click to show all";
    private static final int LONG_TRACE = 500;
    private final Tabs tabs;

    private final ToolBar toolBar;

    private final SashForm stack;
    private final List<PlotCanvas> canvases = new ArrayList<>();
    private List<List<Plot>> pages = List.of();
    private Optional<Interaction> own = Optional.empty();
    private int page;
    private String analysis = "";
    private final Map<String, String> frontByAnalysis = new HashMap<>();
    private String tool = "";
    private boolean following;

    /** A panel without plots. */
    public PlotPanel(Composite parent) {
        super(parent, SWT.NONE);
        Controls.column(this);
        Composite bar = Controls.row(this, 3);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(4, 0)
                .spacing(6, 0)
                .applyTo(bar);
        tabs = new Tabs(bar, this::turnTo);
        Controls.wide(tabs);
        toolBar = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
        Controls.reveal(toolBar, false);
        Controls.tool(new ToolBar(bar, SWT.FLAT), "fit", "Show all. " + ZOOM_HELP + ".", this::resetZoom);
        addListener(SWT.Resize, event -> {
            placeTools();
            orient();
        });
        stack = new SashForm(this, SWT.VERTICAL);
        Controls.fill(stack);
        Workspace.onSelection(this, () -> {
            if (isVisible()) {
                turnToSelection();
                offerTools();
            }
        });
        Workspace.onChange(this, () -> {
            if (Workspace.session().outcome().isEmpty()) {
                canvases.forEach(canvas -> canvas.setTool(Optional.empty()));
            }
        });
    }

    /** Uses another interaction than the perspective's. Call it before the first plots are shown. */
    public void setInteraction(Interaction interaction) {
        own = Optional.of(interaction);
    }

    /** Shows the plots of a result, grouped by {@link Interaction#pages}. */
    public void show(Result result) {
        show(interaction().pages(result));
    }

    /** Shows pages of plots, staying on the page whose first plot has the same key as before. */
    public void show(List<List<Plot>> newPages) {
        // The panel serves every perspective, and another analysis may have a plot of the same key.
        if (!pages.isEmpty()) {
            frontByAnalysis.put(analysis, pages.get(page).get(0).key());
        }
        analysis = Workspace.session().job().analysis();
        String key = frontByAnalysis.getOrDefault(analysis, "");
        pages = newPages.stream().filter(plots -> !plots.isEmpty()).toList();
        turnTo(IntStream.range(0, pages.size())
                .filter(i -> pages.get(i).get(0).key().equals(key))
                .findFirst()
                .orElse(0));
    }

    /** The canvases of the page in front, from the top. A canvas is reused for the plot at its place on each page. */
    public List<PlotCanvas> canvases() {
        return List.copyOf(canvases);
    }

    /** Shows the whole of each plot. */
    public void resetZoom() {
        canvases.forEach(PlotCanvas::resetZoom);
    }

    /** Brings the page with a plot to the front. */
    public void turnTo(String plotKey) {
        turnToFirst(plot -> plot.key().equals(plotKey));
    }

    private void turnToSelection() {
        RowRef row = Workspace.session().selection();
        turnToFirst(plot -> plot.key().equals(row.table()) && row.row() < 0
                || RowFinder.x(plot, row).isPresent());
    }

    private void turnToFirst(Predicate<Plot> wanted) {
        if (!pages.isEmpty() && pages.get(page).stream().noneMatch(wanted)) {
            IntStream.range(0, pages.size())
                    .filter(i -> pages.get(i).stream().anyMatch(wanted))
                    .findFirst()
                    .ifPresent(this::turnTo);
        }
    }

    private void turnTo(int index) {
        page = index;
        List<Plot> plots = pages.isEmpty() ? List.of() : pages.get(index);
        tabs.show(pages.stream().map(each -> each.get(0).title()).toList(), index);
        if (plots.size() != canvases.size()) {
            while (canvases.size() > plots.size()) {
                canvases.remove(canvases.size() - 1).dispose();
            }
            while (canvases.size() < plots.size()) {
                canvases.add(newCanvas());
            }
            if (!plots.isEmpty()) {
                stack.setWeights(IntStream.range(0, plots.size())
                        .map(i -> i == 0 ? 8 : 5)
                        .toArray());
            }
        }
        for (int i = 0; i < plots.size(); i++) {
            canvases.get(i).show(plots.get(i));
        }
        orient();
        offerTools();
    }

    /** Plots stand side by side where stacking would flatten them, except long traces, which need the width. */
    private void orient() {
        boolean traces = canvases.stream()
                .flatMap(canvas -> canvas.plot().stream())
                .flatMap(plot -> plot.layers().stream())
                .anyMatch(layer ->
                        layer instanceof Layer.Line line && line.series().size() > LONG_TRACE);
        boolean flat = canvases.size() == 2 && getSize().x > 1.7 * getSize().y;
        stack.setOrientation(flat && !traces ? SWT.HORIZONTAL : SWT.VERTICAL);
    }

    private PlotCanvas newCanvas() {
        PlotCanvas canvas = new PlotCanvas(stack);
        own.ifPresent(canvas::setInteraction);
        canvas.onZoom(() -> follow(canvas));
        canvas.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                choose("");
            }
        });
        return canvas;
    }

    private void follow(PlotCanvas leader) {
        if (following) {
            return;
        }
        following = true;
        for (PlotCanvas other : canvases) {
            if (other != leader && headingOfX(other).equals(headingOfX(leader))) {
                if (leader.isZoomed()) {
                    other.zoomBetween(leader.view().left(), leader.view().right());
                } else {
                    other.resetZoom();
                }
            }
        }
        following = false;
    }

    private static String headingOfX(PlotCanvas canvas) {
        return canvas.plot().map(plot -> plot.x().heading()).orElse("");
    }

    private void choose(String label) {
        tool = label;
        offerTools();
    }

    private void offerTools() {
        Map<String, Tool> offered = new LinkedHashMap<>();
        for (PlotCanvas canvas : canvases) {
            List<Tool> tools = canvas.plot()
                    .map(plot -> canvas.interaction().tools(Workspace.session(), plot))
                    .orElse(List.of());
            tools.forEach(each -> offered.putIfAbsent(each.label(), each));
            canvas.setTool(
                    tools.stream().filter(each -> each.label().equals(tool)).findFirst());
        }
        List<String> labels =
                Stream.concat(Stream.of(""), offered.keySet().stream()).toList();
        if (!labels.equals(
                Arrays.stream(toolBar.getItems()).map(ToolItem::getData).toList())) {
            Arrays.stream(toolBar.getItems()).forEach(ToolItem::dispose);
            labels.forEach(label -> addTool(label, hintOf(offered, label)));
            toolBar.requestLayout();
        }
        String chosen = offered.containsKey(tool) ? tool : "";
        Arrays.stream(toolBar.getItems()).forEach(item -> item.setSelection(chosen.equals(item.getData())));
        Controls.reveal(toolBar, !offered.isEmpty());
        placeTools();
    }

    /** The tools share a line with the titles of the pages if that leaves those enough room. */
    private void placeTools() {
        int tools = toolBar.getItemCount() > 1 ? toolBar.computeSize(SWT.DEFAULT, SWT.DEFAULT).x : 0;
        int span = tools > 0 && getSize().x - tools < (pages.size() > 1 ? 20 : 10) * Controls.lineHeight(this) ? 3 : 1;
        if (span != ((GridData) tabs.getLayoutData()).horizontalSpan) {
            ((GridData) tabs.getLayoutData()).horizontalSpan = span;
            tabs.requestLayout();
        }
    }

    private static String hintOf(Map<String, Tool> tools, String label) {
        Tool found = tools.get(label);
        return found == null ? ZOOM_HELP : found.hint();
    }

    private void addTool(String label, String tip) {
        ToolItem item = new ToolItem(toolBar, SWT.CHECK);
        item.setText(label.isEmpty() ? "Zoom" : Controls.literal(label));
        item.setToolTipText(tip);
        item.setData(label);
        item.addListener(SWT.Selection, event -> {
            choose(item.getSelection() ? label : "");
            Windows.status(
                    item.getSelection() && !label.isEmpty() ? tip + ". Esc puts the tool away." : ZOOM_HELP + ".");
            stack.setFocus();
        });
    }

    private Interaction interaction() {
        return own.orElseGet(Sessions.active().domain().interaction());
    }
}
