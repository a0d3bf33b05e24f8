package org.eluate.tables.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The cells of a sheet that are merged over several rows. Each repeats in its first column; a title does not spread. */
final class Merges {
    private static final Pattern RANGE =
            Pattern.compile("mergeCell\\s+ref=[\"']([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})[\"']");

    private record Range(int column, int lastRow) {}

    private record Open(Range range, Line top) {}

    private final Map<Integer, List<Range>> byFirstRow = new HashMap<>();
    private final Map<Integer, Open> byColumn = new HashMap<>();

    /** Notes the ranges in a piece of a sheet's XML. */
    void find(String xml) {
        for (Matcher range = RANGE.matcher(xml); range.find(); ) {
            int column = range.group(1).chars().reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1) - 1;
            byFirstRow
                    .computeIfAbsent(Integer.parseInt(range.group(2)), row -> new ArrayList<>())
                    .add(new Range(column, Integer.parseInt(range.group(3))));
        }
    }

    /** The next line that has content of its own, with what is merged into it from above. */
    Line fill(Line line) {
        byColumn.values().removeIf(open -> open.range.lastRow < line.number());
        Line whole = byColumn.isEmpty() ? line : filledDown(line);
        for (Range range : byFirstRow.getOrDefault(line.number(), List.of())) {
            if (!line.cell(range.column).isEmpty()) {
                byColumn.put(range.column, new Open(range, line));
            }
        }
        return whole;
    }

    private Line filledDown(Line line) {
        List<String> cells = new ArrayList<>(line.cells());
        BitSet stored = (BitSet) line.stored().clone();
        BitSet filled = new BitSet();
        byColumn.forEach((column, open) -> {
            while (cells.size() <= column) {
                cells.add("");
            }
            if (cells.get(column).isEmpty()) {
                cells.set(column, open.top.cell(column));
                stored.set(column, open.top.stored().get(column));
                filled.set(column);
            }
        });
        return new Line(line.number(), cells, stored, filled);
    }
}
