package org.eluate.analysis.peaks.internal;

/**
 * The top of a peak, interpolated between its points.
 *
 * @param index of a point at the top
 */
public record Apex(int index, double minutes, double height) {
    /** The shares of the height, from the top down, between which a noisy top is fitted. */
    private static final double SHALLOWEST_FIT = 0.04;

    private static final double DEEPEST_FIT = 0.35;
    private static final double FIT_DEPTH_IN_NOISE = 15;

    static Apex of(double[] t, double[] y) {
        int last = y.length - 1;
        int top = highest(t, y, 0);
        if (top == 0 || top == last || Math.max(y[0], y[last]) > 0.999 * y[top]) {
            // A shoulder has no maximum of its own; its apex is where it stands out most.
            int bulge = highest(t, y, (y[last] - y[0]) / (t[last] - t[0]));
            return new Apex(bulge, t[bulge], y[bulge]);
        }
        double depth =
                Math.max(SHALLOWEST_FIT * y[top], Math.min(DEEPEST_FIT * y[top], FIT_DEPTH_IN_NOISE * noise(y, top)));
        int from = top;
        int to = top;
        while (from > 0 && y[from - 1] > y[top] - depth) {
            from--;
        }
        while (to < last && y[to + 1] > y[top] - depth) {
            to++;
        }
        if (to - from + 1 < Cubic.FEWEST_POINTS) {
            return throughThree(t, y, top);
        }
        Cubic fit = Cubic.through(t, y, from, to);
        double at = fit.maximum();
        boolean plateau = y[(from + to) / 2] == y[(from + to) / 2 + 1] && y[(from + to) / 2] == y[(from + to) / 2 - 1];
        if (plateau || !(at > t[from] && at < t[to])) {
            return new Apex(top, plateau ? (t[from] + t[to]) / 2 : t[top], y[top]);
        }
        return new Apex(top, at, fit.value(at));
    }

    private static int highest(double[] t, double[] y, double slope) {
        int top = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < y.length; i++) {
            double value = y[i] - slope * (t[i] - t[0]);
            if (value > most) {
                most = value;
                top = i;
            }
        }
        return top;
    }

    // The mean size of a fourth difference of white noise is 6.7 standard deviations.
    private static double noise(double[] y, int top) {
        int from = Math.max(2, top - 20);
        int to = Math.min(y.length - 3, top + 20);
        double sum = 0;
        for (int i = from; i <= to; i++) {
            sum += Math.abs(y[i - 2] + y[i + 2] - 4 * (y[i - 1] + y[i + 1]) + 6 * y[i]);
        }
        return to < from ? 0 : sum / (to - from + 1) / 6.7;
    }

    private static Apex throughThree(double[] t, double[] y, int top) {
        double rise = (y[top] - y[top - 1]) / (t[top] - t[top - 1]);
        double fall = (y[top + 1] - y[top]) / (t[top + 1] - t[top]);
        double bend = (fall - rise) / (t[top + 1] - t[top - 1]);
        double slope = rise + bend * (t[top] - t[top - 1]);
        return new Apex(top, t[top] - slope / (2 * bend), y[top] - slope * slope / (4 * bend));
    }
}
