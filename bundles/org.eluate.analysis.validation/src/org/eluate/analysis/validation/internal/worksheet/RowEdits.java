package org.eluate.analysis.validation.internal.worksheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.eluate.analysis.validation.ValidationEdits;
import org.eluate.core.InputException;
import org.eluate.core.job.Edit;
import org.eluate.core.job.EditAction;
import org.eluate.core.table.Labels;

/** Finds the manual edits of each reading, and notices those that fit none. */
public final class RowEdits {
    private static final double PRINTED_PRECISION = 1e-4;

    private final Map<Double, List<Edit>> byRow = new HashMap<>();
    private final Map<String, Edit> byGroup = new HashMap<>();
    private final Set<Edit> unused;
    private final Map<Edit, Double> nowInRow = new HashMap<>();

    RowEdits(List<Edit> edits) {
        unused = new LinkedHashSet<>(edits);
        for (Edit edit : edits) {
            if (ValidationEdits.EXCLUDE_GROUP.matches(edit)) {
                byGroup.put(Labels.folded(edit.arguments().get(ValidationEdits.GROUP)), edit);
            } else {
                byRow.computeIfAbsent(edit.arguments().get(ValidationEdits.ROW), row -> new ArrayList<>())
                        .add(edit);
            }
        }
    }

    /** Whether a number is the one that an edit recorded, as far as a report prints it. */
    public static boolean isAsRecorded(Edit edit, double number) {
        OptionalDouble recorded = edit.arguments().get(ValidationEdits.VALUE);
        return recorded.isEmpty() || Math.abs(recorded.getAsDouble() - number) <= PRINTED_PRECISION * Math.abs(number);
    }

    /** The reasons of the edits of one kind that were made on a reading. */
    public Optional<String> reason(EditAction action, Reading reading) {
        String reasons =
                of(reading).stream().filter(action::matches).map(Edit::reason).collect(Collectors.joining("; "));
        return reasons.isEmpty() ? Optional.empty() : Optional.of(reasons);
    }

    Optional<String> exclusionOf(Reading reading) {
        of(reading).forEach(unused::remove);
        ofRow(reading).forEach(edit -> nowInRow.put(edit, reading.entered()));
        Edit ofGroup = byGroup.isEmpty() ? null : byGroup.get(Labels.folded(reading.group()));
        if (ofGroup == null) {
            return reason(ValidationEdits.EXCLUDE, reading);
        }
        unused.remove(ofGroup);
        return Optional.of(ofGroup.reason());
    }

    /** Warnings of edits that fit no row. One whose row now holds another value is refused. */
    List<String> warnings() {
        for (Edit edit : unused) {
            Double now = nowInRow.get(edit);
            if (now != null) {
                throw new InputException(Words.fill(
                        "the edit '{}' was made on another value: that row now holds {}. Remove the edit or correct its row",
                        edit,
                        now));
            }
        }
        return unused.stream()
                .map(edit -> "The edit '" + edit + "' fits none of the data and has no effect.")
                .toList();
    }

    private List<Edit> of(Reading reading) {
        return ofRow(reading).stream()
                .filter(edit -> isAsRecorded(edit, reading.entered()))
                .toList();
    }

    private List<Edit> ofRow(Reading reading) {
        return byRow.getOrDefault((double) reading.row().ordinal(), List.of());
    }
}
