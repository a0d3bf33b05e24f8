package org.eluate.analysis.peaks.internal.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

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

    private static final double LEAST_SIGNAL_TO_NOISE = 8;

    /** A flank has levelled off when it gains less than this share of the depth over one standard deviation. */
    private static final double LEVELLED = 1e-4;

    private record Dip(Bend hollow, double start, double end, Line baseline) {}

    private record Dwelling(double position, double level, double band) {}

    private final Pyramid pyramid;
    private final NoiseModel noise;
    private final TreeMap<Double, Dip> byBottom = new TreeMap<>();

    Dips(Pyramid pyramid, NoiseModel noise, List<Bend> hollows) {
        this.pyramid = pyramid;
        this.noise = noise;
        for (Bend hollow : hollows) {
            if (isRoughlyEven(hollow) && !isKnown(hollow)) {
                examine(hollow).ifPresent(dip -> byBottom.put(hollow.apex(), dip));
            }
        }
    }

    /** The dips in order; those that overlap share a baseline, and are divided at the top between them. */
    List<Slice> slices() {
        List<Dip> dips = new ArrayList<>(byBottom.values());
        dips.sort(Comparator.comparingDouble(Dip::start));
        List<Slice> slices = new ArrayList<>();
        for (int first = 0; first < dips.size(); ) {
            double end = dips.get(first).end();
            int next = first + 1;
            while (next < dips.size() && dips.get(next).start() < end) {
                end = Math.max(end, dips.get(next++).end());
            }
            divide(dips.get(first).start(), end, slices);
            first = next;
        }
        return slices;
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

    private Optional<Dip> examine(Bend hollow) {
        int level = levelOf(hollow);
        double middle = (hollow.left() + hollow.right()) / 2;
        double[] before = positions(middle, -1, hollow.sigma());
        double[] after = positions(middle, 1, hollow.sigma());
        double bottom = pyramid.at(level, hollow.apex());
        if (before.length == 0
                || after.length == 0
                || isCommonlyReached(level, before, after, bottom + hollow.sag() / 4)) {
            return Optional.empty();
        }
        Dwelling left = dwelling(level, before);
        Dwelling right = dwelling(level, after);
        Line baseline = new Line(left.position(), left.level(), right.position(), right.level());
        double depth = baseline.at(hollow.apex()) - bottom;
        double least = Math.min(left.level(), right.level()) - bottom;
        boolean clear = depth > CLEARANCE * Math.max(left.band(), right.band())
                && depth > LEAST_SIGNAL_TO_NOISE * noise.value(level, middle)
                && least > depth / 2
                && depth > hollow.sag() / 2;
        if (!clear) {
            return Optional.empty();
        }
        double start = rim(hollow, -1, baseline, depth);
        double end = rim(hollow, 1, baseline, depth);
        return Optional.of(new Dip(hollow, start, end, baseline));
    }

    private double[] positions(double middle, int side, double sigma) {
        double near = middle + side * NEAR * sigma;
        double far = Math.max(0, Math.min(pyramid.last(), middle + side * FAR * sigma));
        double[] positions = new double[side * (far - near) < 2 * sigma ? 0 : SAMPLES];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = near + (far - near) * i / (SAMPLES - 1);
        }
        return positions;
    }

    private boolean isCommonlyReached(int level, double[] before, double[] after, double value) {
        int count = 0;
        for (int i = 0; i < SAMPLES; i++) {
            count += (pyramid.at(level, before[i]) < value ? 1 : 0) + (pyramid.at(level, after[i]) < value ? 1 : 0);
        }
        return count > SAMPLES / 4;
    }

    /** The narrowest band that holds a third of some points. */
    private Dwelling dwelling(int level, double[] positions) {
        double[] values =
                Arrays.stream(positions).map(at -> pyramid.at(level, at)).toArray();
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int span = SAMPLES / 3;
        int best = 0;
        for (int i = 1; i + span < SAMPLES; i++) {
            best = sorted[i + span] - sorted[i] < sorted[best + span] - sorted[best] ? i : best;
        }
        int nearest = 0;
        while (values[nearest] < sorted[best] || values[nearest] > sorted[best + span]) {
            nearest++;
        }
        return new Dwelling(positions[nearest], values[nearest], sorted[best + span] - sorted[best]);
    }

    // Where the flank crosses the baseline, or levels off just under it.
    private double rim(Bend hollow, int side, Line baseline, double depth) {
        int level = levelOf(hollow);
        double bound = Math.max(0, Math.min(pyramid.last(), hollow.apex() + side * FAR * hollow.sigma()));
        double at = hollow.apex();
        double step = Math.min(1, hollow.sigma() / 20);
        while (side * (bound - at) >= step) {
            at += side * step;
            double value = pyramid.at(level, at);
            double below = baseline.at(at) - value;
            double gain = pyramid.at(level, at + side * hollow.sigma()) - value;
            if (baseline.at(at) <= pyramid.at(Math.max(0, level - 2), at)
                    || below < depth / 10 && gain < depth * LEVELLED) {
                break;
            }
        }
        return at;
    }
}
