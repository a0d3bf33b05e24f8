package org.eluate.analysis.peaks.internal.detection;

import java.util.function.DoubleUnaryOperator;

/**
 * What a method asks of the detector, in points rather than minutes.
 *
 * @param leastTurn the change of slope that makes a peak, in standard deviations of the slope
 * @param width by position, the width at half height of the narrowest peaks; 0 if it is not set
 * @param slope by position, the slope per point under which the signal counts as flat; 0 if it is not set
 */
record Tuning(double leastTurn, DoubleUnaryOperator width, DoubleUnaryOperator slope) {

    /** Whether a bend, seen on a level with some step between its points, may be a peak's. */
    boolean admits(Bend bend, double step) {
        double least = width.applyAsDouble(bend.apex());
        return step >= least / 8 && bend.turn() / 2 >= slope.applyAsDouble(bend.apex());
    }
}
