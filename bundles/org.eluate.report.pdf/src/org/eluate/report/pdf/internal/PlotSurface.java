package org.eluate.report.pdf.internal;

import org.eluate.plots.Box;
import org.eluate.plots.Surface;

/** A place on a page, seen by a plot as pixels. */
record PlotSurface(Page page, double left, double top, Type type) implements Surface {
    static final double POINTS_PER_PIXEL = 0.6;

    @Override
    public double textWidth(String text) {
        return type.width(text) / POINTS_PER_PIXEL;
    }

    @Override
    public int density() {
        return 3;
    }

    @Override
    public double textHeight() {
        return type.lineHeight() / POINTS_PER_PIXEL;
    }

    @Override
    public void text(String text, double x, double y, int rgb) {
        page.text(text, across(x), down(y), type.coloured(rgb));
    }

    @Override
    public void textUpwards(String text, double x, double y, int rgb) {
        page.textUpwards(text, across(x), down(y), type.coloured(rgb));
    }

    @Override
    public void line(double[] points, int rgb, double width, boolean dashed) {
        page.line(onPage(points), rgb, width * POINTS_PER_PIXEL, dashed);
    }

    @Override
    public void fill(double[] points, int rgb, double opacity) {
        page.fill(onPage(points), rgb, opacity);
    }

    @Override
    public void image(int[] rgb, int columns, int rows, Box box) {
        page.image(
                rgb,
                columns,
                rows,
                new Box(across(box.left()), down(box.top()), across(box.right()), down(box.bottom())));
    }

    private double[] onPage(double[] pixels) {
        double[] points = new double[pixels.length];
        for (int i = 0; i < pixels.length; i += 2) {
            points[i] = across(pixels[i]);
            points[i + 1] = down(pixels[i + 1]);
        }
        return points;
    }

    private double across(double x) {
        return left + x * POINTS_PER_PIXEL;
    }

    private double down(double y) {
        return top + y * POINTS_PER_PIXEL;
    }
}
