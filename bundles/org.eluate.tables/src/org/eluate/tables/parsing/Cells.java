package org.eluate.tables.parsing;

import java.util.ArrayList;
import java.util.List;

/** A cursor over the lines of a text file or the rows of a sheet. It starts before the first. */
public interface Cells {
    /** Moves to the next line; false at the end. */
    boolean next();

    /** The number of this line in the file, from 1. */
    int line();

    /** The count of its cells, up to the last that is not empty. */
    int size();

    /** A cell without surrounding spaces; empty past the last. */
    String text(int column);

    /** A cell as a number, or NaN. */
    double number(int column, DecimalMark mark);

    /** Whether a cell is stored as a number, so that no decimal mark applies to it. */
    default boolean isStoredNumber(int column) {
        return false;
    }

    /**
     * Moves over the following lines for as long as each is plainly a count of numbers, and adds some of their columns
     * to lists. It may stop sooner: this is only a quicker way than {@link #next()}.
     */
    default void readPlainLines(int width, DecimalMark mark, int[] columns, Doubles[] into) {
        // Only text has a quicker way.
    }

    /** All cells of this line. */
    default List<String> texts() {
        List<String> texts = new ArrayList<>(size());
        for (int column = 0; column < size(); column++) {
            texts.add(text(column));
        }
        return texts;
    }
}
