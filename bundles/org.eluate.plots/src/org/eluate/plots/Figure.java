package org.eluate.plots;

import java.util.Set;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.plots.internal.Extents;
import org.eluate.plots.internal.Painting;
import org.eluate.plots.internal.Summaries;
import org.eluate.plots.internal.SvgSurface;

/**
 * A plot made ready to draw. Keep it while zooming: it holds the summaries that make a long trace quick to redraw
 * without losing a narrow peak. It draws no title, which is left to the caption or tab around it.
 */
public final class Figure {
    private final Plot plot;
    private final Summaries summaries = new Summaries();
    private final Viewport whole;

    /** Reads every point once, so make it off the UI thread if the plot is large. */
    public Figure(Plot plot) {
        this.plot = plot;
        this.whole = new Extents(plot, summaries).whole();
    }

    /** What is drawn. */
    public Plot plot() {
        return plot;
    }

    /** The viewport that shows everything. */
    public Viewport whole() {
        return whole;
    }

    /** The viewport between two values of x, with y fitted to what lies between them. */
    public Viewport between(double left, double right) {
        return new Extents(plot, summaries).between(left, right);
    }

    /** Draws on a white ground, which is the caller's to paint, and stresses the pieces of the selected rows. */
    public Frame draw(Surface surface, double width, double height, Viewport view, Set<RowRef> selected) {
        return new Painting(plot, summaries, surface, selected).draw(width, height, view);
    }

    /** The whole plot as an {@code svg} element. */
    public String toSvg(int width, int height) {
        SvgSurface svg = new SvgSurface();
        draw(svg, width, height, whole, Set.of());
        return svg.finish(plot.title(), width, height);
    }

    /** The height that suits a width: more for images and for long lists of categories. */
    public int heightFor(int width) {
        return Painting.heightFor(plot, width);
    }
}
