package org.eluate.ui.uncertainty.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.eluate.core.plot.RowRef;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.Workspace;
import org.eluate.ui.widgets.Look;

/** Names with a figure each, sharing the selection of the tables. A double click edits one. */
final class NameTree {
    /** @param parent the name of an earlier node; any other puts this one at the top */
    record Node(String name, String parent, String figure, RowRef row) {}

    private static final int INDENT_BEYOND_A_LINE = 4;

    private final Tree tree;
    private final Map<RowRef, TreeItem> items = new HashMap<>();
    private List<Node> nodes = List.of();

    NameTree(Composite parent, String nameHeading, String figureHeading, Function<String, List<MenuEntry>> menu) {
        tree = new Tree(parent, SWT.BORDER | SWT.FULL_SELECTION);
        tree.setHeaderVisible(true);
        tree.setFont(Look.font(-1, SWT.NORMAL));
        new TreeColumn(tree, SWT.LEFT).setText(nameHeading);
        new TreeColumn(tree, SWT.LEFT).setText(figureHeading);
        GridData place = new GridData(SWT.FILL, SWT.FILL, true, true);
        place.heightHint = 120;
        tree.setLayoutData(place);
        Supplier<List<MenuEntry>> entries =
                () -> selected().map(node -> menu.apply(node.name)).orElse(List.of());
        Menus.attach(tree, entries);
        tree.addListener(
                SWT.Selection,
                event -> selected().ifPresent(node -> Workspace.session().select(node.row)));
        tree.addListener(
                SWT.DefaultSelection,
                event -> entries.get().stream()
                        .filter(entry -> entry.label().startsWith(Rows.EDIT))
                        .findFirst()
                        .ifPresent(entry -> Workspace.attempt(entry.action())));
        Workspace.onSelection(tree, this::followSelection);
    }

    void show(List<Node> newNodes) {
        if (newNodes.equals(nodes)) {
            return;
        }
        nodes = newNodes;
        tree.removeAll();
        items.clear();
        Map<String, TreeItem> byName = new HashMap<>();
        for (Node node : nodes) {
            TreeItem parent = node.parent.isEmpty() ? null : byName.get(node.parent);
            TreeItem item = parent == null ? new TreeItem(tree, SWT.NONE) : new TreeItem(parent, SWT.NONE);
            item.setText(new String[] {node.name, node.figure});
            item.setData(node);
            byName.put(node.name, item);
            items.put(node.row, item);
            if (parent != null) {
                parent.setExpanded(true);
            }
        }
        tree.getColumn(1).pack();
        tree.getColumn(0).setWidth(widestName());
        followSelection();
    }

    // Packing the column goes by the top level alone on GTK, and would clip the names below it.
    private int widestName() {
        GC gc = new GC(tree);
        int indent = gc.getFontMetrics().getHeight() + INDENT_BEYOND_A_LINE;
        int widest = gc.stringExtent(tree.getColumn(0).getText()).x;
        for (TreeItem item : items.values()) {
            int width = gc.stringExtent(item.getText()).x;
            for (TreeItem level = item; level != null; level = level.getParentItem()) {
                width += indent;
            }
            widest = Math.max(widest, width);
        }
        gc.dispose();
        return widest + indent / 2;
    }

    private Optional<Node> selected() {
        return tree.getSelectionCount() == 1 && tree.getSelection()[0].getData() instanceof Node node
                ? Optional.of(node)
                : Optional.empty();
    }

    private void followSelection() {
        RowRef row = Workspace.session().selection();
        TreeItem item = items.get(row);
        if (row.equals(RowRef.NONE)) {
            return;
        } else if (item == null) {
            tree.deselectAll();
        } else {
            tree.setSelection(item);
        }
    }
}
