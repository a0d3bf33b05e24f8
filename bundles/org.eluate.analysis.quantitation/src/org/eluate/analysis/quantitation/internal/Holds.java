package org.eluate.analysis.quantitation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eluate.analysis.quantitation.BatchSettings;
import org.eluate.analysis.quantitation.Determination;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.quantitation.Sample;
import org.eluate.core.job.Job;
import org.eluate.core.result.Check;
import org.eluate.core.result.Verdict;

/** The checks of a batch, and the results that their failures hold. */
public final class Holds {
    private record Gate(Check check, String cause, Predicate<Sample> dependants) {}

    private final Map<String, String> accepted = new LinkedHashMap<>();
    private final List<Check> checks = new ArrayList<>();
    private final List<Gate> closed = new ArrayList<>();
    private final List<Gate> forced = new ArrayList<>();
    private final List<Check> disagreements = new ArrayList<>();
    private final Set<Sample> disagreeing = new HashSet<>();
    private final Map<Sample, List<String>> knownCauses = new HashMap<>();
    private final Set<Sample> excused = new HashSet<>();

    public Holds(Job job) {
        job.edits().stream()
                .filter(BatchSettings.ACCEPT::matches)
                .forEach(edit -> accepted.put(edit.arguments().get(BatchSettings.CHECK), edit.reason()));
    }

    public void require(Check check, String cause, Predicate<Sample> dependants) {
        checks.add(check);
        if (check.verdict() == Verdict.FAIL) {
            (accepted.containsKey(check.key()) ? forced : closed).add(new Gate(check, cause, dependants));
        }
    }

    /** Only a disagreement gets a check of its own, since a batch may have thousands of duplicates. */
    public void requireAgreement(List<Replicates> samples) {
        List<Replicates> compared = samples.stream()
                .filter(each -> each.agreement() != Verdict.NOT_APPLICABLE)
                .toList();
        List<Replicates> failed = compared.stream()
                .filter(each -> each.agreement() == Verdict.FAIL)
                .toList();
        for (Replicates each : failed) {
            Check check = each.check();
            checks.add(check);
            if (!accepted.containsKey(check.key())) {
                disagreements.add(check);
            }
            each.members()
                    .forEach(
                            member -> (accepted.containsKey(check.key()) ? excused : disagreeing).add(member.sample()));
        }
        if (failed.isEmpty()) {
            compared.stream()
                    .max(Comparator.comparingDouble(each -> each.differencePercent() / each.limitPercent()))
                    .map(Replicates::check)
                    .ifPresent(worst -> checks.add(new Check(
                            "duplicates",
                            "Duplicates, the worst of " + compared.size(),
                            worst.statistic(),
                            worst.unit(),
                            worst.criterion(),
                            worst.verdict(),
                            worst.working())));
        }
    }

    public List<Check> checks() {
        return checks;
    }

    /** The failed checks that hold a result. */
    public List<Check> obstacles(List<Determination> all) {
        List<Sample> samples = all.stream()
                .map(Determination::sample)
                .filter(each -> each.countsAs(Role.UNKNOWN))
                .toList();
        return Stream.concat(
                        closed.stream()
                                .filter(gate -> samples.stream().anyMatch(gate.dependants))
                                .map(Gate::check),
                        disagreements.stream())
                .toList();
    }

    /** Why a result may not be released; empty if it may. Asked only once every check is in. */
    List<String> causes(Determination each) {
        List<String> causes = new ArrayList<>(each.faults());
        if (each.sample().role() == Role.UNKNOWN) {
            causes.addAll(knownCauses.computeIfAbsent(each.sample(), sample -> causes(closed, disagreeing, sample)));
        }
        return causes;
    }

    /** The failures in spite of which a result is released. */
    List<String> concessions(Sample sample) {
        return sample.role() == Role.UNKNOWN ? causes(forced, excused, sample) : List.of();
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        accepted.forEach((key, reason) -> warnings.add(checks.stream()
                .filter(check -> check.key().equals(key) && check.verdict() == Verdict.FAIL)
                .findFirst()
                .map(check -> "The failed check '" + check.label() + "' is accepted: " + reason)
                .orElse("No failed check that holds results has the key '" + key
                        + "', so accepting it changes nothing.")));
        return warnings;
    }

    private static List<String> causes(List<Gate> gates, Set<Sample> duplicates, Sample sample) {
        Set<String> causes = new LinkedHashSet<>();
        for (Gate gate : gates) {
            if (!causes.contains(gate.cause) && gate.dependants.test(sample)) {
                causes.add(gate.cause);
            }
        }
        if (duplicates.contains(sample)) {
            causes.add("duplicates disagree");
        }
        return List.copyOf(causes);
    }
}
