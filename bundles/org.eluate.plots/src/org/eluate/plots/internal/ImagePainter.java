package org.eluate.plots.internal;

import java.util.ArrayList;
import java.util.List;
import org.eluate.core.plot.Axis.Tick;
import org.eluate.core.plot.ColourScale;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Raster;
import org.eluate.core.plot.Style;
import org.eluate.plots.Box;
import org.eluate.plots.Surface;

/** Draws an image layer and its colour bar. A pixel shows the strongest cell under it, so no peak is lost. */
final class ImagePainter {
    private static final double BAR_WIDTH = 12;
    private static final double GAP = 5;
    private static final int BAR_STEPS = 128;

    private final Layer.Image image;
    private final Colours colours;
    private final Surface surface;

    ImagePainter(Layer.Image image, Summaries summaries, Surface surface) {
        this.image = image;
        this.surface = surface;
        boolean fixed = !Double.isNaN(image.scale().low() + image.scale().high());
        this.colours = new Colours(image.scale(), fixed ? new Range() : summaries.of(image.raster()));
    }

    void draw(Box area, Scale x, Scale y) {
        Raster raster = image.raster();
        Box box = new Box(
                Math.max(area.left(), Math.min(x.pixel(image.left()), x.pixel(image.right()))),
                Math.max(area.top(), Math.min(y.pixel(image.top()), y.pixel(image.bottom()))),
                Math.min(area.right(), Math.max(x.pixel(image.left()), x.pixel(image.right()))),
                Math.min(area.bottom(), Math.max(y.pixel(image.top()), y.pixel(image.bottom()))));
        int width = (int) Math.round(box.width() * surface.density());
        int height = (int) Math.round(box.height() * surface.density());
        if (width < 1 || height < 1 || raster.columns() < 1 || raster.rows() < 1) {
            return;
        }
        int[] columns = cells(x, box.left(), width, new Scale(image.left(), image.right(), 0, raster.columns(), false));
        int[] rows = cells(y, box.top(), height, new Scale(image.bottom(), image.top(), 0, raster.rows(), false));
        int[] pixels = new int[width * height];
        for (int across = 0; across < width; across++) {
            boolean asBefore = across > 0 && sameCells(columns, across);
            for (int down = 0, at = across; down < height; down++, at += width) {
                if (asBefore) {
                    pixels[at] = pixels[at - 1];
                } else if (down > 0 && sameCells(rows, down)) {
                    pixels[at] = pixels[at - width];
                } else {
                    pixels[at] = colours.of(strongest(
                            columns[2 * across], columns[2 * across + 1], rows[2 * down], rows[2 * down + 1]));
                }
            }
        }
        surface.image(pixels, width, height, box);
    }

    private static boolean sameCells(int[] cells, int pixel) {
        return cells[2 * pixel] == cells[2 * pixel - 2] && cells[2 * pixel + 1] == cells[2 * pixel - 1];
    }

    /** For each pixel, its first cell and the one after its last. */
    private int[] cells(Scale screen, double firstPixel, int pixels, Scale grid) {
        int count = (int) grid.endPixel();
        int[] cells = new int[2 * pixels];
        for (int i = 0; i < pixels; i++) {
            double one = grid.pixel(screen.value(firstPixel + (double) i / surface.density()));
            double other = grid.pixel(screen.value(firstPixel + (i + 1.0) / surface.density()));
            boolean several = Math.abs(one - other) > 1;
            long first = several ? Math.round(Math.min(one, other)) : (long) Math.floor((one + other) / 2);
            cells[2 * i] = (int) Math.max(0, Math.min(count - 1, first));
            long end = several ? Math.round(Math.max(one, other)) : first + 1;
            cells[2 * i + 1] = (int) Math.max(cells[2 * i] + 1, Math.min(count, end));
        }
        return cells;
    }

    private double strongest(int firstColumn, int endColumn, int firstRow, int endRow) {
        boolean eitherSign = colours.isDiverging();
        double strongest = Double.NaN;
        for (int column = firstColumn; column < endColumn; column++) {
            for (int row = firstRow; row < endRow; row++) {
                double value = image.raster().value(column, row);
                if (Double.isNaN(strongest)
                        || (eitherSign ? Math.abs(value) > Math.abs(strongest) : value > strongest)) {
                    strongest = value;
                }
            }
        }
        return strongest;
    }

    double barWidth(double height) {
        double widest = ticks(height).stream()
                .mapToDouble(tick -> surface.textWidth(tick.label()))
                .max()
                .orElse(0);
        return 5 * GAP + BAR_WIDTH + widest + surface.textHeight();
    }

    void drawBar(Box area) {
        Box bar = new Box(area.right() + 2 * GAP, area.top(), area.right() + 2 * GAP + BAR_WIDTH, area.bottom());
        int[] steps = new int[BAR_STEPS];
        for (int i = 0; i < BAR_STEPS; i++) {
            steps[i] = colours.at(1 - i / (BAR_STEPS - 1.0));
        }
        surface.image(steps, 1, BAR_STEPS, bar);
        surface.line(bar.outline(), Style.MUTED.rgb(), 1, false);
        double widest = 0;
        for (Tick tick : ticks(area.height())) {
            double pixel = bar.bottom() - colours.share(tick.position()) * bar.height();
            surface.line(new double[] {bar.right(), pixel, bar.right() + 3, pixel}, Style.MUTED.rgb(), 1, false);
            surface.text(tick.label(), bar.right() + GAP, pixel - surface.textHeight() / 2, Style.INK.rgb());
            widest = Math.max(widest, surface.textWidth(tick.label()));
        }
        String heading = Texts.fitted(surface, image.scale().heading(), bar.height());
        double foot = bar.bottom() - (bar.height() - surface.textWidth(heading)) / 2;
        surface.textUpwards(heading, bar.right() + 2 * GAP + widest, foot, Style.INK.rgb());
    }

    // Decades fill the room that a stretch opens between the first even ticks.
    private List<Tick> ticks(double height) {
        boolean logarithmic = image.scale().stretch() == ColourScale.Stretch.LOG
                && image.scale().low() > 0;
        List<Tick> offered =
                new ArrayList<>(Ticks.round(new Scale(colours.low(), colours.high(), 0, height, logarithmic), 50));
        if (colours.high() > 0 && !colours.isDiverging() && !logarithmic) {
            offered.addAll(Ticks.round(new Scale(colours.high() / 2000, colours.high() / 8, 0, 100, true), 50));
        }
        List<Tick> kept = new ArrayList<>();
        for (Tick tick : offered) {
            double share = colours.share(tick.position());
            boolean free = kept.stream()
                    .allMatch(other ->
                            Math.abs(colours.share(other.position()) - share) * height > 2 * surface.textHeight());
            if (free && tick.position() >= colours.low()) {
                kept.add(tick);
            }
        }
        return kept;
    }
}
