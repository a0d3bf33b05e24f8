package org.eluate.analysis.validation.internal.worksheet;

import org.eluate.core.result.Check;
import org.eluate.stats.Distribution;
import org.eluate.stats.VarianceRatio;

/**
 * A test of significance, with all that an assessor needs to repeat it.
 *
 * @param formula the statistic's formula with its numbers
 */
public record Significance(
        String key,
        String label,
        double statistic,
        String dof,
        double alpha,
        Tails tails,
        double critical,
        double p,
        String formula) {
    private static final String LACKING = "The values are too few for the test, or show no scatter.";

    public enum Tails {
        TWO,
        UPPER,
        LOWER
    }

    public static Significance t(
            String key, String label, double t, double dof, double alpha, Tails tails, String formula) {
        Distribution student = Distribution.t(dof);
        double critical = student.critical(tails == Tails.TWO ? alpha / 2 : alpha);
        double p = tails == Tails.TWO ? student.twoSidedP(t) : student.upperTail(tails == Tails.UPPER ? t : -t);
        return new Significance(
                key,
                label,
                t,
                Words.fill("{}", dof),
                alpha,
                tails,
                tails == Tails.LOWER ? -critical : critical,
                p,
                formula);
    }

    /** An F test; with two tails, the larger variance must be on top. */
    public static Significance f(
            String key, String label, VarianceRatio ratio, double alpha, Tails tails, String formula) {
        int sides = tails == Tails.TWO ? 2 : 1;
        double critical = ratio.distribution().critical(alpha / sides);
        double p = Math.min(1, sides * ratio.distribution().upperTail(ratio.f()));
        String dof = ratio.numeratorDof() + ", " + ratio.denominatorDof();
        return new Significance(key, label, ratio.f(), dof, alpha, tails, critical, p, formula);
    }

    public boolean applies() {
        return Double.isFinite(statistic) && Double.isFinite(critical);
    }

    public boolean isSignificant() {
        return applies() && p < alpha;
    }

    public String outcome() {
        return !applies() ? "not applicable" : isSignificant() ? "significant" : "not significant";
    }

    public String tailsInWords() {
        return switch (tails) {
            case TWO -> "two";
            case UPPER -> "upper";
            case LOWER -> "lower";
        };
    }

    public String working() {
        if (!applies()) {
            return LACKING;
        }
        return Words.fill(
                "{} = {}\ndf {}; α = {}, {} tail{}; critical value {}; p = {}: {}",
                formula,
                statistic,
                dof,
                alpha,
                tailsInWords(),
                tails == Tails.TWO ? "s" : "",
                critical,
                Words.PROBABILITY.format(p),
                outcome());
    }

    /** The test as a criterion, met if its significance is as wanted. */
    public Check asCheck(boolean wantSignificant) {
        String relation = wantSignificant ? ">" : "≤";
        String criterion = switch (tails) {
            case TWO -> Words.fill("{}{} {}", statistic < 0 ? "size " : "", relation, critical);
            case UPPER -> Words.fill("{} {}", relation, critical);
            case LOWER -> Words.fill("{} {}", wantSignificant ? "<" : "≥", critical);
        };
        return new Criteria.Figure(key, label, applies() ? statistic : Double.NaN, "", working(), LACKING)
                .judged(criterion, isSignificant() == wantSignificant);
    }
}
