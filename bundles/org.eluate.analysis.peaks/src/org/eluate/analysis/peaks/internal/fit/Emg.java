package org.eluate.analysis.peaks.internal.fit;

/**
 * An exponentially modified Gaussian.
 *
 * @param tau the time constant of its tail; negative for a front
 */
public record Emg(double area, double centre, double sigma, double tau) {
    private static final double SQRT_2 = Math.sqrt(2);
    private static final double SQRT_2_PI = Math.sqrt(2 * Math.PI);

    public double value(double at) {
        return area * density(Math.signum(tau) * (at - centre) / sigma);
    }

    /** Its value, and into an array its derivatives by the logarithms of area, sigma and tau, and by the centre. */
    double gradient(double at, double[] into) {
        double side = Math.signum(tau);
        double tail = Math.abs(tau);
        double u = side * (at - centre) / sigma;
        double f = density(u);
        double gaussian = Math.exp(-u * u / 2) / (sigma * SQRT_2_PI);
        double slope = (gaussian - f) / tail;
        double bySigma = sigma * sigma * (-u * gaussian / sigma - slope) / tail;
        into[0] = area * f;
        into[1] = area * bySigma;
        // Stretching time, sigma and tau together only lowers the curve, which gives the derivative by tau.
        into[2] = -area * (f + u * sigma * slope + bySigma);
        into[3] = -area * side * slope;
        return area * f;
    }

    // Written with the scaled function, since the textbook form overflows for a small tau.
    private double density(double u) {
        double ratio = sigma / Math.abs(tau);
        double z = (ratio - u) / SQRT_2;
        double damped = Math.exp(-u * u / 2) * Erfcx.of(Math.abs(z));
        return (z >= 0 ? damped : 2 * Math.exp(ratio * (ratio / 2 - u)) - damped) / (2 * Math.abs(tau));
    }
}
