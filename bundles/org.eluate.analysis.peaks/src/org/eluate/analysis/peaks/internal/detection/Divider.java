package org.eluate.analysis.peaks.internal.detection;

import java.util.ArrayList;
import java.util.List;
import org.eluate.analysis.peaks.internal.detection.Baselines.Segment;
import org.eluate.analysis.peaks.internal.detection.DetectorSettings.Shoulders;

/** Divides the peaks over one straight baseline, by perpendicular drops and by tangent skims. */
final class Divider {
    /** A rider is at least this many times lower than the peak that it rides on. */
    private static final double RIDER_RATIO = 10;

    /** A rider stands on a flank that is at least this share of its own height. */
    private static final double RIDER_FOOTING = 0.33;

    /** A shoulder is a peak of its own if its cap has this share of the sag of its neighbour's. */
    private static final double SHOULDER = 0.05;

    /** The same on a front, where a small peak is far more often a neighbour than a rider. */
    private static final double FRONT_RATIO = 30;

    /** A valley shallower than this share of the lower peak leaves that peak a shoulder. */
    private static final double DEPTH = 0.03;

    /** A distinct shoulder flattens to under this share of the slope of its own flank. */
    private static final double LEDGE = 0.25;

    /** A shoulder narrower than this share of its neighbour is jitter. */
    private static final double NARROWEST_SHOULDER = 0.3;

    /** What is this many times broader than a peak does not ride on it. */
    private static final double BROAD_RIDER = 3;

    private final Contour contour;
    private final boolean skims;
    private final Shoulders shoulders;

    /** A peak between two points of the contour, with its height and its main cap. */
    private record Piece(int from, int to, int top, double height, Bend cap) {
        double sag() {
            return cap.sag();
        }
    }

    Divider(Contour contour, boolean skims, Shoulders shoulders) {
        this.contour = contour;
        this.skims = skims;
        this.shoulders = shoulders;
    }

    List<Slice> divide(Segment segment, Line baseline) {
        List<Piece> pieces = pieces(segment, baseline);
        List<Slice> slices = new ArrayList<>();
        if (skims) {
            skim(pieces, baseline, 1, slices);
            skim(pieces, baseline, -1, slices);
        }
        slice(withoutShoulders(pieces, baseline), baseline, 'B', slices);
        return slices;
    }

    private void slice(List<Piece> pieces, Line baseline, char ends, List<Slice> slices) {
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            String code = "" + (i == 0 ? ends : 'V') + (i == pieces.size() - 1 ? ends : 'V');
            if (piece.to() > piece.from()) {
                slices.add(new Slice(baseline.between(contour.x(piece.from()), contour.x(piece.to())), code));
            }
        }
    }

    private List<Piece> pieces(Segment segment, Line baseline) {
        List<Bend> caps = segment.caps();
        List<Piece> pieces = new ArrayList<>();
        int from = segment.from();
        for (int i = 0; i < caps.size(); i++) {
            int to = i == caps.size() - 1 ? segment.to() : Math.max(from, drop(caps.get(i), caps.get(i + 1), baseline));
            int top = contour.extreme(baseline, from, to, 1);
            pieces.add(new Piece(from, to, top, contour.above(baseline, top), caps.get(i)));
            from = to;
        }
        return pieces;
    }

    // In the valley; beside a shoulder there is none, and the drop stands where the flank is most hollow.
    private int drop(Bend a, Bend b, Line baseline) {
        int from = contour.pointAt(Math.min(a.right(), b.apex()));
        int to = Math.max(from, contour.pointAt(Math.max(b.left(), a.apex())));
        int valley = contour.extreme(baseline, from, to, -1);
        return valley > from && valley < to || to - from < 2
                ? valley
                : contour.extreme(contour.chord(from, to), from, to, -1);
    }

    private List<Piece> withoutShoulders(List<Piece> pieces, Line baseline) {
        List<Piece> kept = new ArrayList<>();
        for (Piece piece : pieces) {
            Piece current = piece;
            while (!kept.isEmpty() && areOne(kept.get(kept.size() - 1), current, baseline)) {
                current = union(kept.remove(kept.size() - 1), current);
            }
            kept.add(current);
        }
        return kept;
    }

    private boolean areOne(Piece a, Piece b, Line baseline) {
        double lesser = Math.min(a.height(), b.height());
        double depth = lesser - contour.above(baseline, a.to());
        if (depth > Math.max(contour.noise(a.to()), DEPTH * lesser)) {
            return false;
        }
        Piece shoulder = a.height() < b.height() ? a : b;
        Piece main = shoulder == a ? b : a;
        Bend cap = shoulder.cap();
        double drift = baseline.at(1) - baseline.at(0);
        double ledge = shoulder == a
                ? (cap.rightSlope() - drift) / (cap.leftSlope() - drift)
                : (cap.leftSlope() - drift) / (cap.rightSlope() - drift);
        boolean slight = shoulder.sag() < SHOULDER * main.sag()
                || cap.sigma() < NARROWEST_SHOULDER * main.cap().sigma();
        return switch (shoulders) {
            case NONE -> true;
            case DISTINCT -> slight || ledge > LEDGE;
            case ALL -> shoulder.sag() < SHOULDER / 20 * main.sag();
        };
    }

    private static Piece union(Piece a, Piece b) {
        Piece taller = a.height() > b.height() ? a : b;
        return new Piece(a.from(), b.to(), taller.top(), taller.height(), taller.cap());
    }

    /** Takes the riders off the tails (1) or the fronts (-1), and gives the ground under them to their parents. */
    private void skim(List<Piece> pieces, Line baseline, int side, List<Slice> slices) {
        for (int parent = side > 0 ? 0 : pieces.size() - 1; parent >= 0 && parent < pieces.size(); parent += side) {
            int beyond = parent + side;
            while (beyond >= 0
                    && beyond < pieces.size()
                    && (side > 0 ? RIDER_RATIO : FRONT_RATIO)
                                    * pieces.get(beyond).height()
                            < pieces.get(parent).height()) {
                beyond += side;
            }
            List<Piece> small = side > 0 ? pieces.subList(parent + 1, beyond) : pieces.subList(beyond + 1, parent);
            int count = small.isEmpty() ? 0 : skimOff(pieces.get(parent), small, baseline, side, slices);
            if (count > 0) {
                List<Piece> family = side > 0
                        ? pieces.subList(parent, parent + count + 1)
                        : pieces.subList(parent - count, parent + 1);
                Piece whole = pieces.get(parent);
                whole = new Piece(
                        family.get(0).from(), family.get(count).to(), whole.top(), whole.height(), whole.cap());
                family.clear();
                family.add(whole);
                parent -= side > 0 ? 0 : count;
            }
        }
    }

    /** Skims small pieces, from the parent outwards, for as long as they stand on its flank, and counts them. */
    private int skimOff(Piece parent, List<Piece> small, Line baseline, int side, List<Slice> slices) {
        List<Bend> caps = small.stream().map(Piece::cap).toList();
        int from = side > 0 ? parent.top() : small.get(0).from();
        int to = side > 0 ? small.get(small.size() - 1).to() : parent.top();
        int inner = contour.pointAt(parent.cap().edge(side));
        from = side > 0 ? Math.max(from, Math.min(inner, parent.to())) : from;
        to = side > 0 ? to : Math.min(to, Math.max(inner, parent.from()));
        List<Segment> tangents = new Baselines(contour).under(new Segment(from, to, caps), 0);
        int count = 0;
        for (int i = 0; i < tangents.size(); i++) {
            Segment tangent = tangents.get(side > 0 ? i : tangents.size() - 1 - i);
            Line line = contour.chord(tangent.from(), tangent.to());
            List<Piece> riders = withoutShoulders(pieces(tangent, line), line);
            Piece nearest = riders.get(side > 0 ? 0 : riders.size() - 1);
            double footing = contour.above(baseline, side > 0 ? tangent.from() : tangent.to());
            double tallest = riders.stream().mapToDouble(Piece::height).max().orElse(0);
            if (footing < RIDER_FOOTING * tallest
                    || nearest.cap().sigma() > BROAD_RIDER * parent.cap().sigma()) {
                break;
            }
            slice(riders, line, 'T', slices);
            List<Bend> taken = tangent.caps();
            count = side > 0 ? caps.indexOf(taken.get(taken.size() - 1)) + 1 : caps.size() - caps.indexOf(taken.get(0));
        }
        return count;
    }
}
