package org.eluate.analysis.quantitation;

import org.eluate.core.result.Quantity;
import org.eluate.core.result.Rounding;

/**
 * What a curve says of one response.
 *
 * @param value an estimate, which is a result only {@link Range#WITHIN} the range; NaN if there is none
 * @param halfWidth of its confidence interval; NaN if there is none
 * @param standardsUncertainty the relative standard uncertainty that the standards bring, which the interval includes
 * @param bound the limit that the value lies under or over; NaN if there is none
 */
public record Reading(double value, double halfWidth, double standardsUncertainty, Range range, double bound) {
    /** Where nothing could be measured. */
    public static final Reading NONE = new Reading(Double.NaN, Double.NaN, 0, Range.NO_VALUE, Double.NaN);

    private static final Rounding BOUND = Rounding.significant(3);

    /** Where a value lies. */
    public enum Range {
        /** Between the limit of quantification, or the lowest standard, and the highest standard. */
        WITHIN(""),
        /** There is no peak or spot. */
        NOT_DETECTED("not detected"),
        /** Under the limit of detection. */
        BELOW_LOD("< LOD"),
        /** Under the limit of quantification. */
        BELOW_LOQ("< LOQ"),
        /** Under the lowest standard. */
        BELOW_RANGE("below range"),
        /** Over the highest standard. */
        ABOVE_RANGE("above range"),
        /** Nothing can be said. */
        NO_VALUE("no value");

        private final String flag;

        Range(String flag) {
            this.flag = flag;
        }

        /** Whether the true value is known to be under the bound. */
        public boolean isLow() {
            return this != WITHIN && this != ABOVE_RANGE && this != NO_VALUE;
        }

        /** Its flag in a table; empty for a value within the range. */
        @Override
        public String toString() {
            return flag;
        }
    }

    /** This reading in another unit, or before a dilution. */
    public Reading times(double factor) {
        return new Reading(value * factor, halfWidth * factor, standardsUncertainty, range, bound * factor);
    }

    /** This reading, known to lie outside the valid range. */
    public Reading outside(Range where, double limit) {
        return new Reading(value, halfWidth, standardsUncertainty, where, limit);
    }

    /** Whether it may be reported as a number. */
    public boolean isQuantified() {
        return range == Range.WITHIN;
    }

    /** As it is reported: {@code 12.35 ± 0.21 mg/L}, {@code < LOQ (0.500 mg/L)} or {@code > 100 mg/L}. */
    public String text(double plusOrMinus, String unit) {
        String limit = (BOUND.format(bound) + " " + unit).strip();
        return switch (range) {
            case WITHIN -> new Quantity(value, plusOrMinus, unit).toString();
            case BELOW_RANGE -> "< " + limit;
            case ABOVE_RANGE -> "> " + limit;
            case NO_VALUE -> range.toString();
            case NOT_DETECTED -> bound > 0 ? "not detected (< " + limit + ")" : range.toString();
            case BELOW_LOD, BELOW_LOQ -> range + " (" + limit + ")";
        };
    }
}
