package org.eluate.ui.widgets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eluate.core.InputException;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.internal.kit.Failures;
import org.eluate.ui.internal.kit.Menus;
import org.eluate.ui.internal.kit.Spreadsheets;

/**
 * Rows of text to type and paste into, as in a spreadsheet. A spare row at the end takes new entries. The grid reports
 * each change with all its rows; undoing is the owner's business.
 */
public final class CellGrid extends Composite {
    private final Table table;
    private final CellCursor cursor;
    private final Consumer<List<List<String>>> changed;
    private List<String> headings = List.of();
    private List<List<String>> rows = List.of();
    private IntFunction<List<String>> choices = column -> List.of();
    private BiPredicate<Integer, String> acceptable = (column, text) -> true;
    private Supplier<List<MenuEntry>> extraMenu = List::of;
    private Consumer<List<List<String>>> paster = this::pasteAtCursor;

    /** A grid without columns. */
    public CellGrid(Composite parent, Consumer<List<List<String>>> changed) {
        super(parent, SWT.NONE);
        this.changed = changed;
        setLayout(new FillLayout());
        table = new Table(this, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.setHeaderForeground(Look.MUTED);
        new TableColumn(table, SWT.RIGHT).setWidth(2 * Controls.lineHeight(table) + 4);
        table.addListener(SWT.SetData, event -> describe((TableItem) event.item, event.index));
        cursor = new CellCursor(
                table,
                this::cell,
                column -> choices.apply(column),
                this::put,
                () -> paster.accept(Spreadsheets.paste()));
        table.addListener(SWT.KeyDown, this::key);
        Menus.attach(
                table,
                () -> List.of(
                        extraMenu.get(),
                        List.of(
                                new MenuEntry("Copy rows", this::copy),
                                new MenuEntry("Paste", () -> paster.accept(Spreadsheets.paste()))),
                        List.of(
                                new MenuEntry("Insert row above", this::insertRow),
                                new MenuEntry("Remove rows", this::removeRows))));
    }

    /** Shows rows under headings. A row may be shorter than the headings. */
    public void show(List<String> newHeadings, List<List<String>> newRows) {
        if (!newHeadings.equals(headings)) {
            headings = List.copyOf(newHeadings);
            cursor.home();
            while (table.getColumnCount() > 1) {
                table.getColumn(1).dispose();
            }
            headings.forEach(heading -> new TableColumn(table, SWT.LEFT).setText(Controls.literal(heading)));
        }
        rows = List.copyOf(newRows);
        table.setItemCount(rows.size() + 1);
        table.clearAll();
        widen();
    }

    /** The rows as they stand. */
    public List<List<String>> rows() {
        return rows;
    }

    /** Offers words for the cells of some columns, which are counted from 0. */
    public void setChoices(IntFunction<List<String>> byColumn) {
        choices = byColumn;
    }

    /** Marks the cells whose text a test of column and text refuses. */
    public void setAcceptable(BiPredicate<Integer, String> test) {
        acceptable = test;
    }

    /** Puts more entries at the top of the context menu. */
    public void setMenuEntries(Supplier<List<MenuEntry>> entries) {
        extraMenu = entries;
    }

    /** Hands pasted cells to something other than {@link #pasteAtCursor}. */
    public void setPaster(Consumer<List<List<String>>> handler) {
        paster = handler;
    }

    /**
     * Writes a block of cells from the current cell on, adding rows as needed. A first row that repeats the headings is
     * left out.
     *
     * @throws InputException if the block is wider than the columns that are left
     */
    public void pasteAtCursor(List<List<String>> block) {
        boolean headed = !block.isEmpty() && block.get(0).equals(headings);
        List<List<String>> cells = block.subList(headed ? 1 : 0, block.size());
        int width = cells.stream().mapToInt(List::size).max().orElse(0);
        int first = width == headings.size() ? 0 : cursor.column();
        if (first + width > headings.size()) {
            throw new InputException(
                    "The clipboard has " + Controls.count(width, "column") + ", but there is room for only "
                            + (headings.size() - first) + " from the current cell on. Nothing was pasted.");
        }
        write(cursor.row(), first, cells);
    }

    /** Inserts an empty row above the current one. */
    public void insertRow() {
        List<List<String>> all = new ArrayList<>(rows);
        all.add(Math.min(cursor.row(), all.size()), Collections.nCopies(headings.size(), ""));
        commit(all);
    }

    /** Removes the selected rows. */
    public void removeRows() {
        Set<Integer> gone = Arrays.stream(table.getSelectionIndices()).boxed().collect(Collectors.toSet());
        table.deselectAll();
        commit(IntStream.range(0, rows.size())
                .filter(row -> !gone.contains(row))
                .mapToObj(rows::get)
                .toList());
    }

    /** The height that shows some rows with the headings and a scroll bar. */
    public int heightFor(int rowCount) {
        return (rowCount + 1) * Math.max(table.getItemHeight(), Controls.lineHeight(table) + 8)
                + Controls.lineHeight(table);
    }

    private String cell(int row, int column) {
        return row >= 0 && row < rows.size() && column < rows.get(row).size()
                ? rows.get(row).get(column)
                : "";
    }

    private void put(String text) {
        if (!text.equals(cell(cursor.row(), cursor.column()))) {
            write(cursor.row(), cursor.column(), List.of(List.of(text)));
        }
    }

    private void write(int top, int left, List<List<String>> block) {
        List<List<String>> all = new ArrayList<>(rows);
        for (int i = 0; i < block.size(); i++) {
            int row = Math.min(top, rows.size()) + i;
            List<String> cells = new ArrayList<>(IntStream.range(0, headings.size())
                    .mapToObj(column -> cell(row, column))
                    .toList());
            for (int column = 0; column < block.get(i).size(); column++) {
                cells.set(left + column, block.get(i).get(column).strip());
            }
            if (row < all.size()) {
                all.set(row, List.copyOf(cells));
            } else {
                all.add(List.copyOf(cells));
            }
        }
        commit(all);
    }

    private void commit(List<List<String>> all) {
        if (!all.equals(rows)) {
            show(headings, all);
            changed.accept(rows);
        }
    }

    private void key(Event event) {
        if (Spreadsheets.isShortcut(event, 'c')) {
            copy();
        } else if (Spreadsheets.isShortcut(event, 'a')) {
            table.selectAll();
        } else if (event.keyCode == SWT.DEL && (event.stateMask == SWT.MOD1 || table.getSelectionCount() > 1)) {
            Failures.attempt(this::removeRows);
        } else if (event.keyCode == SWT.DEL) {
            Failures.attempt(() -> put(""));
        }
    }

    private void copy() {
        List<List<String>> lines = new ArrayList<>();
        if (table.getSelectionCount() >= rows.size()) {
            lines.add(headings);
        }
        Arrays.stream(table.getSelectionIndices())
                .sorted()
                .filter(row -> row < rows.size())
                .forEach(row -> lines.add(
                        rows.get(row).stream().map(Spreadsheets::inert).toList()));
        Spreadsheets.copy(lines);
    }

    private void describe(TableItem item, int row) {
        item.setText(0, row < rows.size() ? Integer.toString(row + 1) : "+");
        item.setForeground(0, Look.MUTED);
        for (int column = 0; column < headings.size(); column++) {
            item.setText(column + 1, cell(row, column));
            if (row < rows.size() && !acceptable.test(column, cell(row, column))) {
                item.setImage(column + 1, Look.icon("error"));
                item.setForeground(column + 1, Look.ALERT);
            }
        }
    }

    private void widen() {
        GC gc = new GC(table);
        gc.setFont(Look.bold());
        int line = gc.getFontMetrics().getHeight();
        table.getColumn(0).setWidth(gc.stringExtent("0" + rows.size()).x + line / 2);
        for (int column = 0; column < headings.size(); column++) {
            int width = Math.max(3 * line, gc.stringExtent(headings.get(column)).x);
            for (int row = 0; row < rows.size(); row += 1 + rows.size() / 50) {
                width = Math.max(width, Math.min(20 * line, gc.stringExtent(cell(row, column)).x));
            }
            TableColumn shown = table.getColumn(column + 1);
            shown.setWidth(Math.max(shown.getWidth(), width + line));
        }
        gc.dispose();
    }
}
