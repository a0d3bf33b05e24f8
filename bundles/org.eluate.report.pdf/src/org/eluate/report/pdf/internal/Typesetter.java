package org.eluate.report.pdf.internal;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Style;
import org.eluate.plots.Box;
import org.eluate.plots.Figure;
import org.eluate.report.Block;

/** Sets the blocks of a report on pages. */
final class Typesetter {
    private static final double SPACE = 7;
    private static final double[] TITLE_SIZES = {15, 11.5, 9.5, 8.5};
    private static final int PLOT_PIXELS = (int) (Flow.WIDTH / PlotSurface.POINTS_PER_PIXEL);
    private static final double LEAST_PLOT_SHARE = 0.8;
    private static final int MOST_POINTS_OF_A_SMALL_PLOT = 300;
    private static final int MOST_NAMES_OF_A_SMALL_PLOT = 6;

    private final PDDocument document;
    private final PDDocumentOutline outline = new PDDocumentOutline();
    private final Type body;
    private final Type bold;
    private final Type small;

    Typesetter(PDDocument document) throws IOException {
        this.document = document;
        body = new Type(new Typeface(document, "DejaVuSans.ttf"), 8.2, Style.INK.rgb());
        bold = new Type(new Typeface(document, "DejaVuSans-Bold.ttf"), 8.2, Style.INK.rgb());
        small = body.sized(6.4).coloured(0x52606D);
        document.getDocumentCatalog().setDocumentOutline(outline);
    }

    /** Sets one result, whose first block is its title, on pages of its own. */
    void set(List<Block> blocks, String laboratory) {
        Flow flow = new Flow(document);
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            List<Plot> beside = blocks.stream()
                    .skip(i)
                    .limit(2)
                    .flatMap(Typesetter::smallPlot)
                    .toList();
            if (block instanceof Block.Title title) {
                flow.need(title.newPage() ? Page.HEIGHT : keptTogether(blocks.subList(i, blocks.size())));
                set(title, flow);
            } else if (block instanceof Block.Text text) {
                flow.write(text.text(), text.small() ? small : body);
                flow.advance(text.small() ? SPACE / 2 : SPACE);
            } else if (block instanceof Block.Warnings warnings) {
                set(warnings, flow);
            } else if (beside.size() == 2) {
                setPlots(beside, flow);
                i++;
            } else if (block instanceof Block.Picture picture) {
                setPlots(List.of(picture.plot()), flow);
            } else if (block instanceof Block.Grid grid) {
                new GridSetter(grid, body, bold).set(flow);
                flow.advance(SPACE + 2);
            }
        }
        String title = ((Block.Title) blocks.get(0)).text();
        flow.finish(laboratory.isBlank() ? title : laboratory + "  ·  " + title, small);
    }

    /** The room that the first blocks need, so that no heading is left alone at the foot of a page. */
    private double keptTogether(List<Block> blocks) {
        if (blocks.isEmpty()) {
            return 0;
        } else if (blocks.get(0) instanceof Block.Text text) {
            boolean leadIn = !text.small()
                    && body.wrap(text.text(), Flow.WIDTH).size() <= 2
                    && blocks.size() > 1
                    && (blocks.get(1) instanceof Block.Picture || blocks.get(1) instanceof Block.Grid);
            return 3 * body.lineHeight() + (leadIn ? keptTogether(blocks.subList(1, blocks.size())) : 0);
        } else if (blocks.get(0) instanceof Block.Title) {
            return 4 * SPACE + keptTogether(blocks.subList(1, blocks.size()));
        } else if (blocks.get(0) instanceof Block.Picture picture) {
            return leastRoom(new Figure(picture.plot()));
        }
        return blocks.get(0) instanceof Block.Grid grid ? new GridSetter(grid, body, bold).leastRoom() : 4 * SPACE;
    }

    private void set(Block.Title title, Flow flow) {
        flow.skip(title.level() == 1 ? SPACE : SPACE / 2);
        flow.write(title.text(), bold.sized(TITLE_SIZES[Math.min(title.level(), TITLE_SIZES.length - 1)]));
        if (title.level() == 1) {
            flow.page()
                    .line(new double[] {Flow.LEFT, flow.y(), Flow.LEFT + Flow.WIDTH, flow.y()}, 0xC9D1D9, 0.7, false);
            flow.advance(SPACE / 2);
        }
        flow.advance(2);
        if (title.level() <= 1) {
            PDOutlineItem bookmark = new PDOutlineItem();
            bookmark.setTitle(title.text());
            bookmark.setDestination(flow.page().target());
            outline.addLast(bookmark);
        }
    }

    private void set(Block.Warnings warnings, Flow flow) {
        double indent = 20;
        double height = body.lineHeight() + 2;
        flow.skip(SPACE / 2);
        for (String sentence : warnings.sentences()) {
            String sign = "⚠";
            for (String line : body.wrap(sentence, Flow.WIDTH - indent - SPACE)) {
                flow.need(height);
                Box band = new Box(Flow.LEFT, flow.y(), Flow.LEFT + Flow.WIDTH, flow.y() + height + 0.3);
                flow.page().fill(band.outline(), 0xFFF4E0, 1);
                flow.page().text(sign, Flow.LEFT + 6, flow.y() + 1, bold.coloured(Style.ALERT.rgb()));
                flow.page().text(line, Flow.LEFT + indent, flow.y() + 1, body);
                flow.advance(height);
                sign = "";
            }
        }
        flow.advance(SPACE);
    }

    /** A plot of few points, which reads as well at half the width. */
    private static Stream<Plot> smallPlot(Block block) {
        if (!(block instanceof Block.Picture picture)) {
            return Stream.empty();
        }
        Plot plot = picture.plot();
        boolean wide = plot.x().kind() == Axis.Kind.HIDDEN
                || !plot.y().ticks().isEmpty()
                || plot.x().ticks().size() > MOST_NAMES_OF_A_SMALL_PLOT
                || plot.layers().stream()
                        .anyMatch(layer -> layer instanceof Layer.Image
                                || layer instanceof Layer.Bubbles
                                || layer instanceof Layer.Line line
                                        && line.series().size() > MOST_POINTS_OF_A_SMALL_PLOT);
        return wide ? Stream.empty() : Stream.of(plot);
    }

    private double leastRoom(Figure figure) {
        return bold.lineHeight() + LEAST_PLOT_SHARE * figure.heightFor(PLOT_PIXELS) * PlotSurface.POINTS_PER_PIXEL;
    }

    // A plot gives up a little of its height rather than leave a hole at the foot of a page.
    private void setPlots(List<Plot> plots, Flow flow) {
        List<Figure> figures = plots.stream().map(Figure::new).toList();
        flow.need(leastRoom(figures.get(0)));
        double width = (Flow.WIDTH - (plots.size() - 1) * SPACE) / plots.size();
        int captionLines = plots.stream()
                .mapToInt(plot -> bold.wrap(plot.title(), width).size())
                .max()
                .orElse(0);
        double top = flow.y() + captionLines * bold.lineHeight();
        double height =
                Math.min(figures.get(0).heightFor(PLOT_PIXELS) * PlotSurface.POINTS_PER_PIXEL, Flow.BOTTOM - top);
        double left = Flow.LEFT;
        for (Figure figure : figures) {
            double y = flow.y();
            for (String line : bold.wrap(figure.plot().title(), width)) {
                flow.page().text(line, left, y, bold);
                y += bold.lineHeight();
            }
            PlotSurface surface = new PlotSurface(flow.page(), left, top, body.sized(7));
            figure.draw(
                    surface,
                    width / PlotSurface.POINTS_PER_PIXEL,
                    height / PlotSurface.POINTS_PER_PIXEL,
                    figure.whole(),
                    Set.of());
            left += width + SPACE;
        }
        flow.advance(top + height + SPACE / 2 - flow.y());
    }
}
