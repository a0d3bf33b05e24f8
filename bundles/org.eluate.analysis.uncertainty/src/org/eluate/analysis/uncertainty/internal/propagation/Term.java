package org.eluate.analysis.uncertainty.internal.propagation;

import java.util.List;

/** One independent part of a standard uncertainty. */
public record Term(String name, double u, double dof) {
    /** The terms in quadrature, with the degrees of freedom of Welch and Satterthwaite. */
    public static Term combined(String name, List<Term> terms) {
        double u = 0;
        for (Term term : terms) {
            u = StrictMath.hypot(u, term.u);
        }
        double inverse = 0;
        for (Term term : terms) {
            double share = term.u == 0 ? 0 : (term.u / u) * (term.u / u);
            inverse += share * share / term.dof;
        }
        return new Term(name, u, 1 / inverse);
    }
}
