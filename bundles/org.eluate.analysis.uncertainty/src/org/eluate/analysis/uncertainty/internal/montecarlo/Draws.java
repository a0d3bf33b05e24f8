package org.eluate.analysis.uncertainty.internal.montecarlo;

import org.apache.commons.math3.util.FastMath;

/**
 * Seeded random numbers: SplitMix64, and normal deviates by the ziggurat of Marsaglia and Tsang. The JDK does not
 * promise the same normal deviates from one release to the next, and a stored result must be reproducible for years.
 */
final class Draws {
    private static final long INCREMENT = 0x9E3779B97F4A7C15L;
    private static final int LAYERS = 256;
    private static final double TAIL_START = 3.6541528853610088;
    private static final double LAYER_AREA = 4.928673233974658e-3;

    /** The right edge of each layer from the base upwards, and the density there. */
    private static final double[] EDGES = new double[LAYERS + 1];

    private static final double[] HEIGHTS = new double[LAYERS + 1];

    static {
        EDGES[0] = LAYER_AREA / density(TAIL_START);
        EDGES[1] = TAIL_START;
        for (int i = 1; i < LAYERS; i++) {
            HEIGHTS[i] = density(EDGES[i]);
            EDGES[i + 1] = i + 1 == LAYERS ? 0 : Math.sqrt(-2 * StrictMath.log(LAYER_AREA / EDGES[i] + HEIGHTS[i]));
        }
        HEIGHTS[LAYERS] = 1;
    }

    private long state;

    /** One of the streams of a seed. Each has its own stretch of 2⁴⁰ numbers, so no two overlap. */
    Draws(long seed, int stream) {
        state = mix(seed) + ((long) stream << 40) * INCREMENT;
    }

    /** Uniform between 0 and 1, excluding both. */
    double uniform() {
        return ((next() >>> 12) + 0.5) * 0x1p-52;
    }

    /** Fills an array with normal deviates. */
    void normal(double[] into, double mean, double sd) {
        int i = 0;
        while ((i = fillWhileInside(into, i, mean, sd)) < into.length) {
            into[i++] = mean + sd * finishOutside(mix(state));
        }
    }

    /** Student's t by Bailey's polar method. */
    double student(double dof) {
        while (true) {
            double x = 2 * uniform() - 1;
            double y = 2 * uniform() - 1;
            double w = x * x + y * y;
            if (w < 1) {
                return x * Math.sqrt(dof * FastMath.expm1(-2 / dof * FastMath.log(w)) / w);
            }
        }
    }

    // All but 1.5 % of the draws lie wholly under the curve. This loop calls nothing, so its state stays in registers.
    private int fillWhileInside(double[] into, int from, double mean, double sd) {
        long counter = state;
        int i = from;
        for (; i < into.length; i++) {
            counter += INCREMENT;
            long bits = mix(counter);
            int layer = (int) bits & (LAYERS - 1);
            double x = signedFraction(bits) * EDGES[layer];
            if (Math.abs(x) >= EDGES[layer + 1]) {
                break;
            }
            into[i] = mean + sd * x;
        }
        state = counter;
        return i;
    }

    private double finishOutside(long firstBits) {
        for (long bits = firstBits; ; bits = next()) {
            int layer = (int) bits & (LAYERS - 1);
            double x = signedFraction(bits) * EDGES[layer];
            if (Math.abs(x) < EDGES[layer + 1]) {
                return x;
            } else if (layer == 0) {
                return Math.copySign(tail(), x);
            } else if (HEIGHTS[layer] + uniform() * (HEIGHTS[layer + 1] - HEIGHTS[layer]) < density(x)) {
                return x;
            }
        }
    }

    private double tail() {
        while (true) {
            double beyond = -StrictMath.log(uniform()) / TAIL_START;
            if (-2 * StrictMath.log(uniform()) > beyond * beyond) {
                return TAIL_START + beyond;
            }
        }
    }

    private long next() {
        state += INCREMENT;
        return mix(state);
    }

    // The top 52 bits as the mantissa of a number from 2 to 4, which is much faster than converting a long.
    private static double signedFraction(long bits) {
        return Double.longBitsToDouble(bits >>> 12 | 0x4000000000000000L) - 3;
    }

    private static double density(double x) {
        return FastMath.exp(-x * x / 2);
    }

    private static long mix(long value) {
        long z = (value ^ value >>> 30) * 0xBF58476D1CE4E5B9L;
        z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
        return z ^ z >>> 31;
    }
}
