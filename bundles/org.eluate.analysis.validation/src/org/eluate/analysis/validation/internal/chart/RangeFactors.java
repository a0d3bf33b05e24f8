package org.eluate.analysis.validation.internal.chart;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eluate.stats.Distribution;

/** The mean d₂ and the standard deviation d₃ of the range of n normal values, in units of their σ. */
record RangeFactors(double d2, double d3) {
    private static final double REACH = 8;
    private static final int STEPS = 800;

    /** Integrates Tippett's formulas by the trapezoidal rule. */
    static RangeFactors of(int n) {
        double step = 2 * REACH / STEPS;
        double[] above = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> Distribution.NORMAL.upperTail(i * step - REACH))
                .toArray();
        double[] allAbove = Arrays.stream(above).map(p -> Math.pow(p, n)).toArray();
        double mean = 0;
        double square = 0;
        for (int high = 0; high <= STEPS; high++) {
            double notAllBelow = 1 - Math.pow(1 - above[high], n);
            mean += step * (notAllBelow - allAbove[high]);
            for (int low = 0; low <= high; low++) {
                double spanned = notAllBelow - allAbove[low] + Math.pow(above[low] - above[high], n);
                square += (low == high ? 1 : 2) * step * step * spanned;
            }
        }
        return new RangeFactors(mean, Math.sqrt(square - mean * mean));
    }
}
