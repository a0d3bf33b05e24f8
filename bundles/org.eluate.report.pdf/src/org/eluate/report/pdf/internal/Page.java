package org.eluate.report.pdf.internal;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.eluate.plots.Box;

/** One A4 page to draw on, in points from its top left corner. */
final class Page {
    static final double WIDTH = PDRectangle.A4.getWidth();
    static final double HEIGHT = PDRectangle.A4.getHeight();

    private static final double ASCENT = 1.0;

    private final PDDocument document;
    private final PDPage page = new PDPage(PDRectangle.A4);
    private final PDPageContentStream stream;
    private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();

    private interface Drawing {
        void run() throws IOException;
    }

    Page(PDDocument document) {
        this.document = document;
        document.addPage(page);
        try {
            stream = new PDPageContentStream(document, page);
            stream.setLineJoinStyle(1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    PDPage target() {
        return page;
    }

    void text(String text, double x, double top, Type type) {
        text(text, Matrix.getTranslateInstance((float) x, up(top + ASCENT * type.size())), type);
    }

    void textUpwards(String text, double x, double bottom, Type type) {
        text(text, Matrix.getRotateInstance(Math.PI / 2, (float) (x + ASCENT * type.size()), up(bottom)), type);
    }

    private void text(String text, Matrix place, Type type) {
        draw(() -> {
            stream.beginText();
            stream.setFont(type.face().font(), (float) type.size());
            stream.setNonStrokingColor(red(type.rgb()), green(type.rgb()), blue(type.rgb()));
            stream.setTextMatrix(place);
            stream.showText(type.face().printable(text));
            stream.endText();
        });
    }

    void line(double[] points, int rgb, double width, boolean dashed) {
        draw(() -> {
            stream.setStrokingColor(red(rgb), green(rgb), blue(rgb));
            stream.setLineWidth((float) width);
            stream.setLineDashPattern(dashed ? new float[] {3, 2} : new float[0], 0);
            trace(points);
            stream.stroke();
        });
    }

    void fill(double[] points, int rgb, double opacity) {
        draw(() -> {
            stream.saveGraphicsState();
            if (opacity < 1) {
                stream.setGraphicsStateParameters(opacities.computeIfAbsent(opacity, Page::translucent));
            }
            stream.setNonStrokingColor(red(rgb), green(rgb), blue(rgb));
            trace(points);
            stream.fill();
            stream.restoreGraphicsState();
        });
    }

    void image(int[] rgb, int columns, int rows, Box box) {
        BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, columns, rows, rgb, 0, columns);
        draw(() -> stream.drawImage(
                LosslessFactory.createFromImage(document, image),
                (float) box.left(),
                up(box.bottom()),
                (float) box.width(),
                (float) box.height()));
    }

    void finish() {
        draw(stream::close);
    }

    private void trace(double[] points) throws IOException {
        stream.moveTo((float) points[0], up(points[1]));
        for (int i = 2; i < points.length; i += 2) {
            stream.lineTo((float) points[i], up(points[i + 1]));
        }
    }

    private static PDExtendedGraphicsState translucent(double opacity) {
        PDExtendedGraphicsState state = new PDExtendedGraphicsState();
        state.setNonStrokingAlphaConstant((float) opacity);
        return state;
    }

    private static void draw(Drawing drawing) {
        try {
            drawing.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static float up(double fromTop) {
        return (float) (HEIGHT - fromTop);
    }

    private static float red(int rgb) {
        return blue(rgb >> 16);
    }

    private static float green(int rgb) {
        return blue(rgb >> 8);
    }

    private static float blue(int rgb) {
        return (rgb & 0xFF) / 255f;
    }
}
