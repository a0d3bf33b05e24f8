package org.eluate.core.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A table of a result.
 *
 * @param key its stable name in JSON, in {@code snake_case}
 * @param links by the index of a row, where its numbers came from
 * @param detail whether it is too long for a terminal or a printed page, and is left out there
 */
public record Table(
        String key,
        String title,
        List<Column> columns,
        List<List<Cell>> rows,
        Map<Integer, List<Link>> links,
        boolean detail)
        implements Part {
    public Table {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
        links = Map.copyOf(links);
    }

    /** Starts a table. */
    public static Builder builder(String key, String title, Column... columns) {
        return builder(key, title, List.of(columns));
    }

    /** Starts a table. */
    public static Builder builder(String key, String title, List<Column> columns) {
        return new Builder(key, title, columns);
    }

    /** The index of a column. */
    public int indexOf(String columnKey) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).key().equals(columnKey)) {
                return i;
            }
        }
        throw new IllegalArgumentException("table " + key + " has no column " + columnKey);
    }

    /** A cell at full precision; NaN if it holds no number. */
    public double number(int row, String columnKey) {
        return rows.get(row).get(indexOf(columnKey)).number();
    }

    /** A cell as a report prints it. */
    public String text(int row, String columnKey) {
        return text(row, indexOf(columnKey));
    }

    /** A cell as a report prints it. */
    public String text(int row, int column) {
        return rows.get(row).get(column).text(rounding(row, column));
    }

    /** How a cell is rounded in print. */
    public Rounding rounding(int row, int column) {
        Column declared = columns.get(column);
        double uncertainty = declared.uncertaintyKey().isEmpty() ? 0 : number(row, declared.uncertaintyKey());
        return uncertainty > 0 ? Rounding.toMatch(uncertainty) : declared.rounding();
    }

    /** Whether a column holds numbers, and so is aligned to the right. */
    public boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> !Double.isNaN(row.get(column).number()));
    }

    /** This table, left out where room is short. */
    public Table asDetail() {
        return new Table(key, title, columns, rows, links, true);
    }

    @Override
    public Table prefixed(String prefix) {
        return new Table(prefix + key, title, columns, rows, links, detail);
    }

    /** Collects the rows of a table. */
    public static final class Builder {
        private final String key;
        private final String title;
        private final List<Column> columns;
        private final List<List<Cell>> rows = new ArrayList<>();
        private final Map<Integer, List<Link>> links = new HashMap<>();

        private Builder(String key, String title, List<Column> columns) {
            this.key = key;
            this.title = title;
            this.columns = List.copyOf(columns);
        }

        /** Adds a row, with one item for each column; see {@link Cell#of(Object)}. */
        public Builder row(@Nullable Object... contents) {
            if (contents.length != columns.size()) {
                throw new IllegalArgumentException(
                        contents.length + " cells for the " + columns.size() + " columns of table " + key);
            }
            List<Cell> cells = new ArrayList<>(contents.length);
            for (Object content : contents) {
                cells.add(Cell.of(content));
            }
            rows.add(List.copyOf(cells));
            return this;
        }

        /** Says where the numbers of the last row came from. */
        public Builder links(List<Link> sources) {
            links.put(rows.size() - 1, List.copyOf(sources));
            return this;
        }

        /** The finished table. */
        public Table build() {
            return new Table(key, title, columns, rows, links, false);
        }
    }
}
