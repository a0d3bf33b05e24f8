package org.eluate.stats;

/** The five lines of a control chart. */
public record ControlLimits(
        double lowerControl, double lowerWarning, double centre, double upperWarning, double upperControl) {
    /** Warning limits at two standard deviations and control limits at three. */
    public static ControlLimits around(double centre, double sd) {
        return new ControlLimits(centre - 3 * sd, centre - 2 * sd, centre, centre + 2 * sd, centre + 3 * sd);
    }

    /** Fixed target limits, such as 80 to 120 %, with the warning limits two thirds of the way out. */
    public static ControlLimits between(double lower, double upper) {
        double centre = (lower + upper) / 2;
        double warning = (upper - lower) / 3;
        return new ControlLimits(lower, centre - warning, centre, centre + warning, upper);
    }

    /** Whether a value lies outside the control limits. One on a limit is inside. */
    public boolean isBeyondControl(double value) {
        return value < lowerControl || value > upperControl;
    }

    /** Whether a value lies outside the warning limits. */
    public boolean isBeyondWarning(double value) {
        return value < lowerWarning || value > upperWarning;
    }
}
