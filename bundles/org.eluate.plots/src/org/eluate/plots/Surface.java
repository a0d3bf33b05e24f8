package org.eluate.plots;

/**
 * Something to draw on. Coordinates are pixels from the top left, colours are {@code 0xRRGGBB}, and points come as x,
 * y, x, y. Everything arrives clipped already.
 */
public interface Surface {
    /** How many pixels of an image it can show in one of its own; more than 1 for print. */
    default int density() {
        return 1;
    }

    /** The width of a line of text. */
    double textWidth(String text);

    /** The height of a line of text. */
    double textHeight();

    /** Draws text with its top left corner at a point. */
    void text(String text, double x, double y, int rgb);

    /** Draws text turned to read upwards, with the bottom left corner of the space that it takes at a point. */
    void textUpwards(String text, double x, double y, int rgb);

    /** Draws a line through points. */
    void line(double[] points, int rgb, double width, boolean dashed);

    /** Fills a polygon, with an opacity from 0 to 1. */
    void fill(double[] points, int rgb, double opacity);

    /** Draws pixels, given row by row from the top, stretched over a box without smoothing. */
    void image(int[] rgb, int columns, int rows, Box box);
}
