package org.eluate.ui.tests.chromatograms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.swt.widgets.Combo;
import org.eluate.core.job.Job;
import org.eluate.core.result.Table;
import org.eluate.ui.ViewIds;
import org.eluate.ui.Workspace;
import org.eluate.ui.tests.support.Dialogs;
import org.eluate.ui.tests.support.Ui;
import org.eluate.ui.tests.support.Widgets;
import org.eluate.ui.tests.support.WorkbenchCase;
import org.eluate.ui.widgets.PlotCanvas;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChromatogramsTest extends WorkbenchCase {
    private static final String CHANNELS = "org.eluate.ui.chromatograms.channels";

    /** Peaks of 100 at 2 min, and of 200 at 5 and 5.4 min, in the first channel; one of 50 at 3 min in the second. */
    private static void open(Path folder) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("time_min,UV (mAU),RI (mV)\n");
        for (int i = 0; i < 1600; i++) {
            double t = i / 200.0;
            DoubleUnaryOperator peak = at -> Math.exp(-Math.pow((t - at) / 0.1, 2) / 2) / 6 / Math.sqrt(2 * Math.PI);
            double first = 100 * peak.applyAsDouble(2) + 200 * (peak.applyAsDouble(5) + peak.applyAsDouble(5.4));
            text.append(t + "," + (first + 0.002 * random.nextGaussian()) + ","
                    + (50 * peak.applyAsDouble(3) + 0.002 * random.nextGaussian()) + "\n");
        }
        Ui.open(Job.of("peaks").withFile("run", Files.writeString(folder.resolve("run.csv"), text)));
    }

    private static Table peaks() {
        return Ui.outcome().result().table("peaks");
    }

    private static void assertAreas(double... areas) {
        assertEquals(areas.length, peaks().rows().size());
        for (int row = 0; row < areas.length; row++) {
            assertEquals(areas[row], peaks().number(row, "area"), 4);
        }
    }

    private static void use(String tool) {
        Widgets.click(Ui.view(ViewIds.PICTURE), tool);
    }

    @Test
    void aRunThatIsLookedAtIsIntegratedWithOneClick(@TempDir Path folder) throws IOException {
        open(folder);
        Ui.open(Job.of("info").withFile("file", folder.resolve("run.csv")));
        use("Integrate");
        assertAreas(100, 200, 200);
    }

    @Test
    void peaksAreJoinedSplitAndDeletedWithTheMouseAndUndone(@TempDir Path folder) throws IOException {
        open(folder);
        assertEquals("org.eluate.ui.chromatograms.perspective", Ui.perspective());
        assertAreas(100, 200, 200);
        use("Join");
        Dialogs.expectAndType("one compound");
        Widgets.drag(Ui.plot(), 4.8, 5, 5.6, 5);
        assertAreas(100, 400);
        use("Split");
        Dialogs.expectAndType("two compounds");
        Widgets.click(Ui.plot(), 2, 2);
        assertAreas(50, 50, 400);
        Dialogs.expectAndType("carry-over");
        Widgets.chooseFromMenu(Ui.plot(), 5, 4, "Delete the peak");
        assertAreas(50, 50);
        Workspace.session().undo();
        assertAreas(50, 50, 400);
    }

    @Test
    void theLimitsAndTheBaselineOfTheSelectedPeakAreDragged(@TempDir Path folder) throws IOException {
        open(folder);
        Widgets.selectRow(Ui.table("peaks"), 1);
        Ui.screenshot("chromatogram");
        Dialogs.expectAndType("the drop is misplaced");
        Widgets.drag(Ui.plot(), peaks().number(1, "end_min"), peaks().number(1, "height") / 2, 5.1, 6);
        assertAreas(100, 168.5, 231.5);
        Widgets.selectRow(Ui.table("peaks"), 0);
        Dialogs.expectAndType("the baseline is too low");
        Widgets.drag(Ui.plot(), peaks().number(0, "end_min"), 0, 2.5, 1);
        assertEquals(1, peaks().number(0, "baseline_end"), 0.1);
    }

    @Test
    void aTimedEventIsPlacedAndRemovedOnTheTrace(@TempDir Path folder) throws IOException {
        open(folder);
        use("Event");
        Dialogs.expectAndPress("OK");
        Widgets.drag(Ui.plot(), 1, 5, 3, 5);
        assertAreas(200, 200);
        Ui.screenshot("chromatogram-event");
        Widgets.chooseFromMenu(Ui.plot(), 1.5, 8, "Remove the event");
        assertAreas(100, 200, 200);
    }

    @Test
    void anotherChannelIsPicked(@TempDir Path folder) throws IOException {
        open(folder);
        Combo channels = Widgets.first(Ui.view(CHANNELS), Combo.class);
        Ui.until(() -> channels.getItemCount() == 2);
        Widgets.choose(channels, channels.getItem(1));
        assertAreas(50);
    }

    @Test
    void aClickOnTheMapOfSpectraPicksTheWavelength() {
        Path run = Ui.ROOT.resolveSibling("shared/corpus/agilent/dad-131-with-export/dad1.uv");
        Assumptions.assumeTrue(System.getenv("CI") != null || Files.exists(run), "reference data is missing: " + run);
        Ui.open(Job.of("peaks").withFile("run", run));
        Combo wavelengths = Widgets.all(Ui.view(CHANNELS), Combo.class).get(1);
        Ui.until(() -> wavelengths.getItemCount() == 102);
        Ui.flush();
        List<PlotCanvas> plots = Widgets.all(Ui.view(CHANNELS), PlotCanvas.class);
        Widgets.click(plots.get(0), 5, 300);
        Ui.settle();
        Ui.until(() -> wavelengths.getSelectionIndex() > 0);
        assertTrue(wavelengths.getText().matches("(298|300|302) nm"), wavelengths.getText());
        Ui.screenshot("chromatogram-spectra");
    }
}
