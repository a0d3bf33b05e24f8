package org.eluate.stats.regression;

/** The shape of a calibration curve. */
public enum Model {
    /** y = a + b x. */
    LINE(0, 1, "straight line"),
    /** y = b x. */
    LINE_THROUGH_ORIGIN(1, 1, "straight line through the origin"),
    /** y = a + b x + c x². */
    QUADRATIC(0, 2, "quadratic"),
    /** y = b x + c x². */
    QUADRATIC_THROUGH_ORIGIN(1, 2, "quadratic through the origin");

    private final int lowestPower;
    private final int degree;
    private final String words;

    Model(int lowestPower, int degree, String words) {
        this.lowestPower = lowestPower;
        this.degree = degree;
        this.words = words;
    }

    /** The model with these two properties. */
    public static Model of(boolean quadratic, boolean throughOrigin) {
        if (quadratic) {
            return throughOrigin ? QUADRATIC_THROUGH_ORIGIN : QUADRATIC;
        }
        return throughOrigin ? LINE_THROUGH_ORIGIN : LINE;
    }

    /** The lowest power of x that is fitted: 0 with an intercept, else 1. */
    public int lowestPower() {
        return lowestPower;
    }

    /** The highest power of x. */
    public int degree() {
        return degree;
    }

    /** The count of fitted coefficients. */
    public int parameters() {
        return degree - lowestPower + 1;
    }

    /** Whether the curve is free to miss the origin. */
    public boolean hasIntercept() {
        return lowestPower == 0;
    }

    /** Its name in a sentence. */
    @Override
    public String toString() {
        return words;
    }
}
