package org.eluate.analysis.peaks.internal.detection;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Draws straight baselines under a cluster. They touch the signal wherever they would otherwise cut through it, and in
 * the valleys that come down to the baseline.
 */
final class Baselines {
    /** By how many times the noise the signal may dip through its baseline. */
    private static final double PENETRATION = 4;

    /** A valley is as good as on the baseline under these shares of the taller and of the lower peak. */
    private static final double LOW_FOR_TALLER = 0.015;

    private static final double LOW_FOR_LOWER = 0.02;

    /** A peak under this share of its neighbour's height has no say in that. */
    private static final double NEGLIGIBLE = 0.04;

    /** The resolution from which two peaks add next to nothing to the valley between them. */
    private static final double RESOLVED = 2;

    /** A valley is flat if its sides rise by less than this share of the taller peak over one standard deviation. */
    private static final double FLAT_VALLEY = 0.09;

    /** A valley is held up by a peak if the signal is lower on both sides by this share of that peak's height. */
    private static final double RAISED = 0.004;

    /** How far to look for that lower signal, in distances from the valley to the apex beside it. */
    private static final double LOOK = 5;

    private static final double LONGEST_FRONT = 10;
    private static final int NEIGHBOURS = 10;
    private static final int ROUNDS = 3;

    private final Contour contour;

    /** The points from and to which one straight baseline runs, and the caps above it. */
    record Segment(int from, int to, List<Bend> caps) {}

    Baselines(Contour contour) {
        this.contour = contour;
    }

    /** The baselines under the caps of the whole contour, in order. */
    List<Segment> draw(List<Bend> caps) {
        List<Segment> segments = under(new Segment(0, contour.last(), caps), PENETRATION);
        for (int round = 0; round < ROUNDS; round++) {
            List<Segment> finer = new ArrayList<>();
            for (Segment segment : segments) {
                SortedSet<Integer> anchors = anchorsOf(segment);
                if (anchors.size() == 2) {
                    finer.add(segment);
                } else {
                    cut(segment, anchors).forEach(part -> finer.addAll(under(part, PENETRATION)));
                }
            }
            segments = finer;
        }
        return segments;
    }

    /** Those stretches of a string pulled tight under a segment that have caps above them, in order. */
    List<Segment> under(Segment whole, double tolerance) {
        return cut(whole, contour.underside(whole.from(), whole.to(), tolerance));
    }

    private List<Segment> cut(Segment whole, SortedSet<Integer> corners) {
        List<Bend> caps = whole.caps();
        List<Segment> segments = new ArrayList<>();
        int from = whole.from();
        int next = 0;
        for (int to : corners.tailSet(from + 1)) {
            while (next < caps.size() && caps.get(next).apex() <= contour.x(from)) {
                next++;
            }
            int first = next;
            while (next < caps.size() && caps.get(next).apex() < contour.x(to)) {
                next++;
            }
            if (next > first) {
                segments.add(new Segment(from, to, List.copyOf(caps.subList(first, next))));
            }
            from = to;
        }
        return segments;
    }

    private SortedSet<Integer> anchorsOf(Segment segment) {
        SortedSet<Integer> anchors = new TreeSet<>(List.of(segment.from(), segment.to()));
        List<Bend> caps = segment.caps();
        Line line = contour.chord(segment.from(), segment.to());
        Bend tallest = caps.stream().reduce(Bend::orTaller).orElseThrow();
        for (int i = 1; i < caps.size(); i++) {
            Bend a = caps.get(i - 1);
            Bend b = caps.get(i);
            int from = contour.pointAt(a.apex());
            int to = contour.pointAt(b.apex());
            int valley = contour.extreme(line, from, to, -1);
            List<Bend> near = caps.subList(Math.max(0, i - NEIGHBOURS), Math.min(caps.size(), i + NEIGHBOURS));
            boolean anchor = valley > from
                    && valley < to
                    && (isLow(a, b, contour.above(line, valley))
                                    && contour.y(valley) < Math.min(contour.y(from), contour.y(to))
                            || isOpen(a, b, line, valley)
                                    && !isRaised(a.orTaller(b), ruler(a.orTaller(b), near, tallest, valley), valley));
            if (anchor) {
                anchors.add(valley);
            }
        }
        return anchors;
    }

    private static boolean isLow(Bend a, Bend b, double rise) {
        double taller = Math.max(a.height(), b.height());
        double lower = Math.min(a.height(), b.height());
        return rise < LOW_FOR_TALLER * taller && (rise < LOW_FOR_LOWER * lower || lower < NEGLIGIBLE * taller);
    }

    // The baseline may bulge under a row of peaks; a valley that the two beside it cannot fill then lies on it.
    private boolean isOpen(Bend a, Bend b, Line line, int valley) {
        Bend taller = a.orTaller(b);
        double at = contour.x(valley);
        double sides = contour.above(line, contour.pointAt(at - taller.sigma()))
                + contour.above(line, contour.pointAt(at + taller.sigma()))
                - 2 * contour.above(line, valley);
        boolean flat = sides < FLAT_VALLEY * taller.height() && Math.abs(at - taller.apex()) > 2.7 * taller.sigma();
        return flat || b.apex() - a.apex() > RESOLVED * 2 * (a.sigma() + b.sigma());
    }

    /** The peak beside a valley, or a far taller one whose flank may reach it. */
    private Bend ruler(Bend beside, List<Bend> near, Bend tallest, int valley) {
        Bend ruler = reaches(tallest, valley) ? tallest : beside;
        for (Bend cap : near) {
            ruler = reaches(cap, valley) ? ruler.orTaller(cap) : ruler;
        }
        return ruler.height() > 5 * beside.height() ? ruler : beside;
    }

    private boolean reaches(Bend cap, int point) {
        double distance = (contour.x(point) - cap.apex()) / cap.sigma();
        return distance > -LONGEST_FRONT && distance < Bend.LONGEST_TAIL;
    }

    // It looks past the ends of the segment, or each round would set an anchor a little further up the same flank.
    private boolean isRaised(Bend beside, Bend ruler, int valley) {
        double at = contour.x(valley);
        double reach = LOOK * Math.max(Math.abs(at - ruler.apex()), 3 * Math.max(ruler.sigma(), beside.sigma()));
        double left = contour.lowest(at - reach, at);
        double right = contour.lowest(at, at + reach);
        return contour.y(valley) - Math.max(left, right) > RAISED * ruler.height();
    }
}
