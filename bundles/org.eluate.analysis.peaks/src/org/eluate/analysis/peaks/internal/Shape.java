package org.eluate.analysis.peaks.internal;

import java.util.EnumMap;
import java.util.Map;
import org.eluate.analysis.peaks.Figure;
import org.eluate.core.signal.Peak;

/** The figures that one peak gives by itself. Those that its flanks do not reach down to are NaN. */
final class Shape {
    private final Profile profile;
    private final Apex apex;

    private Shape(Profile profile) {
        this.profile = profile;
        this.apex = profile.apex();
    }

    static Map<Figure, Double> of(Peak peak, Profile profile) {
        Map<Figure, Double> figures = new EnumMap<>(Figure.class);
        figures.put(Figure.RETENTION_TIME, peak.rtMin());
        figures.put(Figure.AREA, peak.area());
        figures.put(Figure.HEIGHT, peak.height());
        Shape shape = new Shape(profile);
        shape.addWidths(peak.rtMin(), figures);
        shape.addMoments(figures);
        return figures;
    }

    private void addWidths(double rt, Map<Figure, Double> figures) {
        double half = reach(0.5, -1) + reach(0.5, 1);
        double front10 = reach(0.1, -1);
        double tail10 = reach(0.1, 1);
        double front5 = reach(0.05, -1);
        double width5 = front5 + reach(0.05, 1);
        figures.put(Figure.WIDTH_50, half);
        figures.put(Figure.WIDTH_10, front10 + tail10);
        figures.put(Figure.WIDTH_5, width5);
        figures.put(Figure.WIDTH_TANGENT, tangentFoot(1) - tangentFoot(-1));
        figures.put(Figure.PLATES, 5.54 * Math.pow(rt / half, 2));
        figures.put(
                Figure.PLATES_FOLEY_DORSEY, 41.7 * Math.pow(rt / (front10 + tail10), 2) / (tail10 / front10 + 1.25));
        figures.put(Figure.TAILING, width5 / (2 * front5));
        figures.put(Figure.ASYMMETRY, tail10 / front10);
    }

    /** The first point from the apex outwards under a share of the height; outside the profile if there is none. */
    private int firstUnder(double share, int side) {
        int i = apex.index();
        while (i >= 0 && i < profile.size() && profile.height(i) >= share * apex.height()) {
            i += side;
        }
        return i;
    }

    /** The distance from the apex to where a flank passes a share of the height. */
    private double reach(double share, int side) {
        int under = firstUnder(share, side);
        if (under < 0 || under >= profile.size() || under == apex.index()) {
            return Double.NaN;
        }
        // Noise makes a flank pass the level early; counting the later points above it makes up for that.
        double level = share * apex.height();
        int outer = under;
        for (int i = under;
                i >= 0
                        && i < profile.size()
                        && profile.height(i) > level / 2
                        && side * (i - under) < side * (under - apex.index());
                i += side) {
            outer += profile.height(i) >= level ? side : 0;
        }
        double fraction =
                (profile.height(under - side) - level) / (profile.height(under - side) - profile.height(under));
        double at = profile.minutes(outer - side) + fraction * (profile.minutes(outer) - profile.minutes(outer - side));
        return side * (at - apex.minutes()) > 0 ? side * (at - apex.minutes()) : Double.NaN;
    }

    /** Where the tangent at a flank's steepest point meets the baseline. */
    private double tangentFoot(int side) {
        int inner = firstUnder(0.88, side);
        int outer = Math.max(0, Math.min(profile.size() - 1, firstUnder(0.3, side)));
        if (profile.height(outer) > 0.5 * apex.height()) {
            return Double.NaN;
        }
        int from = Math.min(inner, outer);
        int to = Math.max(inner, outer);
        if (to - from + 1 < Cubic.FEWEST_POINTS) {
            return secantFoot(Math.max(0, from - 1), Math.min(profile.size() - 1, to + 1), side);
        }
        Cubic flank = profile.cubic(from, to);
        double steepest = flank.inflection();
        double at = steepest > profile.minutes(from) && steepest < profile.minutes(to) ? steepest : flank.centre();
        return side * flank.slope(at) < 0 ? at - flank.value(at) / flank.slope(at) : Double.NaN;
    }

    private double secantFoot(int from, int to, int side) {
        double steepest = 0;
        double foot = Double.NaN;
        for (int i = from; i < to; i++) {
            double slope = (profile.height(i + 1) - profile.height(i)) / (profile.minutes(i + 1) - profile.minutes(i));
            if (-side * slope > steepest) {
                steepest = -side * slope;
                foot = profile.minutes(i) - profile.height(i) / slope;
            }
        }
        return foot;
    }

    private void addMoments(Map<Figure, Double> figures) {
        double[] sums = new double[5];
        int last = profile.size() - 1;
        for (int i = 0; i <= last; i++) {
            double term =
                    profile.height(i) * (profile.minutes(Math.min(last, i + 1)) - profile.minutes(Math.max(0, i - 1)));
            double offset = profile.minutes(i) - apex.minutes();
            for (int power = 0; power < sums.length; power++, term *= offset) {
                sums[power] += term;
            }
        }
        double mean = sums[1] / sums[0];
        double second = sums[2] / sums[0];
        double third = sums[3] / sums[0];
        double m2 = second - mean * mean;
        double m3 = third - 3 * mean * second + 2 * mean * mean * mean;
        double m4 = sums[4] / sums[0] - 4 * mean * third + 6 * mean * mean * second - 3 * mean * mean * mean * mean;
        figures.put(Figure.MEAN_TIME, apex.minutes() + mean);
        if (m2 > 0) {
            figures.put(Figure.VARIANCE, m2);
            figures.put(Figure.SKEW, m3 / Math.pow(m2, 1.5));
            figures.put(Figure.EXCESS, m4 / (m2 * m2) - 3);
        }
    }
}
