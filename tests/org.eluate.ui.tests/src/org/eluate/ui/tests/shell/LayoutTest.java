package org.eluate.ui.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.ui.IViewReference;
import org.eluate.core.AtomicFiles;
import org.eluate.core.InputException;
import org.eluate.ui.ViewIds;
import org.eluate.ui.Workspace;
import org.eluate.ui.tests.support.Ui;
import org.eluate.ui.tests.support.Widgets;
import org.eluate.ui.tests.support.WorkbenchCase;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutTest extends WorkbenchCase {
    private static final Path VERSION_1 = Ui.ROOT.resolve("tests/org.eluate.ui.tests/fixtures/version-1.layout");

    @AfterEach
    void backToTheStandardLayout() {
        Ui.command("own-layout");
    }

    @Test
    void aVersion1LayoutOpensWithANoticeOfItsMissingView() {
        Workspace.open(List.of(VERSION_1));
        Ui.flush();
        assertEquals(Set.of(ViewIds.SETTINGS, ViewIds.PICTURE, ViewIds.CHECKS, ViewIds.AUDIT), openViews());
        assertTrue(Ui.page().isPartVisible(Ui.page().findView(ViewIds.AUDIT)));
        assertTrue(Widgets.text(Ui.window()).contains("opens without com.acme.missing"));
        assertEquals(
                0.3,
                (double) Ui.view(ViewIds.SETTINGS).getSize().x / Ui.window().getClientArea().width,
                0.03);
        assertTrue(Ui.view(ViewIds.SETTINGS).toDisplay(0, 0).x
                < Ui.view(ViewIds.PICTURE).toDisplay(0, 0).x);
        Ui.screenshot("layout-with-missing-view");
    }

    @Test
    void aMethodOpensWithItsLayout(@TempDir Path folder) throws IOException {
        Files.copy(VERSION_1, folder.resolve("review.layout"));
        AtomicFiles.write(
                folder.resolve("review.method"),
                "format = 1\nanalysis = test-weigh\ntest-tare = 5\nlayout = review.layout\n");
        Ui.open(Weighing.job(folder));
        assertEquals(15, Ui.open(folder.resolve("review.method")).result().number("mean"));
        assertEquals(Set.of(ViewIds.SETTINGS, ViewIds.PICTURE, ViewIds.CHECKS, ViewIds.AUDIT), openViews());
        Ui.command("own-layout");
        assertTrue(openViews().contains(ViewIds.TABLES));
    }

    @Test
    void aMethodWhoseLayoutIsGoneStillApplies(@TempDir Path folder) {
        AtomicFiles.write(
                folder.resolve("review.method"),
                "format = 1\nanalysis = test-weigh\ntest-tare = 5\nlayout = gone.layout\n");
        Ui.open(Weighing.job(folder));
        assertEquals(15, Ui.open(folder.resolve("review.method")).result().number("mean"));
        assertTrue(Widgets.text(Ui.window()).contains("opens without its layout"));
    }

    @Test
    void aLayoutOfANewerFormatOrCutShortIsRefused(@TempDir Path folder) throws IOException {
        String text = Files.readString(VERSION_1);
        assertTrue(refusal(folder, text.replace("\"format\" : 1", "\"format\" : 2"))
                .contains("needs a newer Eluate"));
        assertTrue(refusal(folder, text.substring(0, 200)).contains("cut short"));
        assertTrue(refusal(folder, "").contains("no layout"));
    }

    private static String refusal(Path folder, String text) {
        Path file = folder.resolve("bad.layout");
        AtomicFiles.write(file, text);
        return assertThrows(InputException.class, () -> Workspace.open(List.of(file)))
                .problem();
    }

    private static Set<String> openViews() {
        return Arrays.stream(Ui.page().getViewReferences())
                .map(IViewReference::getId)
                .collect(Collectors.toSet());
    }
}
