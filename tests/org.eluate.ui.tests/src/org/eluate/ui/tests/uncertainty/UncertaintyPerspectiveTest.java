package org.eluate.ui.tests.uncertainty;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eluate.core.job.Job;
import org.eluate.core.plot.Plot;
import org.eluate.core.settings.Settings;
import org.eluate.ui.ViewIds;
import org.eluate.ui.Workspace;
import org.eluate.ui.tests.support.Dialogs;
import org.eluate.ui.tests.support.Ui;
import org.eluate.ui.tests.support.Widgets;
import org.eluate.ui.tests.support.WorkbenchCase;
import org.eluate.ui.widgets.PlotPanel;
import org.junit.jupiter.api.Test;

class UncertaintyPerspectiveTest extends WorkbenchCase {
    private static Composite model() {
        return Ui.view("org.eluate.ui.uncertainty.model");
    }

    private static StyledText editor() {
        return Widgets.first(model(), StyledText.class);
    }

    private static Tree tree(String heading) {
        return Widgets.all(model(), Tree.class).stream()
                .filter(tree -> tree.getColumn(0).getText().equals(heading))
                .findFirst()
                .orElseThrow();
    }

    private static void type(String equations) {
        Job before = Workspace.session().job();
        editor().setText(equations);
        Ui.until(() -> !Workspace.session().job().equals(before));
        Ui.settle();
    }

    private static void answer(String pairs) {
        Settings values = Settings.parsePairs(pairs);
        Dialogs.expect(dialog -> {
            values.keys()
                    .forEach(key -> Widgets.enter(dialog, key, values.texts(key).get(0)));
            Widgets.click(dialog, "OK");
        });
    }

    private static void press(String button, String answers) {
        answer(answers);
        Widgets.click(model(), button);
        Ui.settle();
    }

    private static void choose(TreeItem item, String entry) {
        Tree tree = item.getParent();
        tree.setSelection(item);
        tree.notifyListeners(SWT.Selection, new Event());
        Widgets.chooseFromMenu(tree, entry);
        Ui.settle();
    }

    private static void turnTo(String plot) {
        Widgets.first(Ui.view(ViewIds.PICTURE), PlotPanel.class).turnTo(plot);
        Ui.flush();
    }

    private static String result() {
        return Ui.outcome().result().value("result").text();
    }

    @Test
    void aBudgetIsBuiltWithoutAnyFile() {
        Workspace.open(Job.of("uncertainty"));
        Ui.settle();
        Ui.screenshot("uncertainty-empty");
        assertTrue(Widgets.text(Ui.view(ViewIds.PICTURE)).contains("Start in the Model view"));
        type("y = a + b");
        press("Add input…", "value=10 u=0.3");
        press("Add input…", "value=5 u=0.4");
        assertEquals("15.00 ± 0.98", result());

        press("Correlate…", "a=a b=b r=1");
        assertEquals("15.0 ± 1.4", result());

        Widgets.click(Ui.view(ViewIds.PICTURE), "Run Monte Carlo");
        Ui.settle();
        assertEquals(0.7, Ui.outcome().result().table("outputs").number(0, "mc_u"), 0.002);
    }

    @Test
    void aMistakeIsMarkedWhereItStandsAndUndoTakesItBack() {
        Ui.open(Ui.example("standard-solutions/jobs/theobromine-budget.job"));
        String before = editor().getText();

        type("volume = flask + temperature\n\n   content = standard * volume / Mass");

        StyleRange mark = editor().getStyleRanges()[0];
        assertEquals("Mass", editor().getTextRange(mark.start, mark.length));
        assertTrue(Widgets.text(model()).contains("did you mean 'mass'?"));
        assertEquals(7, tree("Input").getItemCount());
        Ui.screenshot("uncertainty-mistake");

        Workspace.session().undo();
        Ui.settle();
        assertEquals(before, editor().getText());
        assertEquals(0, editor().getStyleRanges().length);
    }

    @Test
    void anInputFromAFileIsEditedInADialog() {
        Ui.open(Ui.example("standard-solutions/jobs/theobromine-budget.job"));
        double before = Ui.outcome().result().number("result");

        answer("value=49.34");
        choose(tree("Input").getItem(0), "Edit standard");

        assertEquals(2 * before, Ui.outcome().result().number("result"), 1e-9);
    }

    @Test
    void theGasShowsEveryPictureForTheChosenComponent() {
        Ui.open(Ui.example("natural-gas/jobs/six-approaches.job"));

        Widgets.choose(Widgets.first(model(), Combo.class), "C1");
        Ui.settle();

        assertEquals("C1", Ui.outcome().result().value("measurand").text());
        for (Plot plot : Ui.outcome().result().parts(Plot.class)) {
            turnTo(plot.key());
            assertEquals(plot.key(), Ui.plot().plot().orElseThrow().key());
            Ui.screenshot("uncertainty-" + plot.key());
        }
        Widgets.selectRow(Ui.table("approaches"), 2);
        Widgets.chooseFromMenu(Ui.table("approaches"), "Report by Top-down");
        Ui.settle();
        assertEquals("Top-down", Ui.outcome().result().value("approach").text());
    }

    @Test
    void aDilutionIsAddedUnderItsParentInTheTree() {
        Ui.open(Ui.example("standard-solutions/jobs/theobromine-standards.job"));
        turnTo("cause_and_effect");
        Ui.screenshot("uncertainty-standards");

        answer("name=std-1 pipette=P10 flask=F100");
        choose(tree("Solution").getItem(0).getItem(0).getItem(0), "Add a dilution of std-10");

        TreeItem added = tree("Solution").getItem(0).getItem(0).getItem(0).getItem(4);
        assertEquals("std-1", added.getText(0));
        assertEquals("0.987 ± 0.012 mg/L", added.getText(1));
    }

    @Test
    void aTreeIsBuiltWithoutAnyFile() {
        Workspace.open(Job.of("standards"));
        Ui.settle();
        press("Add device…", "name=B kind=balance tolerance=0");
        press("Add device…", "name=F volume-ml=100 tolerance=0");
        press("Add solid…", "name=salt purity=99 purity-half-width=1");
        answer("name=stock mass-mg=100 balance=B flask=F");
        choose(tree("Solution").getItem(0), "Add a stock");

        assertEquals("990.0 ± 5.8 mg/L", tree("Solution").getItem(0).getItem(0).getText(1));
        assertEquals(2, tree("Register").getItemCount());
    }
}
