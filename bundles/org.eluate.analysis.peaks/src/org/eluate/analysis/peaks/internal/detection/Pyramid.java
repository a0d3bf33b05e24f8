package org.eluate.analysis.peaks.internal.detection;

import java.util.ArrayList;
import java.util.List;

/**
 * A signal at every scale. Level 0 is the signal; each further level is the one before, smoothed and with every second
 * point. A position is an index of level 0, and may be fractional.
 */
final class Pyramid {
    private static final int FEWEST_POINTS = 12;

    private final List<double[]> levels = new ArrayList<>();

    Pyramid(double[] values) {
        double[] level = values;
        levels.add(level);
        while (level.length >= 2 * FEWEST_POINTS) {
            level = halved(level);
            levels.add(level);
        }
    }

    private static double[] halved(double[] y) {
        double[] half = new double[y.length / 2 + 1];
        int inner = half.length - 2;
        for (int j = 1; j < inner; j++) {
            int i = 2 * j;
            half[j] = (y[i - 2] + y[i + 2] + 4 * (y[i - 1] + y[i + 1]) + 6 * y[i]) / 16;
        }
        for (int j : new int[] {0, inner, inner + 1}) {
            int i = 2 * j;
            half[j] = (continued(y, i - 2)
                            + continued(y, i + 2)
                            + 4 * (continued(y, i - 1) + continued(y, i + 1))
                            + 6 * continued(y, i))
                    / 16;
        }
        return half;
    }

    // Beyond an end the signal goes on as it came, or a drift would bend there like a peak.
    private static double continued(double[] y, int index) {
        if (index >= 0 && index < y.length) {
            return y[index];
        }
        int end = index < 0 ? 0 : y.length - 1;
        int inward = index < 0 ? 1 : -1;
        double near = (y[end] + y[end + inward] + y[end + 2 * inward]) / 3;
        double far = (y[end + 3 * inward] + y[end + 4 * inward] + y[end + 5 * inward]) / 3;
        return near + (near - far) / 3 * (Math.abs(index - end) + 1);
    }

    private static double held(double[] y, int index) {
        return y[Math.max(0, Math.min(y.length - 1, index))];
    }

    int depth() {
        return levels.size();
    }

    double[] level(int level) {
        return levels.get(level);
    }

    /** The position of the last point. */
    int last() {
        return level(0).length - 1;
    }

    /** The coarsest level whose points are at most some distance apart. */
    int levelFor(double spacing) {
        return Math.max(0, Math.min(depth() - 1, Math.getExponent(spacing)));
    }

    /** The value of a level at a position; beyond the ends, the end's value. */
    double at(int level, double position) {
        double[] y = level(level);
        double scaled = position / (1 << level);
        double index = scaled < 0 ? 0 : scaled > y.length - 1 ? y.length - 1 : scaled;
        int before = Math.min(y.length - 2, (int) index);
        return y[before] + (index - before) * (y[before + 1] - y[before]);
    }

    /** The mean of the signal over as many points on either side of a position as a reach allows. */
    double mean(double position, double reach) {
        double[] y = level(0);
        int points = (int) Math.min(reach, Math.min(position, last() - position));
        if (points < 1) {
            return at(0, position);
        }
        int centre = (int) position;
        double sum = 0;
        for (int i = centre - points; i <= centre + points; i++) {
            sum += y[i];
        }
        double shift = (position - centre) * (held(y, centre + points + 1) - y[centre - points]);
        return (sum + shift) / (2 * points + 1);
    }
}
