package org.eluate.analysis.peaks.internal.detection;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** Draws straight baselines under a cluster. They touch the signal wherever they would otherwise cut through it. */
final class Baselines {
    private static final double PENETRATION = 4;

    /** The resolution from which two peaks add next to nothing to the valley between them. */
    private static final double RESOLVED = 1.5;

    /** A straight baseline is not trusted over more than this many standard deviations of its widest peak. */
    private static final double LONGEST = 40;

    private final Contour contour;
    private final List<Bend> caps;

    /** The points from and to which one straight baseline runs, and the caps above it. */
    record Segment(int from, int to, List<Bend> caps) {}

    Baselines(Contour contour, List<Bend> caps) {
        this.contour = contour;
        this.caps = caps;
    }

    List<Segment> draw() {
        List<Segment> done = new ArrayList<>();
        List<Segment> open = new ArrayList<>(under(contour, new Segment(0, contour.last(), caps), PENETRATION));
        while (!open.isEmpty()) {
            Segment segment = open.remove(open.size() - 1);
            int anchor = anchorOf(segment);
            if (anchor < 0) {
                done.add(segment);
            } else {
                open.addAll(under(contour, new Segment(segment.from(), anchor, segment.caps()), PENETRATION));
                open.addAll(under(contour, new Segment(anchor, segment.to(), segment.caps()), PENETRATION));
            }
        }
        return done;
    }

    /** Those stretches of a string pulled tight under a segment that have caps above them, in order. */
    static List<Segment> under(Contour contour, Segment whole, double tolerance) {
        TreeSet<Integer> corners = contour.underside(whole.from(), whole.to(), tolerance);
        List<Bend> caps = whole.caps();
        List<Segment> segments = new ArrayList<>();
        int from = whole.from();
        int next = 0;
        for (int to : corners.tailSet(from, false)) {
            while (next < caps.size() && caps.get(next).apex() <= contour.x(from)) {
                next++;
            }
            int first = next;
            while (next < caps.size() && caps.get(next).apex() < contour.x(to)) {
                next++;
            }
            if (next > first) {
                segments.add(new Segment(from, to, caps.subList(first, next)));
            }
            from = to;
        }
        return segments;
    }

    // The baseline may bulge under a long row of peaks; a valley between two resolved ones then lies on it.
    private int anchorOf(Segment segment) {
        List<Bend> row = segment.caps();
        Line line = contour.chord(segment.from(), segment.to());
        Bend tallest = row.get(0);
        for (Bend cap : row) {
            tallest = cap.sag() > tallest.sag() ? cap : tallest;
        }
        double length = line.end() - line.start();
        int best = -1;
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 1; i < row.size(); i++) {
            Bend a = row.get(i - 1);
            Bend b = row.get(i);
            double resolution = (b.apex() - a.apex()) / (2 * (a.sigma() + b.sigma()));
            int valley = contour.extreme(line, contour.pointAt(a.apex()), contour.pointAt(b.apex()), -1);
            double at = contour.x(valley);
            boolean lengthy = length > LONGEST * Math.max(tallest.sigma(), Math.min(a.sigma(), b.sigma()));
            double rise = contour.above(line, valley);
            boolean slight = rise < 0.0 * Math.min(a.height(), b.height());
            double centrality = (at - line.start()) * (line.end() - at);
            boolean onTail = Math.abs(at - tallest.apex()) < 15 * tallest.sigma()
                    && rise < 0.1 * tallest.height()
                    && Math.max(a.height(), b.height()) < 0.1 * tallest.height();
            if ((slight || lengthy && resolution > RESOLVED && !onTail)
                    && centrality > 0
                    && rise / centrality < lowest) {
                lowest = rise / centrality;
                best = valley;
            }
        }
        return best > segment.from() && best < segment.to() ? best : -1;
    }
}
