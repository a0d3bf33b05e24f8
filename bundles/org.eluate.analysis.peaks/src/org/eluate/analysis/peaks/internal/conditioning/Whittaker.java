package org.eluate.analysis.peaks.internal.conditioning;

import java.util.Arrays;

/** Weighted smoothing that penalises second differences. The system has five bands, and is solved in linear time. */
final class Whittaker {
    private Whittaker() {}

    static double[] smooth(double[] y, double[] weights, double stiffness) {
        int n = y.length;
        double[] diagonal = weights.clone();
        double[] first = new double[n];
        double[] second = new double[n];
        for (int i = 0; i + 2 < n; i++) {
            diagonal[i] += stiffness;
            diagonal[i + 1] += 4 * stiffness;
            diagonal[i + 2] += stiffness;
            first[i] -= 2 * stiffness;
            first[i + 1] -= 2 * stiffness;
            second[i] = stiffness;
        }
        double[] z = new double[n];
        Arrays.setAll(z, i -> weights[i] * (y[i] - y[0]));
        for (int i = 0; i + 1 < n; i++) {
            double near = first[i] / diagonal[i];
            diagonal[i + 1] -= near * first[i];
            first[i + 1] -= near * second[i];
            z[i + 1] -= near * z[i];
            if (i + 2 < n) {
                double far = second[i] / diagonal[i];
                diagonal[i + 2] -= far * second[i];
                z[i + 2] -= far * z[i];
            }
        }
        for (int i = n - 1; i >= 0; i--) {
            double known = (i + 1 < n ? first[i] * z[i + 1] : 0) + (i + 2 < n ? second[i] * z[i + 2] : 0);
            z[i] = (z[i] - known) / diagonal[i];
        }
        Arrays.setAll(z, i -> z[i] + y[0]);
        return z;
    }
}
