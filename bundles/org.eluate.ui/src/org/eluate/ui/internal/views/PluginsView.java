package org.eluate.ui.internal.views;

import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eluate.core.result.Column;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.runtime.Plugins;
import org.eluate.runtime.support.UserPreferences;
import org.eluate.ui.PlainView;
import org.eluate.ui.internal.kit.Background;
import org.eluate.ui.internal.kit.SortableTable;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;

/** What is installed, and why anything did not load. */
public final class PluginsView extends PlainView {
    @Override
    protected void fill(Composite parent) {
        Controls.column(parent);
        Composite head = Controls.row(parent, 1);
        GridLayoutFactory.fillDefaults().margins(10, 8).applyTo(head);
        Label summary = Controls.paragraph(head, "Loading every plug-in…", Look.INK);
        Controls.paragraph(
                head,
                "To add a plug-in, put its jar in " + UserPreferences.folder().resolve("dropins")
                        + " and start Eluate again.",
                Look.MUTED);
        SortableTable table = new SortableTable(parent);
        Controls.fill(table.control());
        Background.run("Inspecting plug-ins", progress -> Plugins.inspect(), statuses -> {
            if (!summary.isDisposed()) {
                List<String> problems = statuses.stream()
                        .filter(status -> !status.problem().isEmpty())
                        .map(status -> "\n" + status.bundle() + ": " + status.problem())
                        .toList();
                summary.setText(
                        Controls.literal(Controls.count(statuses.size() - problems.size(), "extension") + " loaded"
                                + (problems.isEmpty()
                                        ? "."
                                        : ", " + problems.size() + " did not:" + String.join("", problems))));
                table.show(tableOf(statuses));
                parent.layout(true, true);
            }
        });
    }

    private static Table tableOf(List<Plugins.Status> statuses) {
        Table.Builder rows = Table.builder(
                "extensions",
                "Plug-ins",
                Column.of("loaded", "Loading"),
                Column.of("point", "Kind"),
                Column.of("name", "Name"),
                Column.of("id", "Id"),
                Column.of("bundle", "Bundle"),
                Column.of("version", "Version"),
                Column.of("problem", "Problem"));
        statuses.stream()
                .sorted(Comparator.comparing(status -> status.problem().isEmpty()))
                .forEach(status -> rows.row(
                        Verdict.of(status.problem().isEmpty()),
                        status.point(),
                        status.name(),
                        status.id(),
                        status.bundle(),
                        status.version(),
                        status.problem()));
        return rows.build();
    }
}
