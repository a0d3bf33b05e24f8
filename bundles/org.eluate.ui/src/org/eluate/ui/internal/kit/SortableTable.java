package org.eluate.ui.internal.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eluate.core.result.Cell;
import org.eluate.core.result.Column;
import org.eluate.core.result.Table;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;

/** A table that sorts by any column and copies to a spreadsheet. Rows are always named by their index in the model. */
public final class SortableTable {
    private static final int MEASURED_ROWS = 60;
    private static final int WIDEST_LINES = 26;
    private final org.eclipse.swt.widgets.Table widget;
    private final BitSet verdicts = new BitSet();
    private Table model = Table.builder("", "").build();
    private int[] order = {};
    private int sortColumn = -1;
    private boolean falling;
    private IntFunction<List<MenuEntry>> rowMenu = row -> List.of();

    public SortableTable(Composite parent) {
        widget = new org.eclipse.swt.widgets.Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        widget.setData(this);
        widget.setHeaderVisible(true);
        widget.setLinesVisible(true);
        widget.setHeaderForeground(Look.MUTED);
        widget.addListener(SWT.SetData, event -> {
            // GTK also asks for rows that are on their way out.
            if (event.index >= 0 && event.index < order.length) {
                describe((TableItem) event.item, order[event.index]);
            }
        });
        widget.addListener(SWT.KeyDown, event -> {
            if (Spreadsheets.isShortcut(event, 'c')) {
                copy(selectedRows(), false);
            } else if (Spreadsheets.isShortcut(event, 'a')) {
                widget.selectAll();
            }
        });
        Menus.attach(
                widget,
                () -> List.of(
                        widget.getSelectionCount() == 1 ? rowMenu.apply(selected()) : List.of(),
                        Staleness.isMarked(widget)
                                ? List.of()
                                : List.of(
                                        new MenuEntry("Copy rows", () -> copy(selectedRows(), false)),
                                        new MenuEntry("Copy table", () -> copy(order, false)),
                                        new MenuEntry("Copy table at full precision", () -> copy(order, true)))));
    }

    public Control control() {
        return widget;
    }

    public Table model() {
        return model;
    }

    public void onSelect(IntConsumer listener) {
        widget.addListener(SWT.Selection, event -> {
            if (widget.getSelectionCount() == 1) {
                listener.accept(selected());
            }
        });
    }

    public void onOpen(IntConsumer listener) {
        widget.addListener(SWT.DefaultSelection, event -> Failures.attempt(() -> listener.accept(selected())));
    }

    public void setRowMenu(IntFunction<List<MenuEntry>> menu) {
        rowMenu = menu;
    }

    /** The order and the widths outlast a new table with the same columns. */
    public void show(Table table) {
        boolean sameColumns = headings(table).equals(headings(model));
        order = new int[0];
        model = table;
        verdicts.clear();
        for (List<Cell> row : table.rows()) {
            for (int column = 0; column < row.size(); column++) {
                verdicts.set(column, verdicts.get(column) || row.get(column) instanceof Cell.Judged);
            }
        }
        widget.setRedraw(false);
        if (!sameColumns) {
            sortColumn = -1;
            widget.removeAll();
            createColumns();
        }
        sort();
        widen();
        widget.setRedraw(true);
    }

    /** Negative if there is none. */
    public int selected() {
        return widget.getSelectionIndex() < 0 ? -1 : order[widget.getSelectionIndex()];
    }

    public void select(int row) {
        if (row != selected()) {
            widget.deselectAll();
            IntStream.range(0, order.length)
                    .filter(place -> order[place] == row)
                    .forEach(widget::setSelection);
        }
    }

    private int[] selectedRows() {
        return Arrays.stream(widget.getSelectionIndices())
                .sorted()
                .map(place -> order[place])
                .toArray();
    }

    private static List<String> headings(Table table) {
        return table.columns().stream().map(Column::heading).toList();
    }

    private void createColumns() {
        Arrays.stream(widget.getColumns()).forEach(TableColumn::dispose);
        for (String heading : headings(model)) {
            int index = widget.getColumnCount();
            TableColumn column = new TableColumn(widget, SWT.LEFT);
            column.setText(Controls.literal(heading));
            column.addListener(SWT.Selection, event -> sortBy(index));
        }
        // The last column is stretched on some platforms, which would set its numbers far from the rest.
        new TableColumn(widget, SWT.NONE).setWidth(16);
    }

    private void widen() {
        GC gc = new GC(widget);
        int line = gc.getFontMetrics().getHeight();
        for (int column = 0; column < model.columns().size(); column++) {
            gc.setFont(Look.bold());
            int width = gc.stringExtent(model.columns().get(column).heading()).x;
            gc.setFont(widget.getFont());
            int step = Math.max(1, order.length / MEASURED_ROWS);
            for (int row = 0; row < order.length; row += step) {
                int icon = verdicts.get(column) ? line + 4 : 0;
                width = Math.max(width, icon + gc.stringExtent(oneLine(model.text(row, column))).x);
            }
            boolean last = column == model.columns().size() - 1;
            TableColumn shown = widget.getColumn(column);
            shown.setAlignment(model.isNumeric(column) ? SWT.RIGHT : SWT.LEFT);
            int fitting = (last ? width : Math.min(width, WIDEST_LINES * line)) + line + 2;
            shown.setWidth(isBlank(column) ? 0 : Math.max(shown.getWidth(), fitting));
        }
        gc.dispose();
    }

    /** A column with nothing in it would only push a later one, such as the flags, out of sight. */
    private boolean isBlank(int column) {
        return order.length > 0
                && IntStream.range(0, order.length)
                        .allMatch(row -> model.text(row, column).isEmpty());
    }

    /** Rising, then falling, then as the analysis gave it. */
    private void sortBy(int column) {
        int row = selected();
        boolean again = column == sortColumn;
        sortColumn = again && falling ? -1 : column;
        falling = again && !falling;
        sort();
        select(row);
    }

    private void sort() {
        IntStream rows = IntStream.range(0, model.rows().size());
        order = sortColumn < 0
                ? rows.toArray()
                : rows.boxed()
                        .sorted(Comparator.comparing(
                                row -> model.rows().get(row).get(sortColumn), CellOrder.of(falling)))
                        .mapToInt(Integer::intValue)
                        .toArray();
        widget.deselectAll();
        widget.setItemCount(order.length);
        widget.setSortColumn(sortColumn < 0 ? null : widget.getColumn(sortColumn));
        widget.setSortDirection(sortColumn < 0 ? SWT.NONE : falling ? SWT.DOWN : SWT.UP);
        widget.clearAll();
    }

    private void describe(TableItem item, int row) {
        for (int column = 0; column < model.columns().size(); column++) {
            item.setText(column, oneLine(model.text(row, column)));
            if (model.rows().get(row).get(column) instanceof Cell.Judged judged) {
                item.setImage(column, Look.icon(judged.verdict()));
                item.setForeground(column, Look.colour(judged.verdict()));
            } else if (verdicts.get(column)
                    && model.rows().get(row).get(column) instanceof Cell.Text word
                    && !word.content().isEmpty()) {
                // Among verdicts, any other word is a qualified one, such as "justified".
                item.setImage(column, Look.icon("warning"));
            }
        }
    }

    private static String oneLine(String text) {
        return text.replace('\n', ' ');
    }

    private void copy(int[] rows, boolean exact) {
        if (Staleness.isMarked(widget)) {
            return;
        }
        List<List<String>> lines = new ArrayList<>();
        lines.add(headings(model).stream().map(Spreadsheets::inert).toList());
        for (int row : rows) {
            lines.add(IntStream.range(0, model.columns().size())
                    .mapToObj(column -> text(row, column, exact))
                    .toList());
        }
        Spreadsheets.copy(lines);
        Windows.status("Copied " + Controls.count(rows.length, "row") + ".");
    }

    private String text(int row, int column, boolean exact) {
        Cell cell = model.rows().get(row).get(column);
        if (cell instanceof Cell.Text text) {
            return Spreadsheets.inert(text.content());
        }
        return exact && cell instanceof Cell.Numeric ? cell.csvText() : model.text(row, column);
    }
}
