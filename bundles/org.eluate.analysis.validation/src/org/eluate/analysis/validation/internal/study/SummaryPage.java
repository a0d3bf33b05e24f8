package org.eluate.analysis.validation.internal.study;

import java.util.List;
import org.eluate.analysis.validation.Study;
import org.eluate.analysis.validation.Study.Criterion;
import org.eluate.analysis.validation.Study.Status;
import org.eluate.analysis.validation.internal.uncertainty.ReportingTable;
import org.eluate.core.analysis.Context;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Link;
import org.eluate.core.result.Phrases;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.result.Value;
import org.eluate.core.result.Verdict;

/** The first page of a dossier: the conclusion, the checklist, the exceptions and the uncertainty to report. */
record SummaryPage(Context context, Study study, List<Section> sections) {
    void addTo(Result.Builder dossier) {
        context.get(ValidateAnalysis.SCOPE).forEach(dossier::paragraph);
        dossier.value(
                "verdict", "Conclusion", cellOf(study.status(), study.status().toString()));
        sections.stream()
                .flatMap(section -> section.result().parts(Value.class).stream())
                .filter(value ->
                        value.key().equals("accepted_matrices") && !value.text().isEmpty())
                .map(Value::text)
                .reduce((one, other) -> one + ", " + other)
                .ifPresent(matrices -> dossier.value("accepted_matrices", "Matrices", matrices));
        dossier.add(checklist());
        Table exceptions = exceptions();
        Table uncertainty = uncertainty(dossier);
        dossier.add(uncertainty.rows().isEmpty() ? uncertainty.asDetail() : uncertainty);
        dossier.add(exceptions.rows().isEmpty() ? exceptions.asDetail() : exceptions);
        List<String> incomplete = study.entries().stream()
                .filter(entry -> entry.status() == Status.INCOMPLETE)
                .map(Study.Entry::title)
                .toList();
        if (!incomplete.isEmpty()) {
            dossier.add(Check.atMost(
                    "complete",
                    "Characteristics that are incomplete",
                    incomplete.size(),
                    0,
                    "",
                    Phrases.some(incomplete)));
        }
    }

    private static Object cellOf(Status status, String otherwise) {
        return status == Status.PASS || status == Status.FAIL ? Verdict.of(status == Status.PASS) : otherwise;
    }

    private Table checklist() {
        Table.Builder table = Table.builder(
                "characteristics",
                "Characteristics",
                Column.of("characteristic", "Characteristic"),
                Column.of("verdict", "Verdict"),
                Column.of("met", "Met"),
                Column.of("finding", "Finding"),
                Column.of("warnings", "Warnings"),
                Column.of("name", "Name").asDetail());
        int number = 1;
        for (Study.Entry entry : study.entries()) {
            long met = entry.criteria().stream()
                    .filter(each -> each.check().verdict() == Verdict.PASS)
                    .count();
            Object verdict = cellOf(entry.status(), entry.status().word());
            table.row(
                    number++ + ". " + entry.title(),
                    verdict,
                    entry.criteria().isEmpty()
                            ? ""
                            : met + "/" + entry.criteria().size(),
                    entry.finding(),
                    entry.warnings().size(),
                    entry.name());
            entry.job().ifPresent(job -> table.links(List.of(new Link("Open " + entry.title(), job, ""))));
        }
        return table.build();
    }

    private Table exceptions() {
        Table.Builder table = Table.builder(
                "exceptions",
                "Criteria that are not met",
                Column.of("section", "Section"),
                Column.of("check", "Check"),
                Column.of("result", "Result"),
                Column.of("criterion", "Criterion"),
                Column.of("justification", "Justification"),
                Column.of("characteristic", "Name").asDetail(),
                Column.of("key", "Key").asDetail());
        int number = 1;
        for (Study.Entry entry : study.entries()) {
            for (Criterion each : entry.criteria()) {
                Check check = each.check();
                if (check.verdict() == Verdict.FAIL) {
                    table.row(
                            number,
                            check.label(),
                            check.statisticText(),
                            check.criterion(),
                            each.isOpen() ? "none" : each.justification(),
                            entry.name(),
                            check.key());
                }
            }
            number++;
        }
        return table.build();
    }

    private Table uncertainty(Result.Builder dossier) {
        ReportingTable reporting = new ReportingTable();
        sections.stream()
                .flatMap(section -> section.result().parts(Table.class).stream())
                .filter(table -> table.key().equals(ReportingTable.KEY))
                .forEach(table -> reporting.addAll(table, context.get(ValidateAnalysis.ANALYTE)));
        Table table = reporting.build();
        if (ReportingTable.overlaps(table)) {
            dossier.warn(
                    "Several characteristics state an uncertainty for the same analyte and level. Keep one for each.");
        }
        if (!table.rows().isEmpty() && study.status() == Status.FAIL) {
            dossier.warn("The study fails a criterion, so its uncertainties do not yet come from a validated method.");
        }
        return table;
    }
}
