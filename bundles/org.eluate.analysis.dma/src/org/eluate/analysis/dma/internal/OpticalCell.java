package org.eluate.analysis.dma.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;

/** The two light paths of the analyser. The long one reads small masses; the short one takes over when it saturates. */
enum OpticalCell {
    LONG("1", "low"),
    SHORT("2", "high");

    private final List<String> otherWords;

    OpticalCell(String... otherWords) {
        this.otherWords = List.of(otherWords);
    }

    static Optional<OpticalCell> of(Row row, Field field) {
        String word = row.text(field)
                .toLowerCase(Locale.ROOT)
                .replaceAll("cell|range", "")
                .strip();
        if (row.isEmpty(field)) {
            return Optional.empty();
        }
        return Optional.of(Arrays.stream(values())
                .filter(cell -> cell.name().equalsIgnoreCase(word) || cell.otherWords.contains(word))
                .findFirst()
                .orElseThrow(() ->
                        row.problem(field, "'" + row.text(field) + "' is no cell: write long (or 1) or short (or 2)")));
    }

    String label() {
        return name().toLowerCase(Locale.ROOT) + " cell";
    }
}
