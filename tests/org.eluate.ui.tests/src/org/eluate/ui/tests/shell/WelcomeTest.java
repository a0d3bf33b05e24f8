package org.eluate.ui.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eluate.core.Progress;
import org.eluate.core.job.JobFile;
import org.eluate.project.Project;
import org.eluate.runtime.Engine;
import org.eluate.runtime.Plugins;
import org.eluate.runtime.ResultJson;
import org.eluate.runtime.support.UserPreferences;
import org.eluate.ui.ViewIds;
import org.eluate.ui.Workspace;
import org.eluate.ui.tests.support.Ui;
import org.eluate.ui.tests.support.Widgets;
import org.eluate.ui.tests.support.WorkbenchCase;
import org.junit.jupiter.api.Test;

class WelcomeTest extends WorkbenchCase {
    private static Stream<Path> examples() throws IOException {
        try (Stream<Path> folders = Files.list(Ui.example(""))) {
            return folders.filter(Project::isProject).sorted().toList().stream();
        }
    }

    @Test
    void everyExampleOpensAsACopyAndShowsAResult() throws IOException {
        assertTrue(examples().count() > 0);
        for (Path example : examples().toList()) {
            Ui.command("welcome");
            Widgets.click(
                    Ui.view(ViewIds.WELCOME), Project.openReadOnly(example).name());
            assertFalse(Ui.outcome().result().parts().isEmpty());
            assertTrue(Workspace.projectFolder()
                    .orElseThrow()
                    .startsWith(UserPreferences.folder().toAbsolutePath().normalize()));
            Ui.screenshot("example-" + example.getFileName());
        }
    }

    @Test
    void everyJobOfTheExamplesGivesWhatTheCommandLineGives() throws IOException {
        List<Path> jobs;
        try (Stream<Path> files = Files.walk(Ui.example(""))) {
            jobs = files.filter(file -> String.valueOf(file.getParent()).endsWith("jobs"))
                    .sorted()
                    .toList();
        }
        assertFalse(jobs.isEmpty());
        Engine engine = Plugins.engine();
        for (Path job : jobs) {
            Ui.open(job);
            assertEquals(
                    engine.split(JobFile.read(job)).stream()
                            .map(each -> ResultJson.of(engine.run(each, Progress.NONE)))
                            .toList(),
                    Workspace.session().outcomes().stream().map(ResultJson::of).toList(),
                    job.toString());
        }
    }

    @Test
    void anEmptyPerspectiveOffersTheJobsThatTheProjectHasForIt() {
        Ui.command("welcome");
        Widgets.click(Ui.view(ViewIds.WELCOME), "Theobromine by HPLC");
        Ui.outcome();
        Workspace.showPerspective("org.eluate.ui.validation.perspective");
        Ui.settle();
        assertFalse(Widgets.text(Ui.view(ViewIds.PICTURE)).contains("chocolate"));
        Widgets.click(Ui.view(ViewIds.PICTURE), "Open “validation”");
        Ui.until(() -> Workspace.session().outcome().isPresent());
        assertTrue(Ui.outcome().result().title().contains("Theobromine"));
    }

    @Test
    void thePluginsPageListsWhatLoaded() {
        Composite page = Ui.view(ViewIds.PLUGINS);
        Ui.settle();
        assertTrue(Widgets.column(Widgets.first(page, org.eclipse.swt.widgets.Table.class), "Id")
                .contains("test-weigh"));
        Ui.page().hideView(Ui.page().findView(ViewIds.PLUGINS));
    }
}
