package org.eluate.analysis.quantitation.internal;

import static org.eluate.core.result.Phrases.num;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eluate.analysis.quantitation.Batch;
import org.eluate.analysis.quantitation.CalibrationSettings;
import org.eluate.analysis.quantitation.Determination;
import org.eluate.analysis.quantitation.Reading;
import org.eluate.analysis.quantitation.Role;
import org.eluate.analysis.quantitation.Sample;
import org.eluate.core.analysis.Context;
import org.eluate.core.result.Cell;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Link;
import org.eluate.core.result.Phrases;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Labels;

/** The results of a batch as they are reported: released or held, with their uncertainty and their conformity. */
public final class BatchReport {
    private static final Rounding PERCENT = Rounding.decimals(1);
    private static final String HELD = "held";

    private record Statement(String text, Optional<MethodUncertainty.Expanded> expanded, List<String> notes) {
        double amount() {
            return expanded.map(MethodUncertainty.Expanded::amount).orElse(Double.NaN);
        }

        double k() {
            return expanded.map(MethodUncertainty.Expanded::k).orElse(Double.NaN);
        }

        List<Link> before(List<Link> links) {
            return Stream.concat(expanded.map(MethodUncertainty.Expanded::source).stream(), links.stream())
                    .toList();
        }
    }

    private final Function<String, Settings> settingsOfAnalyte;
    private final Holds holds;
    private final List<Column> details;
    private final MethodUncertainty uncertainty;
    private final String confidence;
    private final Map<String, Specification> specifications = new LinkedHashMap<>();

    public BatchReport(
            Context context, Function<String, Settings> settingsOfAnalyte, Holds holds, List<Column> details) {
        this.settingsOfAnalyte = settingsOfAnalyte;
        this.holds = holds;
        this.details = details;
        uncertainty = new MethodUncertainty(context);
        confidence = num(context.get(CalibrationSettings.CONFIDENCE), "%");
    }

    public void write(List<Determination> all, List<Replicates> samples, Result.Builder result) {
        samples.stream()
                .map(Replicates::first)
                .forEach(each -> specifications.computeIfAbsent(
                        each.sample().analyte(),
                        analyte -> Specification.of(settingsOfAnalyte.apply(analyte), each.unit())));
        specifications.values().removeIf(each -> !each.isSet());
        Set<Sample> replicated = samples.stream()
                .filter(each -> each.members().size() > 1)
                .flatMap(each -> each.members().stream())
                .map(Determination::sample)
                .collect(Collectors.toSet());
        if (!replicated.isEmpty()) {
            result.add(samples(samples));
        }
        result.add(results(all, replicated)).warnAll(uncertainty.warnings());
        double standards = all.stream()
                .mapToDouble(each -> each.reading().standardsUncertainty())
                .max()
                .orElse(0);
        if (!all.isEmpty()) {
            result.paragraph(legend(standards));
        }
        if (standards > 0 && uncertainty.mayCountStandardsTwice()) {
            result.warn("The uncertainty of the standards is added to the U of " + uncertainty.source()
                    + ", and counts twice if that budget lists it too. Set standards-in-budget to yes or no.");
        }
        List<Determination> unknowns = all.stream()
                .filter(each -> each.sample().countsAs(Role.UNKNOWN))
                .toList();
        List<Determination> held = unknowns.stream().filter(this::isHeld).toList();
        if (!unknowns.isEmpty()) {
            result.value("held", "Results held", held.size());
        }
        if (!held.isEmpty()) {
            result.warn(held.size() + " of " + unknowns.size() + " results are held: "
                    + Phrases.some(held.stream()
                            .flatMap(each -> holds.causes(each).stream())
                            .distinct()
                            .toList()) + ".");
        }
        List<String> uncovered = unknowns.stream()
                .filter(each -> !statement(each, each.reading()).notes().isEmpty())
                .map(each -> each.sample().label())
                .toList();
        if (!uncovered.isEmpty()) {
            result.warn(uncertainty.source() + " has no range for the analyte, unit and value of "
                    + Phrases.some(uncovered) + ", so there is no U.");
        }
        specifications.forEach((analyte, limits) -> conformity(analyte, limits, samples, result));
    }

    private String legend(double standards) {
        String meaning = uncertainty.isGiven()
                ? "With k, ± is the expanded uncertainty U from " + uncertainty.source() + "; with " + confidence
                        + ", it is the confidence interval of the calibration alone."
                : "± is the " + confidence + " confidence interval of the calibration alone.";
        return standards == 0
                ? meaning
                : meaning + " The standard uncertainty of the standards, up to "
                        + Rounding.UNCERTAINTY.format(100 * standards) + " %, is added in quadrature"
                        + (uncertainty.isGiven() && !uncertainty.addsStandards()
                                ? " to the interval; U has it from the budget."
                                : ".");
    }

    private Table results(List<Determination> all, Set<Sample> replicated) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.of("row", "Row").asDetail(),
                Column.of("file", "File")
                        .shownIf(all.stream()
                                .anyMatch(each -> !each.sample().file().isEmpty())),
                Column.of("sample", "Sample")
                        .shownIf(all.stream()
                                .anyMatch(each -> !each.sample().name().isEmpty())),
                Column.of("role", "Role"),
                Column.of("analyte", "Analyte")
                        .shownIf(all.stream()
                                        .map(each -> each.sample().analyte())
                                        .distinct()
                                        .count()
                                > 1),
                Column.of("reported", "Result"),
                Column.of("recovery_percent", "Recovery", "%")
                        .rounded(PERCENT)
                        .shownIf(all.stream().anyMatch(each -> each.expected() > 0)),
                Column.of("conformity", "Conformity").shownIf(!specifications.isEmpty() && replicated.isEmpty()),
                Column.of("flag", "Flag"),
                Column.of("status", "Status").asDetail()));
        columns.addAll(numbers());
        columns.addAll(details);
        Table.Builder table =
                Table.builder(Batch.RESULTS, replicated.isEmpty() ? "Results" : "Single results", columns);
        for (Determination each : all) {
            Sample sample = each.sample();
            Statement statement = statement(each, each.reading());
            String status = status(each);
            boolean judged = status.equals("released") && !replicated.contains(sample);
            List<Object> cells = new ArrayList<>(List.of(
                    sample.row(),
                    sample.file(),
                    sample.name(),
                    sample.role(),
                    sample.analyte(),
                    status.equals(HELD) || status.equals("excluded") ? status : statement.text(),
                    each.recoveryPercent(),
                    judged ? verdict(each, each.reading()) : Cell.EMPTY,
                    flag(each, statement),
                    status));
            cells.addAll(numbers(each.reading(), each.unit(), statement));
            details.forEach(column -> cells.add(each.details().getOrDefault(column.key(), Cell.EMPTY)));
            table.row(cells.toArray()).links(statement.before(each.links()));
        }
        return table.build();
    }

    private Table samples(List<Replicates> samples) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.of("sample", "Sample"),
                Column.of("analyte", "Analyte"),
                Column.of("replicates", "n"),
                Column.of("reported", "Result"),
                Column.of("conformity", "Conformity").shownIf(!specifications.isEmpty()),
                Column.of("flag", "Flag"),
                Column.of("difference_percent", "Difference", "%").rounded(PERCENT),
                Column.of("limit_percent", "Allowed", "%").rounded(PERCENT),
                Column.of("agreement", "Agreement").asDetail()));
        columns.addAll(numbers());
        Table.Builder table = Table.builder("samples", "Results by sample", columns);
        for (Replicates each : samples) {
            Determination first = each.first();
            Statement statement = statement(first, each.mean());
            Set<String> flags = new LinkedHashSet<>();
            each.compared()
                    .forEach(member ->
                            flags.addAll(List.of(flag(member, statement).split("; "))));
            flags.remove("");
            List<Object> cells = new ArrayList<>(List.of(
                    each.name(),
                    first.sample().analyte(),
                    each.count(),
                    isHeld(each) ? HELD : statement.text(),
                    isHeld(each) ? Cell.EMPTY : verdict(first, each.mean()),
                    String.join("; ", flags),
                    each.differencePercent(),
                    each.limitPercent(),
                    each.agreement()));
            cells.addAll(numbers(each.mean(), first.unit(), statement));
            table.row(cells.toArray()).links(statement.before(first.links()));
        }
        return table.build();
    }

    private List<Column> numbers() {
        return Stream.of(
                        Column.of("concentration", "Estimate"),
                        Column.of("half_width", "Half-width, " + confidence).rounded(Rounding.UNCERTAINTY),
                        Column.of("unit", "Unit"),
                        Column.of("expanded_uncertainty", "U").rounded(Rounding.UNCERTAINTY),
                        Column.of("k", "k"))
                .map(Column::asDetail)
                .toList();
    }

    private static List<Object> numbers(Reading reading, String unit, Statement statement) {
        return List.of(reading.value(), reading.halfWidth(), unit, statement.amount(), statement.k());
    }

    private Statement statement(Determination each, Reading reading) {
        boolean wanted =
                uncertainty.isGiven() && reading.isQuantified() && each.sample().role() == Role.UNKNOWN;
        Optional<MethodUncertainty.Expanded> expanded =
                wanted ? expanded(each, reading, reading.value()) : Optional.empty();
        if (expanded.isPresent()) {
            String k = num(Math.round(expanded.get().k() * 100) / 100.0);
            return new Statement(
                    reading.text(expanded.get().amount(), each.unit()) + " (k = " + k + ")", expanded, List.of());
        }
        boolean mixed = uncertainty.isGiven() && reading.isQuantified() && reading.halfWidth() > 0;
        return new Statement(
                reading.text(reading.halfWidth(), each.unit()) + (mixed ? " (" + confidence + ")" : ""),
                expanded,
                wanted ? List.of("no U for this range") : List.of());
    }

    private Optional<MethodUncertainty.Expanded> expanded(Determination each, Reading reading, double value) {
        return uncertainty.at(each.sample().analyte(), value, each.unit(), reading.standardsUncertainty());
    }

    private Cell verdict(Determination each, Reading reading) {
        Specification limits = specifications.get(each.sample().analyte());
        return limits == null
                ? Cell.EMPTY
                : Cell.of(limits.judge(
                        reading,
                        each.unit(),
                        value -> expanded(each, reading, value)
                                .map(MethodUncertainty.Expanded::amount)
                                .orElse(Double.NaN)));
    }

    private void conformity(String analyte, Specification limits, List<Replicates> samples, Result.Builder result) {
        Map<Cell, List<String>> names = samples.stream()
                .filter(each -> each.first().sample().analyte().equals(analyte) && !isHeld(each))
                .collect(Collectors.groupingBy(
                        each -> verdict(each.first(), each.mean()),
                        Collectors.mapping(Replicates::name, Collectors.toList())));
        List<String> failed = names.getOrDefault(Cell.of(Verdict.FAIL), List.of());
        List<String> open = names.getOrDefault(Cell.of(Verdict.NOT_APPLICABLE), List.of());
        String key = Labels.key(analyte) + "_conformity";
        String label = "Samples that do not conform, " + analyte;
        result.paragraph("The limit for " + analyte + " is " + limits.limits() + ". " + limits.ruleInWords());
        result.add(
                failed.isEmpty() && !names.containsKey(Cell.of(Verdict.PASS))
                        ? Check.notApplicable(key, label, "no released result can be judged")
                        : new Check(
                                key,
                                label,
                                failed.size(),
                                "",
                                "none allowed",
                                Verdict.of(failed.isEmpty()),
                                failed.isEmpty()
                                        ? "Every sample that can be judged conforms."
                                        : "Not conforming: " + Phrases.some(failed) + "."));
        if (!open.isEmpty()) {
            result.warn("Conformity cannot be judged for " + Phrases.some(open)
                    + ": that needs a value in range, a unit that converts to the limit's"
                    + " and, for a guard band, the U of a validation study or a budget.");
        }
    }

    private String status(Determination each) {
        if (!each.sample().exclusion().isEmpty()) {
            return "excluded";
        } else if (isHeld(each)) {
            return HELD;
        }
        return each.sample().role() == Role.UNKNOWN ? "released" : "";
    }

    private String flag(Determination each, Statement statement) {
        List<String> flags = new ArrayList<>(List.of(each.reading().range().toString()));
        flags.addAll(each.notes());
        flags.addAll(statement.notes());
        if (each.sample().exclusion().isEmpty()) {
            holds.causes(each).forEach(cause -> flags.add("held: " + cause));
            holds.concessions(each.sample()).forEach(cause -> flags.add("accepted: " + cause));
        } else {
            flags.add("excluded: " + each.sample().exclusion());
        }
        flags.removeIf(String::isEmpty);
        return String.join("; ", flags);
    }

    private boolean isHeld(Determination each) {
        return !holds.causes(each).isEmpty();
    }

    private boolean isHeld(Replicates sample) {
        return sample.compared().stream().anyMatch(this::isHeld);
    }
}
