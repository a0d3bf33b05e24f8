package org.eluate.ui.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eluate.core.AtomicFiles;
import org.eluate.project.Project;
import org.eluate.ui.ViewIds;
import org.eluate.ui.Workspace;
import org.eluate.ui.tests.support.Dialogs;
import org.eluate.ui.tests.support.Ui;
import org.eluate.ui.tests.support.Widgets;
import org.eluate.ui.tests.support.WorkbenchCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectWorkTest extends WorkbenchCase {
    @Test
    void aChangeAfterLockingBecomesANewVersionInTheAuditTrail(@TempDir Path folder) {
        openProject(folder);
        save("Batch 7", "");
        Dialogs.expectAndPress("OK");
        Dialogs.expectAndType("checked against the balance's log");
        Ui.command("lock");
        Ui.settle();
        Ui.set("test-tare", "2");
        save("Batch 7", "the tare was forgotten");
        assertEquals("Batch 7 (v2)", result().getText());
        assertTrue(result().getItem(1).getText().startsWith("v1, locked"));
        Table trail = Widgets.first(Ui.view(ViewIds.AUDIT), Table.class);
        assertTrue(Widgets.column(trail, "Reason").contains("the tare was forgotten"));
        assertTrue(Widgets.column(trail, "New value").contains("2"));
        Ui.screenshot("audit-trail");
        Ui.page().hideView(Ui.page().findView(ViewIds.AUDIT));
        open(result().getItem(1));
        assertEquals(20, Weighing.mean());
    }

    @Test
    void aSavedResultOpensAsItWasAfterItsTableHasChanged(@TempDir Path folder) {
        openProject(folder);
        save("Batch 7", "");
        AtomicFiles.write(folder.resolve("data/vials.csv"), "vial,gross\nA,1\n");
        open(result());
        assertEquals(20, Weighing.mean());
    }

    @Test
    void anEditedTableIsSavedInTheProjectAndVerifies(@TempDir Path folder) {
        openProject(folder);
        InputTableTest.typeMass(0, "60");
        save("Corrected", "");
        assertEquals(
                List.of(folder.resolve("data/vials 2.csv")),
                Workspace.session().job().files("table"));
        List<String> verdicts = new ArrayList<>();
        Dialogs.expect(dialog -> {
            Ui.screenshot("verify");
            verdicts.add(Widgets.text(dialog));
        });
        Ui.command("verify");
        Ui.until(() -> !verdicts.isEmpty());
        assertTrue(verdicts.get(0).contains("checks passed"), verdicts.get(0));
    }

    @Test
    void aProjectThatAnotherWriterHasOpensForReading(@TempDir Path folder) {
        try (Project other = Project.create(folder, "Shared", "someone else")) {
            Workspace.open(List.of(other.folder()));
            assertTrue(Widgets.text(Ui.window()).contains("open for reading only"));
            assertEquals(Optional.empty(), Workspace.projectFolder());
        }
    }

    private static void openProject(Path folder) {
        Project.create(folder, "Balances", "").close();
        assertTrue(folder.resolve(Project.DATA).toFile().isDirectory()
                || folder.resolve(Project.DATA).toFile().mkdir());
        Workspace.open(List.of(folder));
        Ui.open(Weighing.job(folder.resolve(Project.DATA)));
    }

    private static void save(String name, String reason) {
        Ui.outcome();
        Dialogs.expect(dialog -> {
            Ui.screenshot("save-result");
            Widgets.enter(dialog, "name", name);
            Widgets.enter(dialog, "why", reason);
            Widgets.click(dialog, "OK");
        });
        Ui.command("save");
        Ui.settle();
    }

    private static TreeItem result() {
        return Arrays.stream(Widgets.first(Ui.view(ViewIds.PROJECT), Tree.class).getItems())
                .filter(group -> group.getText().equals("Results"))
                .findFirst()
                .orElseThrow()
                .getItem(0);
    }

    private static void open(TreeItem item) {
        item.getParent().setSelection(item);
        item.getParent().notifyListeners(SWT.DefaultSelection, new Event());
    }
}
