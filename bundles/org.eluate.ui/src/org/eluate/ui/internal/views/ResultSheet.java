package org.eluate.ui.internal.views;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.ui.internal.files.Reports;
import org.eluate.ui.internal.kit.Menus;
import org.eluate.ui.internal.kit.Sheet;
import org.eluate.ui.internal.kit.SortableTable;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;

/** A result that belongs to no session, such as a project's verification, in a dialog. */
public final class ResultSheet {
    private ResultSheet() {}

    public static void open(String command, Result result) {
        new Sheet(result.title(), "", new Point(50, 28), (sheet, body) -> {
                    Composite head = Controls.row(body, 3);
                    new Label(head, SWT.NONE).setImage(Look.icon(result.verdict()));
                    Controls.paragraph(head, ChecksView.tally(result), Look.colour(result.verdict()))
                            .setFont(Look.font(2, SWT.BOLD));
                    Controls.link(
                            head,
                            "Export ▾",
                            () -> Menus.popUp(
                                    head,
                                    head.getDisplay().getCursorLocation(),
                                    List.of(Reports.menu(
                                            result.title(), progress -> Reports.outcomeOf(command, result)))));
                    result.warnings().stream()
                            .limit(5)
                            .forEach(warning -> Controls.paragraph(body, warning, Look.ALERT));
                    SummaryText summary = new SummaryText(body);
                    Controls.fill(summary.control());
                    summary.show(result);
                    for (Table table : result.parts(Table.class)) {
                        if (!table.rows().isEmpty()) {
                            Controls.paragraph(body, table.title(), Look.INK).setFont(Look.bold());
                            SortableTable shown = new SortableTable(body);
                            Controls.fill(shown.control());
                            shown.show(table);
                        }
                    }
                })
                .open();
    }
}
