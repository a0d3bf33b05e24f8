package org.eluate.analysis.gcxgc;

import org.eluate.core.plot.Raster;

/**
 * A trace seen as an image: a column for each modulation, with second-dimension time upwards. It copies nothing, so
 * that another phase costs nothing. Values between samples are interpolated; beyond the trace they are NaN.
 */
public interface Folded extends Raster {

    /**
     * A place in the image.
     *
     * @param rt1Min the first-dimension retention time, in minutes
     * @param rt2S the second-dimension retention time, in seconds above the lower edge
     */
    record Place(double rt1Min, double rt2S) {}

    /** The seconds from the start of a modulation to the lower edge. */
    double phase();

    /** The height of the image in seconds. */
    double period();

    /** The value of the cell that holds a place, which may lie outside the image. */
    double value(Place place);

    /** The first-dimension time at a column, which may be fractional, in minutes. */
    double rt1Min(double column);

    /** The second-dimension time at a row, which may be fractional, in seconds. */
    double rt2S(double row);

    /** The row nearest to a second-dimension time; it may lie outside the image. */
    int row(double rt2S);
}
