package org.eluate.ui.internal.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eluate.core.result.Cell;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.project.Listings;
import org.eluate.project.Project;
import org.eluate.ui.PlainView;
import org.eluate.ui.internal.files.Reports;
import org.eluate.ui.internal.kit.Menus;
import org.eluate.ui.internal.kit.MessagePane;
import org.eluate.ui.internal.kit.SortableTable;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;

/** The audit trail of the open project, newest first, with the whole of the selected entry below. */
public final class AuditView extends PlainView {
    @Override
    protected void fill(Composite parent) {
        Content content = new Content(parent);
        Projects.CHANGES.listen(parent, content::refresh);
        content.refresh();
    }

    private static final class Content {
        private final Composite bar;
        private final Text filter;
        private final SashForm halves;
        private final SortableTable table;
        private final StyledText details;
        private final MessagePane message;
        private Optional<Table> trail = Optional.empty();

        Content(Composite parent) {
            Controls.column(parent);
            bar = Controls.row(parent, 3);
            GridLayoutFactory.fillDefaults()
                    .numColumns(3)
                    .margins(8, 4)
                    .spacing(14, 0)
                    .applyTo(bar);
            filter = new Text(bar, SWT.BORDER | SWT.SEARCH);
            filter.setMessage("Find");
            Controls.wide(filter);
            filter.addListener(SWT.Modify, event -> show());
            Controls.link(bar, "Verify project", ProjectActions::verify);
            Controls.link(bar, "Export ▾", () -> {
                Project project = Projects.require();
                Menus.popUp(
                        bar,
                        bar.getDisplay().getCursorLocation(),
                        List.of(Reports.menu(
                                "audit trail", progress -> Reports.outcomeOf("audit", Listings.audit(project)))));
            });
            halves = new SashForm(parent, SWT.HORIZONTAL);
            halves.setSashWidth(4);
            Controls.fill(halves);
            table = new SortableTable(halves);
            details = Controls.reading(halves);
            details.setBackground(Look.PANEL);
            halves.setWeights(2, 1);
            table.onSelect(this::explain);
            message = new MessagePane(parent);
            Controls.fill(message);
        }

        void refresh() {
            trail = Projects.current()
                    .map(project -> Listings.audit(project).table("audit"))
                    .filter(read -> !read.rows().isEmpty());
            message.show(
                    "",
                    "",
                    Projects.current().isEmpty()
                            ? "Open a project to see its audit trail."
                            : "The audit trail starts when a raw file is added or a result is saved.",
                    List.of());
            Controls.reveal(bar, trail.isPresent());
            Controls.reveal(halves, trail.isPresent());
            Controls.reveal(message, trail.isEmpty());
            show();
        }

        private void show() {
            trail.ifPresent(all -> {
                String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
                List<List<Cell>> rows = new ArrayList<>(all.rows());
                rows.removeIf(row -> row.stream()
                        .noneMatch(cell -> cell.text(Rounding.DEFAULT)
                                .toLowerCase(Locale.ROOT)
                                .contains(wanted)));
                Collections.reverse(rows);
                table.show(new Table(all.key(), all.title(), all.columns(), rows, Map.of(), false));
                table.select(0);
                explain(0);
            });
        }

        private void explain(int row) {
            Table shown = table.model();
            details.setText(IntStream.range(
                            0, row < shown.rows().size() ? shown.columns().size() : 0)
                    .filter(column -> !shown.text(row, column).isEmpty())
                    .mapToObj(column -> shown.columns().get(column).label() + ": " + shown.text(row, column))
                    .collect(Collectors.joining("\n")));
        }
    }
}
