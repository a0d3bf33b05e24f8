package org.eluate.analysis.peaks.internal.detection;

/**
 * A stretch between two inflection points: the cap of a peak, where the slope falls, or a hollow, where it rises.
 *
 * @param apex where it is farthest from its chord
 * @param sag that distance
 * @param leftSlope per point of the signal, as is the right one
 * @param clarity the change of slope over the noise of the slope
 */
record Bend(double left, double apex, double right, double sag, double leftSlope, double rightSlope, double clarity) {

    /** How far a tail may reach from its apex, in standard deviations. */
    static final double LONGEST_TAIL = 30;

    /** The share of a Gaussian's height that lies above its inflection points. */
    private static final double SAG_OF_GAUSSIAN = 0.39;

    /** The standard deviation, were it a Gaussian. */
    double sigma() {
        return (right - left) / 2;
    }

    /** The height, were it a Gaussian. */
    double height() {
        return sag / SAG_OF_GAUSSIAN;
    }

    /** The size of the change of slope. */
    double turn() {
        return Math.abs(leftSlope - rightSlope);
    }

    /** The taller of this and another. */
    Bend orTaller(Bend other) {
        return other.sag > sag ? other : this;
    }

    /** The inflection point on the left (-1) or the right (1). */
    double edge(int side) {
        return side < 0 ? left : right;
    }
}
