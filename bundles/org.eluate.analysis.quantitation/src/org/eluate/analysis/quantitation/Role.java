package org.eluate.analysis.quantitation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eluate.core.InputException;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;

/** Why something is measured. */
public enum Role {
    /** A point of the calibration. */
    STANDARD("std", "calibration", "calibrant", "calibrator", "cal", "addition"),
    /** A solution of known concentration that tests the calibration. */
    CHECK("check standard", "qc", "verification", "ccv"),
    /** The control sample, which goes through the whole method and is charted. */
    CONTROL("control sample", "dpcs", "crm", "reference material"),
    /** Something that must hold no analyte. */
    BLANK("blk"),
    /** An injection that only tests the system. */
    SUITABILITY("system suitability", "sst"),
    /** A sample. */
    UNKNOWN("sample", "unk");

    private final List<String> otherWords;

    Role(String... otherWords) {
        this.otherWords = List.of(otherWords);
    }

    /**
     * The role in a cell.
     *
     * @throws InputException naming the cell, if it holds none
     */
    public static Role of(Row row, Field field) {
        String word = row.text(field).toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(role -> role.toString().equals(word) || role.otherWords.contains(word))
                .findFirst()
                .orElseThrow(() -> row.problem(
                        field,
                        (word.isEmpty() ? "the role is missing; it is" : "'" + row.text(field) + "' is not")
                                + " one of "
                                + Arrays.stream(values()).map(Role::toString).collect(Collectors.joining(", "))));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
