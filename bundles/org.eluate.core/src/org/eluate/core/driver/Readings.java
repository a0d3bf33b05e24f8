package org.eluate.core.driver;

/**
 * The evenly spaced readings that a device delivers.
 *
 * @param name of the signal
 * @param rateHz the rate that was really set. If it is a multiple of the one requested, the host averages.
 */
public record Readings(String name, String unit, double rateHz) {
    public Readings {
        if (!(rateHz > 0) || Double.isInfinite(rateHz)) {
            throw new IllegalArgumentException("a rate of " + rateHz + " Hz");
        }
    }
}
