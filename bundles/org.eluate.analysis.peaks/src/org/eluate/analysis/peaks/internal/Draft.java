package org.eluate.analysis.peaks.internal;

import java.util.List;
import java.util.Optional;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.Peak;

/** A peak while events, fits and edits are still changing it. */
final class Draft {
    Peak peak;

    /** Whether its limits have changed since its area was measured. */
    boolean stale;

    /** Whether it is left out. It stays in the list, so that a parent does not gain a rejected rider's area. */
    boolean hidden;

    boolean manual;

    /** A name given by hand, which may be empty. */
    Optional<String> name = Optional.empty();

    Optional<Profile> fit = Optional.empty();

    /** The peaks that were fitted together with it, itself among them. */
    List<Draft> fittedWith = List.of();

    /** The baselines of the peaks that lie within its limits. */
    List<Baseline> riders = List.of();

    /** Whether its riders have been looked for. Until then, a detector's own area stands whatever they are. */
    boolean placed;

    /** Whether it lies within another peak's limits. */
    boolean rides;

    Draft(Peak peak) {
        this.peak = peak;
    }

    Baseline baseline() {
        return peak.baseline();
    }

    double start() {
        return peak.startMin();
    }

    double end() {
        return peak.endMin();
    }

    char startCode() {
        return peak.code().isEmpty() ? 'B' : peak.code().charAt(0);
    }

    char endCode() {
        return peak.code().length() < 2 ? 'B' : peak.code().charAt(1);
    }

    /** Whether the next peak starts where this one ends, on the same baseline, with a drop between them. */
    boolean isFusedWith(Draft next) {
        double tolerance = 1e-6 * (next.end() - start());
        boolean dropped = endCode() != 'B' && next.startCode() != 'B';
        return dropped && Math.abs(next.start() - end()) <= tolerance && peak.area() * next.peak.area() > 0;
    }

    /** Gives it other limits. Fitted areas hold only as a set, so its whole fit gives way to drops. */
    void reshape(Baseline baseline, char startCode, char endCode) {
        peak = new Peak(peak.rtMin(), peak.area(), peak.height(), baseline, "" + startCode + endCode);
        stale = true;
        for (Draft member : fittedWith) {
            member.fit = Optional.empty();
            member.fittedWith = List.of();
            member.stale = true;
        }
    }

    /** A line between two other times. */
    static Baseline stretch(Baseline line, double start, double end) {
        return new Baseline(start, line.valueAt(start), end, line.valueAt(end));
    }
}
