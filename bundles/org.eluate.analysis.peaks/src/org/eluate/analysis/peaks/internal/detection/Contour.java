package org.eluate.analysis.peaks.internal.detection;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.TreeSet;

/** The signal over one cluster as a polyline, smoothed around each cap as far as that cap's width allows. */
final class Contour {
    /** The noise of a baseline point, as a share of the peak's height, under which averaging gains nothing. */
    private static final double EXACT = 3e-5;

    /** The farthest that an end is averaged on each side, in standard deviations of its peak. */
    private static final double REACH = 1.5;

    /** The longest stretch of baseline outside each end that steadies it, in the same unit. */
    private static final double OUTSIDE = 12;

    /** By how many times its noise an end may differ from a straight line through those stretches. */
    private static final double AGREEMENT = 2.5;

    /** The same for the mean of both ends and of the stretches' inner halves, in which a curve adds up. */
    private static final double STRAIGHT = 0.7;

    private double[] x = new double[64];
    private double[] y = new double[64];
    private double[] noise = new double[64];
    private int size;

    /** The free stretches before and after the cluster are those over which its ends may be averaged. */
    Contour(
            Pyramid pyramid,
            NoiseModel model,
            List<Bend> caps,
            double start,
            double end,
            double freeBefore,
            double freeAfter) {
        addEnd(pyramid, model, caps.get(0), start, freeBefore);
        for (int i = 0; i < caps.size(); i++) {
            Bend cap = caps.get(i);
            int level = pyramid.levelFor(cap.sigma() / 4);
            double step = 1 << level;
            double until = i == caps.size() - 1 ? end : border(cap, caps.get(i + 1));
            for (double at = (Math.floor(x[size - 1] / step) + 1) * step; at < Math.min(until, end); at += step) {
                add(at, pyramid.at(level, at), model.value(level, at));
            }
        }
        addEnd(pyramid, model, caps.get(caps.size() - 1), end, freeAfter);
        steadyEnds(pyramid, model, caps.get(0), caps.get(caps.size() - 1), freeBefore, freeAfter);
    }

    // An error in the ends counts over the whole width, so it is most of a weak peak's error. The line through long
    // stretches outside is steadier and has none of the tails in it; it is taken unless it shows the baseline to curve.
    private void steadyEnds(Pyramid pyramid, NoiseModel model, Bend first, Bend last, double before, double after) {
        double left = Math.min(before, OUTSIDE * first.sigma()) / 2;
        double right = Math.min(after, OUTSIDE * last.sigma()) / 2;
        double leftNoise = noiseOfEnd(pyramid, model, first, x[0]);
        double rightNoise = noiseOfEnd(pyramid, model, last, x[last()]);
        boolean exact = leftNoise < EXACT * first.height() && rightNoise < EXACT * last.height();
        if (exact || left < REACH * first.sigma() || right < REACH * last.sigma()) {
            return;
        }
        double from = x[0] - left;
        double to = x[last()] + right;
        Line line = new Line(from, pyramid.mean(from, left), to, pyramid.mean(to, right));
        double innerLeft = pyramid.mean(from + left / 2, left / 2) - line.at(from + left / 2);
        double innerRight = pyramid.mean(to - right / 2, right / 2) - line.at(to - right / 2);
        double bulge = (above(line, 0) + above(line, last())) / 4 + (innerLeft + innerRight) / 2;
        if (Math.abs(bulge) < STRAIGHT * (leftNoise + rightNoise) / 2
                && Math.abs(above(line, 0)) < AGREEMENT * leftNoise
                && Math.abs(above(line, last())) < AGREEMENT * rightNoise) {
            y[0] = line.at(x[0]);
            y[last()] = line.at(x[last()]);
        }
    }

    // Smoothing lessens noise, so what a coarser level has more of is the baseline's own wander.
    private static double noiseOfEnd(Pyramid pyramid, NoiseModel model, Bend cap, double at) {
        return Math.min(
                model.value(pyramid.levelFor(cap.sigma()), at), model.value(pyramid.levelFor(cap.sigma() / 2), at));
    }

    // The narrower cap's level is used up to the broader cap, since the broader one's level would smear it.
    private static double border(Bend a, Bend b) {
        return a.sigma() < b.sigma() ? b.left() : a.right();
    }

    private void addEnd(Pyramid pyramid, NoiseModel model, Bend cap, double at, double free) {
        double wanted = model.value(0, at) / (EXACT * cap.height());
        double room = Math.min(free, Math.abs(at - cap.apex()) - 3 * cap.sigma());
        add(at, pyramid.mean(at, Math.min(wanted * wanted / 2, Math.min(room, REACH * cap.sigma()))), 0);
    }

    private void add(double position, double value, double sd) {
        if (size == x.length) {
            x = Arrays.copyOf(x, 2 * size);
            y = Arrays.copyOf(y, 2 * size);
            noise = Arrays.copyOf(noise, 2 * size);
        }
        x[size] = position;
        y[size] = value;
        noise[size++] = sd;
    }

    /** Lowers the higher end to the other one. */
    void levelEnds() {
        y[0] = Math.min(y[0], y[last()]);
        y[last()] = y[0];
    }

    int last() {
        return size - 1;
    }

    double x(int point) {
        return x[point];
    }

    double y(int point) {
        return y[point];
    }

    double noise(int point) {
        return noise[point];
    }

    /** The first point at or after a position, or the last point. */
    int pointAt(double position) {
        int found = Arrays.binarySearch(x, 0, size, position);
        return Math.min(last(), found >= 0 ? found : -found - 1);
    }

    /** The straight line through two points. */
    Line chord(int from, int to) {
        return new Line(x[from], y[from], x[to], y[to]);
    }

    /** How far a point lies above a line. */
    double above(Line line, int point) {
        return y[point] - line.at(x[point]);
    }

    /** The point of a range that lies highest (1) or lowest (-1) against a line. */
    int extreme(Line line, int from, int to, int sign) {
        int best = from;
        double most = Double.NEGATIVE_INFINITY;
        for (int point = from; point <= to; point++) {
            double distance = sign * above(line, point);
            if (distance > most) {
                most = distance;
                best = point;
            }
        }
        return best;
    }

    /** The lowest value between two positions. */
    double lowest(double from, double to) {
        double lowest = Double.POSITIVE_INFINITY;
        for (int point = pointAt(from), end = pointAt(to); point <= end; point++) {
            lowest = Math.min(lowest, y[point]);
        }
        return lowest;
    }

    /** The corners of a string pulled tight under a range. It ignores what dips through it by so many times the noise. */
    TreeSet<Integer> underside(int from, int to, double tolerance) {
        TreeSet<Integer> corners = new TreeSet<>(List.of(from, to));
        Deque<int[]> open = new ArrayDeque<>();
        open.push(new int[] {from, to});
        while (!open.isEmpty()) {
            int[] range = open.pop();
            if (range[1] - range[0] > 1) {
                Line line = chord(range[0], range[1]);
                int lowest = extreme(line, range[0] + 1, range[1] - 1, -1);
                if (above(line, lowest) < -tolerance * noise[lowest]) {
                    corners.add(lowest);
                    open.push(new int[] {range[0], lowest});
                    open.push(new int[] {lowest, range[1]});
                }
            }
        }
        return corners;
    }
}
