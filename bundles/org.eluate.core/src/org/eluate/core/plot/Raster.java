package org.eluate.core.plot;

/** A grid of values for a {@link Layer.Image}. It must not change. Row 0 is at the bottom; NaN is left blank. */
public interface Raster {
    /** The count of cells along x. */
    int columns();

    /** The count of cells along y. */
    int rows();

    /** The value of one cell. */
    double value(int column, int row);
}
