package org.eluate.ui.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eluate.core.job.Edit;
import org.eluate.core.plot.RowRef;
import org.eluate.core.result.Verdict;
import org.eluate.ui.ViewIds;
import org.eluate.ui.Workspace;
import org.eluate.ui.tests.support.Ui;
import org.eluate.ui.tests.support.Widgets;
import org.eluate.ui.tests.support.WorkbenchCase;
import org.eluate.ui.widgets.CellGrid;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotAndTableTest extends WorkbenchCase {
    @BeforeEach
    void openVials(@TempDir Path folder) {
        Ui.open(Weighing.job(folder));
    }

    @Test
    void aPointAndItsRowShareTheSelectionHoweverTheTableIsSorted() {
        Table table = Ui.table("vials");
        sortBy(table, 1);
        assertEquals(List.of("9", "21", "30"), Widgets.column(table, "Net"));
        Widgets.click(Ui.plot(), 0, 30);
        assertEquals("B10", table.getSelection()[0].getText(0));
        Widgets.selectRow(table, 0);
        assertEquals(new RowRef("vials", 1), Workspace.session().selection());
        sortBy(table, 1);
        assertEquals(List.of("30", "21", "9"), Widgets.column(table, "Net"));
        sortBy(table, 1);
        assertEquals(List.of("30", "9", "21"), Widgets.column(table, "Net"));
    }

    @Test
    void namesSortByTheSizeOfTheirNumbers() {
        Table table = Ui.table("vials");
        sortBy(table, 0);
        List<String> sorted = Widgets.column(table, "Vial");
        sortBy(table, 0);
        sortBy(table, 0);
        assertEquals(List.of("=1+1", "B9", "B10"), sorted);
    }

    @Test
    void anEmptyColumnIsHiddenUntilItHasSomethingToSay() {
        assertEquals(0, Ui.table("vials").getColumn(2).getWidth());
        Workspace.session().edit(Edit.parse("exclude row=2 reason=spilt"));
        Ui.outcome();
        assertTrue(Ui.table("vials").getColumn(2).getWidth() > 40);
    }

    @Test
    void aCopiedTableHasItsHeadingsAndNoFormula() {
        Widgets.chooseFromMenu(Ui.table("vials"), "Copy table");
        assertEquals(
                List.of("Vial\tNet (g)\tFlag", "B10\t30\t", "B9\t9\t", "'=1+1\t21\t"),
                Widgets.clipboard().lines().toList());
    }

    @Test
    void aZoomOutlastsARecalculationUntilItIsReset() {
        Widgets.drag(Ui.plot(), 0.5, 5, 2.5, 25);
        Workspace.session().set(Weighing.TARE, 1.0);
        Ui.outcome();
        assertEquals(0.5, Ui.plot().view().left(), 0.02);
        assertEquals(25, Ui.plot().view().top(), 0.5);
        Widgets.press(Ui.plot(), 0, SWT.ARROW_RIGHT);
        assertEquals(0.75, Ui.plot().view().left(), 0.02);
        Widgets.press(Ui.plot(), 0, SWT.HOME);
        assertEquals(-1, Ui.plot().view().left());
    }

    @Test
    void aToolGetsItsGestureInTheUnitsOfTheAxes() {
        Widgets.click(Ui.view(ViewIds.PICTURE), "Tare");
        Widgets.drag(Ui.plot(), 2, 16, 1, 10);
        assertEquals(14, Weighing.mean());
        Widgets.press(Ui.plot(), 0, SWT.ESC);
        Widgets.click(Ui.plot(), 2, 15);
        assertEquals(new RowRef("vials", 2), Workspace.session().selection());
    }

    @Test
    void draggingAHandleChangesTheVerdictAndItsWorkingIsShown() {
        Workspace.session().set(Weighing.LIMIT, 35.0);
        Ui.outcome();
        Widgets.drag(Ui.plot(), 1.5, 35, 1.5, 15);
        assertEquals(Verdict.FAIL, Ui.outcome().result().verdict());
        assertTrue(Widgets.text(Ui.view(ViewIds.PICTURE)).contains("1 check failed"));
        Composite checks = Ui.view(ViewIds.CHECKS);
        Table table = Widgets.first(checks, Table.class);
        assertEquals(List.of("fail"), Widgets.column(table, "Verdict"));
        assertNotNull(table.getItem(0).getImage(0));
        assertTrue(Widgets.text(checks).contains("mean of 3 vials"));
        Ui.screenshot("failed-check");
    }

    @Test
    void aLinkOpensItsJobInItsOwnPerspectiveWithTheFocusSelected() {
        Widgets.selectRow(Ui.table("vials"), 0);
        Widgets.chooseFromMenu(Ui.table("vials"), "Show the quotient");
        assertEquals(25, Ui.outcome().result().number("quotient"));
        assertEquals("quotient", Workspace.session().selection().table());
        Workspace.showPerspective(Weighing.PERSPECTIVE);
        assertEquals(20, Weighing.mean());
    }

    @Test
    void rowsOfASettingArePastedIntoItsGrid() {
        Widgets.copyToClipboard("buoyancy\t0.5\ndrift\t1.5\n");
        Widgets.press(
                Widgets.first(Widgets.first(Ui.view(ViewIds.SETTINGS), CellGrid.class), Table.class), SWT.MOD1, 'v');
        assertEquals(22, Weighing.mean());
    }

    private static void sortBy(Table table, int column) {
        table.getColumn(column).notifyListeners(SWT.Selection, new Event());
    }
}
