package org.eluate.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import org.eluate.core.plot.RowRef;
import org.eluate.core.result.Link;
import org.eluate.core.result.Table;
import org.eluate.ui.Interaction;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.Workspace;

/** What can be done with a row of the current result: the perspective's entries, then the row's links. */
final class RowMenus {
    private RowMenus() {}

    static List<MenuEntry> of(Interaction interaction, RowRef row) {
        if (row.row() < 0 || Workspace.session().outcome().isEmpty()) {
            return List.of();
        }
        List<MenuEntry> entries = new ArrayList<>(interaction.rowMenu(Workspace.session(), row));
        links(row).forEach(link -> entries.add(new MenuEntry(link.label(), () -> Workspace.open(link))));
        return entries;
    }

    static List<Link> links(RowRef row) {
        return Workspace.session().outcome().stream()
                .flatMap(outcome -> outcome.result().parts(Table.class).stream())
                .filter(table -> table.key().equals(row.table()))
                .flatMap(table -> table.links().getOrDefault(row.row(), List.of()).stream())
                .toList();
    }
}
