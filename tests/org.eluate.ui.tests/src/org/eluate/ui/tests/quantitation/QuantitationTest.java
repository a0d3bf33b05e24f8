package org.eluate.ui.tests.quantitation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eluate.core.job.Job;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.core.settings.Settings;
import org.eluate.ui.ViewIds;
import org.eluate.ui.Workspace;
import org.eluate.ui.tests.support.Dialogs;
import org.eluate.ui.tests.support.Ui;
import org.eluate.ui.tests.support.Widgets;
import org.eluate.ui.tests.support.WorkbenchCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QuantitationTest extends WorkbenchCase {
    private static final String LINEARITY = "org.eluate.ui.quantitation.linearity";
    private static final String STANDARDS = "theobromine_standards";

    private static Job chocolate() {
        return Job.of("quantify").withFile("sequence", Ui.example("theobromine/data/sequence.csv"));
    }

    @Test
    void aSequenceShowsItsCurveAndItsResults() {
        Result result = Ui.open(Ui.example("theobromine/jobs/chocolate.job")).result();
        assertEquals("org.eluate.ui.quantitation.perspective", Ui.perspective());
        assertEquals("theobromine_curve", Ui.plot().plot().orElseThrow().key());
        List<String> shown = Widgets.column(Ui.table("samples"), "Result");
        assertEquals(result.table("samples").text(0, "reported"), shown.get(0));
        assertTrue(shown.get(0).endsWith("mg/kg (k = 2)"), shown.get(0));
        Ui.screenshot("quantitation");
    }

    @Test
    void aResultLeadsBackToItsBudgetCurvePeakAndRawFile() {
        Ui.open(Ui.example("theobromine/jobs/chocolate.job"));
        Widgets.selectRow(Ui.table("samples"), 0);
        List<String> menu = Widgets.menu(Ui.table("samples"));
        assertTrue(
                menu.containsAll(List.of(
                        "Show the uncertainty budget", "Show the calibration", "Show the peak", "Show the raw file")),
                menu.toString());
        Widgets.chooseFromMenu(Ui.table("samples"), "Show the peak");
        Table peaks = Ui.outcome().result().table("peaks");
        assertEquals(5.2, peaks.number(Workspace.session().selection().row(), "rt_min"), 0.03);
    }

    @Test
    void clickingAPointExcludesItWithAReasonAndClickingAgainTakesItBack() {
        double slope = Ui.open(chocolate()).result().number("theobromine_slope");
        Widgets.click(Ui.view(ViewIds.PICTURE), "Exclude");
        Dialogs.expectAndType("air bubble");
        Widgets.click(Ui.plot(), 49.349, 2759);
        assertEquals("air bubble", Ui.outcome().result().table(STANDARDS).text(6, "excluded"));
        assertTrue(Ui.outcome().result().number("theobromine_slope") < slope);
        Ui.table(STANDARDS);
        Ui.screenshot("quantitation-excluded");
        Widgets.chooseFromMenu(Ui.plot(), 49.349, 2759, "Include");
        assertEquals(slope, Ui.outcome().result().number("theobromine_slope"));
    }

    @Test
    void theSliderChangesWhatHubersTestRejects(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(
                folder.resolve("standards.csv"),
                "concentration,response\n1,100\n1,101\n2,198\n2,202\n3,300\n3,315\n4,396\n4,400\n5,500\n5,495\n");
        Ui.open(Job.of("calibrate").withFile("table", table).withSettings(Settings.parsePairs("huber-form=ratio")));
        slide(80);
        assertEquals(0, Ui.outcome().result().number("huber_rejected"));
        slide(30);
        assertEquals(1, Ui.outcome().result().number("huber_rejected"));
        assertTrue(Widgets.text(Ui.view(LINEARITY)).contains("k = 3: 9 of 10 points kept"));
        Ui.screenshot("quantitation-huber");
    }

    private static void slide(int position) {
        Scale slider = Widgets.first(Ui.view(LINEARITY), Scale.class);
        slider.setSelection(position);
        slider.notifyListeners(SWT.Selection, new Event());
    }

    @Test
    void acceptingAFailedCheckReleasesWhatItHeld() {
        Ui.open(chocolate().withSettings(Settings.parsePairs("check-tolerance=1")));
        assertEquals("held", Widgets.column(Ui.table("samples"), "Result").get(0));
        Ui.screenshot("quantitation-held");
        Dialogs.expectAndPress("OK");
        Dialogs.expectAndType("the check solution is a week old");
        Widgets.click(Ui.view(ViewIds.PICTURE), "Accept a failed check…");
        assertEquals(0, Ui.outcome().result().number("held"));
        assertEquals(
                "accepted: check failed",
                Widgets.column(Ui.table("samples"), "Flag").get(0));
    }

    @Test
    void droppedRunsStartASequenceInTheEditor() {
        Workspace.showPerspective("org.eluate.ui.quantitation.perspective");
        Workspace.open(Stream.of("std-10", "std-2", "feed-a", "blank")
                .map(name -> Ui.example("theobromine/raw/" + name + ".cdf"))
                .toList());
        Ui.settle();
        org.eclipse.swt.widgets.Table editor =
                Widgets.first(Ui.view(ViewIds.DATA), org.eclipse.swt.widgets.Table.class);
        Ui.screenshot("quantitation-new-sequence");
        assertEquals(
                List.of("blank.cdf", "feed-a.cdf", "std-2.cdf", "std-10.cdf"),
                Widgets.column(editor, "file").subList(0, 4));
        assertEquals(
                List.of("blank", "unknown", "standard", "standard"),
                Widgets.column(editor, "role").subList(0, 4));
    }

    @Test
    void aStandardOfAStoredMercuryCurveCanBeExcluded() {
        Ui.open(Ui.example("mercury/jobs/rice.job"));
        Ui.screenshot("quantitation-mercury");
        Dialogs.expectAndType("spilled");
        Widgets.chooseFromMenu(Ui.plot(), 9.42265, 0.3815, "Exclude");
        Result result = Ui.outcome().result();
        assertEquals("spilled", result.table("long_cell_standards").text(6, "excluded"));
        assertEquals("released", result.table("results").text(6, "status"));
    }

    @Test
    void markingOriginAndFrontOnADroppedPlateGivesRf() {
        Workspace.showPerspective("org.eluate.ui.quantitation.perspective");
        Ui.open(Ui.example("dye-plate/raw/plate.png"));
        Widgets.click(Ui.view(ViewIds.PICTURE), "Origin");
        Widgets.click(Ui.plot(), 100, 40);
        Ui.outcome();
        Widgets.click(Ui.view(ViewIds.PICTURE), "Front");
        Widgets.click(Ui.plot(), 100, 330);
        assertEquals(0.45, Ui.outcome().result().table("spots").number(0, "rf"), 0.01);
        Ui.screenshot("quantitation-plate");
        Widgets.chooseFromMenu(Ui.plot(), 420, 100, "Remove lane 7");
        assertEquals(7, Ui.outcome().result().table("spots").rows().size());
    }
}
