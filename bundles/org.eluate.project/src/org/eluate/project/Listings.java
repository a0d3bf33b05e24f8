package org.eluate.project;

import java.util.List;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.project.internal.Collector;

/** What a project holds, as results that any front end can show and any report format can write. */
public final class Listings {
    private Listings() {}

    /** The tables {@code raw_files} and {@code results}. */
    public static Result contents(Project project) {
        Table.Builder raw =
                Table.builder("raw_files", "Raw files", Column.of("file", "File"), Column.of("sha256", "SHA-256"));
        project.rawFiles().forEach((file, hash) -> raw.row(file, hash));
        Table.Builder results = Table.builder(
                "results",
                "Results",
                Column.of("name", "Name"),
                Column.of("version", "Version"),
                Column.of("analysis", "Analysis"),
                Column.of("time", "Saved"),
                Column.of("who", "By"),
                Column.of("locked_by", "Locked by"));
        for (SavedResult each : project.results()) {
            results.row(each.name(), each.version(), each.analysis(), each.time(), each.who(), each.lockedBy());
        }
        return Result.builder("Project " + project.name())
                .add(raw.build())
                .add(results.build())
                .build();
    }

    /** The table {@code audit}. */
    public static Result audit(Project project) {
        Table.Builder table = Table.builder(
                "audit",
                "Audit trail",
                Column.of("number", "No."),
                Column.of("time", "When"),
                Column.of("who", "Who"),
                Column.of("action", "Action"),
                Column.of("subject", "Subject"),
                Column.of("old", "Old value"),
                Column.of("new", "New value"),
                Column.of("reason", "Reason"),
                Column.of("hash", "Hash").asDetail());
        for (AuditEntry e : project.audit()) {
            table.row(
                    e.number(),
                    e.time(),
                    e.who(),
                    e.action(),
                    e.subject(),
                    e.oldValue(),
                    e.newValue(),
                    e.reason(),
                    e.hash());
        }
        return Result.builder("Audit trail of " + project.name())
                .add(table.build())
                .build();
    }

    /** What can be collected: each analysis for its values, and each of its tables as {@code analysis.table}. */
    public static List<String> sources(Project project) {
        return new Collector(project).sources();
    }

    /**
     * The table {@code collected}: the columns {@code result} and {@code date}, then those of one of the {@link
     * #sources}, from the newest version of each result, in the order in which the results were first saved.
     *
     * @param conditions each {@code column=text}, which a row must meet
     */
    public static Result collect(Project project, String source, List<String> conditions) {
        return Result.builder(source + " in " + project.name())
                .add(new Collector(project).collect(source, conditions))
                .build();
    }
}
