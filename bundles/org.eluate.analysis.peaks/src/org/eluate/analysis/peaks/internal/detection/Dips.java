package org.eluate.analysis.peaks.internal.detection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eluate.analysis.peaks.internal.detection.Side.Dwelling;

/**
 * Tells negative peaks from the valleys between positive ones. The baseline is the level at which a signal dwells, so a
 * hollow is a dip if the signal dwells well above its bottom on both sides.
 */
final class Dips {
    private static final int SAMPLES = 36;

    /** The stretch on each side in which the baseline is sought, in standard deviations of the dip. */
    private static final double NEAR = 2.5;

    private static final double FAR = 20;

    /** A dip is this many times deeper than the band in which the baseline dwells. */
    private static final double CLEARANCE = 8;

    /** The same beside a known dip, since system dips come in groups and unsettle the baseline around them. */
    private static final double CLEARANCE_BESIDE = 4;

    /** How near that is, in standard deviations of the hollow from the known dip's rim. */
    private static final double BESIDE = 4;

    /** The baseline over a dip is too rough a guide for a hollow under this share of its depth. */
    private static final double COMPARABLE = 0.1;

    /** What is this many standard deviations of a peak in it wide is a trough of the baseline... */
    private static final double TROUGH = 25;

    /** ...if that peak has this share of its depth. */
    private static final double TELLING = 0.1;

    private static final double LEAST_SIGNAL_TO_NOISE = 8;

    /** A flank has levelled off when it gains less than this share of the depth over one standard deviation. */
    private static final double LEVELLED = 1e-4;

    /** The most that a ridge between two dips measures, in standard deviations and in depths of the second. */
    private static final double RIDGE_WIDTH = 2;

    private static final double RIDGE_HEIGHT = 0.05;

    private record Dip(Bend hollow, double start, double end, Line baseline) {}

    private final Pyramid pyramid;
    private final NoiseModel noise;
    private final TreeMap<Double, Bend> caps = new TreeMap<>();
    private final TreeMap<Double, Dip> byBottom = new TreeMap<>();

    Dips(Pyramid pyramid, NoiseModel noise, Bends bends) {
        this.pyramid = pyramid;
        this.noise = noise;
        bends.caps().forEach(cap -> caps.put(cap.apex(), cap));
        List<Bend> even = bends.hollows().stream().filter(Dips::isRoughlyEven).toList();
        for (Bend hollow : even) {
            if (!isKnown(hollow)) {
                examine(hollow, sampled(hollow, -1), sampled(hollow, 1), CLEARANCE);
            }
        }
        // A deep dip hides the baseline from a lesser one beside it, but once it is known it tells where that lies.
        for (Bend hollow : even) {
            Optional<Side> before = overNeighbour(hollow, -1);
            Optional<Side> after = overNeighbour(hollow, 1);
            if ((before.isPresent() || after.isPresent()) && !isKnown(hollow)) {
                examine(
                        hollow,
                        before.orElseGet(() -> sampled(hollow, -1)),
                        after.orElseGet(() -> sampled(hollow, 1)),
                        CLEARANCE_BESIDE);
            }
        }
    }

    /** The dips in order; those that adjoin share a baseline, and are divided at the top between them. */
    List<Slice> slices() {
        List<Dip> dips = new ArrayList<>(byBottom.values());
        dips.sort(Comparator.comparingDouble(Dip::start));
        List<Slice> slices = new ArrayList<>();
        for (int first = 0; first < dips.size(); ) {
            double end = dips.get(first).end();
            int next = first + 1;
            while (next < dips.size() && adjoins(end, dips.get(next))) {
                end = Math.max(end, dips.get(next++).end());
            }
            divide(dips.get(first).start(), end, slices);
            first = next;
        }
        return slices;
    }

    // The ridge between two dips is no peak unless it stands out above the baseline.
    private boolean adjoins(double end, Dip next) {
        if (next.start() < end) {
            return true;
        }
        Bend hollow = next.hollow();
        if (next.start() - end > RIDGE_WIDTH * hollow.sigma()) {
            return false;
        }
        int level = levelOf(hollow);
        double top = top(level, end, next.start());
        return pyramid.at(level, top) - next.baseline().at(top) < RIDGE_HEIGHT * hollow.height();
    }

    private void divide(double start, double end, List<Slice> slices) {
        List<Dip> group = List.copyOf(byBottom.subMap(start, true, end, true).values());
        int level = levelOf(group.get(0).hollow());
        double startValue = levelAt(group.get(0), start, -1);
        double endValue = levelAt(group.get(group.size() - 1), end, 1);
        Line line = new Line(start, startValue, end, endValue);
        double from = start;
        for (int i = 0; i < group.size(); i++) {
            boolean last = i == group.size() - 1;
            double to = last
                    ? end
                    : top(
                            level,
                            group.get(i).hollow().apex(),
                            group.get(i + 1).hollow().apex());
            boolean ridge = last
                    || to > group.get(i).hollow().right()
                            && to < group.get(i + 1).hollow().left();
            if (ridge && to > from) {
                slices.add(new Slice(line.between(from, to), (from == start ? "B" : "V") + (last ? "B" : "V")));
                from = to;
            }
        }
    }

    // The mean of the stretch outside is more exact than the rim itself, unless a peak stands there.
    private double levelAt(Dip dip, double rim, int side) {
        int level = levelOf(dip.hollow());
        double own = Math.min(pyramid.at(level, rim), dip.baseline().at(rim));
        double reach = 1.5 * dip.hollow().sigma();
        double outside = pyramid.mean(rim + side * reach, reach);
        return Math.abs(outside - own) < 5 * noise.value(level, rim) ? outside : own;
    }

    private double top(int level, double from, double to) {
        double top = from;
        for (double at = from; at < to; at++) {
            top = pyramid.at(level, at) > pyramid.at(level, top) ? at : top;
        }
        return top;
    }

    // The foot of a peak is a hollow too, but has a flank on one side only.
    private static boolean isRoughlyEven(Bend hollow) {
        return Math.min(-hollow.leftSlope(), hollow.rightSlope()) > 0.03 * hollow.turn();
    }

    private boolean isKnown(Bend hollow) {
        Map.Entry<Double, Dip> known = byBottom.ceilingEntry(hollow.left());
        return known != null && known.getKey() <= hollow.right();
    }

    private int levelOf(Bend hollow) {
        return pyramid.levelFor(hollow.sigma() / 4);
    }

    private void examine(Bend hollow, Side before, Side after, double clearance) {
        if (before.isEmpty() || after.isEmpty()) {
            return;
        }
        int level = levelOf(hollow);
        double at = hollow.apex();
        double bottom = pyramid.at(level, at);
        double low = bottom + hollow.sag() / 4;
        // Most hollows fail whatever the drift is, which spares the work of finding it.
        if (before.chordsUnder(after, at, low) > SAMPLES / 4) {
            return;
        }
        double rough = shared(before.roughSlope(), after.roughSlope());
        Line floor = new Line(at, low, at + 1, low + rough);
        if (before.countUnder(floor) + after.countUnder(floor) > SAMPLES / 4) {
            return;
        }
        double drift = rough == 0 ? 0 : shared(before.slope(), after.slope());
        Dwelling left = before.dwelling(drift);
        Dwelling right = after.dwelling(drift);
        Line baseline = new Line(left.position(), left.level(), right.position(), right.level());
        double depth = baseline.at(at) - bottom;
        boolean clear = depth > clearance * Math.max(left.band(), right.band())
                && depth > LEAST_SIGNAL_TO_NOISE * noise.value(level, at)
                && Math.min(left.at(at), right.at(at)) - bottom > depth / 2
                && depth > hollow.sag() / 2;
        if (clear) {
            Dip dip = new Dip(
                    hollow, rim(hollow, -1, baseline, depth, drift), rim(hollow, 1, baseline, depth, drift), baseline);
            if (!isTrough(dip, depth)) {
                byBottom.put(at, dip);
            }
        }
    }

    // A drift counts as far as both sides show it, which the flanks around a valley never do.
    private static double shared(double a, double b) {
        return a * b > 0 ? Math.copySign(Math.min(Math.abs(a), Math.abs(b)), a) : 0;
    }

    // What elutes together is about equally wide, whichever its sign. Bridging a trough would bury the peaks in it.
    private boolean isTrough(Dip dip, double depth) {
        double width = dip.end() - dip.start();
        double margin = 3 * width / TROUGH;
        return caps.subMap(dip.start() - margin, dip.end() + margin).values().stream()
                .max(Comparator.comparingDouble(Bend::sag))
                .filter(cap -> cap.height() > TELLING * depth && TROUGH * cap.sigma() < width)
                .isPresent();
    }

    private Side sampled(Bend hollow, int side) {
        int level = levelOf(hollow);
        double middle = (hollow.left() + hollow.right()) / 2;
        double near = middle + side * NEAR * hollow.sigma();
        double far = Math.max(0, Math.min(pyramid.last(), middle + side * FAR * hollow.sigma()));
        return Side.of(near, far, side * (far - near) < 2 * hollow.sigma() ? 0 : SAMPLES, at -> pyramid.at(level, at));
    }

    /** The baseline over a known dip that lies right beside a hollow, if there is one. */
    private Optional<Side> overNeighbour(Bend hollow, int side) {
        Map.Entry<Double, Dip> entry =
                side < 0 ? byBottom.lowerEntry(hollow.left()) : byBottom.higherEntry(hollow.right());
        if (entry == null) {
            return Optional.empty();
        }
        Dip known = entry.getValue();
        double rim = side < 0 ? Math.min(known.end(), hollow.left()) : Math.max(known.start(), hollow.right());
        return Math.abs(rim - hollow.apex()) < BESIDE * hollow.sigma()
                        && hollow.sag() > COMPARABLE * known.hollow().sag()
                ? Optional.of(Side.of(rim, entry.getKey(), SAMPLES, known.baseline()::at))
                : Optional.empty();
    }

    // Where the flank crosses the baseline, or levels off just under it.
    private double rim(Bend hollow, int side, Line baseline, double depth, double drift) {
        int level = levelOf(hollow);
        double bound = Math.max(0, Math.min(pyramid.last(), hollow.apex() + side * FAR * hollow.sigma()));
        double at = hollow.apex();
        double step = Math.min(1, hollow.sigma() / 20);
        while (side * (bound - at) >= step) {
            at += side * step;
            double value = pyramid.at(level, at);
            double below = baseline.at(at) - value;
            double gain = pyramid.at(level, at + side * hollow.sigma()) - value - drift * side * hollow.sigma();
            if (baseline.at(at) <= pyramid.at(Math.max(0, level - 2), at)
                    || below < depth / 10 && gain < depth * LEVELLED) {
                break;
            }
        }
        return at;
    }
}
