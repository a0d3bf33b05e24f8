package org.eluate.analysis.peaks.internal.detection;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds where the slope of a signal turns by more than its noise can explain. Each level of the pyramid is searched, so
 * that narrow and broad peaks are each seen through the smoothing that suits them. A straight drift changes nothing.
 */
final class Bends {
    /** A reversal of the slope counts from this share of the turn that makes a peak. */
    private static final double REVERSAL = 0.7;

    /** Above this clarity, more smoothing would only blur. */
    private static final double CLEAR = 30;

    /** A cap this many times taller than the finer ones on it is the peak, and they are its ripple. */
    private static final double RIPPLE = 4;

    /** Two caps are one if the slope recovers between them by less than this share of the lesser turn. */
    private static final double LEAST_RECOVERY = 0.1;

    /** The same for finer caps with no valley between them, which a jittery detector cuts one cap into. */
    private static final double FRAGMENT = 1.1;

    /** Between two caps lies a valley if the signal falls and rises by this share of their joint turn. */
    private static final double VALLEY_SLOPE = 0.01;

    /** A knee has a flank under this share of its turn, beside a peak so many times narrower and steeper. */
    private static final double ONE_SIDED = 0.2;

    private static final double KNEE_WIDTH = 2;
    private static final double KNEE_TURN = 3;
    private static final double CLIFF = 0.1;

    /** A turn of the baseline rises by under this share of its turn, so many standard deviations clear of a peak. */
    private static final double NO_FLANK = 0.05;

    private static final double CLEAR_OF = 3;

    private final Pyramid pyramid;
    private final NoiseModel noise;
    private final Tuning tuning;
    private final List<Bend> hollows = new ArrayList<>();
    private List<Bend> caps = List.of();

    Bends(Pyramid pyramid, NoiseModel noise, Tuning tuning) {
        this.pyramid = pyramid;
        this.noise = noise;
        this.tuning = tuning;
        for (int level = 0; level < pyramid.depth(); level++) {
            caps = merged(caps, search(level));
        }
        caps = withoutKnees(joined(caps));
    }

    /** The cap of every peak and shoulder, in order. */
    List<Bend> caps() {
        return caps;
    }

    /** The hollows of every level, finest first; one hollow appears on several. */
    List<Bend> hollows() {
        return hollows;
    }

    private List<Bend> search(int level) {
        double[] y = pyramid.level(level);
        List<Bend> found = new ArrayList<>();
        double reversal = 2 * REVERSAL * tuning.leastTurn() * noise.slope(level);
        int pivot = 0;
        int extreme = 0;
        double direction = 1;
        double most = 2 * slope(y, 0);
        for (int i = 1; i < y.length - 1; i++) {
            double slope = direction * (y[i + 1] - y[i - 1]);
            if (slope > most) {
                most = slope;
                extreme = i;
            } else if (most - slope > reversal && most - slope > reversal * noise.excess(i << level)) {
                keep(level, pivot, extreme, found);
                pivot = extreme;
                extreme = i;
                direction = -direction;
                most = -slope;
            }
        }
        keep(level, pivot, extreme, found);
        return found;
    }

    private static double slope(double[] y, int i) {
        return i == 0 ? y[1] - y[0] : (y[i + 1] - y[i - 1]) / 2;
    }

    private void keep(int level, int from, int to, List<Bend> found) {
        double[] y = pyramid.level(level);
        double turn = slope(y, from) - slope(y, to);
        // Nearly every turn is the noise's own, and fails even where the run is quietest.
        if (Math.abs(turn) / noise.slope(level) < tuning.leastTurn()) {
            return;
        }
        double clarity = Math.abs(turn) / noise.slope(level) / noise.excess(from + to << level >> 1);
        // The slope at an end has points on one side only, and is that much noisier.
        boolean atEnd = from <= 1 || to >= y.length - 3;
        if (to - from >= 2 && clarity >= (atEnd ? 2 : 1) * tuning.leastTurn()) {
            add(level, from, to, clarity, found);
        }
    }

    private void add(int level, int from, int to, double clarity, List<Bend> found) {
        double[] y = pyramid.level(level);
        double turn = slope(y, from) - slope(y, to);
        double chord = (y[to] - y[from]) / (to - from);
        int apex = from;
        double sag = 0;
        double sign = Math.signum(turn);
        for (int i = from + 1; i < to; i++) {
            double distance = sign * (y[i] - y[from] - chord * (i - from));
            if (distance > sag) {
                sag = distance;
                apex = i;
            }
        }
        double step = 1 << level;
        Bend bend =
                new Bend(from * step, apex * step, to * step, sag, slope(y, from) / step, slope(y, to) / step, clarity);
        if (sag > 0 && !(turn > 0 && isCliff(y, from, apex, to)) && tuning.admits(bend, step)) {
            (turn > 0 ? found : hollows).add(bend);
        }
    }

    // A signal that jumps at the start of the run, or falls away at its end, has no flank on the other side.
    private static boolean isCliff(double[] y, int from, int apex, int to) {
        double rise = y[apex] - y[from];
        double fall = y[apex] - y[to];
        int near = Math.max(2, y.length / 200);
        return from <= near && fall < CLIFF * rise || to >= y.length - 1 - near && rise < CLIFF * fall;
    }

    private static List<Bend> merged(List<Bend> fine, List<Bend> coarse) {
        List<Bend> all = new ArrayList<>();
        int next = 0;
        for (Bend cap : coarse) {
            while (next < fine.size()
                    && fine.get(next).apex() < cap.left()
                    && fine.get(next).right() < cap.apex()) {
                all.add(fine.get(next++));
            }
            int first = next;
            while (next < fine.size()
                    && (fine.get(next).apex() <= cap.right() || fine.get(next).left() <= cap.apex())) {
                next++;
            }
            List<Bend> within = fine.subList(first, next);
            boolean covered = !all.isEmpty() && all.get(all.size() - 1).right() >= cap.apex();
            if (!covered && supersedes(cap, within)) {
                all.add(cap);
            } else {
                all.addAll(within);
            }
        }
        all.addAll(fine.subList(next, fine.size()));
        return all;
    }

    private static boolean supersedes(Bend coarse, List<Bend> fine) {
        if (fine.size() == 1) {
            Bend only = fine.get(0);
            if (only.clarity() < CLEAR && coarse.clarity() > only.clarity() && coarse.sigma() < 2 * only.sigma()) {
                return true;
            }
        }
        double ratio = fine.size() > 1 && !haveValley(fine, coarse) ? FRAGMENT : RIPPLE;
        for (Bend each : fine) {
            if (coarse.sag() < ratio * each.sag()) {
                return false;
            }
        }
        return true;
    }

    private static boolean haveValley(List<Bend> fine, Bend coarse) {
        double least = VALLEY_SLOPE * coarse.turn();
        for (int i = 1; i < fine.size(); i++) {
            if (fine.get(i - 1).rightSlope() < -least && fine.get(i).leftSlope() > least) {
                return true;
            }
        }
        return false;
    }

    private static List<Bend> joined(List<Bend> caps) {
        List<Bend> kept = new ArrayList<>();
        for (Bend cap : caps) {
            Bend current = cap;
            while (!kept.isEmpty() && areOne(kept.get(kept.size() - 1), current)) {
                current = union(kept.remove(kept.size() - 1), current);
            }
            kept.add(current);
        }
        return kept;
    }

    // A broad bend with a flank on one side only, next to a sharp peak, is that peak's tail or the baseline's.
    private List<Bend> withoutKnees(List<Bend> caps) {
        List<Bend> kept = new ArrayList<>();
        for (int i = 0; i < caps.size(); i++) {
            Bend cap = caps.get(i);
            boolean oneSided = Math.min(cap.leftSlope(), -cap.rightSlope()) < ONE_SIDED * cap.turn();
            boolean dwarfed = false;
            for (int j = Math.max(0, i - 3); j < Math.min(caps.size(), i + 4); j++) {
                Bend peak = caps.get(j);
                double gap = Math.max(cap.left() - peak.right(), peak.left() - cap.right());
                dwarfed |= cap.sigma() > KNEE_WIDTH * peak.sigma()
                        && peak.turn() > KNEE_TURN * cap.turn()
                        && gap < 2 * cap.sigma() + 3 * peak.sigma();
            }
            boolean turnOfBaseline = i > 0 && isFootless(cap, -1, caps.get(i - 1))
                    || i < caps.size() - 1 && isFootless(cap, 1, caps.get(i + 1));
            if (!(oneSided && dwarfed || turnOfBaseline)) {
                kept.add(cap);
            }
        }
        return kept;
    }

    // Even a shoulder has a hollow at each foot. Where the baseline turns down beyond a peak, the near side has none.
    private boolean isFootless(Bend cap, int side, Bend neighbour) {
        double flank = side < 0 ? cap.leftSlope() : -cap.rightSlope();
        double gap = side * (neighbour.edge(-side) - cap.edge(side));
        boolean whole = Math.min(neighbour.leftSlope(), -neighbour.rightSlope()) > ONE_SIDED * neighbour.turn();
        boolean flat = flank > -ONE_SIDED * cap.turn() && flank < NO_FLANK * cap.turn();
        if (!flat || !whole || neighbour.sag() < cap.sag() || gap < CLEAR_OF * neighbour.sigma() + cap.sigma()) {
            return false;
        }
        int level = pyramid.levelFor(cap.sigma() / 4);
        double edge = cap.edge(side);
        double outside = (pyramid.at(level, edge) - pyramid.at(level, edge + side * cap.sigma())) / cap.sigma();
        return flank - outside < LEAST_RECOVERY * cap.turn();
    }

    private static boolean areOne(Bend a, Bend b) {
        boolean adjacent = b.left() - a.right() < 2 * Math.min(a.sigma(), b.sigma());
        return adjacent && b.leftSlope() - a.rightSlope() < LEAST_RECOVERY * Math.min(a.turn(), b.turn());
    }

    private static Bend union(Bend a, Bend b) {
        Bend greater = a.orTaller(b);
        return new Bend(
                a.left(),
                greater.apex(),
                b.right(),
                a.sag() + b.sag(),
                a.leftSlope(),
                b.rightSlope(),
                greater.clarity());
    }
}
