package org.eluate.analysis.peaks.internal.detection;

import java.util.ArrayList;
import java.util.List;

/**
 * Follows the flanks of each cap down to the baseline, and gathers the caps whose feet overlap. A flank ends where it
 * runs parallel to the chord under its cluster, or where it stops curving; neither depends on the baseline being level.
 */
final class Clusters {
    /** The stride over which a flank's fall is judged, in standard deviations of its peak. */
    private static final double STRIDE = 1.5;

    /** The fall over one stride, as a share of the peak's height, at which a flank has ended. */
    private static final double FLAT = 3e-4;

    private static final double STRAIGHT = 0.5;

    /** How far beyond the end of its flank a peak reaches, in standard deviations. */
    private static final double MARGIN = 1;

    /** The caps from first to last, between two positions on the baseline. */
    static final class Cluster {
        int first;
        int last;
        Bend tallest;
        double start;
        double end;
        // Where the flanks ended; the limits lie a margin further out.
        private double leftFoot;
        private double rightFoot;

        private Cluster(int index, Bend cap) {
            first = index;
            last = index;
            tallest = cap;
            start = cap.left();
            end = cap.right();
            leftFoot = start;
            rightFoot = end;
        }

        private void prepend(Cluster before) {
            first = before.first;
            start = before.start;
            leftFoot = before.leftFoot;
            tallest = before.tallest.sag() > tallest.sag() ? before.tallest : tallest;
        }
    }

    private final Pyramid pyramid;
    private final List<Bend> caps;
    private final Tuning tuning;

    Clusters(Pyramid pyramid, List<Bend> caps, Tuning tuning) {
        this.pyramid = pyramid;
        this.caps = caps;
        this.tuning = tuning;
    }

    List<Cluster> find() {
        List<Cluster> found = new ArrayList<>();
        for (int i = 0; i < caps.size(); i++) {
            Cluster cluster = new Cluster(i, caps.get(i));
            widen(cluster);
            while (!found.isEmpty() && found.get(found.size() - 1).end >= cluster.start) {
                cluster.prepend(found.remove(found.size() - 1));
                widen(cluster);
            }
            found.add(cluster);
        }
        return found;
    }

    private void widen(Cluster cluster) {
        Bend first = caps.get(cluster.first);
        Bend last = caps.get(cluster.last);
        double leftBound = cluster.first == 0
                ? 0
                : Math.min(first.left(), caps.get(cluster.first - 1).right());
        double rightBound = cluster.last == caps.size() - 1
                ? pyramid.last()
                : Math.max(last.right(), caps.get(cluster.last + 1).left());
        boolean moved = true;
        while (moved) {
            double chord = (value(last, cluster.rightFoot) - value(first, cluster.leftFoot))
                    / (cluster.rightFoot - cluster.leftFoot);
            double left = advance(cluster.leftFoot, -1, leftBound, chord, first, cluster.tallest);
            double right = advance(cluster.rightFoot, 1, rightBound, chord, last, cluster.tallest);
            moved = left < cluster.leftFoot || right > cluster.rightFoot;
            cluster.leftFoot = left;
            cluster.rightFoot = right;
        }
        cluster.start = Math.max(leftBound, cluster.leftFoot - MARGIN * first.sigma());
        cluster.end = Math.min(rightBound, cluster.rightFoot + MARGIN * last.sigma());
    }

    // Past a rider, the flank is that of the tall peak again.
    private double advance(double foot, int side, double bound, double chord, Bend outer, Bend tallest) {
        boolean falling =
                falls(outer, foot, side, bound, chord) || tallest != outer && falls(tallest, foot, side, bound, chord);
        double next = falling ? foot + side * outer.sigma() / 4 : foot;
        return side < 0 ? Math.max(bound, next) : Math.min(bound, next);
    }

    private boolean falls(Bend cap, double from, int side, double bound, double chord) {
        double distance = Math.abs(from - cap.edge(side));
        double stride = side * STRIDE * cap.sigma();
        double here = value(cap, from);
        double near = value(cap, from + stride);
        double given = tuning.slope().applyAsDouble(cap.apex());
        double least = given > 0 ? given * Math.abs(stride) : FLAT * cap.height();
        double tangent = (here - value(cap, from + stride / 4)) * 4 + chord * stride;
        if (here - near + chord * stride <= least) {
            // A stride that ends on the next peak's flank says nothing of this one's.
            return side * (from + stride * 2 - bound) > 0 && tangent > least;
        }
        double curve = here - 2 * near + value(cap, from + 2 * stride);
        return curve > STRAIGHT * least || distance < cap.sigma();
    }

    private double value(Bend cap, double position) {
        return pyramid.at(pyramid.levelFor(cap.sigma() / 2), position);
    }
}
