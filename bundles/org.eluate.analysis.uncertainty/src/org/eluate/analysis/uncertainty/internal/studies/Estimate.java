package org.eluate.analysis.uncertainty.internal.studies;

import java.util.List;
import org.eluate.analysis.uncertainty.Approach;
import org.eluate.analysis.uncertainty.internal.model.Interval;
import org.eluate.analysis.uncertainty.internal.propagation.Coverage;
import org.eluate.analysis.uncertainty.internal.propagation.Term;

/**
 * What one approach says of the measurand. If it does not apply, the figures are NaN and the note says why.
 *
 * @param relative the relative expanded uncertainty, as a fraction, of a result that is reported as measured
 */
public record Estimate(
        Approach approach,
        double value,
        double u,
        double dof,
        double k,
        Interval interval,
        double relative,
        List<Share> shares,
        String note) {

    /** A source's fraction of the whole. */
    public record Share(String source, double fraction) {}

    public static Estimate notApplicable(Approach approach, String reason) {
        double none = Double.NaN;
        return new Estimate(approach, none, none, none, none, new Interval(none, none), none, List.of(), reason);
    }

    /** From independent relative terms. */
    static Estimate relative(Approach approach, double value, List<Term> terms, Coverage coverage, String note) {
        Term total = Term.combined("", terms);
        if (!(total.u() > 0 && Double.isFinite(total.u()))) {
            return notApplicable(approach, "the results do not scatter, or their mean is zero");
        }
        double k = coverage.factor(total.dof());
        double u = total.u() * Math.abs(value);
        List<Share> shares = terms.stream()
                .map(term -> new Share(term.name(), Math.pow(term.u() / total.u(), 2)))
                .toList();
        return new Estimate(
                approach, value, u, total.dof(), k, Interval.around(value, k * u), k * total.u(), shares, note);
    }

    Estimate reportedWith(double newRelative) {
        return new Estimate(approach, value, u, dof, k, interval, newRelative, shares, note);
    }

    Estimate splitInto(List<Share> parts) {
        return new Estimate(approach, value, u, dof, k, interval, relative, parts, note);
    }

    public boolean applies() {
        return !Double.isNaN(u);
    }

    public double expanded() {
        return interval.halfWidth();
    }
}
