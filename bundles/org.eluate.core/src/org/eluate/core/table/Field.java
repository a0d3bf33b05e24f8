package org.eluate.core.table;

import java.util.List;

/**
 * A column that an analysis wants from a table.
 *
 * @param key its plain header, such as {@code rt_min}
 * @param label its name for people
 * @param synonyms other headers that mean it, beside those that the table reader knows
 * @param replicated whether it may come in wide form, a column for each replicate; the reader then gives a row for
 *     each replicate
 * @param grouping whether its texts name groups of rows, so that the spellings of a name are made one; see {@link Labels}
 */
public record Field(
        String key,
        String label,
        Type type,
        boolean required,
        List<String> synonyms,
        boolean replicated,
        boolean grouping) {
    /** The key of the field that stands for every column that no other field claims. */
    public static final String OTHERS = "*";

    /** What its cells hold. */
    public enum Type {
        /** Numbers, or entries such as {@code <LOQ}. */
        NUMBER,
        /** Times, which the reader converts to minutes. */
        MINUTES,
        /** Any text. */
        TEXT,
        /** Dates, with or without a time of day. */
        DATE
    }

    public Field {
        synonyms = List.copyOf(synonyms);
    }

    /** A required column of numbers. */
    public static Field number(String key, String label) {
        return required(key, label, Type.NUMBER);
    }

    /** A required column of times. */
    public static Field minutes(String key, String label) {
        return required(key, label, Type.MINUTES);
    }

    /** A required column of text. */
    public static Field text(String key, String label) {
        return required(key, label, Type.TEXT);
    }

    /** A required column of the names that rows are grouped by, such as analytes or days. */
    public static Field group(String key, String label) {
        return new Field(key, label, Type.TEXT, true, List.of(), false, true);
    }

    /** A required column of dates. */
    public static Field date(String key, String label) {
        return required(key, label, Type.DATE);
    }

    /** Asks for the remaining columns too, such as the factors of a design; see {@link DataTable#others()}. */
    public static Field others(String label, Type type) {
        return required(OTHERS, label, type).optional();
    }

    private static Field required(String key, String label, Type type) {
        return new Field(key, label, type, true, List.of(), false, false);
    }

    /** This column, allowed to be absent. */
    public Field optional() {
        return new Field(key, label, type, false, synonyms, replicated, grouping);
    }

    /** This column, known under other headers as well. */
    public Field alsoCalled(String... headers) {
        return new Field(key, label, type, required, List.of(headers), replicated, grouping);
    }

    /** This column, allowed in wide form. */
    public Field withReplicates() {
        return new Field(key, label, type, required, synonyms, true, grouping);
    }
}
