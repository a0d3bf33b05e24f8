package org.eluate.analysis.peaks.internal.detection;

import java.util.ArrayList;
import java.util.List;

/**
 * Follows the flanks of each cap down to the baseline, and gathers the caps whose feet overlap. A flank ends where it
 * runs parallel to the chord under its cluster, or where it stops curving; neither needs the baseline to be level.
 */
final class Clusters {
    /** The stride over which a flank's fall is judged, in standard deviations of its peak. */
    private static final double STRIDE = 1.5;

    /** Far down a tail, the stride grows to this share of the way from the inflection point. */
    private static final double GROWTH = 0.4;

    /** The fall over one stride, as a share of the peak's height, at which a flank has ended. */
    private static final double FLAT = 5e-4;

    /** A flank that falls by more than this share in a stride goes on, however straight it is. */
    private static final double STEEP = 0.2;

    /** A flank is straight if the next stride falls less by under this share. */
    private static final double STRAIGHT = 0.1;

    /** A foot is only a ledge if the signal beyond it falls by this share of the peak's height... */
    private static final double LEDGE_FALL = 0.005;

    /** ...within this many times its distance from the apex. */
    private static final double LEDGE_REACH = 1;

    /** Below a ledge, the next stretch falls by less than this share of the drop from the ledge. */
    private static final double SLACK = 0.4;

    /** A foot this share of the height above the other is suspect: reach and slack are doubled for it. */
    private static final double HIGH_FOOT = 0.25;

    /** How far a peak reaches beyond its foot, in standard deviations. */
    private static final double MARGIN = 1;

    /** The same for a flank that is lost in the noise, and goes on unseen. */
    private static final double NOISY_MARGIN = 2;

    /** An apex nearer to the end of the run than this many standard deviations has no foot on that side. */
    private static final double CUT_OFF = 3;

    /** The caps from first to last, between two positions on the baseline. */
    static final class Cluster {
        int first;
        final int last;
        double start;
        double end;
        private Bend tallest;
        private double leftFoot;
        private double rightFoot;

        private Cluster(int index, Bend cap) {
            first = index;
            last = index;
            tallest = cap;
            leftFoot = cap.left();
            rightFoot = cap.right();
        }

        private void prepend(Cluster before) {
            first = before.first;
            leftFoot = Math.min(leftFoot, before.leftFoot);
            rightFoot = Math.max(rightFoot, before.rightFoot);
            tallest = tallest.orTaller(before.tallest);
        }
    }

    private final Pyramid pyramid;
    private final NoiseModel noise;
    private final List<Bend> caps;
    private final Tuning tuning;

    Clusters(Pyramid pyramid, NoiseModel noise, List<Bend> caps, Tuning tuning) {
        this.pyramid = pyramid;
        this.noise = noise;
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
        double leftBound = cluster.first == 0 ? 0 : caps.get(cluster.first - 1).right();
        double rightBound = cluster.last == caps.size() - 1
                ? pyramid.last()
                : caps.get(cluster.last + 1).left();
        while (true) {
            double leftLevel = value(first, cluster.leftFoot);
            double rightLevel = value(last, cluster.rightFoot);
            // A foot that the run's end has stopped halfway down says nothing of the baseline's slope.
            boolean cutOff = leftLevel > rightLevel
                    ? first.apex() < CUT_OFF * first.sigma()
                    : pyramid.last() - last.apex() < CUT_OFF * last.sigma();
            double chord = cutOff ? 0 : (rightLevel - leftLevel) / (cluster.rightFoot - cluster.leftFoot);
            double left = advance(cluster.leftFoot, -1, leftBound, chord, first, cluster.tallest);
            double right = advance(cluster.rightFoot, 1, rightBound, chord, last, cluster.tallest);
            if (left == cluster.leftFoot && right == cluster.rightFoot) {
                left = Math.min(offLedge(first, left, -1, rightLevel), offLedge(cluster.tallest, left, -1, rightLevel));
                right = Math.max(offLedge(last, right, 1, leftLevel), offLedge(cluster.tallest, right, 1, leftLevel));
            }
            if (left == cluster.leftFoot && right == cluster.rightFoot) {
                break;
            }
            cluster.leftFoot = left;
            cluster.rightFoot = right;
        }
        cluster.start = Math.min(cluster.leftFoot, Math.max(leftBound, cluster.leftFoot - margin(first)));
        cluster.end = Math.max(cluster.rightFoot, Math.min(rightBound, cluster.rightFoot + margin(last)));
    }

    private double margin(Bend cap) {
        boolean noisy = noise.value(levelOf(cap), cap.apex()) > FLAT * cap.height() / 4;
        return (noisy ? NOISY_MARGIN : MARGIN) * cap.sigma();
    }

    // Past a rider, the flank is that of the tall peak again.
    private double advance(double foot, int side, double bound, double chord, Bend outer, Bend tallest) {
        double room = side * (bound - foot);
        boolean falling = room > 0
                && (falls(outer, foot, side, room, chord)
                        || tallest != outer && falls(tallest, foot, side, room, chord));
        double step = outer.sigma() / 4;
        return !falling ? foot : room <= step ? bound : foot + side * step;
    }

    private boolean falls(Bend cap, double from, int side, double room, double chord) {
        double distance = Math.abs(from - cap.edge(side));
        double stride = side * Math.max(STRIDE * cap.sigma(), Math.min(GROWTH * distance, room / 3));
        double here = value(cap, from);
        double near = value(cap, from + stride);
        double given = tuning.slope().applyAsDouble(cap.apex());
        double least = given > 0 ? given * Math.abs(stride) : FLAT * cap.height();
        double fall = here - near + chord * stride;
        if (fall <= least) {
            // A stride that ends on the next peak's flank says nothing of this one's.
            double tangent = (here - value(cap, from + stride / 4)) * 4 + chord * stride;
            return room < 2 * Math.abs(stride) && tangent > least;
        }
        double curve = here - 2 * near + value(cap, from + 2 * stride);
        return curve > least / 2 + STRAIGHT * fall || Math.min(fall, here - near) > STEEP * cap.height();
    }

    /** Moves a foot that stands above the other one to where the signal soon comes down further, if it does. */
    private double offLedge(Bend cap, double foot, int side, double otherLevel) {
        double distance = Math.abs(foot - cap.apex());
        double least = Math.max(LEDGE_FALL * cap.height(), 6 * noise.value(levelOf(cap), foot));
        double level = value(cap, foot);
        if (level - otherLevel < least
                || distance > Bend.LONGEST_TAIL * cap.sigma()
                || tuning.slope().applyAsDouble(cap.apex()) > 0) {
            return foot;
        }
        boolean high = level - otherLevel > HIGH_FOOT * cap.height();
        double reach = Math.min((high ? 2 : 1) * LEDGE_REACH * distance, side < 0 ? foot : pyramid.last() - foot);
        double lowest = level - least;
        double best = foot;
        for (double way = cap.sigma() / 2; way <= reach && lowest > otherLevel; way += cap.sigma() / 2) {
            double value = value(cap, foot + side * way);
            if (value < lowest) {
                lowest = value;
                best = foot + side * way;
            }
        }
        // Down the side of a hump the fall goes on, whereas below a ledge it slackens.
        double further = lowest - value(cap, best + side * Math.max(Math.abs(best - foot), reach));
        return further < (high ? 2 : 1) * SLACK * (level - lowest) ? best : foot;
    }

    private int levelOf(Bend cap) {
        return pyramid.levelFor(cap.sigma() / 2);
    }

    private double value(Bend cap, double position) {
        return pyramid.at(levelOf(cap), position);
    }
}
