package org.eluate.ui.uncertainty.internal;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eluate.analysis.uncertainty.StandardSolutions;
import org.eluate.core.plot.RowRef;
import org.eluate.core.result.Quantity;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Settings;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.Session;
import org.eluate.ui.Workspace;
import org.eluate.ui.widgets.Look;

/** The solutions from reagent to standard, above the register of balances, flasks and pipettes. */
final class SolutionTree {
    private final NameTree solutions;
    private final NameTree register;

    SolutionTree(Composite parent) {
        Label hint = new Label(parent, SWT.WRAP);
        hint.setText("Right-click a reagent or solution to make another from it.");
        hint.setForeground(Look.MUTED);
        hint.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
        SashForm halves = new SashForm(parent, SWT.VERTICAL);
        halves.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
        solutions = new NameTree(
                halves, "Solution", "Concentration ± u", name -> Preparation.menu(Workspace.session(), name));
        register =
                new NameTree(halves, "Register", "", name -> Rows.DEVICES.menu(Workspace.session(), name, List.of()));
        halves.setWeights(2, 1);
        Menus.bar(
                parent,
                List.of(
                        new MenuEntry("Add solid…", Preparation.SOLID.adding("").action()),
                        new MenuEntry(
                                "Add certified solution…",
                                Preparation.CERTIFIED.adding("").action()),
                        new MenuEntry(
                                "Add device…",
                                () -> Rows.DEVICES.add(
                                        "Add a balance, flask or pipette", Settings.DEFAULTS, List.of()))));
    }

    /** Without a result it lists the job's own rows, so that a faulty one can be mended. */
    void show(Session session) {
        if (!session.isBusy()) {
            solutions.show(nodes(session, StandardSolutions.STANDARDS, Rows.SOLUTIONS, SolutionTree::solution));
            register.show(nodes(session, StandardSolutions.REGISTER, Rows.DEVICES, SolutionTree::device));
        }
    }

    private static List<NameTree.Node> nodes(
            Session session, String key, Rows rows, BiFunction<Table, Integer, NameTree.Node> node) {
        return BudgetInteraction.table(session, key)
                .map(table -> IntStream.range(0, table.rows().size())
                        .mapToObj(row -> node.apply(table, row))
                        .toList())
                .orElseGet(() -> rows.typed(session).stream()
                        .map(row -> new NameTree.Node(
                                Rows.text(row, Rows.NAME), Rows.text(row, Preparation.PARENT), "", RowRef.NONE))
                        .toList());
    }

    private static NameTree.Node solution(Table table, int row) {
        Quantity concentration =
                new Quantity(table.number(row, "concentration"), table.number(row, "u"), table.text(row, "unit"));
        return new NameTree.Node(
                table.text(row, "name"),
                table.text(row, "parent"),
                concentration.toString(),
                new RowRef(table.key(), row));
    }

    private static NameTree.Node device(Table table, int row) {
        String volume = table.text(row, "volume_ml");
        String what = (volume.isEmpty() ? "" : volume + " mL ") + table.text(row, "kind");
        return new NameTree.Node(table.text(row, "name"), "", what, new RowRef(table.key(), row));
    }
}
