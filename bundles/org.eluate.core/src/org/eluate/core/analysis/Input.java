package org.eluate.core.analysis;

import java.util.List;
import org.eluate.core.table.Field;

/**
 * Files that an analysis takes.
 *
 * @param key its stable name, which is also its option unless it is the first input
 * @param label what the file is, for people
 * @param fields the columns of a table
 */
public record Input(String key, String label, Kind kind, Count count, boolean required, List<Field> fields) {
    /** What the files hold. */
    public enum Kind {
        /** An instrument's run. */
        RUN,
        /** A table with the declared fields. */
        TABLE,
        /** Something that the analysis tells apart or reads itself. */
        OTHER
    }

    /** How many files it takes. */
    public enum Count {
        /** One file. */
        ONE,
        /** Any number, each giving a result of its own. Only for the first input. */
        EACH,
        /** Any number, all going into one result. */
        ALL
    }

    public Input {
        fields = List.copyOf(fields);
    }

    /** One required instrument file. */
    public static Input run(String key, String label) {
        return new Input(key, label, Kind.RUN, Count.ONE, true, List.of());
    }

    /** One required table. */
    public static Input table(String key, String label, Field... fields) {
        return new Input(key, label, Kind.TABLE, Count.ONE, true, List.of(fields));
    }

    /** One required file of another kind. */
    public static Input other(String key, String label) {
        return new Input(key, label, Kind.OTHER, Count.ONE, true, List.of());
    }

    /** This input, taking a batch of files with a result for each. */
    public Input each() {
        return new Input(key, label, kind, Count.EACH, required, fields);
    }

    /** This input, taking several files into one result. */
    public Input all() {
        return new Input(key, label, kind, Count.ALL, required, fields);
    }

    /** This input, allowed to be absent. */
    public Input optional() {
        return new Input(key, label, kind, count, false, fields);
    }
}
