package org.eluate.core.plot;

/**
 * How the values of an image become colours.
 *
 * @param heading the title of the colour bar, with its unit
 * @param low the value at the first colour, or NaN for the least value
 * @param high the value at the last colour, or NaN for the greatest
 */
public record ColourScale(String heading, Palette palette, Stretch stretch, double low, double high) {
    /** A run of colours whose lightness changes evenly. */
    public enum Palette {
        /** Dark violet through green to yellow. */
        VIRIDIS,
        /** Black through red to pale yellow. */
        INFERNO,
        /** White to dark blue, for print. */
        BLUES,
        /** White to black. */
        GREY,
        /** Blue through white to red, for differences. */
        DIVERGING
    }

    /** How values are spread over the colours. */
    public enum Stretch {
        /** Evenly. */
        LINEAR,
        /** By the square root, which lifts small peaks. */
        SQRT,
        /** By the logarithm, which lifts them more. */
        LOG
    }
}
