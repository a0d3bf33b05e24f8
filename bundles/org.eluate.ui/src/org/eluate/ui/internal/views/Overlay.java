package org.eluate.ui.internal.views;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Style;
import org.eluate.core.report.Outcome;
import org.eluate.ui.Workspace;
import org.eluate.ui.internal.data.Drafts;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.internal.session.Batch;
import org.eluate.ui.internal.session.Sessions;
import org.eluate.ui.widgets.PlotPanel;

/** Shows a result's plots, and on request lays over them the traces of the other files of the batch. */
final class Overlay {
    private final PlotPanel panel;
    private final ResultHeadline headline;
    private List<Path> subject = List.of();
    private int overlaid;

    Overlay(PlotPanel panel, ResultHeadline headline) {
        this.panel = panel;
        this.headline = headline;
        headline.onOverlay(this::showIfOthersChanged);
        Workspace.onChange(panel, this::showIfOthersChanged);
    }

    void show(Outcome outcome) {
        List<Outcome> others = others(outcome);
        overlaid = others.size();
        panel.show(Sessions.active().domain().interaction().get().pages(outcome.result()).stream()
                .map(page ->
                        page.stream().map(plot -> with(plot, outcome, others)).toList())
                .toList());
        List<Path> files = Sessions.active().batch().jobs().stream()
                .flatMap(job -> job.inputs().values().stream().flatMap(List::stream))
                .filter(file -> !Drafts.isDraft(file))
                .toList();
        if (!subject.containsAll(files)) {
            panel.resetZoom();
        }
        subject = files;
    }

    private void showIfOthersChanged() {
        Workspace.session()
                .outcome()
                .filter(outcome -> others(outcome).size() != overlaid)
                .ifPresent(this::show);
    }

    private List<Outcome> others(Outcome shown) {
        return headline.wantsOverlay()
                ? Workspace.session().outcomes().stream()
                        .filter(each -> each != shown)
                        .toList()
                : List.of();
    }

    private static Plot with(Plot plot, Outcome shown, List<Outcome> others) {
        Optional<Layer.Line> own = trace(plot);
        if (own.isEmpty() || others.isEmpty()) {
            return plot;
        }
        List<Layer> layers = new ArrayList<>();
        Iterator<Style> styles = freeStyles(plot, own.get());
        for (Outcome other : others) {
            // A trace in another unit would be misread on this axis.
            other.result().parts(Plot.class).stream()
                    .filter(each -> each.key().equals(plot.key())
                            && each.y().unit().equals(plot.y().unit()))
                    .flatMap(each -> trace(each).stream())
                    .forEach(line -> layers.add(new Layer.Line(name(other), line.series(), styles.next())));
        }
        if (layers.size() < others.size()) {
            Windows.status("Traces in another unit than " + plot.y().unit() + " are not overlaid.");
        }
        plot.layers()
                .forEach(layer -> layers.add(
                        layer == own.get()
                                ? new Layer.Line(name(shown), own.get().series(), Style.INK)
                                : layer));
        return new Plot(plot.key(), plot.title(), plot.x(), plot.y(), plot.top(), layers);
    }

    /** The styles of data series that the plot's other lines, and the ink of its own trace, leave. */
    private static Iterator<Style> freeStyles(Plot plot, Layer.Line own) {
        Set<Style> taken = new HashSet<>(Set.of(Style.INK));
        for (Layer layer : plot.layers()) {
            if (layer != own
                    && layer instanceof Layer.Line line
                    && !line.style().broken()) {
                taken.add(line.style());
            }
        }
        return IntStream.iterate(0, index -> index + 1)
                .mapToObj(Style::series)
                .filter(style -> !taken.contains(style))
                .iterator();
    }

    private static String name(Outcome outcome) {
        return Batch.subject(outcome.provenance().job());
    }

    private static Optional<Layer.Line> trace(Plot plot) {
        return plot.layers().stream()
                .flatMap(layer -> layer instanceof Layer.Line line ? Stream.of(line) : Stream.<Layer.Line>empty())
                .max(Comparator.comparingInt(line -> line.series().size()));
    }
}
