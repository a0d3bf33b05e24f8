package org.eluate.analysis.uncertainty.internal.propagation;

import java.util.Locale;
import java.util.Optional;

/** The shape of what is known about an input. */
public enum Shape {
    NORMAL("normal", Double.NaN),
    RECTANGULAR("rectangular", Math.sqrt(3)),
    TRIANGULAR("triangular", Math.sqrt(6)),
    U_SHAPED("U-shaped", Math.sqrt(2));

    private final String word;
    private final double halfWidth;

    Shape(String word, double halfWidth) {
        this.word = word;
        this.halfWidth = halfWidth;
    }

    public static Optional<Shape> named(String text) {
        return switch (text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}]", "")) {
            case "normal", "norm", "gaussian", "gauss", "n", "student", "studentt", "studentst" -> Optional.of(NORMAL);
            case "rectangular", "rectangle", "rect", "uniform", "r" -> Optional.of(RECTANGULAR);
            case "triangular", "triangle", "tri" -> Optional.of(TRIANGULAR);
            case "ushaped", "ushape", "arcsine", "arcsin", "u" -> Optional.of(U_SHAPED);
            default -> Optional.empty();
        };
    }

    /** The half-width in standard deviations; NaN for the normal distribution, which has no ends. */
    public double halfWidth() {
        return halfWidth;
    }

    @Override
    public String toString() {
        return word;
    }
}
