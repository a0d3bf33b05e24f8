package org.eluate.analysis.validation.internal.worksheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.eluate.analysis.validation.ValidationEdits;
import org.eluate.core.result.Column;
import org.eluate.core.result.Phrases;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Setting;
import org.eluate.stats.Outliers;
import org.eluate.stats.Summary;

/** Grubbs's test within groups and Cochran's test between them, repeated on what is left and recorded step by step. */
public final class Screening {
    /** What becomes of a significant value. */
    public enum Policy {
        /** As in ISO 5725-2: an outlier is excluded, and a straggler is kept and flagged. */
        EXCLUDE_OUTLIERS,
        EXCLUDE_STRAGGLERS,
        FLAG_ONLY
    }

    /** What Cochran's test compares. */
    public enum Spread {
        VARIANCE,
        CV
    }

    private static final String GROUP = "Outliers";
    private static final Setting<Double> STRAGGLER_ALPHA =
            Criteria.alpha("straggler-alpha", "α for a straggler", 0.05).in(GROUP);
    static final Setting<Double> OUTLIER_ALPHA =
            Criteria.alpha("outlier-alpha", "α for an outlier", 0.01).in(GROUP);

    public static final Setting<Policy> EXCLUDING = policy(Policy.EXCLUDE_OUTLIERS);
    public static final Setting<Policy> STRICT = policy(Policy.EXCLUDE_STRAGGLERS);
    public static final Setting<Policy> FLAGGING = policy(Policy.FLAG_ONLY);

    private static final int FEWEST_LEFT = 4;
    private static final int MOST_STEPS = 50;
    private static final int MOST_PRINTED_STEPS = 60;

    private record Critical(double straggler, double outlier) {}

    private record Decision(boolean excludes, String words) {}

    private final Worksheet sheet;
    private final Data data;
    private final Policy policy;
    private final double stragglerAlpha;
    private final double outlierAlpha;
    private final Map<Integer, Critical> grubbsCritical = new HashMap<>();
    private final Table.Builder grubbsSteps;
    private final Table.Builder cochranSteps;
    private final List<String> excluded = new ArrayList<>();
    private final List<String> keptOutliers = new ArrayList<>();
    private final List<String> stragglers = new ArrayList<>();

    public Screening(Worksheet sheet, Data data, Setting<Policy> policy) {
        this.sheet = sheet;
        this.data = data;
        this.policy = sheet.get(policy);
        stragglerAlpha = sheet.get(STRAGGLER_ALPHA);
        outlierAlpha = Math.min(stragglerAlpha, sheet.get(OUTLIER_ALPHA));
        grubbsSteps = steps(
                "grubbs",
                "Grubbs's test, step by step",
                Column.of("group", "Group"),
                Column.of("step", "Step").asDetail(),
                Column.of("n", "n"),
                Column.of("row", "Row").asDetail(),
                Column.of("value", "Suspect"),
                Column.of("g_min", "G lowest").rounded(Words.STATISTIC),
                Column.of("g_max", "G highest").rounded(Words.STATISTIC));
        cochranSteps = steps(
                "cochran",
                "Cochran's test, step by step",
                Column.of("range", "Among"),
                Column.of("step", "Step").asDetail(),
                Column.of("groups", "k"),
                Column.of("n", "n"),
                Column.of("group", "Suspect"),
                Column.of("largest", "Largest").asDetail(),
                Column.of("sum", "Sum").asDetail(),
                Column.of("c", "C").rounded(Words.STATISTIC));
    }

    private static Setting<Policy> policy(Policy byDefault) {
        return Setting.choice("outliers", "Outliers", byDefault)
                .help(
                        "What the tests of Grubbs and Cochran exclude. ISO 5725-2 excludes outliers and keeps stragglers.")
                .in(GROUP);
    }

    public static Setting<Spread> spread(Spread byDefault) {
        return Setting.choice("cochran-on", "Cochran's test on", byDefault)
                .help("Compare variances, or squared CVs, which suit groups at different levels.")
                .in(GROUP);
    }

    /** Some settings, followed by those of the screening. */
    public static List<Setting<?>> after(Setting<Policy> policy, Setting<?>... own) {
        List<Setting<?>> all = new ArrayList<>(List.of(own));
        all.addAll(List.of(policy, STRAGGLER_ALPHA, OUTLIER_ALPHA));
        return all;
    }

    private Table.Builder steps(String key, String title, Column... first) {
        List<Column> columns = new ArrayList<>(List.of(first));
        columns.add(Column.of("critical_straggler", Words.fill("Critical {}\u00a0%", 100 * stragglerAlpha))
                .rounded(Words.STATISTIC));
        columns.add(Column.of("critical_outlier", Words.fill("Critical {}\u00a0%", 100 * outlierAlpha))
                .rounded(Words.STATISTIC));
        columns.add(Column.of("p", "p").rounded(Words.PROBABILITY));
        columns.add(Column.of("outcome", "Outcome"));
        return Table.builder(key, title, columns);
    }

    public List<Group> grubbs(List<Group> groups) {
        return groups.stream().map(this::grubbs).toList();
    }

    /** The group without the values that the test excludes. */
    public Group grubbs(Group whole) {
        Group group = whole;
        for (int step = 1; group.size() >= 3 && group.summary().sd() > 0; step++) {
            Summary summary = group.summary();
            double low = (summary.mean() - summary.min()) / summary.sd();
            double high = (summary.max() - summary.mean()) / summary.sd();
            double g = Math.max(low, high);
            Reading suspect = Collections.max(
                    group.readings(), Comparator.comparingDouble(each -> low > high ? -each.value() : each.value()));
            Group rest = Group.of(
                    group.name(),
                    group.readings().stream().filter(each -> each != suspect).toList());
            Critical critical = grubbsCritical.computeIfAbsent(
                    group.size(),
                    n -> new Critical(
                            Outliers.grubbsCritical(n, stragglerAlpha), Outliers.grubbsCritical(n, outlierAlpha)));
            // Among very few or coarsely rounded values, the test rejects any that differs from a run of equal ones.
            boolean spare = rest.size() >= FEWEST_LEFT && rest.summary().sd() > 0 && step <= MOST_STEPS;
            String name = Words.fill("row {} ({})", suspect.row().ordinal(), suspect.value());
            Decision decision = decide("Grubbs G", g, critical, spare, List.of(suspect), name);
            grubbsSteps.row(
                    group.name(),
                    step,
                    group.size(),
                    suspect.row().ordinal(),
                    suspect.value(),
                    low,
                    high,
                    critical.straggler(),
                    critical.outlier(),
                    Outliers.grubbsP(group.size(), g),
                    decision.words());
            if (!decision.excludes()) {
                break;
            }
            group = rest;
        }
        return group;
    }

    /** The groups without those that the test excludes. Groups of unequal size count with their commonest size. */
    public List<Group> cochran(String among, List<Group> groups, Spread spread) {
        ToDoubleFunction<Group> variance = group -> spread == Spread.CV
                ? Math.pow(group.summary().cv(), 2)
                : group.summary().variance();
        List<Group> left = new ArrayList<>(groups);
        for (int step = 1; ; step++) {
            List<Group> tested = left.stream()
                    .filter(group -> Double.isFinite(variance.applyAsDouble(group)))
                    .toList();
            double sum = tested.stream().mapToDouble(variance).sum();
            if (tested.size() < 2 || !(sum > 0)) {
                return left;
            }
            Group suspect = Collections.max(tested, Comparator.comparingDouble(variance));
            double largest = variance.applyAsDouble(suspect);
            int k = tested.size();
            int n = commonestSize(tested);
            Critical critical = new Critical(
                    Outliers.cochranCritical(k, n, stragglerAlpha), Outliers.cochranCritical(k, n, outlierAlpha));
            boolean spare = k > 2 && largest < sum && step <= MOST_STEPS;
            Decision decision = decide(
                    "Cochran C", largest / sum, critical, spare, suspect.readings(), "the spread of " + suspect.name());
            cochranSteps.row(
                    among,
                    step,
                    k,
                    n,
                    suspect.name(),
                    largest,
                    sum,
                    largest / sum,
                    critical.straggler(),
                    critical.outlier(),
                    Outliers.cochranP(k, n, largest / sum),
                    decision.words());
            if (!decision.excludes()) {
                return left;
            }
            left.removeIf(group -> group == suspect);
        }
    }

    public static int commonestSize(List<Group> groups) {
        return groups.stream().collect(Collectors.groupingBy(Group::size, Collectors.counting())).entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    private Decision decide(
            String test, double statistic, Critical critical, boolean spare, List<Reading> suspects, String name) {
        if (statistic <= critical.straggler()) {
            return new Decision(false, "accepted");
        }
        boolean outlier = statistic > critical.outlier();
        String kind = outlier ? "outlier" : "straggler";
        String working = Words.fill(
                "{}: {} = {} > {}", kind, test, statistic, outlier ? critical.outlier() : critical.straggler());
        Optional<String> keeping = suspects.stream()
                .flatMap(reading -> data.edits().reason(ValidationEdits.KEEP, reading).stream())
                .findFirst();
        boolean wanted = policy == Policy.EXCLUDE_STRAGGLERS || policy == Policy.EXCLUDE_OUTLIERS && outlier;
        if (wanted && spare && keeping.isEmpty()) {
            suspects.forEach(reading -> data.exclude(reading, working));
            excluded.add(name);
            return new Decision(true, kind + ", excluded");
        }
        String why = keeping.map(reason -> ": " + reason).orElse(wanted ? ": too little would be left" : "");
        suspects.forEach(reading -> data.remark(reading, working + ", kept" + why));
        (outlier ? keptOutliers : stragglers).add(name);
        return new Decision(false, kind + ", kept" + why);
    }

    public int outliersKept() {
        return keptOutliers.size();
    }

    public String finding() {
        return Words.fill(
                "{} excluded; {} and {} kept",
                excluded.size(),
                Words.count(keptOutliers.size(), "outlier"),
                Words.count(stragglers.size(), "straggler"));
    }

    /** Adds the steps and the warnings to the sheet. */
    public void report() {
        report(grubbsSteps.build(), "G = |suspect − mean| / s, two-sided, with n − 2 degrees of freedom.");
        report(cochranSteps.build(), "C = largest variance (or CV²) / their sum, one-sided, for k groups of n values.");
        warn("Excluded by an outlier test: {}.", excluded);
        warn("Outliers that stay in the figures: {}.", keptOutliers);
        warn("Stragglers, which stay in the figures: {}.", stragglers);
    }

    private void report(Table steps, String formula) {
        if (steps.rows().size() > MOST_PRINTED_STEPS) {
            sheet.appendix().add(steps.asDetail());
        } else if (!steps.rows().isEmpty()) {
            sheet.appendix().add(steps).paragraph(formula);
        }
    }

    private void warn(String pattern, List<String> names) {
        if (!names.isEmpty()) {
            sheet.warn(pattern, Phrases.some(names));
        }
    }
}
