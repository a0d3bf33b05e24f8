package org.eluate.analysis.quantitation.internal;

import static org.eluate.core.result.Phrases.num;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.eluate.analysis.quantitation.Determination;
import org.eluate.analysis.quantitation.Reading;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.quantitation.Sample;
import org.eluate.core.result.Check;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Labels;

/**
 * The determinations of one analyte in one sample.
 *
 * @param members every one that was not excluded
 * @param compared those that go into the mean
 */
public record Replicates(List<Determination> members, List<Determination> compared, Settings settings) {
    // The critical range factors f(n) of ISO 5725-6, from n = 2.
    private static final double[] RANGE_FACTORS = {2.8, 3.3, 3.6, 3.9, 4.0, 4.2, 4.3, 4.4, 4.5};

    public static List<Replicates> of(List<Determination> all, Settings settings) {
        Map<List<Object>, List<Determination>> groups = new LinkedHashMap<>();
        for (Determination each : all) {
            Sample sample = each.sample();
            if (sample.countsAs(Role.UNKNOWN)) {
                Object identity = sample.name().isEmpty() ? sample : Labels.folded(sample.name());
                groups.computeIfAbsent(List.of(identity, sample.analyte(), each.unit()), key -> new ArrayList<>())
                        .add(each);
            }
        }
        return groups.values().stream()
                .map(members -> new Replicates(members, comparable(members), settings))
                .toList();
    }

    // A run above the range is repeated diluted, so it is passed over; one that shows too little must still agree.
    private static List<Determination> comparable(List<Determination> members) {
        List<Determination> sound =
                members.stream().filter(each -> each.faults().isEmpty()).toList();
        double highest = sound.stream()
                .map(Determination::reading)
                .filter(Reading::isQuantified)
                .mapToDouble(Reading::value)
                .max()
                .orElse(Double.NaN);
        // With no value in range, a replicate above it and another below it still contradict each other.
        double least = sound.stream()
                .map(Determination::reading)
                .filter(each -> each.range() == Reading.Range.ABOVE_RANGE)
                .mapToDouble(Reading::bound)
                .max()
                .orElse(Double.NaN);
        if (Double.isNaN(highest)
                && sound.stream()
                        .anyMatch(each ->
                                each.reading().range().isLow() && each.reading().bound() < least)) {
            return sound.stream()
                    .filter(each -> each.reading().range() != Reading.Range.NO_VALUE)
                    .toList();
        } else if (Double.isNaN(highest)) {
            return List.of(sound.stream()
                    .filter(each -> each.reading().range() != Reading.Range.NO_VALUE)
                    .max(Comparator.comparing((Determination each) ->
                                    !each.reading().range().isLow())
                            .thenComparingDouble(each -> each.reading().bound()))
                    .orElse(members.get(0)));
        }
        return sound.stream()
                .filter(each -> contradictsOrJoins(each.reading(), highest))
                .toList();
    }

    private static boolean contradictsOrJoins(Reading reading, double quantified) {
        return switch (reading.range()) {
            case WITHIN -> true;
            case NO_VALUE -> false;
            case ABOVE_RANGE -> reading.bound() > quantified;
            default -> !(reading.bound() > quantified);
        };
    }

    Determination first() {
        return compared.get(0);
    }

    /** How many determinations the result rests on. */
    long count() {
        boolean low = mean().range().isLow();
        return compared.size() > 1 || first().reading().isQuantified()
                ? compared.size()
                : members.stream()
                        .filter(each -> each.reading().range().isLow() == low)
                        .count();
    }

    String name() {
        return first().sample().name().isEmpty()
                ? first().sample().label()
                : first().sample().name();
    }

    Reading mean() {
        if (compared.size() == 1) {
            return first().reading();
        }
        // The replicates share their curve, so their intervals are averaged rather than divided by √n.
        Reading mean = new Reading(
                values().getAverage(),
                average(Reading::halfWidth),
                average(Reading::standardsUncertainty),
                Reading.Range.WITHIN,
                Double.NaN);
        return compared.stream()
                .map(Determination::reading)
                .filter(each -> each.range().isLow() ? mean.value() < each.bound() : mean.value() > each.bound())
                .findFirst()
                .map(each -> mean.outside(each.range(), each.bound()))
                .orElse(mean);
    }

    double differencePercent() {
        DoubleSummaryStatistics values = values();
        return compared.size() < 2
                ? Double.NaN
                : 100 * (values.getMax() - values.getMin()) / Math.abs(values.getAverage());
    }

    double limitPercent() {
        if (compared.size() < 2) {
            return Double.NaN;
        }
        double mean = values().getAverage();
        double ofTwo = settings.get(ReleaseSettings.DUPLICATE_RANGES).stream()
                .filter(range -> range.get(ReleaseSettings.FROM) <= mean)
                .max(Comparator.comparingDouble(range -> range.get(ReleaseSettings.FROM)))
                .map(range -> range.get(ReleaseSettings.PERCENT))
                .orElse(settings.get(ReleaseSettings.DUPLICATE_LIMIT));
        return ofTwo * (RANGE_FACTORS[Math.min(compared.size() - 2, RANGE_FACTORS.length - 1)] / RANGE_FACTORS[0]);
    }

    Verdict agreement() {
        return compared.size() < 2 ? Verdict.NOT_APPLICABLE : Verdict.of(differencePercent() <= limitPercent());
    }

    Check check() {
        DoubleSummaryStatistics values = values();
        String subject = name() + ", " + first().sample().analyte();
        return Check.atMost(
                "duplicates_" + Labels.key(subject),
                "Duplicates of " + subject,
                differencePercent(),
                limitPercent(),
                "%",
                name() + ": 100 × (" + num(values.getMax()) + " − " + num(values.getMin()) + ") / "
                        + num(values.getAverage()));
    }

    private DoubleSummaryStatistics values() {
        return compared.stream()
                .map(Determination::reading)
                .mapToDouble(Replicates::estimate)
                .summaryStatistics();
    }

    private static double estimate(Reading reading) {
        if (Double.isNaN(reading.value())) {
            return reading.range().isLow() ? 0 : reading.bound();
        }
        return Math.max(0, reading.value());
    }

    private double average(ToDoubleFunction<Reading> figure) {
        return compared.stream()
                .map(Determination::reading)
                .mapToDouble(figure)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }
}
