package org.eluate.analysis.peaks;

import java.util.Locale;

/** What is measured on a peak. Suitability limits name a figure in lower case with hyphens. */
public enum Figure {
    /** The time of the apex. */
    RETENTION_TIME("rt_min", "Time", "min"),
    /** In signal × seconds. */
    AREA("area", "Area", ""),
    /** Of the apex above the baseline. */
    HEIGHT("height", "Height", ""),
    /** The share of the sum of all areas. Dips have none, and add nothing to that sum. */
    AREA_PERCENT("area_percent", "Area", "%"),
    /** At half height. */
    WIDTH_50("width_50_min", "Width at 50 %", "min"),
    /** At a tenth of the height. */
    WIDTH_10("width_10_min", "Width at 10 %", "min"),
    /** At a twentieth of the height. */
    WIDTH_5("width_5_min", "Width at 5 %", "min"),
    /** Between the feet of the tangents through the inflection points. */
    WIDTH_TANGENT("width_tangent_min", "Tangent width", "min"),
    /** 5.54 (tR / w50)². */
    PLATES("plates", "Plates", ""),
    /** 41.7 (tR / w10)² / (b/a + 1.25). */
    PLATES_FOLEY_DORSEY("plates_foley_dorsey", "Plates, Foley-Dorsey", ""),
    /** w5 / (2 a5), where a5 is the leading half-width at 5 %. */
    TAILING("tailing", "Tailing", ""),
    /** b/a, the trailing half-width over the leading one, at 10 %. */
    ASYMMETRY("asymmetry", "Asymmetry at 10 %", ""),
    /** From the peak before: 1.18 Δt / (w50,1 + w50,2). */
    RESOLUTION("resolution", "Resolution", ""),
    /** From the peak before: 2 Δt / (w1 + w2), with tangent widths. */
    RESOLUTION_TANGENT("resolution_tangent", "Resolution, tangent", ""),
    /** (tR − t0) / t0. */
    RETENTION_FACTOR("retention_factor", "Retention factor", ""),
    /** The retention factor over that of the peak before. */
    SELECTIVITY("selectivity", "Selectivity", ""),
    /** 2H / (peak-to-peak noise). */
    SIGNAL_TO_NOISE("signal_to_noise", "S/N", ""),
    /** The first moment. */
    MEAN_TIME("mean_min", "Mean time", "min"),
    /** The second central moment, m2. */
    VARIANCE("variance_min2", "Variance", "min²"),
    /** m3 / m2^1.5. */
    SKEW("skew", "Skew", ""),
    /** m4 / m2² − 3. */
    EXCESS("excess", "Excess", ""),
    /** Against the n-alkanes. */
    RETENTION_INDEX("retention_index", "Retention index", "");

    private final String key;
    private final String label;
    private final String unit;

    Figure(String key, String label, String unit) {
        this.key = key;
        this.label = label;
        this.unit = unit;
    }

    /** The key of its column in the peak table. */
    public String key() {
        return key;
    }

    /** Its name for people. */
    public String label() {
        return label;
    }

    /** Its unit, given that of the signal; an empty string if it has none. */
    public String unit(String signalUnit) {
        return switch (this) {
            case AREA -> (signalUnit.isEmpty() ? "signal" : signalUnit) + "·s";
            case HEIGHT -> signalUnit;
            default -> unit;
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
