package org.eluate.ui.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eluate.core.AtomicFiles;
import org.eluate.core.job.Edit;
import org.eluate.core.job.Job;
import org.eluate.ui.ViewIds;
import org.eluate.ui.Workspace;
import org.eluate.ui.tests.support.Dialogs;
import org.eluate.ui.tests.support.Ui;
import org.eluate.ui.tests.support.Widgets;
import org.eluate.ui.tests.support.WorkbenchCase;
import org.eluate.ui.widgets.PlotCanvas;
import org.eluate.ui.widgets.ResultTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionTest extends WorkbenchCase {
    @Test
    void aJobOpensInThePerspectiveThatHostsIt(@TempDir Path folder) {
        Ui.open(Weighing.job(folder));
        assertEquals(Weighing.PERSPECTIVE, Ui.perspective());
        assertEquals(List.of("30", "9", "21"), Widgets.column(Ui.table("vials"), "Net"));
        assertTrue(Widgets.text(Ui.view(ViewIds.SUMMARY)).contains("Mean\t20 g"));
        Ui.screenshot("generic-views");
    }

    @Test
    void aViewThatAnotherDeclarationAddsJoinsThePerspective() {
        Workspace.showPerspective(Weighing.PERSPECTIVE);
        assertNotNull(Ui.page().findViewReference(IPageLayout.ID_PROGRESS_VIEW));
    }

    @Test
    void typingASettingRecalculatesAndIsUndoneAsOneStep(@TempDir Path folder) {
        Ui.open(Weighing.job(folder));
        Ui.set("test-tare", "1");
        Ui.set("test-tare", "1.5");
        assertTrue(Workspace.session().outcome().isEmpty());
        assertEquals(18.5, Weighing.mean());
        Ui.command("undo");
        assertEquals(20, Weighing.mean());
        Ui.command("redo");
        assertEquals(18.5, Weighing.mean());
    }

    @Test
    void aValueOutsideItsLimitsTakesTheResultAway(@TempDir Path folder) {
        Ui.open(Weighing.job(folder));
        Ui.set("test-tare", "-2");
        Ui.settle();
        assertTrue(Widgets.text(Ui.view(ViewIds.SETTINGS)).contains("It must be at least 0, not -2."));
        assertTrue(Widgets.text(Ui.view(ViewIds.PICTURE)).contains("The setting “Tare”"));
        assertEquals(List.of(), Widgets.all(Ui.view(ViewIds.TABLES), ResultTable.class));
    }

    @Test
    void aLongCalculationMarksTheOldResultAndCanBeCancelled(@TempDir Path folder) {
        Ui.open(Weighing.job(folder));
        Ui.set("test-stall", "true");
        Composite picture = Ui.view(ViewIds.PICTURE);
        Ui.until(() -> Widgets.text(picture).contains("Out of date. Recalculating…  50 %"));
        Ui.screenshot("out-of-date");
        Widgets.click(picture, "Cancel");
        Ui.settle();
        assertTrue(Widgets.text(picture).contains("cancelled"));
        assertEquals(List.of(), Widgets.all(picture, PlotCanvas.class));
    }

    @Test
    void anEditNeedsItsReasonAndRemembersTheLast(@TempDir Path folder) {
        Ui.open(Weighing.job(folder));
        Widgets.selectRow(Ui.table("vials"), 1);
        Dialogs.expectAndPress("Cancel");
        Widgets.chooseFromMenu(Ui.table("vials"), "Exclude");
        assertEquals(20, Weighing.mean());
        Dialogs.expectAndType("spilt");
        Widgets.chooseFromMenu(Ui.table("vials"), "Exclude");
        assertEquals(25.5, Weighing.mean());
        Dialogs.expectAndPress("OK");
        Widgets.chooseFromMenu(Ui.plot(), 0, 30, "Exclude");
        assertEquals(21, Weighing.mean());
        assertEquals(
                List.of("spilt", "spilt"),
                Workspace.session().job().edits().stream().map(Edit::reason).toList());
        assertTrue(Widgets.text(Ui.view(ViewIds.WARNINGS)).contains("Row 2 is excluded."));
        Widgets.click(Ui.view(ViewIds.SETTINGS), "Remove");
        assertEquals(15, Weighing.mean());
    }

    @Test
    void theFilesOfABatchShareTheirSettingsButNotTheirEdits(@TempDir Path folder) {
        Path first = Weighing.job(folder).files("table").get(0);
        AtomicFiles.write(folder.resolve("tray.csv"), "vial,gross\nA,4\nB,8\n");
        AtomicFiles.write(folder.resolve("empty.csv"), "");
        Ui.open(Job.of("test-weigh-each")
                .withFiles("table", List.of(first, folder.resolve("empty.csv"), folder.resolve("tray.csv"))));
        Workspace.session().edit(Edit.parse("exclude row=2 reason=spilt"));
        Workspace.session().set(Weighing.TARE, 1.0);
        assertEquals(24.5, Weighing.mean());
        org.eclipse.swt.widgets.Table files =
                Widgets.first(Ui.view(ViewIds.SETTINGS), org.eclipse.swt.widgets.Table.class);
        assertEquals("empty.csv (failed)", files.getItem(1).getText());
        Widgets.selectRow(files, 2);
        assertEquals(5, Weighing.mean());
    }

    @Test
    void unsavedWorkIsNotReplacedWithoutAsking(@TempDir Path folder) {
        Job job = Weighing.job(folder);
        Ui.open(job);
        Workspace.session().set(Weighing.TARE, 2.0);
        Dialogs.expectAndPress("Cancel");
        Workspace.open(job);
        assertEquals(18, Weighing.mean());
        Dialogs.expectAndPress("Cancel");
        assertFalse(PlatformUI.getWorkbench().close());
        Dialogs.expectAndPress("Discard");
        Workspace.open(job);
        assertEquals(20, Weighing.mean());
    }

    @Test
    void aFileThatChangesOnDiskIsReadAgain(@TempDir Path folder) {
        Ui.open(Weighing.job(folder));
        AtomicFiles.write(folder.resolve("vials.csv"), "vial,gross\nA,7\n");
        assertTrue(folder.resolve("vials.csv").toFile().setLastModified(1_000_000));
        Ui.window().notifyListeners(SWT.Activate, new Event());
        assertEquals(7, Weighing.mean());
    }

    @Test
    void anAnalysisWithoutUiCodeGetsAFormAndAResultAndItsFaultIsOneLine() {
        Ui.open(Job.of("test-bare"));
        assertEquals("org.eluate.ui.general.perspective", Ui.perspective());
        assertTrue(Widgets.text(Ui.view(ViewIds.PICTURE)).contains("Quotient\t25"));
        Ui.set("test-divisor", "0");
        Ui.settle();
        String shown = Widgets.text(Ui.view(ViewIds.PICTURE));
        assertTrue(shown.contains("plug-in 'test-bare'"), shown);
        assertFalse(shown.contains("Weighing.java"), shown);
    }
}
