package org.eluate.analysis.uncertainty.internal.studies;

import java.util.List;
import org.eluate.analysis.uncertainty.internal.propagation.Term;
import org.eluate.stats.Anova;

/**
 * The reproducibility at one level of an interlaboratory study (ISO 5725-2).
 *
 * @param repeatability NaN if no laboratory has replicates
 * @param dof of the reproducibility, by Satterthwaite
 */
record Reproducibility(
        String level,
        int laboratories,
        int results,
        double mean,
        double repeatability,
        double between,
        double sd,
        double dof) {
    static Reproducibility of(String level, List<double[]> laboratories) {
        Anova anova = Anova.of(laboratories);
        int count = anova.dofBetween() + 1;
        int results = count + anova.dofWithin();
        if (anova.dofWithin() == 0) {
            return new Reproducibility(
                    level,
                    count,
                    results,
                    anova.mean(),
                    Double.NaN,
                    Double.NaN,
                    Math.sqrt(anova.msBetween()),
                    count - 1);
        }
        double dof = anova.sdBetween() == 0
                ? anova.dofWithin()
                : Term.combined(
                                level,
                                List.of(
                                        new Term(
                                                "",
                                                Math.sqrt(anova.msBetween() / anova.groupSize()),
                                                anova.dofBetween()),
                                        new Term(
                                                "",
                                                Math.sqrt(anova.msWithin() * (1 - 1 / anova.groupSize())),
                                                anova.dofWithin())))
                        .dof();
        return new Reproducibility(
                level, count, results, anova.mean(), anova.sdWithin(), anova.sdBetween(), anova.sdTotal(), dof);
    }

    double relativeVariance() {
        return sd * sd / (mean * mean);
    }

    boolean isUsable() {
        return laboratories > 1 && relativeVariance() > 0 && Double.isFinite(relativeVariance());
    }
}
