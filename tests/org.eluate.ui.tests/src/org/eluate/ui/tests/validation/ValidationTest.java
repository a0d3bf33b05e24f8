package org.eluate.ui.tests.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eluate.analysis.validation.RangeCuts;
import org.eluate.analysis.validation.Study;
import org.eluate.analysis.validation.StudyTemplate;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.result.Verdict;
import org.eluate.runtime.Plugins;
import org.eluate.ui.ViewIds;
import org.eluate.ui.Workspace;
import org.eluate.ui.tests.support.Dialogs;
import org.eluate.ui.tests.support.Ui;
import org.eluate.ui.tests.support.Widgets;
import org.eluate.ui.tests.support.WorkbenchCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidationTest extends WorkbenchCase {
    @TempDir
    Path folder = Path.of("");

    private Path openExample(String name) throws IOException {
        Files.createDirectories(folder.resolve("validation"));
        try (Stream<Path> files = Files.list(Ui.example(name + "/validation"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve("validation").resolve(file.getFileName()));
            }
        }
        Path study = Files.copy(
                Ui.example(name + "/jobs/validation.job"),
                Files.createDirectory(folder.resolve("jobs")).resolve("study.job"));
        Ui.open(study);
        return study;
    }

    private static Composite plan() {
        Composite plan = Ui.view("org.eluate.ui.validation.plan");
        Ui.settle();
        Ui.flush();
        return plan;
    }

    private static String planText() {
        return Widgets.text(plan()).replaceAll("\\s+", " ");
    }

    private static void open(String characteristic) {
        Widgets.click(plan(), characteristic);
        Ui.settle();
    }

    @Test
    void thePlanShowsAVerdictForEachCharacteristicAndOpensIt() throws IOException {
        openExample("theobromine");
        assertEquals("org.eluate.ui.validation.perspective", Ui.perspective());
        assertTrue(planText().contains("Linearity pass · 1 warning"), planText());
        assertTrue(planText().contains("Working range justified"));
        Ui.screenshot("validation-dossier");

        open("Linearity");
        assertEquals("linearity", Workspace.session().job().analysis());
        assertEquals(List.of("intercept", "slope"), Widgets.column(Ui.table("coefficients"), "Term"));
        assertTrue(planText().contains("Proficiency tests"));
    }

    @Test
    void aCutThatIsDraggedAndKeptChangesTheRangesOfTheUncertainty() throws IOException {
        openExample("theobromine");
        open("Repeatability");
        Ui.screenshot("validation-ranges");
        Widgets.drag(Ui.plot(), 500, 5, 1000, 5);
        Ui.settle();
        double cut = Workspace.session().job().settings().get(RangeCuts.SETTING).get(0);
        assertEquals(1000, cut, 30);
        assertTrue(planText().contains("before your changes"));

        Dialogs.expectAndPress("Keep in study");
        open("Dossier");
        assertEquals(
                cut,
                JobFile.read(folder.resolve("validation/repeatability.job"))
                        .settings()
                        .get(RangeCuts.SETTING)
                        .get(0));
        assertEquals(cut, Ui.outcome().result().table("reporting_uncertainty").number(0, "to"));
    }

    @Test
    void anExcludedValueKeepsItsReasonAndUpdatesThePlan() throws IOException {
        openExample("mercury");
        open("Selectivity in rice");
        Dialogs.expectAndType("boat tipped over");
        Widgets.chooseFromMenu(Ui.plot(), 3, 126.49, "Exclude the value");
        Ui.settle();
        assertEquals(127.965, Ui.outcome().result().check("recovery_brown_rice").statistic(), 1e-9);

        Widgets.click(Ui.view(ViewIds.PICTURE), "Keep in study");
        Ui.until(() -> planText().contains("Selectivity in rice fail"));
        assertEquals(
                "exclude row=3 value=126.49 reason=\"boat tipped over\"",
                JobFile.read(folder.resolve("validation/rice-recovery.job"))
                        .edits()
                        .get(0)
                        .toString());
    }

    @Test
    void discardedChangesLeaveTheStudyAsItWas() throws IOException {
        openExample("mercury");
        open("Precision in rice");
        Ui.set("max-cv", "1");
        Dialogs.expectAndPress("Discard");
        open("Trueness in rice");

        assertEquals("trueness", Workspace.session().job().analysis());
        assertFalse(Files.readString(folder.resolve("validation/rice-precision.job"))
                .contains("max-cv"));
        Ui.until(() -> planText().contains("Precision in rice pass"));
    }

    @Test
    void aFailedCriterionIsJustifiedFromThePlan() throws IOException {
        Path study = openExample("mercury");
        assertEquals(Verdict.FAIL, Ui.outcome().result().verdict());
        Dialogs.expectAndType("for screening only");
        Widgets.click(plan(), "Justify “Expanded uncertainty”…");
        Ui.settle();

        assertTrue(planText().contains("Measurement uncertainty justified"), planText());
        assertTrue(Files.readString(study).contains("for screening only"));
    }

    @Test
    void aNewStudyGrowsAndTakesPastedMeasurements() {
        Path study = folder.resolve("lead.job");
        StudyTemplate.start(
                study, "Lead", List.of("precision"), Plugins.engine().extensions());
        Ui.open(Job.of(Study.ANALYSIS).withFile(Study.PLAN.key(), study));
        Ui.until(() -> Workspace.session().file().isPresent());
        Dialogs.expectAndPress("OK");
        Widgets.click(plan(), "Add a characteristic…");

        assertTrue(planText().contains("Precision incomplete Control chart incomplete"), planText());
        assertEquals(2, JobFile.read(study).files(Study.PLAN.key()).size());
        open("Precision");
        Widgets.copyToClipboard("group\tvalue\na\t10.1\na\t10.3\nb\t10.5\nb\t10.7\n");
        Widgets.click(Ui.view(ViewIds.DATA), "Paste");
        Ui.settle();
        assertEquals(0.3, Ui.outcome().result().number("s_i"), 1e-12);
        Ui.screenshot("validation-pasted");
        Widgets.click(Ui.view(ViewIds.PICTURE), "Keep in study");
        Ui.until(() -> planText().contains("Precision pass"));
    }
}
