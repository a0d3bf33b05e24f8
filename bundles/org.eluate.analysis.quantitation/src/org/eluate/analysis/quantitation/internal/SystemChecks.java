package org.eluate.analysis.quantitation.internal;

import static org.eluate.core.result.Phrases.num;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eluate.analysis.quantitation.Batch;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.quantitation.Sample;
import org.eluate.core.analysis.Context;
import org.eluate.core.result.Check;
import org.eluate.core.result.Verdict;
import org.eluate.core.table.Labels;
import org.eluate.stats.Summary;

/** The checks of a sequence that need no calibration: suitability limits, blanks, and the scatter of replicates. */
record SystemChecks(Context context, Batch batch) {
    private static final Set<Role> REFERENCE_RUNS = EnumSet.of(Role.STANDARD, Role.CHECK);

    private record Judged(Check check, Sample sample) {}

    /**
     * A limit that fails in a suitability injection or, with none, in a standard or a check holds the whole sequence.
     * One that fails in a sample holds what was found in that run.
     */
    void suitability(List<Response> responses, Responses measured) {
        boolean dedicated = responses.stream().anyMatch(each -> each.sample().countsAs(Role.SUITABILITY));
        Map<String, List<Judged>> byLimit = new LinkedHashMap<>();
        Set<List<Object>> seen = new HashSet<>();
        for (Response response : responses) {
            Sample sample = response.sample();
            Optional<Measured> run = measured.run(response.injection());
            boolean reference = dedicated
                    ? sample.role() == Role.SUITABILITY
                    : REFERENCE_RUNS.contains(sample.role())
                            && response.injection().concentration() != 0;
            boolean found = !dedicated
                    && sample.role() == Role.UNKNOWN
                    && response.peak().isPresent();
            if (sample.countsAs(Role.SUITABILITY) && Double.isNaN(response.value())) {
                batch.require(
                        new Check(
                                "suitability_" + Labels.key(sample.analyte()) + "_" + sample.key(),
                                "Suitability injection " + sample.label(),
                                Double.NaN,
                                "",
                                "measured",
                                Verdict.FAIL,
                                String.join("; ", response.faults())),
                        "system not suitable",
                        each -> true);
            }
            if (run.isEmpty()
                    || !sample.exclusion().isEmpty()
                    || !reference && !found
                    || !seen.add(List.of(sample.file(), run.get().job()))) {
                continue;
            }
            for (Check check : run.get().checks()) {
                if (reference) {
                    byLimit.computeIfAbsent(check.key(), key -> new ArrayList<>())
                            .add(new Judged(check, sample));
                } else if (check.verdict() == Verdict.FAIL) {
                    batch.require(
                            relabelled(check, check.key() + "_" + Labels.key(sample.file()), sample.fileName()),
                            "run not suitable",
                            each -> each.file().equals(sample.file()));
                }
            }
        }
        byLimit.values().forEach(this::requireOfAll);
    }

    private void requireOfAll(List<Judged> runs) {
        List<Judged> failed = runs.stream()
                .filter(each -> each.check.verdict() == Verdict.FAIL)
                .toList();
        Judged shown = failed.isEmpty()
                ? runs.stream()
                        .filter(each -> each.check.verdict() == Verdict.PASS)
                        .findFirst()
                        .orElse(runs.get(0))
                : failed.get(0);
        long alike = runs.stream()
                .filter(each -> each.check.verdict() == shown.check.verdict())
                .count();
        String where = shown.sample.fileName() + (alike > 1 ? " and " + (alike - 1) + " more" : "");
        batch.require(relabelled(shown.check, shown.check.key(), where), "system not suitable", sample -> true);
    }

    private static Check relabelled(Check check, String key, String where) {
        return new Check(
                key,
                check.label() + " (" + where + ")",
                check.statistic(),
                check.unit(),
                check.criterion(),
                check.verdict(),
                check.working());
    }

    void blanksAndReplicates(List<Response> responses) {
        String analyte = responses.get(0).sample().analyte();
        Predicate<Sample> dependants = sample -> sample.analyte().equals(analyte);
        List<Response> standards = responses.stream()
                .filter(each -> each.sample().countsAs(Role.STANDARD)
                        && each.injection().concentration() != 0
                        && each.faults().isEmpty()
                        && !each.isAbsent())
                .toList();
        double lowest = standards.stream()
                .mapToDouble(each -> Math.abs(each.value()))
                .min()
                .orElse(Double.NaN);
        responses.stream()
                .filter(each -> each.sample().countsAs(Role.BLANK))
                .forEach(each -> batch.require(blank(each, lowest), "blank failed", dependants));
        context.get(SequenceSettings.REPLICATE_RSD).ifPresent(limit -> {
            List<Response> dedicated = responses.stream()
                    .filter(each -> each.sample().countsAs(Role.SUITABILITY))
                    .toList();
            Collection<List<Response>> groups = !dedicated.isEmpty()
                    ? List.of(dedicated)
                    : standards.stream()
                            .collect(
                                    Collectors.groupingBy(SystemChecks::level, LinkedHashMap::new, Collectors.toList()))
                            .values();
            batch.require(scatter(analyte, groups, limit), "replicates scatter", dependants);
        });
    }

    private static Object level(Response standard) {
        Injection injection = standard.injection();
        return Double.isNaN(injection.concentration())
                ? standard.sample().name()
                : num(injection.concentration(), injection.unit());
    }

    private Check blank(Response blank, double lowest) {
        String key = batch.prefix(blank.sample().analyte()) + "blank_"
                + blank.sample().key();
        String label = "Blank " + blank.sample().label() + ", " + blank.sample().analyte();
        if (Double.isNaN(blank.value())) {
            return new Check(
                    key,
                    label,
                    Double.NaN,
                    "%",
                    "measured",
                    Verdict.FAIL,
                    "It gives no result: " + String.join("; ", blank.faults()));
        } else if (Double.isNaN(lowest)) {
            return Check.notApplicable(key, label, "there is no standard to compare it with");
        }
        return Check.atMost(
                key,
                label,
                100 * Math.abs(blank.value()) / lowest,
                context.get(SequenceSettings.BLANK_LIMIT),
                "%",
                "100 × " + num(Math.abs(blank.value())) + " / " + num(lowest)
                        + ", the response of the lowest standard");
    }

    private Check scatter(String analyte, Collection<List<Response>> groups, double limit) {
        String key = batch.prefix(analyte) + "replicate_rsd";
        String label = "RSD of replicate injections, " + analyte;
        return groups.stream()
                .map(group -> Summary.of(group.stream()
                        .mapToDouble(Response::value)
                        .filter(Double::isFinite)
                        .toArray()))
                .filter(each -> each.count() > 1 && each.mean() != 0)
                .max(Comparator.comparingDouble(Summary::cv))
                .map(worst -> Check.atMost(
                        key,
                        label,
                        worst.cv(),
                        limit,
                        "%",
                        "100 × " + num(worst.sd()) + " / " + num(Math.abs(worst.mean())) + ", from " + worst.count()
                                + " injections"))
                .orElse(new Check(
                        key,
                        label,
                        Double.NaN,
                        "%",
                        "≤ " + num(limit, "%"),
                        Verdict.FAIL,
                        "The method sets this limit, and the sequence has no replicate injections with a peak."));
    }
}
