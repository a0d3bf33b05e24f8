package org.eluate.tables.parsing;

/** The double nearest to some digits times a power of ten, several times faster than the JDK finds it. */
final class ScaledDigits {
    /** From here on, one more digit could overflow. */
    static final long FULL = 100_000_000_000_000_000L;

    private static final long MOST_EXACT = 1L << 53;

    /** Far more than the error of a correction, and far less than half a unit in the last place. */
    private static final double MARGIN = 0x1p-90;

    /** The powers of ten that a double holds exactly. */
    private static final double[] TENS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private ScaledDigits() {}

    /**
     * The correctly rounded value, or NaN where this way cannot be sure of it.
     *
     * @param truncated whether further digits were dropped, so that the number lies between these and the next
     */
    static double value(long digits, boolean truncated, long power) {
        boolean usual = power <= 0 && power > -TENS.length && digits <= MOST_EXACT;
        return usual ? digits / TENS[(int) -power] : corrected(digits, truncated, power);
    }

    private static double corrected(long digits, boolean truncated, long power) {
        if (Math.abs(power) >= TENS.length) {
            return Double.NaN;
        }
        double ten = TENS[(int) Math.abs(power)];
        double high = digits;
        double rough = power < 0 ? high / ten : high * ten;
        if (digits <= MOST_EXACT) {
            return rough;
        }
        // A fused multiply-add gives the rounding error of the rough value exactly.
        double unit = power < 0 ? 1 / ten : ten;
        double error = power < 0 ? Math.fma(-rough, ten, high) * unit : Math.fma(high, ten, -rough);
        double correction = error + (digits - (long) high) * unit;
        double lower = rough + (correction - rough * MARGIN);
        double upper = rough + (correction + rough * MARGIN + (truncated ? unit : 0));
        return lower == upper ? lower : Double.NaN;
    }
}
