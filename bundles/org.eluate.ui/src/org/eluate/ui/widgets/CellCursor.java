package org.eluate.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.internal.kit.Failures;
import org.eluate.ui.internal.kit.Menus;
import org.eluate.ui.internal.kit.Spreadsheets;
import org.eluate.ui.internal.kit.Windows;

/** The current cell of a {@link CellGrid}, and the editor that opens in it. The table's first column numbers the rows. */
final class CellCursor {
    private final Table table;
    private final TableEditor placer;
    private final BiFunction<Integer, Integer, String> content;
    private final IntFunction<List<String>> choices;
    private final Consumer<String> entered;
    private final Runnable paste;
    private Optional<Text> editor = Optional.empty();
    private int row;
    private int column;
    private int firstColumnOfRow;

    CellCursor(
            Table table,
            BiFunction<Integer, Integer, String> content,
            IntFunction<List<String>> choices,
            Consumer<String> entered,
            Runnable paste) {
        this.table = table;
        this.content = content;
        this.choices = choices;
        this.entered = entered;
        this.paste = paste;
        placer = new TableEditor(table);
        placer.grabHorizontal = true;
        table.addListener(SWT.MouseDown, this::press);
        table.addListener(SWT.MouseDoubleClick, event -> open(Optional.empty()));
        table.addListener(SWT.KeyDown, this::key);
        table.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
        table.addListener(SWT.Selection, event -> row = Math.max(0, table.getSelectionIndex()));
        table.addListener(SWT.PaintItem, this::outline);
    }

    int row() {
        return Math.min(row, table.getItemCount() - 1);
    }

    int column() {
        return column;
    }

    void home() {
        close(false);
        row = 0;
        column = 0;
        firstColumnOfRow = 0;
    }

    private void outline(Event event) {
        if (event.index == column + 1 && table.getSelectionCount() == 1 && table.getSelection()[0] == event.item) {
            Rectangle cell = ((TableItem) event.item).getBounds(event.index);
            Rectangle clip = event.gc.getClipping();
            event.gc.setForeground(Look.INK);
            event.gc.setLineWidth(2);
            event.gc.drawRectangle(clip.x + 1, event.y + 1, Math.min(clip.width, cell.width) - 3, event.height - 3);
        }
    }

    private void press(Event event) {
        TableItem item = table.getItem(new Point(event.x, event.y));
        close(true);
        for (int i = 1; item != null && !item.isDisposed() && i < table.getColumnCount(); i++) {
            Rectangle cell = item.getBounds(i);
            if (event.x >= cell.x && event.x < cell.x + cell.width) {
                row = table.indexOf(item);
                column = i - 1;
                firstColumnOfRow = column;
            }
        }
        table.redraw();
    }

    private void key(Event event) {
        if (Spreadsheets.isShortcut(event, 'v')) {
            Failures.attempt(paste);
        } else if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
            moveTo(row(), column + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1));
            firstColumnOfRow = column;
        } else if (event.character == SWT.CR || event.keyCode == SWT.F2) {
            open(Optional.empty());
        } else if (!Character.isISOControl(event.character)
                && (event.stateMask & SWT.MODIFIER_MASK & ~SWT.SHIFT) != SWT.MOD1) {
            open(Optional.of(String.valueOf(event.character)));
        } else {
            return;
        }
        event.doit = false;
    }

    private void moveTo(int wantedRow, int wantedColumn) {
        row = Math.max(0, Math.min(table.getItemCount() - 1, wantedRow));
        column = Math.max(0, Math.min(table.getColumnCount() - 2, wantedColumn));
        table.setSelection(row);
        table.showColumn(table.getColumn(Math.min(column + 1, table.getColumnCount() - 1)));
        table.redraw();
    }

    private void open(Optional<String> typed) {
        if (table.getColumnCount() < 2) {
            return;
        }
        close(true);
        moveTo(row(), column);
        Text text = new Text(table, SWT.SINGLE);
        text.setBackground(Look.PAPER);
        text.setText(typed.orElse(content.apply(row, column)));
        editor = Optional.of(text);
        text.addListener(SWT.FocusOut, event -> close(true));
        text.addListener(SWT.Traverse, this::traverse);
        text.addListener(SWT.KeyDown, event -> {
            if (Spreadsheets.isShortcut(event, 'v')
                    && Spreadsheets.text().strip().matches("(?s).*[\t\n].*")) {
                event.doit = false;
                close(false);
                Failures.attempt(paste);
            }
        });
        placer.setEditor(text, table.getItem(row), column + 1);
        text.setFocus();
        text.setSelection(typed.isPresent() ? text.getCharCount() : 0, text.getCharCount());
        if (typed.isEmpty() && !choices.apply(column).isEmpty()) {
            offerChoices(text);
        }
    }

    private void offerChoices(Text under) {
        Point place = under.toDisplay(0, under.getSize().y);
        close(false);
        Menus.popUp(
                table,
                place,
                List.of(choices.apply(column).stream()
                        .map(word -> new MenuEntry(word, () -> entered.accept(word)))
                        .toList()));
    }

    private void traverse(Event event) {
        int key = event.keyCode == SWT.KEYPAD_CR ? SWT.CR : event.keyCode;
        if (key == SWT.ARROW_LEFT || key == SWT.ARROW_RIGHT) {
            return;
        }
        event.detail = SWT.TRAVERSE_NONE;
        event.doit = true;
        close(key != SWT.ESC);
        if (table.isDisposed()) {
            return;
        }
        if (key == SWT.TAB) {
            int width = table.getColumnCount() - 1;
            int next = Math.max(0, row * width + column + ((event.stateMask & SWT.SHIFT) == 0 ? 1 : -1));
            moveTo(next / width, next % width);
            open(Optional.of(content.apply(row, column)));
            editor.ifPresent(Text::selectAll);
        } else {
            moveTo(
                    row + (key == SWT.ARROW_UP ? -1 : key == SWT.ESC ? 0 : 1),
                    key == SWT.CR ? Math.min(firstColumnOfRow, column) : column);
            table.setFocus();
        }
    }

    private void close(boolean keep) {
        Optional<Text> open = editor;
        editor = Optional.empty();
        open.filter(text -> !text.isDisposed()).ifPresent(text -> {
            String typed = text.getText().strip();
            // GTK does not survive losing a widget in the midst of that widget's own event.
            text.setVisible(false);
            placer.setEditor(null);
            Windows.later(text::dispose);
            if (keep) {
                Failures.attempt(() -> entered.accept(typed));
            }
        });
    }
}
