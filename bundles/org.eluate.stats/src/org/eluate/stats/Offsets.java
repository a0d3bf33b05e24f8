package org.eluate.stats;

import java.math.BigDecimal;
import java.util.Arrays;

/** Subtracts a common origin from measurements without losing the digits in which they differ. */
final class Offsets {
    private static final double CLOSE = 1e-4;

    private Offsets() {}

    static double[] from(double origin, double[] values) {
        double reach = CLOSE * Math.abs(origin);
        if (!Double.isFinite(origin) || !Arrays.stream(values).allMatch(value -> Math.abs(value - origin) < reach)) {
            return Arrays.stream(values).map(value -> value - origin).toArray();
        }
        // Measurements are written in decimal. Where they share their leading digits, the error of their binary form
        // would be a large part of their differences, so those are taken in decimal.
        BigDecimal decimalOrigin = BigDecimal.valueOf(origin);
        return Arrays.stream(values)
                .map(value -> BigDecimal.valueOf(value).subtract(decimalOrigin).doubleValue())
                .toArray();
    }
}
