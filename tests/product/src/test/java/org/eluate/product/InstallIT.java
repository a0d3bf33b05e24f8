package org.eluate.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eluate.product.Product.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallIT {
    private static final String SEQUENCE = "examples/theobromine/data/sequence.csv";

    @TempDir
    Path folder;

    private Product copiedTo(String name) {
        Product built = Product.in(folder);
        built.finish(built.process("cp", "-RL", Product.HOME, name)).succeeded();
        return new Product(folder.resolve(name), folder);
    }

    private static List<String> listing(Path home) throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            return files.map(file -> file + " " + file.toFile().lastModified()).toList();
        }
    }

    @Test
    void aCopyWithSpacesInItsPathRunsThroughALinkAndWritesNothingToItself() throws IOException {
        Product copy = copiedTo("Program Files, é");
        List<String> before = listing(copy.home());
        Path link = Files.createSymbolicLink(folder.resolve("link"), copy.home().resolve("eluate"));
        Output output = copy.finish(copy.process(link, "quantify", copy.home().resolve(SEQUENCE), "--json"))
                .succeeded();
        assertThat(output.json().at("/tables/results")).isNotEmpty();
        assertThat(output.err()).isEmpty();
        assertThat(listing(copy.home())).isEqualTo(before);
    }

    @Test
    void removingAJarRemovesItsFeatureAndNothingElse() throws IOException {
        Product copy = copiedTo("fewer");
        assertThat(copy.run("--help").succeeded().out()).contains("simdist", "  serve");
        try (Stream<Path> jars = Files.list(copy.home().resolve("plugins"))) {
            for (Path jar : jars.filter(
                            each -> each.toString().matches(".*\\.(simdist|validation|remote|report\\.pdf)_.*"))
                    .toList()) {
                Files.delete(jar);
            }
        }
        assertThat(copy.run("--help").succeeded().out())
                .contains("quantify", "acquire")
                .doesNotContain("simdist", "  serve");
        assertThat(copy.run("quantify", copy.home().resolve(SEQUENCE), "--report", "r.html")
                        .succeeded()
                        .err())
                .isEmpty();
    }

    @Test
    void withNoDisplayItSaysSoAndPrintsTheHelp() {
        Output output = Product.in(folder).run().succeeded();
        assertThat(output.err()).contains("no display");
        assertThat(output.out()).contains("Usage: eluate", "quantify");
    }

    @Test
    void theNoticesNameEveryLibrary() throws IOException {
        String notices = Files.readString(Product.ROOT.resolve("features/org.eluate.platform/root/all/THIRD-PARTY.md"));
        List<String> named = Pattern.compile("`([^`]+)`")
                .matcher(notices)
                .results()
                .map(each -> each.group(1))
                .toList();
        try (Stream<Path> jars = Files.list(Product.HOME.resolve("plugins"))) {
            assertThat(jars.map(jar -> jar.getFileName().toString()))
                    .allMatch(jar ->
                            jar.startsWith("org.eluate.") || named.stream().anyMatch(jar::startsWith));
        }
    }

    @Test
    void theCommandsInTheReadmeWork() throws IOException {
        List<String> commands = Files.readAllLines(Product.ROOT.resolve("README.md")).stream()
                .filter(line -> line.startsWith("    ./eluate "))
                .toList();
        assertThat(commands).isNotEmpty();
        Files.createSymbolicLink(folder.resolve("eluate"), Product.ROOT.resolve("eluate"));
        Files.createSymbolicLink(folder.resolve("examples"), Product.ROOT.resolve("examples"));
        Product product = Product.in(folder);
        for (String command : commands) {
            ProcessBuilder shell = product.process("sh", "-c", command);
            shell.environment().put("ELUATE_HOME", Product.HOME.toString());
            assertThat(product.finish(shell).succeeded().out()).as(command).isNotBlank();
        }
    }
}
