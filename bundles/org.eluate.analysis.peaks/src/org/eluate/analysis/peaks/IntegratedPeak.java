package org.eluate.analysis.peaks;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eluate.core.plot.Series;
import org.eluate.core.signal.Peak;

/**
 * A peak with its name and everything measured on it.
 *
 * @param name the compound, or an empty string
 * @param figures those that the peak allows; a fused peak, for one, may have no width at 5 %
 * @param outline the closed border of what was integrated, in minutes and the signal's unit
 */
public record IntegratedPeak(Peak peak, String name, List<Flag> flags, Map<Figure, Double> figures, Series outline) {

    /** Something to know about a peak before using its area. */
    public enum Flag {
        /** The detector was saturated, so area and height are too small. */
        CLIPPED,
        /** Part of it was not recorded, and is bridged by a straight line. */
        GAP,
        /** The run starts or ends on it. */
        TRUNCATED,
        /** Its area is that of a fitted curve. */
        FITTED,
        /** It was edited by hand. */
        MANUAL;

        /** Whether the area is known to be wrong or incomplete. */
        public boolean spoilsArea() {
            return this == CLIPPED || this == GAP || this == TRUNCATED;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public IntegratedPeak {
        flags = List.copyOf(flags);
        Map<Figure, Double> copy = new EnumMap<>(Figure.class);
        copy.putAll(figures);
        copy.values().removeIf(value -> !Double.isFinite(value));
        figures = Collections.unmodifiableMap(copy);
    }

    /** The time of the apex. */
    public double rtMin() {
        return peak.rtMin();
    }

    /** In signal × seconds; negative for a dip. */
    public double area() {
        return peak.area();
    }

    /** Of the apex above the baseline; negative for a dip. */
    public double height() {
        return peak.height();
    }

    /** A figure, or NaN if the peak does not allow it. */
    public double figure(Figure figure) {
        return figures.getOrDefault(figure, Double.NaN);
    }
}
