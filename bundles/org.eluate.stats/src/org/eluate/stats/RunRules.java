package org.eluate.stats;

import java.util.ArrayList;
import java.util.List;

/**
 * When a point of a control chart is out of control. One beyond a control limit always is.
 *
 * @param trend how many points in a row that all rise, or all fall, are out of control; 0 for no such rule
 * @param oneSide how many points in a row on one side of the centre are out of control; 0 for no such rule
 * @param twoOfThree whether a point beyond a warning limit is out of control if one of the two before it is beyond the
 *     same limit
 */
public record RunRules(int trend, int oneSide, boolean twoOfThree) {
    /** Seven rising or falling, or eight on one side. */
    public static final RunRules DEFAULT = new RunRules(7, 8, false);

    /** A rule that is broken. */
    public enum Rule {
        /** Beyond a control limit. */
        BEYOND_LIMIT,
        /** Too many rising or falling. */
        TREND,
        /** Too many on one side of the centre. */
        ONE_SIDE,
        /** Two of three beyond the same warning limit. */
        TWO_OF_THREE
    }

    /**
     * A point that breaks a rule. Later points never change it: a run is laid to the points that complete or prolong it.
     *
     * @param index of the point, from 0
     * @param description in an analyst's words, such as {@code 7 points rising}
     */
    public record Violation(int index, Rule rule, String description) {}

    /** Every violation among points in order of time. */
    public List<Violation> violations(double[] points, ControlLimits limits) {
        List<Violation> found = new ArrayList<>();
        int steps = 0;
        int side = 0;
        for (int i = 0; i < points.length; i++) {
            steps = i == 0 ? 0 : prolong(steps, points[i] - points[i - 1]);
            side = prolong(side, points[i] - limits.centre());
            if (limits.isBeyondControl(points[i])) {
                String where = points[i] > limits.centre() ? "above the upper" : "below the lower";
                found.add(new Violation(i, Rule.BEYOND_LIMIT, where + " control limit"));
            } else if (twoOfThree && repeatsWarning(points, i, limits)) {
                found.add(new Violation(i, Rule.TWO_OF_THREE, "two of three points beyond a warning limit"));
            }
            if (trend > 0 && steps != 0 && Math.abs(steps) + 1 >= trend) {
                String way = steps > 0 ? " points rising" : " points falling";
                found.add(new Violation(i, Rule.TREND, Math.abs(steps) + 1 + way));
            }
            if (oneSide > 0 && Math.abs(side) >= oneSide) {
                String where = side > 0 ? " points above the centre" : " points below the centre";
                found.add(new Violation(i, Rule.ONE_SIDE, Math.abs(side) + where));
            }
        }
        return List.copyOf(found);
    }

    // A run is counted with the sign of its direction; a tie ends it.
    private static int prolong(int run, double change) {
        int direction = (int) Math.signum(change);
        return direction == Integer.signum(run) ? run + direction : direction;
    }

    private static boolean repeatsWarning(double[] points, int index, ControlLimits limits) {
        for (int i = Math.max(0, index - 2); i < index; i++) {
            if (Math.min(points[i], points[index]) > limits.upperWarning()
                    || Math.max(points[i], points[index]) < limits.lowerWarning()) {
                return true;
            }
        }
        return false;
    }
}
