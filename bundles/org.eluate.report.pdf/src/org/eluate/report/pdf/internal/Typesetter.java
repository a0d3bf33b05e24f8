package org.eluate.report.pdf.internal;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.eluate.core.plot.Style;
import org.eluate.plots.Box;
import org.eluate.plots.Figure;
import org.eluate.report.Block;

/** Sets the blocks of a report on pages. */
final class Typesetter {
    private static final double SPACE = 7;
    private static final double[] TITLE_SIZES = {15, 11.5, 9.5, 8.5};
    private static final int PLOT_PIXELS = (int) (Flow.WIDTH / PlotSurface.POINTS_PER_PIXEL);
    private static final double LEAST_PLOT_SHARE = 0.75;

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
            if (block instanceof Block.Title title) {
                flow.need(title.newPage() ? Page.HEIGHT : keptTogether(blocks.subList(i, blocks.size())));
                set(title, flow);
            } else if (block instanceof Block.Text text) {
                flow.write(text.text(), text.small() ? small : body);
                flow.advance(text.small() ? SPACE / 2 : SPACE);
            } else if (block instanceof Block.Warnings warnings) {
                set(warnings, flow);
            } else if (block instanceof Block.Picture picture) {
                set(new Figure(picture.plot()), flow);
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
        if (blocks.isEmpty() || blocks.get(0) instanceof Block.Text) {
            return 3 * body.lineHeight();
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

    private double leastRoom(Figure figure) {
        return 2 * bold.lineHeight() + LEAST_PLOT_SHARE * figure.heightFor(PLOT_PIXELS) * PlotSurface.POINTS_PER_PIXEL;
    }

    // A plot gives up a little of its height rather than leave a hole at the foot of a page.
    private void set(Figure figure, Flow flow) {
        flow.need(leastRoom(figure));
        flow.write(figure.plot().title(), bold);
        double pixels = Math.min(figure.heightFor(PLOT_PIXELS), flow.room() / PlotSurface.POINTS_PER_PIXEL);
        PlotSurface surface = new PlotSurface(flow.page(), Flow.LEFT, flow.y(), body.sized(7));
        figure.draw(surface, PLOT_PIXELS, pixels, figure.whole(), Set.of());
        flow.advance(pixels * PlotSurface.POINTS_PER_PIXEL + SPACE);
    }
}
