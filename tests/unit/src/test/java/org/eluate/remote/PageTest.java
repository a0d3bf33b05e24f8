package org.eluate.remote;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.eluate.testing.Await;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
    @Test
    @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aBrowserSetsStartsWatchesAbortsDownloadsAndResets(@TempDir Path folder) throws IOException {
        Path downloads = Files.createDirectory(folder.resolve("downloads"));
        try (Served served = new Served(folder, "");
                Chromium browser = new Chromium(folder)) {
            browser.open(served.server.url() + "?token=" + served.token, downloads);
            browser.awaitText("#project", "GC×GC <1>");
            browser.click("#control");
            browser.enter("rate", "fast");
            browser.awaitText("#refusal", "'fast' is not a number");
            Map.of("rate", "200", "minutes", "0.5", "period", "1", "trigger", "manual", "sample", "Gasoline")
                    .forEach(browser::enter);
            browser.click("#start");
            browser.awaitText("#state", "Waiting for START");
            browser.awaitText("#valves", "cycling");
            browser.click("#trigger");
            browser.awaitText("#plots", "Image");
            assertThat(browser.evaluate(
                                    "[...document.images].filter(image => image.naturalWidth && image.height > 200).length")
                            .asInt())
                    .isEqualTo(3);
            Await.until(
                    "a modulation is logged", () -> served.station.snapshot().elapsedSeconds() > 1.5);
            browser.click("#abort");
            browser.awaitText("#state", "Aborted");
            browser.awaitText("#valves", "Valves off");
            browser.awaitText("#runs", "Report");
            browser.screenshot(Fixtures.ROOT.resolve("tests/unit/target/screenshots/remote.png"));

            List<Path> files = served.station.acquired().get(0).files();
            assertThat(files).hasSize(3);
            for (Path file : files) {
                browser.click("a[title$=\"/" + file.getFileName() + "\"]");
                Path copy = downloads.resolve(file.getFileName());
                Await.until(
                        copy + " is downloaded",
                        () -> copy.toFile().length() == file.toFile().length());
                assertThat(copy).hasSameBinaryContentAs(file);
            }
            assertThat(files.get(0)).content().contains("Gasoline", "rate=200");
            browser.click("#reset");
            browser.awaitText("#state", "Idle");
            assertThat(browser.errors).isEmpty();
            assertThat(browser.requests)
                    .isNotEmpty()
                    .allMatch(url -> url.startsWith(served.server.url()) || url.startsWith("data:"));
        }
    }
}
