package org.eluate.plots.internal;

import org.eluate.core.plot.ColourScale;

/** Gives each value of an image its colour. */
final class Colours {
    static final int WHITE = 0xFFFFFF;

    private static final int STEPS = 512;
    private static final double LOG_SPAN = 1000;

    private final ColourScale scale;
    private final double low;
    private final double high;
    private final double logSpan;
    private final double logOfWhole;
    private final int[] table = new int[STEPS];

    Colours(ColourScale scale, Range data) {
        this.scale = scale;
        double least = Double.isNaN(scale.low()) ? data.isEmpty() ? 0 : data.low() : scale.low();
        double most = Double.isNaN(scale.high()) ? data.isEmpty() ? 1 : data.high() : scale.high();
        double reach = Math.max(Math.abs(least), Math.abs(most));
        low = isDiverging() ? -reach : least;
        high = isDiverging() ? reach : most;
        // A true logarithm needs a floor above zero; without one, three decades are shown.
        logSpan = scale.low() > 0 && low > 0 && high > low ? high / low - 1 : LOG_SPAN;
        logOfWhole = Math.log(1 + logSpan);
        int[] stops = stops(scale.palette());
        for (int i = 0; i < STEPS; i++) {
            double position = i * (stops.length - 1.0) / (STEPS - 1);
            int before = Math.min((int) position, stops.length - 2);
            table[i] = blend(stops[before], stops[before + 1], position - before);
        }
    }

    // Viridis and inferno are van der Walt and Smith's (CC0); blues and the diverging run follow ColorBrewer.
    private static int[] stops(ColourScale.Palette palette) {
        return switch (palette) {
            case VIRIDIS ->
                new int[] {0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725};
            case INFERNO ->
                new int[] {0x000004, 0x210C4A, 0x57106E, 0x8A226A, 0xBC3754, 0xE45A31, 0xF98E09, 0xF9CB35, 0xFCFFA4};
            case BLUES -> new int[] {WHITE, 0xC6DBEF, 0x6BAED6, 0x2171B5, 0x08306B};
            case GREY -> new int[] {WHITE, 0};
            case DIVERGING -> new int[] {0x2166AC, 0x92C5DE, WHITE, 0xF4A582, 0xB2182B};
        };
    }

    private static int blend(int first, int second, double share) {
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            rgb |= (int) Math.round((first >> shift & 0xFF) * (1 - share) + (second >> shift & 0xFF) * share) << shift;
        }
        return rgb;
    }

    boolean isDiverging() {
        return scale.palette() == ColourScale.Palette.DIVERGING;
    }

    double low() {
        return low;
    }

    double high() {
        return high;
    }

    int of(double value) {
        return Double.isNaN(value) ? WHITE : at(share(value));
    }

    int at(double share) {
        return table[(int) (share * (STEPS - 1))];
    }

    /** How far along the colours a value lies, from 0 to 1. */
    double share(double value) {
        double even = high > low ? Math.max(0, Math.min(1, (value - low) / (high - low))) : 0.5;
        return isDiverging() ? 0.5 + Math.signum(even - 0.5) * stretched(Math.abs(2 * even - 1)) / 2 : stretched(even);
    }

    private double stretched(double even) {
        return switch (scale.stretch()) {
            case LINEAR -> even;
            case SQRT -> Math.sqrt(even);
            case LOG -> even == 0 ? 0 : Math.min(1, Math.log(1 + logSpan * even) / logOfWhole);
        };
    }
}
