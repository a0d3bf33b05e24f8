package org.eluate.tables.internal;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One line of a table, up to its last cell that is not empty.
 *
 * @param stored the cells that are stored as numbers
 * @param filledDown the cells that are merged with one above, and repeat it
 */
public record Line(int number, List<String> cells, BitSet stored, BitSet filledDown) {
    private static final BitSet NONE = new BitSet(0);

    public Line {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).isEmpty()) {
            size--;
        }
        cells = List.copyOf(cells.subList(0, size));
        stored = stored.isEmpty() ? NONE : stored;
        filledDown = filledDown.isEmpty() ? NONE : filledDown;
    }

    public Line(int number, List<String> cells, BitSet stored) {
        this(number, cells, stored, NONE);
    }

    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The cells that were written in this line. */
    List<String> filled() {
        return IntStream.range(0, cells.size())
                .filter(column -> !cells.get(column).isEmpty() && !filledDown.get(column))
                .mapToObj(cells::get)
                .toList();
    }
}
