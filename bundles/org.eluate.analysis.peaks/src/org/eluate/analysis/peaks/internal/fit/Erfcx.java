package org.eluate.analysis.peaks.internal.fit;

/** The scaled complementary error function exp(x²) erfc(x), by the rational series of Weideman (1994). */
final class Erfcx {
    private static final int TERMS = 32;
    private static final double SCALE = Math.sqrt(TERMS / Math.sqrt(2));
    private static final double[] COEFFICIENTS = coefficients();

    private Erfcx() {}

    /** For x of at least 0, to about 13 digits. */
    static double of(double x) {
        double inverse = 1 / (SCALE + x);
        double z = (SCALE - x) * inverse;
        double series = 0;
        for (int n = TERMS - 1; n >= 0; n--) {
            series = series * z + COEFFICIENTS[n];
        }
        return (2 * series * inverse + 1 / Math.sqrt(Math.PI)) * inverse;
    }

    private static double[] coefficients() {
        int nodes = 2 * TERMS;
        double[] coefficients = new double[TERMS];
        for (int k = 1 - nodes; k < nodes; k++) {
            double angle = k * Math.PI / nodes;
            double t = SCALE * Math.tan(angle / 2);
            double value = Math.exp(-t * t) * (SCALE * SCALE + t * t);
            for (int n = 0; n < TERMS; n++) {
                coefficients[n] += value * Math.cos((n + 1) * angle) / (2 * nodes);
            }
        }
        return coefficients;
    }
}
