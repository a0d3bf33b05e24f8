package org.eluate.core.result;

/**
 * A number with its unit and its uncertainty, printed as {@code 12.35 ± 0.21}.
 *
 * @param uncertainty the half-width to print; the label says of which kind
 */
public record Quantity(double value, double uncertainty, String unit) {
    /** The value and its uncertainty of two significant digits, rounded to the same place, with the unit. */
    @Override
    public String toString() {
        return (new Cell.Numeric(value, uncertainty).text(Rounding.DEFAULT) + " " + unit).strip();
    }
}
