package org.eluate.plots.internal;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.HexFormat;
import javax.imageio.ImageIO;
import org.eluate.plots.Box;
import org.eluate.plots.Markup;
import org.eluate.plots.Surface;

/** Collects a drawing as SVG. */
public final class SvgSurface implements Surface {
    private static final double FONT_SIZE = 11;
    private static final double ASCENT = 11;

    private final StringBuilder svg = new StringBuilder();

    public String finish(String title, int width, int height) {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + width + " " + height
                + "\" role=\"img\" aria-label=\"" + Markup.escape(title)
                + "\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"" + FONT_SIZE
                + "\" stroke-linejoin=\"round\">" + svg + "</svg>";
    }

    // The reader's font is unknown, so each text is given this width outright and can never collide.
    @Override
    public double textWidth(String text) {
        double ems = 0;
        for (char each : text.toCharArray()) {
            if (" .,:;'!|()[]/-ijlftrI".indexOf(each) >= 0) {
                ems += 0.3;
            } else if ("mwMW%…".indexOf(each) >= 0 || Character.isIdeographic(each)) {
                ems += 0.88;
            } else {
                ems += Character.isUpperCase(each) ? 0.69 : 0.55;
            }
        }
        return ems * FONT_SIZE;
    }

    @Override
    public int density() {
        return 2;
    }

    @Override
    public double textHeight() {
        return 14;
    }

    @Override
    public void text(String text, double x, double y, int rgb) {
        text(text, "x=\"" + number(x) + "\" y=\"" + number(y + ASCENT), rgb);
    }

    @Override
    public void textUpwards(String text, double x, double y, int rgb) {
        text(text, "transform=\"translate(" + number(x + ASCENT) + " " + number(y) + ") rotate(-90)", rgb);
    }

    private void text(String text, String place, int rgb) {
        if (!text.isEmpty()) {
            svg.append("<text " + place + "\" textLength=\"" + number(textWidth(text))
                    + "\" lengthAdjust=\"spacingAndGlyphs\" fill=\"" + colour(rgb) + "\">" + Markup.escape(text)
                    + "</text>");
        }
    }

    @Override
    public void line(double[] points, int rgb, double width, boolean dashed) {
        shape("polyline", points);
        svg.append(" fill=\"none\" stroke=\"" + colour(rgb) + "\" stroke-width=\"" + width + "\""
                + (dashed ? " stroke-dasharray=\"5 3\"/>" : "/>"));
    }

    @Override
    public void fill(double[] points, int rgb, double opacity) {
        shape("polygon", points);
        svg.append(" fill=\"" + colour(rgb) + "\" fill-opacity=\"" + opacity + "\"/>");
    }

    @Override
    public void image(int[] rgb, int columns, int rows, Box box) {
        BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, columns, rows, rgb, 0, columns);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        svg.append("<image x=\"" + number(box.left()) + "\" y=\"" + number(box.top()) + "\" width=\""
                + number(box.width()) + "\" height=\"" + number(box.height())
                + "\" preserveAspectRatio=\"none\" href=\"data:image/png;base64,"
                + Base64.getEncoder().encodeToString(png.toByteArray()) + "\"/>");
    }

    private void shape(String element, double[] points) {
        svg.append('<').append(element).append(" points=\"");
        for (int i = 0; i < points.length; i++) {
            svg.append(i == 0 ? "" : " ").append(number(points[i]));
        }
        svg.append('"');
    }

    private static double number(double pixels) {
        return Math.round(pixels * 10) / 10.0;
    }

    private static String colour(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }
}
