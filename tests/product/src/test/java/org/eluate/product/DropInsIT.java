package org.eluate.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.eluate.product.Product.Output;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DropInsIT {
    private static final Path EXAMPLES = Product.ROOT.resolve("examples/plugins");

    @TempDir
    Path folder;

    private Product product;

    @BeforeEach
    void install() {
        product = Product.in(folder);
    }

    private Path dropIn(Path source, String name) {
        Path jar = product.userFolder().resolve("dropins").resolve(name);
        product.finish(product.process("sh", EXAMPLES.resolve("build"), source, Product.HOME, jar))
                .succeeded();
        return jar;
    }

    private Path trace(DoubleUnaryOperator ofSeconds) throws IOException {
        StringBuilder text = new StringBuilder("time_min,signal (mV)\n");
        for (int i = 0; i < 1200; i++) {
            text.append(i / 600.0)
                    .append(',')
                    .append(ofSeconds.applyAsDouble(i / 10.0))
                    .append('\n');
        }
        return Files.writeString(folder.resolve("trace.csv"), text);
    }

    @Test
    void aDroppedInDetectorIntegratesWithItsOwnSetting() throws IOException {
        dropIn(EXAMPLES.resolve("threshold-detector"), "threshold.jar");
        Path trace = trace(t -> 100 * Math.exp(-0.5 * Math.pow((t - 60) / 2, 2)));
        JsonNode peaks = product.run("peaks", trace, "--detector", "threshold", "--threshold-share", "0.001", "--json")
                .succeeded()
                .json()
                .at("/tables/peaks");
        assertThat(peaks).hasSize(1);
        assertThat(peaks.at("/0/area").asDouble()).isCloseTo(200 * Math.sqrt(2 * Math.PI), within(0.01));
    }

    @Test
    void aDroppedInAnalysisGetsACommandAndReportsUntilItsJarIsRemoved() throws IOException {
        Path jar = dropIn(EXAMPLES.resolve("drift-analysis"), "drift.jar");
        Path trace = trace(t -> 3 + t / 1200);
        Output output = product.run(
                "baseline-drift",
                trace,
                "--drift-limit",
                "2",
                "--strict",
                "--json",
                "--report",
                "r.pdf",
                "--report",
                "r.xlsx",
                "--report",
                "r.html",
                "--report",
                "r.csv");
        assertThat(output.status()).as(output.err()).isEqualTo(3);
        assertThat(output.err()).isEmpty();
        assertThat(output.json().at("/values/drift").asDouble()).isCloseTo(3, within(1e-9));
        assertThat(folder.resolve("r.html")).content().contains("<svg", "fail");
        assertThat(folder.resolve("r.pdf")).isNotEmptyFile();
        assertThat(folder.resolve("r.xlsx")).isNotEmptyFile();

        Files.delete(jar);
        assertThat(product.run("baseline-drift", trace).status()).isEqualTo(2);
    }

    @Test
    void everyExampleGivesTheSameWithEquinoxAsStartedDirectly() throws IOException {
        List<Object> command = new ArrayList<>(List.of("run", "--json"));
        command.addAll(Product.exampleJobs());
        String direct = product.run(command.toArray()).succeeded().out();
        assertThat(startsEquinox()).isFalse();
        dropIn(EXAMPLES.resolve("drift-analysis"), "drift.jar");
        assertThat(startsEquinox()).isTrue();
        assertThat(product.run(command.toArray()).succeeded().out()).isEqualTo(direct);
    }

    private boolean startsEquinox() {
        ProcessBuilder listing = product.command("plugins");
        listing.environment().put("ELUATE_OPTS", "-verbose:class");
        return product.finish(listing).succeeded().out().contains("EclipseStarter");
    }

    @Test
    void brokenDuplicateAndThrowingPluginsAreNamedAndTheRestRuns() throws IOException {
        Path good = dropIn(EXAMPLES.resolve("drift-analysis"), "drift.jar");
        Files.copy(good, good.resolveSibling("same-again.jar"));
        Files.writeString(good.resolveSibling("cut.jar"), "PK and no more");
        dropIn(faulty("needy", "org.eluate.core.analysis,org.example.absent", "info"), "needy.jar");
        dropIn(faulty("usurper", "org.eluate.core.analysis", "peaks"), "usurper.jar");
        dropIn(
                faulty("thrower", "org.eluate.core.analysis,org.eluate.core.result,org.eluate.core", "explode"),
                "thrower.jar");

        JsonNode tables = product.run("plugins", "--json").succeeded().json().get("tables");
        assertThat(tables.get("extensions").findValuesAsText("id")).contains("baseline-drift", "peaks", "explode");
        assertThat(tables.get("problems").toString())
                .contains(
                        "cut.jar",
                        "not a whole jar",
                        "same-again.jar",
                        "duplicate",
                        "needy.jar",
                        "org.example.absent",
                        "usurper");

        Output thrown = product.run("explode");
        assertThat(thrown.status()).isEqualTo(1);
        assertThat(thrown.err())
                .contains("'explode' of thrower failed", "on purpose")
                .doesNotContain("\tat ");
        product.run("baseline-drift", trace(t -> t)).succeeded();
    }

    private Path faulty(String name, String imports, String id) throws IOException {
        Path source =
                Files.createDirectories(folder.resolve(name).resolve("src")).getParent();
        Files.writeString(
                source.resolve("MANIFEST.MF"),
                "Bundle-ManifestVersion: 2\nBundle-SymbolicName: " + name + ";singleton:=true\nImport-Package: "
                        + imports + "\n");
        Files.writeString(
                source.resolve("plugin.xml"),
                "<plugin><extension point='org.eluate.core.analyses'><analysis id='" + id
                        + "' name='Faulty' class='faulty.Faulty'/></extension></plugin>");
        Files.writeString(source.resolve("src/Faulty.java"), """
                package faulty;
                import org.eluate.core.analysis.*;
                public class Faulty implements Analysis {
                    public java.util.List<Input> inputs() { return java.util.List.of(); }
                    public org.eluate.core.result.Result run(Context c) { throw new IllegalStateException("on purpose"); }
                }
                """);
        return source;
    }
}
