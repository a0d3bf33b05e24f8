package org.eluate.tables.internal;

import java.util.BitSet;
import java.util.List;

/** One line of a table, up to its last cell that is not empty, and which of its cells are stored as numbers. */
public record Line(int number, List<String> cells, BitSet stored) {
    public Line {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).isEmpty()) {
            size--;
        }
        cells = List.copyOf(cells.subList(0, size));
    }

    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
}
