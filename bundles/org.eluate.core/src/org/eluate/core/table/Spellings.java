package org.eluate.core.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Spells each label of one column as it was first written, so that a slip of the keyboard does not split a group. */
final class Spellings {
    private final Field field;
    private final Map<String, String> firstByFolded = new HashMap<>();
    private final Map<String, String> firstByWritten = new HashMap<>();
    private final List<String> changes = new ArrayList<>();

    Spellings(Field field) {
        this.field = field;
    }

    Row unified(Row row) {
        String written = row.text(field);
        String first = Objects.requireNonNull(firstByWritten.computeIfAbsent(written, this::firstSpelling));
        if (first.equals(written)) {
            return row;
        }
        Map<String, Entry> entries = new HashMap<>(row.entries());
        entries.put(field.key(), new Entry.Text(first));
        return new Row(row.source(), row.place(), row.ordinal(), entries);
    }

    /** The changes that a reader of the table could see. */
    List<String> changes() {
        return changes;
    }

    private String firstSpelling(String written) {
        String first = Objects.requireNonNull(firstByFolded.computeIfAbsent(Labels.folded(written), name -> written));
        if (!first.equals(written) && !Labels.lookAlike(first, written)) {
            changes.add("'" + written + "' is taken to be '" + first + "'");
        }
        return first;
    }
}
