package org.eluate.analysis.peaks.internal;

/** The least-squares cubic through a few points, in a variable that runs from -1 to 1 over them. */
record Cubic(double centre, double radius, double[] coefficients) {
    static final int FEWEST_POINTS = 6;
    private static final int TERMS = 4;

    // Solved in place: a run fits thousands of these, and a general solver's set-up would take most of its time.
    static Cubic through(double[] t, double[] y, int from, int to) {
        double centre = (t[from] + t[to]) / 2;
        double radius = (t[to] - t[from]) / 2;
        double[] powers = new double[2 * TERMS - 1];
        double[] right = new double[TERMS];
        for (int i = from; i <= to; i++) {
            double u = (t[i] - centre) / radius;
            double power = 1;
            for (int k = 0; k < powers.length; k++, power *= u) {
                powers[k] += power;
                if (k < TERMS) {
                    right[k] += power * y[i];
                }
            }
        }
        double[][] rows = new double[TERMS][TERMS];
        for (int row = 0; row < TERMS; row++) {
            System.arraycopy(powers, row, rows[row], 0, TERMS);
        }
        for (int pivot = 0; pivot < TERMS; pivot++) {
            for (int row = 0; row < TERMS; row++) {
                double factor = row == pivot ? 0 : rows[row][pivot] / rows[pivot][pivot];
                for (int k = pivot; k < TERMS; k++) {
                    rows[row][k] -= factor * rows[pivot][k];
                }
                right[row] -= factor * right[pivot];
            }
        }
        for (int k = 0; k < TERMS; k++) {
            right[k] /= rows[k][k];
        }
        return new Cubic(centre, radius, right);
    }

    double value(double at) {
        double u = (at - centre) / radius;
        return coefficients[0] + u * (coefficients[1] + u * (coefficients[2] + u * coefficients[3]));
    }

    double slope(double at) {
        double u = (at - centre) / radius;
        return (coefficients[1] + u * (2 * coefficients[2] + 3 * u * coefficients[3])) / radius;
    }

    /** Where it has a maximum; NaN if it has none. */
    double maximum() {
        double root = Math.sqrt(coefficients[2] * coefficients[2] - 3 * coefficients[1] * coefficients[3]);
        return centre + radius * coefficients[1] / (root - coefficients[2]);
    }

    /** Where its curvature changes sign. */
    double inflection() {
        return centre - radius * coefficients[2] / (3 * coefficients[3]);
    }
}
