package org.eluate.ui.internal.plot;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.eluate.plots.Box;
import org.eluate.plots.Surface;
import org.eluate.ui.widgets.Look;

/** Draws a figure with SWT. */
public final class SwtSurface implements Surface {
    private static final int[] DASHES = {5, 4};
    private static final PaletteData DIRECT = new PaletteData(0xFF0000, 0xFF00, 0xFF);
    private final GC gc;

    // Laying out a figure asks for the same few measures hundreds of times, and each is a costly call.
    private final Map<String, Integer> widths = new HashMap<>();
    private final int lineHeight;

    /** Draws in the font that the GC has now. */
    public SwtSurface(GC gc) {
        this.gc = gc;
        lineHeight = gc.getFontMetrics().getHeight();
        gc.setAntialias(SWT.ON);
    }

    @Override
    public double textWidth(String text) {
        return widths.computeIfAbsent(text, unmeasured -> gc.stringExtent(unmeasured).x);
    }

    @Override
    public double textHeight() {
        return lineHeight;
    }

    @Override
    public void text(String text, double x, double y, int rgb) {
        gc.setForeground(Look.colour(rgb));
        gc.drawString(text, (int) Math.round(x), (int) Math.round(y), true);
    }

    @Override
    public void textUpwards(String text, double x, double y, int rgb) {
        Transform turned = new Transform(gc.getDevice());
        try {
            turned.translate(Math.round(x), Math.round(y));
            turned.rotate(-90);
            gc.setTransform(turned);
            text(text, 0, 0, rgb);
        } finally {
            gc.setTransform(null);
            turned.dispose();
        }
    }

    @Override
    public void line(double[] points, int rgb, double width, boolean dashed) {
        if (!dashed && width <= 1 && ColumnSpans.suits(points)) {
            gc.setBackground(Look.colour(rgb));
            ColumnSpans.fill(points, gc);
            return;
        }
        gc.setForeground(Look.colour(rgb));
        gc.setLineAttributes(new LineAttributes((float) width, SWT.CAP_FLAT, SWT.JOIN_BEVEL));
        gc.setLineDash(dashed ? DASHES : null);
        trace(isStraight(points) ? Arrays.stream(points).map(Math::floor).toArray() : points, gc::drawPath);
    }

    @Override
    public void fill(double[] points, int rgb, double opacity) {
        gc.setBackground(Look.colour(rgb));
        gc.setAlpha((int) Math.round(255 * opacity));
        trace(points, gc::fillPath);
        gc.setAlpha(255);
    }

    @Override
    public void image(int[] rgb, int columns, int rows, Box box) {
        ImageData data = new ImageData(columns, rows, 32, DIRECT);
        data.setPixels(0, 0, columns * rows, rgb, 0);
        int left = (int) Math.round(box.left());
        int top = (int) Math.round(box.top());
        int width = (int) Math.round(box.right()) - left;
        int height = (int) Math.round(box.bottom()) - top;
        Image image = new Image(gc.getDevice(), data);
        try {
            gc.setInterpolation(SWT.NONE);
            gc.drawImage(image, 0, 0, columns, rows, left, top, Math.max(1, width), Math.max(1, height));
        } finally {
            image.dispose();
        }
    }

    // Axes and grid lines are sharp only on whole pixels.
    private static boolean isStraight(double[] points) {
        return points.length == 4 && (points[0] == points[2] || points[1] == points[3]);
    }

    private void trace(double[] points, Consumer<Path> painter) {
        if (points.length < 4) {
            return;
        }
        Path path = new Path(gc.getDevice());
        try {
            path.moveTo((float) points[0], (float) points[1]);
            for (int i = 2; i < points.length; i += 2) {
                path.lineTo((float) points[i], (float) points[i + 1]);
            }
            painter.accept(path);
        } finally {
            path.dispose();
        }
    }
}
