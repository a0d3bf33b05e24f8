package org.eluate.product;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What programs may rely on is listed in {@code releng/promises}. A line that is no longer true fails the build. So does
 * something new that is not listed, until a run with {@code ELUATE_PROMISE=1} adds it.
 */
class PromisesIT {
    @TempDir
    Path folder;

    private static void assertKept(String name, SortedSet<String> present) throws IOException {
        Path list = Product.ROOT.resolve("releng/promises").resolve(name);
        SortedSet<String> promised = new TreeSet<>(Files.exists(list) ? Files.readAllLines(list) : List.of());
        assertThat(promised.stream().filter(line -> !present.contains(line)))
                .as("broken promises of " + name)
                .isEmpty();
        if (System.getenv("ELUATE_PROMISE") == null) {
            assertThat(present.stream().filter(line -> !promised.contains(line)))
                    .as("not yet in " + name + "; to promise it for good, run with ELUATE_PROMISE=1")
                    .isEmpty();
        } else {
            Files.write(list, present);
        }
    }

    @Test
    void exportedPackagesOnlyGrow() throws IOException, ClassNotFoundException {
        SortedSet<String> api = ExportedApi.of(Product.HOME.resolve("plugins"));
        assertThat(api)
                .as("exported signatures that name an internal type")
                .noneMatch(line -> line.contains(".internal."));
        assertKept("java.txt", api);
    }

    @Test
    void commandsKeepTheirOptionsAndExtensionsTheirIds() throws IOException {
        Product product = Product.in(folder);
        SortedSet<String> present = new TreeSet<>();
        for (String help : product.run("help", "--all").succeeded().out().split("(?m)^Usage: eluate ")) {
            Matcher option = Pattern.compile("(?m)^ {6}(--[a-z0-9-]+)").matcher(help);
            while (option.find()) {
                present.add(help.split(" \\[", 2)[0] + " " + option.group(1));
            }
        }
        for (JsonNode extension : product.run("plugins", "--json").json().at("/tables/extensions")) {
            present.add("extension " + extension.get("point").asText() + " "
                    + extension.get("id").asText());
        }
        assertKept("commands.txt", present);
    }

    @Test
    void theExamplesKeepTheirJsonFields() throws IOException {
        List<Object> command = new ArrayList<>(List.of("run", "--json"));
        command.addAll(Product.exampleJobs());
        SortedSet<String> present = new TreeSet<>();
        for (String line : Product.in(folder)
                .run(command.toArray())
                .succeeded()
                .out()
                .lines()
                .toList()) {
            JsonNode result = new ObjectMapper().readTree(line);
            String analysis = result.at("/provenance/analysis").asText() + " ";
            result.fieldNames().forEachRemaining(field -> present.add("* " + field));
            result.get("provenance").fieldNames().forEachRemaining(field -> present.add("* provenance." + field));
            result.at("/checks/0").fieldNames().forEachRemaining(field -> present.add("* checks." + field));
            // A dossier repeats the fields of its parts, under prefixes that the study chooses.
            if (!analysis.equals("validate ")) {
                result.get("values").fieldNames().forEachRemaining(key -> present.add(analysis + "values." + key));
                result.get("tables")
                        .properties()
                        .forEach(table -> table.getValue()
                                .path(0)
                                .fieldNames()
                                .forEachRemaining(
                                        column -> present.add(analysis + "tables." + table.getKey() + "." + column)));
            }
        }
        assertKept("json.txt", present);
    }
}
