package org.eluate.ui.internal.plot;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Set;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Display;
import org.eluate.plots.Box;
import org.eluate.plots.Figure;
import org.eluate.plots.Surface;
import org.eluate.plots.Viewport;
import org.eluate.ui.widgets.Look;

/** Draws a figure with more pixels than a screen has: 2,700 across, which is 400 dpi on the width of a page. */
final class PrintImage implements Surface {
    private static final int WIDTH = 900;
    private static final int DENSITY = 3;

    private final Surface fine;

    private PrintImage(Surface fine) {
        this.fine = fine;
    }

    static byte[] png(Figure figure, Viewport view) {
        Display display = Display.getCurrent();
        int height = figure.heightFor(WIDTH);
        Font small = Look.font(0, SWT.NORMAL);
        Font font = FontDescriptor.createFrom(small)
                .setHeight(DENSITY * small.getFontData()[0].getHeight())
                .createFont(display);
        Image image = new Image(display, DENSITY * WIDTH, DENSITY * height);
        GC gc = new GC(image);
        try {
            gc.setBackground(Look.PAPER);
            gc.fillRectangle(image.getBounds());
            gc.setFont(font);
            figure.draw(new PrintImage(new SwtSurface(gc)), WIDTH, height, view, Set.of());
            ImageLoader encoder = new ImageLoader();
            encoder.data = new ImageData[] {image.getImageData()};
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            encoder.save(bytes, SWT.IMAGE_PNG);
            return bytes.toByteArray();
        } finally {
            gc.dispose();
            image.dispose();
            font.dispose();
        }
    }

    @Override
    public int density() {
        return DENSITY;
    }

    @Override
    public double textWidth(String text) {
        return fine.textWidth(text) / DENSITY;
    }

    @Override
    public double textHeight() {
        return fine.textHeight() / DENSITY;
    }

    @Override
    public void text(String text, double x, double y, int rgb) {
        fine.text(text, DENSITY * x, DENSITY * y, rgb);
    }

    @Override
    public void textUpwards(String text, double x, double y, int rgb) {
        fine.textUpwards(text, DENSITY * x, DENSITY * y, rgb);
    }

    @Override
    public void line(double[] points, int rgb, double width, boolean dashed) {
        fine.line(magnified(points), rgb, DENSITY * width, dashed);
    }

    @Override
    public void fill(double[] points, int rgb, double opacity) {
        fine.fill(magnified(points), rgb, opacity);
    }

    @Override
    public void image(int[] rgb, int columns, int rows, Box box) {
        Box large = new Box(DENSITY * box.left(), DENSITY * box.top(), DENSITY * box.right(), DENSITY * box.bottom());
        fine.image(rgb, columns, rows, large);
    }

    private static double[] magnified(double[] points) {
        return Arrays.stream(points).map(each -> DENSITY * each).toArray();
    }
}
