package org.eluate.analysis.quantitation.internal;

import static org.eluate.core.result.Phrases.num;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eluate.analysis.quantitation.BatchSettings;
import org.eluate.analysis.quantitation.Determination;
import org.eluate.analysis.quantitation.Reading;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.quantitation.Sample;
import org.eluate.core.analysis.Context;
import org.eluate.core.result.Check;
import org.eluate.core.result.Part;
import org.eluate.core.result.Result;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Labels;

/** Judges the check solutions and control samples of a batch. */
public record QualityControl(
        Context context, Holds holds, UnaryOperator<String> prefixes, Function<String, Settings> settingsOfAnalyte) {
    /** Adds the checks to the holds and the warnings to a result, and gives the tables and charts of the controls. */
    public List<Part> judge(List<Determination> all, Result.Builder result) {
        Map<String, List<Determination>> checks = all.stream()
                .filter(each -> each.sample().countsAs(Role.CHECK))
                .collect(Collectors.groupingBy(
                        each -> each.sample().analyte(), LinkedHashMap::new, Collectors.toList()));
        checks.forEach(this::judgeChecks);
        List<Determination> controls = all.stream()
                .filter(each -> each.sample().countsAs(Role.CONTROL))
                .toList();
        for (Determination each : controls) {
            if (!Double.isNaN(each.expected())
                    || !each.faults().isEmpty()
                    || !each.reading().isQuantified()) {
                holds.require(recovery(each, "Control"), "control failed", sameAnalyte(each));
            } else if (context.optionalFile(BatchSettings.HISTORY).isEmpty()) {
                result.warn("The control sample " + each.sample().label()
                        + " has no known value and no history, so it controls nothing.");
            }
        }
        all.stream()
                .map(Determination::sample)
                .filter(sample ->
                        sample.role() != Role.UNKNOWN && !sample.exclusion().isEmpty())
                .forEach(sample -> result.warn("The " + sample.role() + " " + sample.label()
                        + " is excluded and not judged: " + sample.exclusion()));
        return new ControlCharts(context, holds, prefixes).judge(controls, result);
    }

    private void judgeChecks(String analyte, List<Determination> solutions) {
        List<Check> checks =
                solutions.stream().map(each -> recovery(each, "Check")).toList();
        NavigableSet<Integer> passed = new TreeSet<>(List.of(Integer.MIN_VALUE, Integer.MAX_VALUE));
        if (context.get(ReleaseSettings.SCOPE) == ReleaseSettings.Scope.BRACKET) {
            IntStream.range(0, checks.size())
                    .filter(i -> checks.get(i).verdict() == Verdict.PASS)
                    .forEach(i -> passed.add(solutions.get(i).sample().row()));
        }
        for (int i = 0; i < checks.size(); i++) {
            int row = solutions.get(i).sample().row();
            int before = passed.headSet(row, false).last();
            int after = passed.tailSet(row, false).first();
            holds.require(
                    checks.get(i),
                    "check failed",
                    sameAnalyte(solutions.get(i)).and(sample -> sample.row() > before && sample.row() < after));
        }
    }

    private Check recovery(Determination each, String kind) {
        Sample sample = each.sample();
        Reading reading = each.reading();
        String key = prefixes.apply(sample.analyte()) + Labels.key(kind) + "_" + sample.key();
        String label = kind + " " + sample.label() + ", " + sample.analyte();
        double tolerance = settingsOfAnalyte.apply(sample.analyte()).get(ReleaseSettings.TOLERANCE);
        String criterion = num(100 - tolerance) + " to " + num(100 + tolerance, "%");
        boolean beyond = reading.range() == Reading.Range.ABOVE_RANGE
                ? each.expected() > reading.bound() * (1 + 1e-9)
                : reading.range().isLow() && each.expected() < reading.bound() * (1 - 1e-9);
        if (beyond) {
            return Check.notApplicable(
                    key, label, num(each.expected(), each.unit()) + " is outside the range that is reported");
        }
        double recovery = each.recoveryPercent();
        if (Double.isNaN(recovery) || !each.faults().isEmpty()) {
            String why = Stream.concat(
                            Stream.of(reading.range().toString()),
                            Stream.concat(each.faults().stream(), each.notes().stream()))
                    .filter(text -> !text.isEmpty())
                    .collect(Collectors.joining("; "));
            return new Check(key, label, Double.NaN, "%", criterion, Verdict.FAIL, "It gives no result: " + why);
        }
        return new Check(
                key,
                label,
                recovery,
                "%",
                criterion,
                Verdict.of(Math.abs(recovery - 100) <= tolerance * (1 + 1e-12)),
                "100 × " + num(reading.value()) + " / " + num(each.expected(), each.unit()));
    }

    static Predicate<Sample> sameAnalyte(Determination each) {
        return sample -> sample.analyte().equals(each.sample().analyte());
    }
}
