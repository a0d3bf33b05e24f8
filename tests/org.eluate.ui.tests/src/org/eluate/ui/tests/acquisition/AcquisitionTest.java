package org.eluate.ui.tests.acquisition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.eluate.core.plot.Plot;
import org.eluate.project.Project;
import org.eluate.ui.Workspace;
import org.eluate.ui.tests.support.Ui;
import org.eluate.ui.tests.support.Widgets;
import org.eluate.ui.tests.support.WorkbenchCase;
import org.eluate.ui.widgets.PlotCanvas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AcquisitionTest extends WorkbenchCase {
    private static final String BUNDLE = "org.eluate.ui.acquisition";

    private static Composite view(String name) {
        return Ui.view(BUNDLE + "." + name);
    }

    private static void awaitText(String name, String text) {
        Ui.until(() -> Widgets.text(view(name)).contains(text));
    }

    private static List<String> plotTitles() {
        return Widgets.all(view("live"), PlotCanvas.class).stream()
                .filter(PlotCanvas::isVisible)
                .flatMap(canvas -> canvas.plot().stream())
                .map(Plot::title)
                .toList();
    }

    @Test
    void aModulatedRunIsArmedWatchedStoredAndOpened(@TempDir Path folder) {
        Path project = folder.resolve("lab");
        Project.create(project, "Lab", "analyst").close();
        Workspace.open(List.of(project));
        Ui.settle();
        Workspace.showPerspective(BUNDLE + ".perspective");
        Widgets.click(view("conditions"), "▸ Simulator");
        Map.of("minutes", "0.05", "rate", "500", "period", "0.25", "trigger", "manual", "simulator-fault", "overflow")
                .forEach((key, value) -> Widgets.enter(view("conditions"), key, value));

        Widgets.click(view("live"), "Start");
        awaitText("live", "Waiting for START");
        awaitText("live", "Valves cycling");
        Widgets.click(view("live"), "Inject now");
        awaitText("live", "Finished");
        awaitText("runs", "There is a gap");

        assertEquals(List.of("Trace", "Last modulation", "Image"), plotTitles());
        assertTrue(Widgets.text(view("live")).contains("Overflow: the simulated buffer ran over"));
        assertTrue(Widgets.text(view("live")).contains("Valves off"));
        Ui.until(() -> Project.openReadOnly(project).rawFiles().size() == 1);
        Ui.screenshot("acquisition");
        Widgets.click(view("live"), "Reset");
        awaitText("live", "Idle");
        assertEquals(List.of(), plotTitles());

        Widgets.click(view("runs"), "Open");
        Ui.settle();
        assertTrue(Ui.outcome().result().warnings().toString().contains("Overflow"));
    }
}
