package org.eluate.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eluate.core.InputException;
import org.eluate.core.analysis.Input;
import org.eluate.core.table.Field;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.PlainView;
import org.eluate.ui.ViewIds;
import org.eluate.ui.Workspace;
import org.eluate.ui.internal.data.Cells;
import org.eluate.ui.internal.data.TableEditing;
import org.eluate.ui.internal.kit.Failures;
import org.eluate.ui.internal.kit.Menus;
import org.eluate.ui.internal.kit.MessagePane;
import org.eluate.ui.internal.kit.Questions;
import org.eluate.ui.internal.kit.Spreadsheets;
import org.eluate.ui.internal.kit.Tabs;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.internal.session.Sessions;
import org.eluate.ui.widgets.CellGrid;
import org.eluate.ui.widgets.Controls;

/** The input tables of the job, to type and paste into. The files that they came from are never changed. */
public final class DataView extends PlainView {
    private Consumer<Input> turnTo = input -> {};

    static void edit(Input input) {
        Windows.showView(ViewIds.DATA);
        if (Windows.page().findView(ViewIds.DATA) instanceof DataView view) {
            view.turnTo.accept(input);
        }
    }

    @Override
    protected void fill(Composite parent) {
        Content content = new Content(parent);
        turnTo = input -> {
            content.turnTo(input.key());
            content.grid.setFocus();
        };
        Workspace.onChange(parent, content::refresh);
        content.refresh();
    }

    private static final class Content {
        private final Composite bar;
        private final Tabs tabs;
        private final CellGrid grid;
        private final MessagePane message;
        private Cells cells = Cells.blank(List.of());
        private List<Object> shown = List.of();
        private String key = "";

        Content(Composite parent) {
            Controls.column(parent);
            bar = Controls.row(parent, 4);
            GridLayoutFactory.fillDefaults()
                    .numColumns(4)
                    .spacing(14, 0)
                    .extendedMargins(0, 10, 0, 0)
                    .applyTo(bar);
            tabs = new Tabs(
                    bar,
                    index -> turnTo(
                            InputActions.tables(Sessions.active()).get(index).key()));
            Controls.wide(tabs);
            grid = new CellGrid(parent, rows -> attempt(() -> editing().enter(cells, rows)));
            Controls.fill(grid);
            grid.setPaster(this::paste);
            Controls.link(bar, "Paste", () -> paste(Spreadsheets.paste()));
            Controls.link(
                    bar,
                    "Rows ▾",
                    () -> dropDown(List.of(List.of(
                            new MenuEntry("Insert row above", grid::insertRow),
                            new MenuEntry("Remove selected rows", grid::removeRows)))));
            Controls.link(bar, "Columns ▾", () -> dropDown(columnMenu()));
            message = new MessagePane(parent);
            Controls.fill(message);
        }

        private void dropDown(List<List<MenuEntry>> groups) {
            Menus.popUp(bar, bar.getDisplay().getCursorLocation(), groups);
        }

        void turnTo(String inputKey) {
            key = inputKey;
            refresh();
        }

        private TableEditing editing() {
            List<Input> inputs = InputActions.tables(Sessions.active());
            return new TableEditing(
                    Sessions.active(),
                    inputs.stream()
                            .filter(input -> input.key().equals(key))
                            .findFirst()
                            .orElse(inputs.get(0)));
        }

        void refresh() {
            List<Input> inputs = InputActions.tables(Sessions.active());
            Controls.reveal(bar, !inputs.isEmpty());
            if (inputs.isEmpty()) {
                shown = List.of();
                explain("This analysis takes no table.", List.of());
                return;
            }
            TableEditing editing = editing();
            tabs.show(inputs.stream().map(Input::label).toList(), inputs.indexOf(editing.input()));
            List<Object> wanted = List.of(
                    editing.input(),
                    editing.file(),
                    editing.reading(),
                    editing.file().map(file -> file.toFile().lastModified()));
            if (!wanted.equals(shown)) {
                shown = wanted;
                load(editing);
            }
        }

        private void load(TableEditing editing) {
            try {
                cells = editing.read();
                grid.show(cells.headings(), cells.rows());
                Controls.reveal(grid, true);
                Controls.reveal(message, false);
            } catch (InputException e) {
                cells = Cells.blank(editing.input().fields());
                grid.show(cells.headings(), cells.rows());
                explain(
                        "The table cannot be shown: " + e.problem(),
                        List.of(new MenuEntry("Match columns…", () -> editing().matchColumns())));
            }
        }

        private void explain(String text, List<MenuEntry> actions) {
            message.show("", "", text, actions);
            Controls.reveal(grid, false);
            Controls.reveal(message, true);
        }

        /** Whatever comes of a change, the grid ends up showing the job's table. */
        private void attempt(Runnable change) {
            Failures.attempt(change);
            shown = List.of();
            refresh();
        }

        private void paste(List<List<String>> block) {
            if (block.isEmpty()) {
                throw new InputException("The clipboard holds no cells. Copy some in your spreadsheet first.");
            } else if (!editing().pasteWhole(cells, block)) {
                grid.pasteAtCursor(block);
            }
        }

        private List<List<MenuEntry>> columnMenu() {
            TableEditing editing = editing();
            Set<String> present = cells.preview(editing.input().fields(), editing.reading())
                    .mapping()
                    .keySet();
            List<MenuEntry> additions = new ArrayList<>(editing.input().fields().stream()
                    .filter(field -> !present.contains(field.key())
                            && !cells.headings().contains(field.key())
                            && !field.key().equals(Field.OTHERS))
                    .map(field -> new MenuEntry(
                            "Add “" + field.label() + "”",
                            () -> name(cells.headings().size(), Optional.of(field.key()))))
                    .toList());
            additions.add(
                    new MenuEntry("Add a column…", () -> name(cells.headings().size(), askHeading(""))));
            List<MenuEntry> changes = List.of(
                    new MenuEntry(
                            "Rename a column, or give its unit…",
                            () -> pickColumn("Rename")
                                    .ifPresent(column -> name(
                                            column, askHeading(cells.headings().get(column))))),
                    new MenuEntry(
                            "Remove a column…",
                            () -> pickColumn("Remove")
                                    .ifPresent(column ->
                                            editing.write("Remove column", cells, cells.withoutColumn(column)))));
            return List.of(
                    additions,
                    changes,
                    editing.file().isEmpty()
                            ? List.of()
                            : List.of(new MenuEntry("Match columns…", editing::matchColumns)));
        }

        private Optional<Integer> pickColumn(String verb) {
            return Questions.pick(
                    verb + " a column",
                    "The column:",
                    IntStream.range(0, cells.headings().size()).boxed().toList(),
                    column -> (column + 1) + ". " + cells.headings().get(column));
        }

        private static Optional<String> askHeading(String proposal) {
            return Questions.text(
                    "Column", "Its heading, with the unit in brackets, as in concentration (mg/L):", proposal);
        }

        private void name(int column, Optional<String> heading) {
            heading.ifPresent(text -> editing().write("Name column", cells, cells.withHeading(column, text)));
        }
    }
}
