package org.eluate.analysis.gcxgc.internal.detection;

/**
 * A peak of the second column: what one modulation carried of a compound. Places are in samples.
 *
 * @param from its first sample
 * @param to the sample after its last
 * @param centre the middle of its top, which is steadier than its apex
 * @param height of the smoothed trace
 * @param front the distance from the apex back to half height
 * @param rear the distance from the apex on to half height
 * @param valley the height at which it meets the slice before it, or 0
 * @param flat whether its top is flat and among the tallest of the run, as at the ceiling of a detector
 */
record Slice(
        int from,
        int to,
        int apex,
        double centre,
        double height,
        double front,
        double rear,
        double valley,
        boolean flat) {
    static final double WIDTH_PER_SIGMA = 2.3548;

    /** At half height. */
    double width() {
        return front + rear;
    }
}
