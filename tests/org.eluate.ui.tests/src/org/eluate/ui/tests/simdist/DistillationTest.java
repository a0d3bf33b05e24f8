package org.eluate.ui.tests.simdist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eluate.core.Progress;
import org.eluate.core.report.Outcome;
import org.eluate.core.result.Result;
import org.eluate.runtime.Plugins;
import org.eluate.ui.tests.support.Dialogs;
import org.eluate.ui.tests.support.Ui;
import org.eluate.ui.tests.support.Widgets;
import org.eluate.ui.tests.support.WorkbenchCase;
import org.junit.jupiter.api.Test;

class DistillationTest extends WorkbenchCase {
    @Test
    void draggingTheEndOfElutionLowersTheFbpUntilItIsMadeAutomaticAgain() {
        Result found = Ui.open(Ui.example("jet-a1/jobs/certificates.job")).result();
        assertEquals("org.eluate.ui.simdist.perspective", Ui.perspective());
        Ui.table("d86");
        Ui.screenshot("simdist");

        Widgets.drag(Ui.plot(), found.number("elution_end_min"), 3000, 8, 3000);
        Outcome dragged = Ui.outcome();
        assertEquals(8, dragged.result().number("elution_end_min"), 0.05);
        assertTrue(dragged.result().number("fbp") < found.number("fbp") - 20);
        assertTrue(dragged.result().warnings().toString().contains("is not counted"));
        assertEquals(
                Plugins.engine()
                        .run(dragged.provenance().job(), Progress.NONE)
                        .result()
                        .table("d86"),
                dragged.result().table("d86"));

        Widgets.chooseFromMenu(Ui.plot(), 5, 3000, "Find the start");
        assertEquals(found.number("fbp"), Ui.outcome().result().number("fbp"));
    }

    @Test
    void aParaffinIsLeftOutAndAnotherAssignedWithReasons() {
        Ui.open(Ui.example("jet-a1/jobs/paraffins.job"));
        Widgets.selectRow(Ui.table("calibration"), 0);
        Ui.screenshot("simdist-calibration");
        Dialogs.expectAndType("under the solvent");
        Widgets.chooseFromMenu(Ui.table("calibration"), "Leave out C6");
        Ui.outcome();
        assertFalse(Widgets.column(Ui.table("calibration"), "Carbon number").contains("6"));

        Dialogs.expectAndType("known from another mixture");
        Widgets.chooseFromMenu(Ui.plot(), 5.2, 4000, "This is C11");
        assertEquals(5.2, Ui.outcome().result().table("calibration").number(4, "retention_time_min"), 0.05);
    }
}
