package org.eluate.analysis.tlc.internal;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.eluate.core.InputException;
import org.eluate.core.plot.Raster;
import org.eluate.core.settings.Settings;

/** One colour of a scanned plate, from 0 for black to 1 for white, with row 0 at the bottom. */
final class Scan implements Raster {
    private static final long MOST_PIXELS = 40_000_000;
    private static final List<String> COLOURS = List.of("red", "green", "blue");
    private static final double DARKEST = 0.5 / 255;

    private final int columns;
    private final int rows;
    private final float[] lightness;
    private final boolean bright;

    private Scan(BufferedImage image, Settings settings) {
        columns = image.getWidth();
        rows = image.getHeight();
        bright = settings.get(Densitometry.CONTRAST).equals("bright");
        lightness = new float[columns * rows];
        int colour = COLOURS.indexOf(settings.get(Densitometry.COLOUR));
        ColorModel model = image.getColorModel();
        int colours = model.getNumColorComponents();
        if (colours != 1 && model.getColorSpace().getType() != ColorSpace.TYPE_RGB) {
            throw new InputException("the image is neither grey nor RGB: save it as RGB");
        }
        // Normalised components keep all 16 bits, and bypass the gamma that getRGB applies to grey images.
        float[] parts = new float[model.getNumComponents()];
        Object pixel = image.getRaster().getDataElements(0, 0, null);
        for (int y = 0; y < rows; y++) {
            for (int x = 0; x < columns; x++) {
                model.getNormalizedComponents(image.getRaster().getDataElements(x, y, pixel), parts, 0);
                float value =
                        colours == 1 ? parts[0] : colour < 0 ? (parts[0] + parts[1] + parts[2]) / 3 : parts[colour];
                float opacity = model.hasAlpha() ? parts[colours] : 1;
                lightness[(rows - 1 - y) * columns + x] = value * opacity + (bright ? 0 : 1 - opacity);
            }
        }
    }

    static Scan read(byte[] bytes, Settings settings) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new InputException(bytes.length == 0 ? "the file is empty" : "it is no PNG, JPEG or TIFF image");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in);
                return new Scan(decode(reader), settings);
            } finally {
                reader.dispose();
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException | NegativeArraySizeException e) {
            throw new InputException("the image is cut short or damaged").causedBy(e);
        }
    }

    private static BufferedImage decode(ImageReader reader) throws IOException {
        if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
            throw new InputException("the image has more than " + MOST_PIXELS / 1_000_000
                    + " million pixels: scan it at a lower resolution");
        }
        // The JPEG reader fills the rest of a cut file with grey, and only warns.
        List<String> complaints = new ArrayList<>();
        reader.addIIOReadWarningListener(
                (source, warning) -> complaints.add(String.valueOf(warning).toLowerCase(Locale.ROOT)));
        BufferedImage image = reader.read(0);
        if (complaints.stream().anyMatch(each -> each.contains("truncated") || each.contains("premature"))) {
            throw new IOException(String.join("; ", complaints));
        }
        return image;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public int rows() {
        return rows;
    }

    /** Optical density for dark spots, in which uneven light is only an offset; lightness for bright ones. */
    @Override
    public double value(int column, int row) {
        double light = lightness[row * columns + column];
        return bright ? light : -Math.log10(Math.max(light, DARKEST));
    }

    boolean isClipped(int column, int row) {
        double light = lightness[row * columns + column];
        return bright ? light > 1 - DARKEST : light < DARKEST;
    }

    String quantity() {
        return bright ? "Lightness" : "Optical density";
    }
}
