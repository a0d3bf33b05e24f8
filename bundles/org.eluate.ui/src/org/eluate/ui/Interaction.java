package org.eluate.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eluate.core.job.Job;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.result.Result;

/**
 * What a perspective adds to the generic views: direct manipulation, in the units of the plot's axes. The methods are
 * called on the UI thread, only while {@link Session#outcome()} is present, and again whenever the outcome or the
 * selection changes. They must be quick.
 */
public interface Interaction {
    /** Adds nothing. */
    Interaction NONE = new Interaction() {};

    /** Tools for the bar above a plot. */
    default List<Tool> tools(Session session, Plot plot) {
        return List.of();
    }

    /** Points and lines that can be dragged, such as the ends of the selected peak. */
    default List<Handle> handles(Session session, Plot plot) {
        return List.of();
    }

    /** Layers that are drawn over a plot on the screen but not in reports. */
    default List<Layer> overlays(Session session, Plot plot) {
        return List.of();
    }

    /** The context menu at a place in a plot. It is followed by the {@link #rowMenu} of the row at that place. */
    default List<MenuEntry> plotMenu(Session session, Plot plot, Pointer at) {
        return List.of();
    }

    /** The context menu of a row, in its table and in plots. */
    default List<MenuEntry> rowMenu(Session session, RowRef row) {
        return List.of();
    }

    /** Buttons above the picture that act on the whole result. */
    default List<MenuEntry> buttons(Session session) {
        return List.of();
    }

    /**
     * Groups a result's plots into pages. The plots of a page are stacked, and zoom together where their x axes agree.
     * Unless overridden, a plot shares a page with the next if that shows another quantity over the same x axis.
     */
    default List<List<Plot>> pages(Result result) {
        List<List<Plot>> pages = new ArrayList<>();
        List<Plot> plots = result.parts(Plot.class);
        int next = 0;
        while (next < plots.size()) {
            Plot first = plots.get(next);
            Plot second = plots.get(Math.min(next + 1, plots.size() - 1));
            boolean pair = first.x().heading().equals(second.x().heading())
                    && !first.y().heading().equals(second.y().heading());
            pages.add(pair ? List.of(first, second) : List.of(first));
            next += pair ? 2 : 1;
        }
        return pages;
    }

    /**
     * The job for files that are opened or dropped in this perspective; empty to let the workbench choose. Unlike the
     * other methods it is called with or without an outcome.
     */
    default Optional<Job> jobFor(Session session, List<Path> files) {
        return Optional.empty();
    }
}
