package org.eluate.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eluate.core.plot.RowRef;
import org.eluate.core.result.Table;
import org.eluate.ui.Workspace;
import org.eluate.ui.internal.kit.SortableTable;
import org.eluate.ui.internal.session.Sessions;

/** A table of the result. It sorts, copies, shares the session's selection, and offers a row's menu and links. */
public final class ResultTable extends Composite {
    private final SortableTable table;

    /** An empty table. */
    public ResultTable(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        table = new SortableTable(this);
        table.onSelect(row -> Workspace.session().select(refer(row)));
        table.onOpen(row -> RowMenus.links(refer(row)).stream().findFirst().ifPresent(Workspace::open));
        table.setRowMenu(
                row -> RowMenus.of(Sessions.active().domain().interaction().get(), refer(row)));
        Workspace.onSelection(this, this::followSelection);
    }

    /** Shows a table. The sorting is kept if it has the columns of the one before. */
    public void show(Table shown) {
        table.show(shown);
        followSelection();
    }

    private RowRef refer(int row) {
        return new RowRef(table.model().key(), row);
    }

    private void followSelection() {
        RowRef row = Workspace.session().selection();
        table.select(row.table().equals(table.model().key()) ? row.row() : -1);
    }
}
