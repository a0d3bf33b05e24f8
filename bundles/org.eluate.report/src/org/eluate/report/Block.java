package org.eluate.report;

import java.util.List;
import java.util.Optional;
import org.eluate.core.plot.Plot;
import org.eluate.core.result.Cell;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Verdict;

/** One piece of a report. */
public sealed interface Block {
    /**
     * A heading.
     *
     * @param level 0 for the title of a result, which starts a page
     */
    record Title(String text, int level, boolean newPage) implements Block {}

    /** Running text; small print if it is only for reference. */
    record Text(String text, boolean small) implements Block {}

    /** Warnings, which must catch the eye. */
    record Warnings(List<String> sentences) implements Block {}

    /** A plot. */
    record Picture(Plot plot) implements Block {}

    /**
     * A table.
     *
     * @param title may be empty
     * @param headings one for each column, or none at all
     * @param name of a table that deserves a sheet of its own; else empty
     */
    record Grid(String title, String name, List<String> headings, List<List<Entry>> rows) implements Block {
        /** The number of columns. */
        public int width() {
            return rows.isEmpty() ? headings.size() : rows.get(0).size();
        }

        /** Whether a column holds numbers, and so is aligned to the right. */
        public boolean isNumeric(int column) {
            return rows.stream()
                    .anyMatch(row -> !Double.isNaN(row.get(column).cell().number()));
        }
    }

    /** A cell of a {@link Grid}, with its rounding. */
    record Entry(Cell cell, Rounding rounding) {
        /** The cell as it is printed. */
        public String text() {
            return cell.text(rounding);
        }

        /** The verdict, if it is one. */
        public Optional<Verdict> verdict() {
            return cell instanceof Cell.Judged judged ? Optional.of(judged.verdict()) : Optional.empty();
        }

        /** The text, after the sign of its verdict if it is one. */
        public String markedText() {
            return verdict()
                            .map(verdict -> switch (verdict) {
                                case PASS -> "✓\u00a0";
                                case FAIL -> "✗\u00a0";
                                case NOT_APPLICABLE -> "–\u00a0";
                            })
                            .orElse("")
                    + text();
        }
    }
}
