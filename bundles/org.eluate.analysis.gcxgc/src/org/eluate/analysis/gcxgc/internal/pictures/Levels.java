package org.eluate.analysis.gcxgc.internal.pictures;

import java.util.stream.IntStream;
import org.eluate.analysis.gcxgc.internal.FoldedRun;
import org.eluate.core.plot.ColourScale;
import org.eluate.core.plot.ColourScale.Palette;
import org.eluate.core.plot.ColourScale.Stretch;

/** The span of a run's signal, from its noise to its tallest peak, and how it is spread over colours and heights. */
public record Levels(double noise, double top, Stretch stretch, Palette palette) {
    private static final double MOST_RANGE = 1e5;
    private static final double CLEAR_OF_NOISE = 6;

    public Levels {
        top = top > 0 ? Math.max(top, 5 * CLEAR_OF_NOISE * noise) : 1;
        noise = Math.max(noise, top / MOST_RANGE);
    }

    static String heading(String what, FoldedRun image) {
        return image.signal().unit().isEmpty()
                ? what
                : what + " (" + image.signal().unit() + ")";
    }

    /** The value at the first colour. */
    double floor() {
        return stretch == Stretch.LOG ? 2 * noise : 0;
    }

    ColourScale scale(FoldedRun image) {
        return new ColourScale(heading("Signal", image), palette, stretch, floor(), top);
    }

    /** How high a value stands, from 0 to 1. */
    double share(double value) {
        double held = Math.min(top, Math.max(floor(), value));
        return switch (stretch) {
            case LINEAR -> held / top;
            case SQRT -> Math.sqrt(held / top);
            case LOG -> Math.log(held / floor()) / Math.log(top / floor());
        };
    }

    /** The inverse of {@link #share(double)}. */
    double value(double share) {
        return switch (stretch) {
            case LINEAR -> top * share;
            case SQRT -> top * share * share;
            case LOG -> floor() * Math.pow(top / floor(), share);
        };
    }

    /** Rising values for contour lines, the lowest clear of the noise. */
    double[] contours(int count) {
        double lowest = CLEAR_OF_NOISE * noise;
        return IntStream.range(0, count)
                .mapToDouble(i -> switch (stretch) {
                    case LINEAR -> lowest + (top - lowest) * (i + 0.25) / count;
                    case SQRT -> lowest + (top - lowest) * Math.pow((i + 0.25) / count, 2);
                    case LOG -> lowest * Math.pow(top / lowest, (double) i / count);
                })
                .toArray();
    }
}
