package org.eluate.core.signal;

/**
 * An integrated peak above a straight baseline.
 *
 * @param rtMin the time of the apex
 * @param area in signal × seconds; negative for a dip
 * @param height of the apex above the baseline; negative for a dip
 * @param baseline where the peak starts and ends, and the baseline under it
 * @param code how it starts and ends, a letter each: B on the baseline, V at a drop in a valley, T on a skim line,
 *     M by hand
 */
public record Peak(double rtMin, double area, double height, Baseline baseline, String code) {
    /** The time at which integration starts. */
    public double startMin() {
        return baseline.startMin();
    }

    /** The time at which integration ends. */
    public double endMin() {
        return baseline.endMin();
    }
}
