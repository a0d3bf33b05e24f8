package org.eluate.ui.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eluate.core.AtomicFiles;
import org.eluate.core.InputException;
import org.eluate.core.Progress;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.job.Edit;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.settings.Settings;
import org.eluate.runtime.Plugins;
import org.eluate.ui.ViewIds;
import org.eluate.ui.Workspace;
import org.eluate.ui.tests.support.Dialogs;
import org.eluate.ui.tests.support.Ui;
import org.eluate.ui.tests.support.Widgets;
import org.eluate.ui.tests.support.WorkbenchCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputTableTest extends WorkbenchCase {
    @Test
    void typingChangesTheResultButNotTheFileAndCanBeUndone(@TempDir Path folder) throws IOException {
        Ui.open(Weighing.job(folder));
        String before = Files.readString(folder.resolve("vials.csv"));
        typeMass(0, "60");
        assertEquals(30, Weighing.mean());
        assertEquals("=1+1", Ui.outcome().result().table("vials").text(2, "vial"));
        assertEquals(before, Files.readString(folder.resolve("vials.csv")));
        assertEquals(List.of("vials.csv"), List.of(folder.toFile().list()));
        Ui.command("undo");
        assertEquals(20, Weighing.mean());
        assertEquals(List.of("30", "9", "21", ""), Widgets.column(grid(), "gross"));
    }

    @Test
    void aTypedCommaIsADecimalMarkOrIsAskedAbout(@TempDir Path folder) {
        Ui.open(Weighing.job(folder));
        typeMass(0, "1,5");
        assertEquals(10.5, Weighing.mean());
        Dialogs.expectAndPress("Comma");
        typeMass(1, "4,500");
        assertEquals(9, Weighing.mean());
    }

    @Test
    void aTableThatIsReadWithDecimalCommasKeepsItsValuesWhenEdited(@TempDir Path folder) {
        AtomicFiles.write(folder.resolve("commas.csv"), "vial\tgross\nA\t1,250\nB\t2,750\n");
        Ui.open(Job.of("test-weigh")
                .withFile("table", folder.resolve("commas.csv"))
                .withSettings(Settings.DEFAULTS.with(ReadSettings.DECIMAL, "comma")));
        typeMass(1, "4.750");
        assertEquals(3, Weighing.mean());
    }

    @Test
    void anEmptyTableTakesCellsFromASpreadsheetWithOrWithoutAHeader() {
        Workspace.open(Job.of("test-weigh"));
        paste("A\t2\nB\t4\n");
        assertEquals(3, Weighing.mean());
        paste("Gross (g)\tVial\n1,5\tA\n2,5\tB\n5\tC\n");
        assertEquals(3, Weighing.mean());
        assertEquals(List.of("1.5", "2.5", "5", ""), Widgets.column(grid(), "Gross"));
        Ui.screenshot("data-grid");
    }

    @Test
    void removingARowDoesNotShiftAnExclusionOntoAnother(@TempDir Path folder) {
        Ui.open(Weighing.job(folder).plus(Edit.parse("exclude row=2 reason=spilt")));
        Dialogs.expectAndPress("Cancel");
        Widgets.selectRow(grid(), 0);
        Widgets.chooseFromMenu(grid(), "Remove rows");
        assertEquals(25.5, Weighing.mean());
        assertEquals(4, grid().getItemCount());
        Dialogs.expectAndPress("Go on and remove the edits");
        Widgets.selectRow(grid(), 0);
        Widgets.chooseFromMenu(grid(), "Remove rows");
        assertEquals(15, Weighing.mean());
    }

    @Test
    void aSavedJobNamesASavedCopyOfTheEditedTable(@TempDir Path folder) {
        Ui.open(Weighing.job(folder));
        typeMass(0, "60");
        Workspace.saveJob(folder.resolve("edited.job"));
        Job saved = JobFile.read(folder.resolve("edited.job"));
        assertEquals(List.of(folder.resolve("vials 2.csv")), saved.files("table"));
        assertEquals(30, Plugins.engine().run(saved, Progress.NONE).result().number("mean"));
    }

    @Test
    void thePreviewMatchesUnknownColumnsAndSettlesTheDecimalMark(@TempDir Path folder) {
        AtomicFiles.write(folder.resolve("foreign.txt"), "Vial\tTara\tBrutto\nA\t1,100\t1,250\nB\t1,100\t2,750\n");
        Workspace.showPerspective(Weighing.PERSPECTIVE);
        Dialogs.expect(dialog -> {
            Widgets.choose(Widgets.all(dialog, Combo.class).get(1), "Brutto");
            Ui.screenshot("import-preview");
            Widgets.click(dialog, "comma");
            Ui.flush();
            assertEquals(
                    List.of("1.25", "2.75"),
                    Widgets.column(Widgets.all(dialog, Table.class).get(1), "Gross mass"));
            Widgets.click(dialog, "Use this table");
        });
        assertEquals(2, Ui.open(folder.resolve("foreign.txt")).result().number("mean"));
    }

    @Test
    void theDecimalMarkOfOneFileIsNotAppliedToTheNext(@TempDir Path folder) {
        AtomicFiles.write(folder.resolve("points.csv"), "vial,gross\nA,1.250\nB,2.750\n");
        Ui.open(Weighing.job(folder).withSettings(Settings.DEFAULTS.with(ReadSettings.DECIMAL, "comma")));
        assertEquals(2, Ui.open(folder.resolve("points.csv")).result().number("mean"));
    }

    @Test
    void openingAnotherTableOffersToSaveTheEditedOne(@TempDir Path folder) {
        AtomicFiles.write(folder.resolve("next.csv"), "vial,gross\nA,4\n");
        Ui.open(Weighing.job(folder));
        typeMass(0, "60");
        Dialogs.expectAndPress("Cancel");
        Workspace.attempt(() -> Workspace.open(List.of(folder.resolve("next.csv"))));
        assertEquals(30, Weighing.mean());
        Dialogs.expectAndPress("Discard");
        assertEquals(4, Ui.open(folder.resolve("next.csv")).result().number("mean"));
    }

    @Test
    void answersAboutPastedCellsGoIntoTheTableAndNotIntoTheSettings() {
        Workspace.open(Job.of("test-weigh"));
        Dialogs.expect(dialog -> {
            Widgets.choose(Widgets.all(dialog, Combo.class).get(1), "Brutto (mg)");
            Ui.flush();
            Widgets.click(dialog, "comma");
            Ui.flush();
            Widgets.click(dialog, "Use this table");
        });
        paste("Vial\tTara\tBrutto (mg)\nA\t1,100\t1,125\nB\t1,100\t2,875\n");
        assertEquals(2, Weighing.mean());
        assertEquals(Settings.DEFAULTS, Workspace.session().job().settings());
        assertEquals("gross (mg)", grid().getColumn(2).getText());
    }

    @Test
    void aTableFindsTheAnalysisThatKnowsItsColumns(@TempDir Path folder) {
        Workspace.showPerspective("org.eluate.ui.start.perspective");
        assertEquals(
                20, Ui.open(Weighing.job(folder).files("table").get(0)).result().number("mean"));
    }

    @Test
    void aFileThatNothingReadsIsRefusedByName(@TempDir Path folder) {
        AtomicFiles.write(folder.resolve("noise.bin"), "\0\1\2\3");
        Workspace.showPerspective(Weighing.PERSPECTIVE);
        InputException refusal =
                assertThrows(InputException.class, () -> Workspace.open(List.of(folder.resolve("noise.bin"))));
        assertTrue(String.valueOf(refusal.getMessage()).contains("noise.bin"));
    }

    private static Table grid() {
        return Widgets.first(Ui.view(ViewIds.DATA), Table.class);
    }

    private static void paste(String cells) {
        Widgets.copyToClipboard(cells);
        Widgets.press(grid(), SWT.MOD1, 'v');
    }

    static void typeMass(int row, String text) {
        Table grid = grid();
        Widgets.selectRow(grid, row);
        Widgets.press(grid, 0, SWT.ARROW_RIGHT);
        Widgets.press(grid, 0, SWT.CR);
        Text editor = Widgets.first(grid, Text.class);
        editor.setText(text);
        Event enter = new Event();
        enter.keyCode = SWT.CR;
        editor.notifyListeners(SWT.Traverse, enter);
    }
}
