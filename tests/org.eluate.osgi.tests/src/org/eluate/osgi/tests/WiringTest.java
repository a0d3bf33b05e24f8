package org.eluate.osgi.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eluate.core.Extension;
import org.eluate.core.Progress;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.report.Outcome;
import org.eluate.core.report.ReportFormat;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;
import org.eluate.runtime.Engine;
import org.eluate.runtime.Plugins;
import org.eluate.runtime.support.UserPreferences;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** What only fails inside OSGi: a missing import, a library that cannot see another, a bundle left out of a feature. */
class WiringTest {
    private static final Path ROOT = Path.of(System.getProperty("eluate.root"));

    private final Engine engine = Plugins.engine();

    @Test
    void everyBundleOfTheSourceTreeIsInstalledAndResolved() throws IOException {
        List<Bundle> installed = List.of(
                FrameworkUtil.getBundle(Platform.class).getBundleContext().getBundles());
        try (Stream<Path> folders = Files.list(ROOT.resolve("bundles"))) {
            for (Path folder : folders.filter(each -> Files.isDirectory(each.resolve("META-INF")))
                    .toList()) {
                int state = installed.stream()
                        .filter(bundle -> folder.endsWith(bundle.getSymbolicName()))
                        .mapToInt(Bundle::getState)
                        .findFirst()
                        .orElse(Bundle.INSTALLED);
                assertNotEquals(Bundle.INSTALLED, state, folder + " is in no feature, or does not resolve");
            }
        }
    }

    @Test
    void everyExtensionOfAllFivePointsLoads() {
        List<Plugins.Status> all = Plugins.inspect();
        assertEquals(
                List.of(),
                all.stream().filter(each -> !each.problem().isEmpty()).toList());
        assertEquals(
                List.of("analyses", "drivers", "formats", "peakDetectors", "reports"),
                all.stream().map(Plugins.Status::point).distinct().toList());
    }

    @Test
    void aRunSurvivesEveryFormatThatCanBeWritten(@TempDir Path folder) {
        Signal signal = Signal.of("FID", "pA", TimeAxis.uniform(0, 0.25, 4), new double[] {1, 2.5, 4, 2});
        for (String name : List.of("run.cdf", "run.csv", "run.xlsx")) {
            engine.write(Run.of(signal), folder.resolve(name));
            assertEquals(
                    4,
                    engine.read(folder.resolve(name), Settings.DEFAULTS)
                            .channel(1)
                            .max(),
                    name);
        }
    }

    @TestFactory
    Stream<DynamicTest> everyExampleRunsAndIsReportedInEveryFormat(@TempDir Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("examples"))) {
            List<Path> jobs = files.filter(file -> file.getParent().endsWith("jobs"))
                    .sorted()
                    .toList();
            assertFalse(jobs.isEmpty());
            return jobs.stream()
                    .map(job -> DynamicTest.dynamicTest(ROOT.relativize(job).toString(), () -> report(job, folder)));
        }
    }

    private void report(Path jobFile, Path folder) throws IOException {
        for (Job job : engine.split(JobFile.read(jobFile))) {
            Outcome outcome = engine.run(job, Progress.NONE);
            assertEquals(List.of(), outcome.failures());
            for (Extension<ReportFormat> format : engine.extensions().all(ReportFormat.class)) {
                Path report = folder.resolve("report." + format.id());
                engine.write(new UserPreferences("", "").report(List.of(outcome)), report);
                assertTrue(Files.size(report) > 0);
            }
        }
    }
}
