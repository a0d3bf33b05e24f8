package org.eluate.analysis.uncertainty.internal.budget;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eluate.analysis.uncertainty.Approach;
import org.eluate.analysis.uncertainty.internal.model.Interval;
import org.eluate.analysis.uncertainty.internal.propagation.Coverage;
import org.eluate.analysis.uncertainty.internal.propagation.Fuzzy;
import org.eluate.analysis.uncertainty.internal.propagation.Gum;
import org.eluate.analysis.uncertainty.internal.propagation.Shape;
import org.eluate.analysis.uncertainty.internal.studies.Estimate;
import org.eluate.core.analysis.Context;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;

/** The measurand as a fuzzy number. */
final class FuzzySection {
    private FuzzySection() {}

    static Estimate evaluate(Context context, Propagated propagated, Coverage coverage, Result.Builder result) {
        Gum.Output output = propagated.measurand();
        Fuzzy fuzzy = new Fuzzy(propagated.measurement(), output.equation(), context.progress());
        double level = context.get(BudgetSettings.MEMBERSHIP).orElse(Fuzzy.levelCovering(coverage.probability()));
        Optional<Interval> found = fuzzy.cut(level);
        if (found.isEmpty()) {
            return Estimate.notApplicable(Approach.FUZZY, "the model may be undefined within the inputs' cuts");
        }
        Interval cut = found.get();
        String unit = output.equation().unit();
        Rounding place = Rounding.toMatch(cut.halfWidth());
        Table.Builder cuts = Table.builder(
                "fuzzy_cuts",
                "α-cuts of " + output.name(),
                Column.of("membership", "α").rounded(Rounding.decimals(3)),
                Column.of("low", "Low", unit).rounded(place),
                Column.of("high", "High", unit).rounded(place));
        DoubleStream.of(0, 0.25, 0.5, 0.75, 1, level)
                .sorted()
                .distinct()
                .forEach(each -> (each == level ? found : fuzzy.cut(each))
                        .ifPresent(range -> cuts.row(each, range.low(), range.high())));
        result.add(cuts.build().asDetail());

        double k = (1 - level) * Shape.TRIANGULAR.halfWidth();
        double reach = Math.max(cut.high() - output.value(), output.value() - cut.low());
        boolean correlated = !propagated.measurement().correlations().pairs().isEmpty();
        String note = "worst case at α = " + Rounding.decimals(2).format(level)
                + (correlated ? ", without correlations" : "");
        return new Estimate(
                Approach.FUZZY,
                output.value(),
                cut.halfWidth() / k,
                Double.NaN,
                k,
                cut,
                reach / Math.abs(output.value()),
                shares(propagated),
                note);
    }

    // Cuts add linearly, not in quadrature.
    private static List<Estimate.Share> shares(Propagated propagated) {
        double[] contributions = propagated.measurand().contributions();
        double total = DoubleStream.of(contributions).map(Math::abs).sum();
        return propagated.ranked().stream()
                .map(i -> new Estimate.Share(propagated.input(i).name(), Math.abs(contributions[i]) / total))
                .toList();
    }
}
