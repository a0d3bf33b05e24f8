package org.eluate.analysis.quantitation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eluate.core.job.Edit;
import org.eluate.core.job.EditAction;
import org.eluate.core.job.Job;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Labels;

/** The rows that an analyst left out of a job, each with a reason. Not for several threads. */
public final class Exclusions {
    /** The count of a row among the data rows of its table, from 1. */
    public static final Setting<Integer> ROW = Setting.integer("row", "Row", 0).atLeast(0);

    /** A run of a sequence, which unlike a row's count survives a change of order. */
    public static final Setting<String> FILE = Setting.text("file", "Run", "");

    /** The analyte to leave out of that run; empty for all. */
    public static final Setting<String> ANALYTE = Setting.text("analyte", "Analyte", "");

    /** The count of a row in a table of standards that is kept apart from the measurements. */
    public static final Setting<Integer> STANDARD =
            Setting.integer("standard", "Row of the standards", 0).atLeast(0);

    /** The edit that leaves a point or a measurement out. */
    public static final EditAction EXCLUDE =
            new EditAction("exclude", "Exclude a point", List.of(ROW, FILE, ANALYTE, STANDARD));

    private final List<Edit> edits;
    private final Set<Edit> unused;

    /** The exclusions among a job's edits. */
    public Exclusions(Job job) {
        edits = job.edits().stream().filter(EXCLUDE::matches).toList();
        unused = new LinkedHashSet<>(edits);
    }

    /** The arguments that name a row. */
    public static Settings ofRow(int ordinal) {
        return Settings.DEFAULTS.with(ROW, ordinal);
    }

    /** Whether an edit leaves out the row that these arguments describe. */
    public static boolean excludes(Edit edit, Settings row) {
        Settings given = edit.arguments();
        return EXCLUDE.matches(edit)
                && (given.has(ROW) || given.has(FILE) || given.has(STANDARD))
                && given.keys().stream()
                        .allMatch(
                                key -> Labels.same(String.join("", given.texts(key)), String.join("", row.texts(key))));
    }

    /** Why the row that these arguments describe is left out; an empty string if it is not. */
    public String reason(Settings row) {
        List<Edit> matching = edits.stream().filter(edit -> excludes(edit, row)).toList();
        matching.forEach(unused::remove);
        return matching.isEmpty() ? "" : matching.get(0).reason();
    }

    /** A warning for each exclusion that no row asked about has matched. */
    public List<String> warnings() {
        return unused.stream()
                .map(edit -> "The edit '" + edit + "' matches no row, so it excludes nothing.")
                .toList();
    }
}
