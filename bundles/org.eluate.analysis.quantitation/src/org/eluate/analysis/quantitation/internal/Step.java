package org.eluate.analysis.quantitation.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.job.Job;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Link;
import org.eluate.core.result.Phrases;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;

/** Another job of the chain, run for one of its tables. */
public record Step(String name, Job job, Table table, List<String> warnings) {
    static final String STUDY = "validate";

    public static Optional<Step> run(Context context, Input input, String tableKey, String... columns) {
        return context.optionalFile(input).map(file -> run(context, file, tableKey, List.of(columns)));
    }

    private static Step run(Context context, Path file, String tableKey, List<String> columns) {
        try {
            Job job = context.readJob(file);
            Result result = context.run(job);
            Table table = result.parts(Table.class).stream()
                    .filter(each -> each.key().equals(tableKey))
                    .filter(each ->
                            each.columns().stream().map(Column::key).toList().containsAll(columns))
                    .findFirst()
                    .orElseThrow(() -> new InputException("its result has no table '" + tableKey + "' with the columns "
                            + String.join(", ", columns)));
            String name = String.valueOf(file.getFileName());
            List<String> failed = result.parts(Check.class).stream()
                    .filter(check -> check.verdict() == Verdict.FAIL)
                    .map(Check::label)
                    .distinct()
                    .toList();
            List<String> warnings = new ArrayList<>();
            if (!failed.isEmpty()) {
                warnings.add(name + ", on which these results rest, has failed checks: " + Phrases.some(failed) + ".");
            }
            // A study's warnings are advice on a dozen experiments, and were weighed when it was approved.
            if (!job.analysis().equals(STUDY)) {
                result.warnings().forEach(warning -> warnings.add(name + ": " + warning));
            }
            return new Step(name, job, table, warnings);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    public Link link(String label, int row) {
        return new Link(label, job, table.key() + ":" + row);
    }
}
