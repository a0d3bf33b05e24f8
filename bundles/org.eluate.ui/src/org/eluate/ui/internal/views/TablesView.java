package org.eluate.ui.internal.views;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Composite;
import org.eluate.core.report.Outcome;
import org.eluate.core.result.Table;
import org.eluate.ui.ResultView;
import org.eluate.ui.Workspace;
import org.eluate.ui.internal.kit.Tabs;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.ResultTable;

/** The tables of the result, one at a time. It turns to the table whose row is selected in a plot. */
public final class TablesView extends ResultView {
    @Override
    protected String whyNot(Outcome outcome) {
        return outcome.result().parts(Table.class).isEmpty()
                ? "This result has no tables. Its values are under Summary."
                : "";
    }

    @Override
    protected Consumer<Outcome> createContent(Composite parent) {
        return new Content(parent)::show;
    }

    private static final class Content {
        private final Tabs tabs;
        private final ResultTable table;
        private List<Table> tables = List.of();
        private String key = "";

        Content(Composite parent) {
            Controls.column(parent);
            tabs = new Tabs(parent, this::turnTo);
            Controls.wide(tabs);
            table = new ResultTable(parent);
            Controls.fill(table);
            Workspace.onSelection(
                    parent,
                    () -> indexOf(Workspace.session().selection().table()).stream()
                            .filter(index -> !tables.get(index).key().equals(key))
                            .forEach(this::turnTo));
        }

        void show(Outcome outcome) {
            tables = outcome.result().parts(Table.class);
            Controls.reveal(tabs, tables.size() > 1 || tables.get(0).rows().isEmpty());
            turnTo(indexOf(key)
                    .orElse(indexOf(Workspace.session().selection().table()).orElse(opening())));
        }

        /** A mere list, such as a model's equations, gives way to the first table of figures. */
        private int opening() {
            return IntStream.range(0, tables.size())
                    .filter(i -> tables.get(i).columns().size() > 1)
                    .findFirst()
                    .orElse(0);
        }

        private OptionalInt indexOf(String wanted) {
            return IntStream.range(0, tables.size())
                    .filter(i -> tables.get(i).key().equals(wanted))
                    .findFirst();
        }

        private void turnTo(int index) {
            key = tables.get(index).key();
            tabs.show(
                    tables.stream()
                            .map(each -> each.title() + (each.rows().isEmpty() ? " (none)" : ""))
                            .toList(),
                    index);
            table.show(tables.get(index));
        }
    }
}
