package org.eluate.ui.uncertainty.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eluate.analysis.uncertainty.ModelMistake;
import org.eluate.analysis.uncertainty.Uncertainty;
import org.eluate.core.plot.RowRef;
import org.eluate.core.result.Quantity;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.result.Value;
import org.eluate.core.settings.Settings;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.Session;
import org.eluate.ui.Workspace;
import org.eluate.ui.widgets.Look;

/** The equations of a budget, what they give or what is wrong with them, and their inputs. */
final class ModelPane {
    private static final String HINT = "Type an equation such as y = a * b / c, then add its inputs.";

    private final EquationEditor editor;
    private final Label status;
    private final Combo measurand;
    private final NameTree inputs;
    private final Composite buttons;
    private String marked = "";
    private List<Path> listedFiles = List.of();
    private List<NameTree.Node> listed = List.of();

    ModelPane(Composite parent) {
        editor = new EquationEditor(parent);
        status = new Label(parent, SWT.WRAP);
        GridData statusPlace = new GridData(SWT.FILL, SWT.TOP, true, false);
        statusPlace.widthHint = 100;
        status.setLayoutData(statusPlace);
        measurand = new Combo(parent, SWT.READ_ONLY);
        measurand.setToolTipText("The measurand: the result whose budget is shown");
        measurand.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
        measurand.addListener(
                SWT.Selection, event -> Workspace.session().set(Uncertainty.MEASURAND, measurand.getText()));
        inputs = new NameTree(parent, "Input", "Value ± u", this::menu);
        buttons = Menus.bar(
                parent,
                List.of(
                        new MenuEntry(
                                "Add input…",
                                () -> Rows.INPUTS.add("Add an input", Rows.named(unknownName()), List.of())),
                        new MenuEntry(
                                "Correlate…",
                                () -> Rows.CORRELATIONS.add("Correlate two inputs", Settings.DEFAULTS, List.of()))));
    }

    void show(Session session) {
        boolean editable = session.job().analysis().equals(Uncertainty.ANALYSIS);
        buttons.setVisible(editable);
        ((GridData) buttons.getLayoutData()).exclude = !editable;
        if (editable) {
            editor.show(session.job().settings().texts(Uncertainty.MODEL.key()), true);
        } else if (!session.isBusy()) {
            editor.show(firstColumn(session, Uncertainty.EQUATIONS), false);
        }
        Optional<ModelMistake> mistake = ModelMistake.in(session.problem());
        marked = editor.mark(mistake);
        if (!session.isBusy()) {
            showStatus(session, mistake, editable);
            showMeasurand(session);
            showInputs(session);
        }
    }

    private void showStatus(Session session, Optional<ModelMistake> mistake, boolean editable) {
        boolean untouched = editable
                && !session.job().settings().has(Uncertainty.MODEL)
                && session.outcome().isEmpty();
        String problem = untouched ? "" : mistake.map(ModelMistake::problem).orElse(session.problem());
        String idle = editable ? HINT : "The equations follow from the certificate.";
        String sentence = session.outcome()
                .flatMap(outcome -> statement(outcome.result()))
                .orElse(idle);
        status.setText((problem.isEmpty() ? sentence : "Error: " + problem).replace("&", "&&"));
        status.setForeground(problem.isEmpty() ? Look.INK : Look.ALERT);
    }

    private static Optional<String> statement(Result result) {
        return result.parts(Value.class).stream()
                .filter(value -> value.key().equals("result"))
                .findFirst()
                .map(value -> result.value("measurand").text() + " = " + (value.text() + " " + value.unit()).strip()
                        + "\nby " + result.value("approach").text() + ", k = "
                        + result.value("k").text());
    }

    // While the job fails, the only choice is to give up the chosen measurand, which may be why it fails.
    private void showMeasurand(Session session) {
        List<String> names = firstColumn(session, Uncertainty.OUTPUTS);
        String chosen = session.job().settings().get(Uncertainty.MEASURAND);
        List<String> choices = names.isEmpty() && !chosen.isEmpty() ? List.of(chosen, "") : names;
        measurand.setItems(choices.toArray(String[]::new));
        measurand.setText(session.outcome()
                .map(outcome -> outcome.result().value("measurand").text())
                .orElse(chosen));
        measurand.setVisible(choices.size() > 1);
        ((GridData) measurand.getLayoutData()).exclude = choices.size() < 2;
    }

    // A mistake in the equations leaves no result, which is just when the names of the file's inputs are needed.
    private void showInputs(Session session) {
        List<Path> files =
                session.job().inputs().values().stream().flatMap(List::stream).toList();
        Optional<Table> table = BudgetInteraction.table(session, Uncertainty.INPUTS);
        if (table.isPresent() || !files.equals(listedFiles)) {
            listedFiles = files;
            listed = table.map(ModelPane::nodes).orElse(List.of());
        }
        Map<String, NameTree.Node> nodes = new LinkedHashMap<>();
        if (!files.isEmpty() || table.isPresent()) {
            listed.forEach(node -> nodes.put(node.name(), node));
        }
        if (table.isEmpty() && session.job().analysis().equals(Uncertainty.ANALYSIS)) {
            for (Settings row : Rows.INPUTS.typed(session)) {
                String name = Rows.text(row, Rows.NAME);
                nodes.put(name, new NameTree.Node(name, "", Rows.text(row, "value"), RowRef.NONE));
            }
        }
        inputs.show(List.copyOf(nodes.values()));
    }

    private static List<NameTree.Node> nodes(Table table) {
        return IntStream.range(0, table.rows().size())
                .mapToObj(row -> new NameTree.Node(
                        table.text(row, "name"),
                        "",
                        new Quantity(table.number(row, "value"), table.number(row, "u"), table.text(row, "unit"))
                                .toString(),
                        new RowRef(table.key(), row)))
                .toList();
    }

    private List<MenuEntry> menu(String name) {
        Session session = Workspace.session();
        if (!session.job().analysis().equals(Uncertainty.ANALYSIS)) {
            return List.of();
        }
        List<MenuEntry> entries = new ArrayList<>(Rows.INPUTS.menu(session, name, List.of()));
        entries.add(new MenuEntry(
                "Insert " + name + " in the equation", () -> editor.insert(Uncertainty.spelled(name), 0)));
        return entries;
    }

    private String unknownName() {
        return marked.matches("[\\p{L}_\"].*") ? marked.replace("\"", "") : "";
    }

    private static List<String> firstColumn(Session session, String key) {
        return BudgetInteraction.table(session, key).stream()
                .flatMap(table -> IntStream.range(0, table.rows().size()).mapToObj(row -> table.text(row, 0)))
                .toList();
    }
}
