package org.eluate.analysis.uncertainty.internal.studies;

import java.util.List;
import org.eluate.analysis.uncertainty.Approach;
import org.eluate.analysis.uncertainty.internal.propagation.Term;
import org.eluate.core.analysis.Context;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.stats.Summary;

/** The scatter of the robustness runs, standing in for the reproducibility. */
public final class Variability {
    private Variability() {}

    public static Estimate evaluate(Context context, Subject subject, Result.Builder result) {
        if (context.files(Robustness.TEST).isEmpty()) {
            return Estimate.notApplicable(Approach.VARIABILITY, "needs a robustness test");
        }
        double[] responses = Robustness.read(context, subject).responses();
        if (responses.length < 2) {
            return Estimate.notApplicable(Approach.VARIABILITY, subject.lacks("robustness runs"));
        }
        Summary runs = Summary.of(responses);
        result.heading("Variability")
                .value("variability_mean", "Mean of the robustness runs", runs.mean(), "", Rounding.toMatch(runs.sd()))
                .value("variability_sd", "Their standard deviation", runs.sd(), "", Rounding.UNCERTAINTY);
        Normality.test("variability_normality", "the robustness runs", responses, result);
        return Estimate.relative(
                Approach.VARIABILITY,
                subject.value().orElse(runs.mean()),
                List.of(new Term("Robustness runs", runs.cv() / 100, runs.dof())),
                subject.coverage(),
                runs.count() + " runs");
    }
}
