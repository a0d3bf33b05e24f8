package org.eluate.plots;

import java.util.Optional;
import org.eluate.core.plot.RowRef;

/** One drawing of a {@link Figure}: where things came to lie. Not for plug-ins to implement. */
public interface Frame {
    /** The area within the axes. */
    Box area();

    /** What is shown. */
    Viewport view();

    /** The pixel of a value of x. */
    double pixelX(double x);

    /** The pixel of a value of y. */
    double pixelY(double y);

    /** The value of x at a pixel. */
    double valueX(double pixel);

    /** The value of y at a pixel. */
    double valueY(double pixel);

    /** The row for which the piece at a pixel stands. */
    Optional<RowRef> rowAt(double pixelX, double pixelY);

    /** The values at a pixel with their units, as precise as a pixel is. */
    String readOut(double pixelX, double pixelY);

    /** The viewport that a box of pixels covers; for zooming and panning, on logarithmic axes too. */
    default Viewport viewOf(Box pixels) {
        return new Viewport(
                valueX(pixels.left()), valueX(pixels.right()), valueY(pixels.bottom()), valueY(pixels.top()));
    }
}
