package org.eluate.core.plot;

/**
 * The row of a result's table that a piece of a plot stands for, so that selecting one selects the other.
 *
 * @param row counted from 0
 */
public record RowRef(String table, int row) {
    /** For a piece that stands for no row. */
    public static final RowRef NONE = new RowRef("", -1);

    RowRef prefixed(String prefix) {
        return equals(NONE) ? this : new RowRef(prefix + table, row);
    }
}
