package org.eluate.analysis.validation.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eluate.analysis.validation.Study;
import org.eluate.analysis.validation.Study.Criterion;
import org.eluate.analysis.validation.Study.Status;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.analysis.validation.internal.worksheet.Worksheet;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.job.Job;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Heading;
import org.eluate.core.result.Part;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.result.Value;
import org.eluate.core.result.Verdict;

/** One characteristic of a dossier. One that cannot be calculated does not stop the others. */
record Section(Study.Entry entry, Result result) {
    private static final int CHECKS_IN_FINDING = 2;

    static Section of(Context context, String name, Path file, Justifications justifications) {
        Optional<Job> job = Optional.empty();
        try {
            Job read = context.readJob(file);
            job = Optional.of(read);
            if (lacksFiles(context, read)) {
                return incomplete(name, file, job, "no data yet");
            }
            Result result = context.run(read);
            List<Criterion> criteria = result.parts(Check.class).stream()
                    .map(check -> new Criterion(check, justifications.of(name, check)))
                    .toList();
            return new Section(
                    new Study.Entry(
                            name,
                            file,
                            job,
                            result.title(),
                            statusOf(criteria),
                            findingOf(result),
                            criteria,
                            result.warnings()),
                    result);
        } catch (InputException e) {
            context.reportFailure(e.in(file.toString()));
            String source = e.source().replaceFirst(".*[/\\\\]", "");
            return incomplete(
                    name,
                    file,
                    job,
                    "not calculated: " + new InputException(source, e.place(), e.problem()).getMessage());
        }
    }

    private static boolean lacksFiles(Context context, Job job) {
        return context.extensions().require(Analysis.class, job.analysis()).get().inputs().stream()
                .anyMatch(input -> input.required() && job.files(input.key()).isEmpty());
    }

    private static Section incomplete(String name, Path file, Optional<Job> job, String why) {
        Result result =
                Result.builder(name).add(Check.notApplicable("data", name, why)).build();
        return new Section(
                new Study.Entry(name, file, job, name, Status.INCOMPLETE, why, List.of(), List.of()), result);
    }

    private static Status statusOf(List<Criterion> criteria) {
        List<Verdict> verdicts =
                criteria.stream().map(each -> each.check().verdict()).toList();
        if (criteria.stream().anyMatch(Criterion::isOpen)) {
            return Status.FAIL;
        } else if (verdicts.contains(Verdict.NOT_APPLICABLE)) {
            return Status.INCOMPLETE;
        }
        return verdicts.contains(Verdict.FAIL) ? Status.ACCEPTED : verdicts.isEmpty() ? Status.REPORTED : Status.PASS;
    }

    /** The value {@code finding}; for an analysis that has none, its first checks or values. */
    private static String findingOf(Result result) {
        List<Value> values = result.parts(Value.class);
        List<String> checks = result.parts(Check.class).stream()
                .map(check -> (check.label() + " " + check.statisticText()).strip())
                .toList();
        List<String> figures = checks.isEmpty()
                ? values.stream()
                        .map(value -> (value.label() + " " + value.text() + " " + value.unit()).strip())
                        .toList()
                : checks;
        return values.stream()
                .filter(value -> value.key().equals(Worksheet.FINDING))
                .map(Value::text)
                .findFirst()
                .orElse(figures.stream().limit(CHECKS_IN_FINDING).collect(Collectors.joining("; ")));
    }

    List<Criterion> accepted() {
        return entry.criteria().stream()
                .filter(each -> !each.justification().isEmpty())
                .toList();
    }

    /** Adds the section. A failure that is accepted leaves the checks for a table that shows it with its justification. */
    void addTo(Result.Builder dossier, int number) {
        List<Part> acceptedChecks =
                accepted().stream().<Part>map(Criterion::check).toList();
        Result.Builder section = Result.builder(entry.title()).warnAll(result.warnings());
        List<Check> checks = result.parts(Check.class);
        for (Part part : result.parts()) {
            if (!acceptedChecks.contains(part)) {
                section.add(part);
            }
            if (!checks.isEmpty() && part == checks.get(checks.size() - 1)) {
                conclude(section);
            }
        }
        if (checks.isEmpty()) {
            conclude(section);
        }
        entry.job().ifPresent(job -> section.paragraph(sourceOf(job)));
        dossier.add(new Heading(number + ". " + entry.title(), 1, number == 1))
                .include(entry.prefix(), section.build());
    }

    private void conclude(Result.Builder section) {
        if (!accepted().isEmpty()) {
            Table.Builder table = Table.builder(
                    "accepted",
                    "Not met, and accepted with a justification",
                    Column.of("check", "Check"),
                    Column.of("result", "Result"),
                    Column.of("criterion", "Criterion"),
                    Column.of("verdict", "Verdict"),
                    Column.of("working", "Working"));
            accepted()
                    .forEach(each -> table.row(
                            each.check().label(),
                            each.check().statisticText(),
                            each.check().criterion(),
                            each.check().verdict(),
                            each.check().working() + "\nJustification: " + each.justification()));
            section.add(table.build());
        }
        if (!result.warnings().isEmpty()) {
            Table.Builder table = Table.builder("warnings", "", Column.of("warning", "Warnings"));
            result.warnings().forEach(warning -> table.row(warning));
            section.add(table.build());
        }
    }

    private String sourceOf(Job job) {
        String inputs = job.inputs().values().stream()
                .flatMap(List::stream)
                .map(file -> String.valueOf(file.getFileName()))
                .collect(Collectors.joining(", "));
        String settings = job.settings().keys().stream()
                .filter(key -> !key.equals(Worksheet.TITLE.key()) && !key.equals(Worksheet.REMARK.key()))
                .map(key -> key + " " + String.join(" and ", job.settings().texts(key)))
                .collect(Collectors.joining("; "));
        return Words.fill(
                "Calculated by '{}' as set in {}{}, with {}.",
                job.analysis(),
                String.valueOf(entry.file().getFileName()),
                inputs.isEmpty() ? "" : ", from " + inputs,
                settings.isEmpty() ? "the default settings" : settings);
    }
}
