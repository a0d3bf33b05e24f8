package org.eluate.report.pdf.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eluate.plots.Box;
import org.eluate.report.Block;

/** Sets a table, with its headings again on each page. A long, narrow one is set in panels side by side. */
final class GridSetter {
    private static final double USUAL_SIZE = 7.4;
    private static final double SMALLEST_SIZE = 5;
    private static final double ROW_PADDING = 1.6;
    private static final double GUTTER = 12;
    private static final int ROWS_BEFORE_PANELS = 14;
    private static final int PAIRS_BEFORE_PANELS = 10;
    private static final int VALUES_BEFORE_PANELS = 3;
    private static final int ROWS_KEPT_TOGETHER = 4;
    private static final double TALLEST_KEPT_WHOLE = 240;

    private final Block.Grid grid;
    private final Type caption;
    private final Type body;
    private final Type bold;
    private final double[] widths;
    private final double width;
    private final List<Boolean> numeric;
    private final Line headings;
    private final List<Line> rows = new ArrayList<>();

    private record Line(List<List<String>> cells, List<Type> types, double height) {}

    GridSetter(Block.Grid grid, Type usual, Type usualBold) {
        this.grid = grid;
        caption = usualBold;
        double size = USUAL_SIZE;
        ColumnWidths wanted = ColumnWidths.of(grid, usual.sized(size), usualBold.sized(size));
        while (wanted.leastTotal() > Flow.WIDTH && size > SMALLEST_SIZE) {
            size -= 0.4;
            wanted = ColumnWidths.of(grid, usual.sized(size), usualBold.sized(size));
        }
        body = usual.sized(size);
        bold = usualBold.sized(size);
        widths = wanted.within(Flow.WIDTH);
        width = Arrays.stream(widths).sum();
        numeric = IntStream.range(0, grid.width()).mapToObj(grid::isNumeric).toList();
        headings = line(
                grid.headings(), grid.headings().stream().map(heading -> bold).toList());
        for (List<Block.Entry> row : grid.rows()) {
            addRow(line(
                    row.stream().map(Block.Entry::markedText).toList(),
                    row.stream().map(this::typeOf).toList()));
        }
    }

    private Type typeOf(Block.Entry entry) {
        return entry.verdict()
                .map(verdict -> switch (verdict) {
                    case PASS -> body.coloured(0x00704F);
                    case FAIL -> bold.coloured(0xB43C00);
                    case NOT_APPLICABLE -> body.coloured(0x52606D);
                })
                .orElse(body);
    }

    private Line line(List<String> texts, List<Type> types) {
        return wrapped(
                IntStream.range(0, texts.size())
                        .mapToObj(i -> types.get(i).wrap(texts.get(i), widths[i] - 2 * ColumnWidths.PADDING))
                        .toList(),
                types);
    }

    private Line wrapped(List<List<String>> cells, List<Type> types) {
        int lines = cells.stream().mapToInt(List::size).max().orElse(0);
        return new Line(cells, types, lines == 0 ? 0 : lines * body.lineHeight() + 2 * ROW_PADDING);
    }

    /** A row that could outgrow a page is continued in further rows. */
    private void addRow(Line row) {
        int most = (int) ((Flow.BOTTOM - Flow.TOP) / 2 / body.lineHeight());
        int lines = row.cells().stream().mapToInt(List::size).max().orElse(0);
        for (int first = 0; first < lines; first += most) {
            int skipped = first;
            rows.add(wrapped(
                    row.cells().stream()
                            .map(cell -> cell.stream().skip(skipped).limit(most).toList())
                            .toList(),
                    row.types()));
        }
    }

    double leastRoom() {
        double whole = roomFrom(0, (rows.size() + panels() - 1) / panels());
        double rowsKept = whole <= TALLEST_KEPT_WHOLE ? whole : roomFrom(0, ROWS_KEPT_TOGETHER);
        return (grid.title().isEmpty() ? 0 : caption.lineHeight() + 2) + rowsKept + 1;
    }

    private int panels() {
        boolean pairs = grid.headings().isEmpty() || grid.width() == 2 && rows.size() > PAIRS_BEFORE_PANELS;
        int least = pairs ? VALUES_BEFORE_PANELS : ROWS_BEFORE_PANELS;
        int fitting = (int) ((Flow.WIDTH + GUTTER) / (width + GUTTER));
        return Math.max(1, Math.min(fitting, (rows.size() + least - 1) / least));
    }

    private double roomFrom(int first, int count) {
        return headings.height()
                + rows.stream()
                        .skip(first)
                        .limit(count)
                        .mapToDouble(Line::height)
                        .sum();
    }

    void set(Flow flow) {
        flow.need(leastRoom());
        if (!grid.title().isEmpty()) {
            flow.write(grid.title(), caption);
            flow.advance(2);
        }
        int panels = panels();
        int next = 0;
        while (next < rows.size()) {
            flow.need(roomFrom(next, 1));
            int perPanel = (rows.size() - next + panels - 1) / panels;
            double tallest = 0;
            for (int panel = 0; panel < panels && next < rows.size(); panel++) {
                double left = Flow.LEFT + panel * (width + GUTTER);
                flow.page()
                        .fill(
                                new Box(left, flow.y(), left + width, flow.y() + headings.height()).outline(),
                                0xEEF2F5,
                                1);
                double height = draw(headings, flow.page(), left, flow.y());
                int end = Math.min(rows.size(), next + perPanel);
                do {
                    height += draw(rows.get(next++), flow.page(), left, flow.y() + height);
                } while (next < end && height + rows.get(next).height() <= flow.room());
                tallest = Math.max(tallest, height);
            }
            flow.advance(next < rows.size() ? flow.room() : tallest);
        }
    }

    private double draw(Line line, Page page, double left, double top) {
        double x = left;
        for (int column = 0; column < line.cells().size(); column++) {
            Type type = line.types().get(column);
            double y = top + ROW_PADDING;
            for (String text : line.cells().get(column)) {
                double spare = widths[column] - 2 * ColumnWidths.PADDING - type.width(text);
                page.text(text, x + ColumnWidths.PADDING + (numeric.get(column) ? spare : 0), y, type);
                y += type.lineHeight();
            }
            x += widths[column];
        }
        page.line(new double[] {left, top + line.height(), left + width, top + line.height()}, 0xD9DFE5, 0.4, false);
        return line.height();
    }
}
