package org.eluate.core.plot;

import java.util.List;

/**
 * How a layer looks.
 *
 * @param rgb its colour as {@code 0xRRGGBB}
 * @param broken whether lines are dashed
 * @param outlined whether markers, regions and bars are left unfilled
 */
public record Style(int rgb, boolean broken, boolean outlined) {
    /** Near black, for a single trace and for text. */
    public static final Style INK = solid(0x1F2933);

    /** Grey, for what is only background. */
    public static final Style MUTED = solid(0x8A949E);

    /** Vermilion, for limits and for what breaks them. */
    public static final Style ALERT = solid(0xD55E00);

    // From the palette of Okabe and Ito, which stays distinct with every common kind of colour blindness.
    private static final List<Integer> SERIES = List.of(0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0x1F2933);

    /** The style of the n-th data series, from 0. When the colours run out they return dashed. */
    public static Style series(int index) {
        return new Style(SERIES.get(index % SERIES.size()), index / SERIES.size() % 2 == 1, false);
    }

    private static Style solid(int rgb) {
        return new Style(rgb, false, false);
    }

    /** This style with dashed lines. */
    public Style dashed() {
        return new Style(rgb, true, outlined);
    }

    /** This style without fill, as for an excluded point. */
    public Style hollow() {
        return new Style(rgb, broken, true);
    }
}
