package org.eluate.product;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchIT {
    private static final int NOTICE_COLOUR = 0xFFF4D6;
    private static final int NOTICE_PIXELS = 25_000;
    private static final String AUDIT = "org.eluate.ui.audit";

    @Test
    void aLayoutSurvivesARestartAndTravelsToAnotherMachine(@TempDir Path here, @TempDir Path there) throws Exception {
        Path exported = here.resolve("exported.layout");
        try (Screen screen = new Screen(Product.in(here))) {
            screen.start("standards.*Eluate$", job(here));
            screen.press("ctrl+t");
            screen.answer("ctrl+l", "Save layout", "Review");
            screen.focus("Review.*Eluate$");
            assertThat(screen.quit()).isZero();

            screen.start("^Eluate$");
            turnToLastPerspective(screen);
            screen.answer("ctrl+shift+l", "Export layout", "exported.layout");
            screen.until("the exported layout", () -> Files.exists(exported));
            assertThat(screen.pixelsOf(NOTICE_COLOUR)).isLessThan(NOTICE_PIXELS);
        }
        assertThat(views(exported)).contains(AUDIT, "org.eluate.ui.settings");

        Path foreign = there.resolve("foreign.layout");
        Path method = there.resolve("review.method");
        Files.writeString(foreign, Files.readString(exported).replace("org.eluate.ui.summary", "com.acme.missing"));
        try (Screen screen = new Screen(Product.in(there))) {
            screen.start("Review.*Eluate$", foreign);
            screen.until("the notice of the missing view", () -> screen.pixelsOf(NOTICE_COLOUR) > NOTICE_PIXELS);
            screen.answer("ctrl+shift+m", "Save method", "review.method");
            screen.until("the method", () -> Files.exists(method));
            assertThat(screen.quit()).isZero();

            Files.delete(Product.in(there).userFolder().resolve("layouts/Review.layout"));
            screen.start("Review.*Eluate$", method);
        }
        assertThat(views(there.resolve("review.layout")))
                .containsExactlyElementsOf(views(exported).stream()
                        .filter(view -> !view.endsWith(".summary"))
                        .toList());
    }

    @Test
    void aResultIsSavedFromTheWorkbenchAndVerifiedByCommand(@TempDir Path folder) throws Exception {
        Product product = Product.in(folder);
        Path project = Files.createDirectory(folder.resolve("lab"));
        Files.writeString(project.resolve("project.eluate"), "format = 1\nname = Lab\n");
        Path report = project.resolve("curve.csv");
        try (Screen screen = new Screen(product)) {
            screen.start("standards.*Lab.*Eluate$", project, job(project));
            screen.answer("ctrl+s", "Save result", "Curve");
            screen.focus("^Curve.*Eluate$");
            screen.press("ctrl+e");
            screen.focus("^Report format$");
            screen.press("Return");
            screen.fillIn("Export report", "curve.csv");
            screen.until("the report", () -> Files.exists(report));
            assertThat(screen.quit()).isZero();
        }
        assertThat(report).content().contains("standards.csv");
        assertThat(product.run("project", "list", project).succeeded().out()).contains("Curve");
        product.run("verify", project).succeeded();
    }

    private static void turnToLastPerspective(Screen screen) {

        screen.press("shift+F6");
        screen.focus("Review.*Eluate$");
    }

    private static Path job(Path folder) throws IOException {
        Files.writeString(
                folder.resolve("standards.csv"), "concentration,response\n1,2.1\n2,3.9\n3,6.2\n4,7.9\n5,10.1\n");
        return Files.writeString(
                folder.resolve("standards.job"), "format = 1\nanalysis = calibrate\ninput.table = standards.csv\n");
    }

    private static List<String> views(Path layout) throws IOException {
        List<String> views = new ArrayList<>();
        new ObjectMapper()
                .readTree(layout.toFile())
                .findValues("views")
                .forEach(stack -> stack.forEach(view -> views.add(view.asText())));
        return views;
    }
}
