package org.eluate.ui.tests.gcxgc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eluate.analysis.gcxgc.Folded.Place;
import org.eluate.analysis.gcxgc.Gcxgc;
import org.eluate.analysis.gcxgc.Look;
import org.eluate.analysis.gcxgc.Scene;
import org.eluate.core.plot.RowRef;
import org.eluate.core.result.Table;
import org.eluate.ui.Workspace;
import org.eluate.ui.tests.support.Dialogs;
import org.eluate.ui.tests.support.Ui;
import org.eluate.ui.tests.support.Widgets;
import org.eluate.ui.tests.support.WorkbenchCase;
import org.eluate.ui.widgets.PlotCanvas;
import org.junit.jupiter.api.Test;

class ImageTest extends WorkbenchCase {
    private static Composite view() {
        return Ui.view("org.eluate.ui.gcxgc.image");
    }

    private static PlotCanvas picture() {
        return Widgets.first(view(), PlotCanvas.class);
    }

    private static Table table(String key) {
        return Ui.outcome().result().table(key);
    }

    private static Scene scene() {
        return Ui.outcome().result().attachment(Scene.class).orElseThrow();
    }

    private static void openGasoline() {
        Ui.open(Ui.example("btex/jobs/gasoline.job"));
        choose("map");
    }

    private static void choose(String picture) {
        Widgets.choose(Widgets.first(view(), Combo.class), picture);
        Ui.outcome();
        Ui.flush();
    }

    @Test
    void everyPictureCanBeChosen() {
        openGasoline();
        assertEquals("org.eluate.ui.gcxgc.perspective", Ui.perspective());
        for (String name : Look.PICTURE.choices()) {
            choose(name);
            assertEquals(
                    Map.of("map", "image").getOrDefault(name, name),
                    picture().plot().orElseThrow().key());
            Ui.screenshot("gcxgc-" + name);
        }
    }

    @Test
    void theImageTheListAndTheCutsShareTheSelection() {
        openGasoline();
        Button cuts = Widgets.first(view(), Button.class);
        cuts.setSelection(true);
        cuts.notifyListeners(SWT.Selection, new Event());
        Place benzene = scene().peaks().get(10);
        Widgets.click(picture(), benzene.rt1Min(), benzene.rt2S());
        assertEquals(new RowRef(Gcxgc.PEAKS, 10), Workspace.session().selection());
        assertEquals("benzene", Ui.table(Gcxgc.PEAKS).getSelection()[0].getText(1));
        assertTrue(Widgets.text(view()).contains("At ¹tR 3.933 min"), Widgets.text(view()));
        Ui.screenshot("gcxgc-cuts");
    }

    @Test
    void draggingThePhaseRedrawsAtOnceAndIsOneStepThatKeepsTheTemplate() {
        openGasoline();
        List<String> shares = Widgets.column(Ui.table(Gcxgc.GROUPS), "Share");
        double before = table(Gcxgc.PEAKS).number(10, "rt2_s");
        Scale slider = Widgets.first(view(), Scale.class);
        slider.notifyListeners(SWT.MouseDown, new Event());
        for (int step : new int[] {50, 120}) {
            Object drawn = picture().plot().orElseThrow();
            slider.setSelection(step);
            slider.notifyListeners(SWT.Selection, new Event());
            Ui.flush();
            assertNotEquals(drawn, picture().plot().orElseThrow());
            assertFalse(Workspace.session().job().settings().has(Gcxgc.PHASE));
        }
        slider.notifyListeners(SWT.MouseUp, new Event());
        assertEquals(before - 1.2, table(Gcxgc.PEAKS).number(10, "rt2_s"), 1e-9);
        assertEquals(shares, Widgets.column(Ui.table(Gcxgc.GROUPS), "Share"));
        Ui.screenshot("gcxgc-phase");
        Workspace.session().undo();
        assertEquals(before, table(Gcxgc.PEAKS).number(10, "rt2_s"));
    }

    @Test
    void aPeakIsNamedAndAGroupIsDrawnAndReshapedOnTheImage() {
        Ui.open(Workspace.session("org.eluate.ui.gcxgc.perspective")
                .job()
                .withFile("run", Ui.example("btex/raw/gasoline.cdf")));
        Place toluene = scene().peaks().get(19);
        Widgets.click(view(), "Name");
        Dialogs.expectAndType("toluene");
        Widgets.click(picture(), toluene.rt1Min(), toluene.rt2S());
        assertEquals("toluene", table(Gcxgc.PEAKS).text(19, "name"));

        Widgets.click(view(), "Group");
        Widgets.click(picture(), 3, 1.7);
        Widgets.click(picture(), 6.3, 1.7);
        Widgets.click(picture(), 6.3, 2.5);
        Widgets.click(picture(), 3, 2.5);
        Dialogs.expectAndType("light aromatics");
        Widgets.press(picture(), 0, SWT.CR);
        assertEquals("2", table(Gcxgc.GROUPS).text(0, "peaks"));

        Widgets.click(view(), "Zoom");
        Workspace.session().select(new RowRef(Gcxgc.GROUPS, 0));
        Widgets.drag(picture(), 3, 1.7, 5, 1.7);
        assertEquals("1", table(Gcxgc.GROUPS).text(0, "peaks"));
        Ui.screenshot("gcxgc-group");
    }

    @Test
    void aPeakIsMergedFromItsMenu() {
        openGasoline();
        int count = scene().peaks().size();
        Place ethylbenzene = scene().peaks().get(28);
        Dialogs.expectAndType("one compound");
        Widgets.chooseFromMenu(picture(), ethylbenzene.rt1Min(), ethylbenzene.rt2S(), "Merge with peak 31");
        assertEquals(count - 1, scene().peaks().size());
    }

    @Test
    void draggingTurnsTheSurface() {
        openGasoline();
        choose("surface");
        Widgets.drag(picture(), 0, 0, 0.5, 0);
        assertTrue(Ui.outcome().provenance().job().settings().get(Look.TURN) > 40);
        assertFalse(picture().isZoomed());
    }
}
