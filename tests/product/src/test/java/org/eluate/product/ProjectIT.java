package org.eluate.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eluate.product.Product.Output;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProjectIT {
    private static final String SAVED = "eluate: saved ";

    @TempDir
    Path folder;

    private Product product;

    @BeforeEach
    void createProject() {
        product = Product.in(folder);
        product.run("project", "create", "lab").succeeded();
    }

    private Path standards(String name, int rows) throws IOException {
        StringBuilder text = new StringBuilder("concentration,response\n");
        for (int i = 1; i <= rows; i++) {
            text.append(i).append(',').append(10 * i + i % 3).append('\n');
        }
        return Files.writeString(folder.resolve(name), text);
    }

    private List<String> savedNames() {
        return product.run("project", "list", "lab", "--json")
                .succeeded()
                .json()
                .at("/tables/results")
                .findValuesAsText("name");
    }

    @Test
    void aLockedResultGetsANewVersionAndTheMovedProjectVerifiesUntilItIsTamperedWith() throws IOException {
        Path table = standards("standards.csv", 6);
        product.run("project", "add", "lab", table).succeeded();
        Object[] save = {"calibrate", "lab/raw/standards.csv", "--project", "lab"};
        product.run(save).succeeded();
        product.run("project", "lock", "lab", "calibrate standards", "--reason", "reviewed")
                .succeeded();
        assertThat(product.run(save[0], save[1], save[2], save[3], "--origin").err())
                .contains("is locked");
        product.run(save[0], save[1], save[2], save[3], "--origin", "--reason", "no intercept")
                .succeeded();
        assertThat(product.run("project", "audit", "lab").out())
                .contains("change setting", "(default)", "no intercept");

        Path moved = Files.move(folder.resolve("lab"), folder.resolve("copy with é and ?"));
        product.run("verify", moved).succeeded();
        Files.writeString(moved.resolve("raw/standards.csv"), "7,75\n", StandardOpenOption.APPEND);
        Output tampered = product.run("verify", moved);
        assertThat(tampered.status()).isEqualTo(1);
        assertThat(tampered.out()).contains("raw/standards.csv was altered", "values.slope was");
    }

    @Test
    void aKillAtAnyMomentLosesNothingThatWasSaved() throws IOException, InterruptedException {
        Random random = new Random(1);
        List<String> reported = new ArrayList<>();
        for (int round = 0; round < 4; round++) {
            List<Object> arguments = new ArrayList<>(List.of("info", "--project", "lab"));
            for (int i = 0; i < 150; i++) {
                String trace = "time_min,signal\n0,1\n0.5," + random.nextInt(1000) + "\n1,2\n";
                arguments.add(Files.writeString(folder.resolve("run" + round + "-" + i + ".csv"), trace));
            }
            Process process = product.command(arguments.toArray())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try (BufferedReader messages = process.errorReader()) {
                for (int seen = 0; seen < 3; seen++) {
                    String line = messages.readLine();
                    assertThat(line).startsWith(SAVED);
                    reported.add(line.substring(SAVED.length(), line.indexOf(", version")));
                }
                Thread.sleep(random.nextInt(25));
            } finally {
                process.toHandle().destroyForcibly();
            }
            assertThat(process.waitFor())
                    .as("the exit status of a killed process")
                    .isNotZero();
        }
        assertThat(savedNames()).containsAll(reported);
        product.run("verify", "lab").succeeded();
    }

    @Test
    void aDiskThatFillsUpRefusesTheSaveAndHarmsNothing() throws IOException {
        product.run("calibrate", standards("first.csv", 6), "--project", "lab").succeeded();
        Path large = Files.writeString(folder.resolve("large.cdf"), "x".repeat(3 << 20));
        Path longMethod =
                Files.writeString(folder.resolve("long.method"), "format = 1\nlayout = " + "x".repeat(3 << 20));
        for (String command :
                List.of("project add lab " + large, "calibrate first.csv --project lab --method " + longMethod)) {
            Output full = product.finish(product.process(
                    "bash", "-c", "ulimit -f 2048; exec \"$0\" " + command, Product.HOME.resolve("eluate")));
            assertThat(full.status()).as(full.err()).isEqualTo(1);
            assertThat(full.err())
                    .containsAnyOf("File too large", "nothing was saved")
                    .hasLineCount(1);
        }
        assertThat(folder.resolve("lab/raw")).isEmptyDirectory();
        assertThat(savedNames()).containsExactly("calibrate first");
        product.run("verify", "lab").succeeded();
    }

    @Test
    void aSecondWriterIsRefusedButMayRead() throws IOException {
        try (FileChannel other = FileChannel.open(folder.resolve("lab/.lock"), StandardOpenOption.WRITE)) {
            other.lock();
            Output refused = product.run("calibrate", standards("standards.csv", 6), "--project", "lab");
            assertThat(refused.status()).isEqualTo(1);
            assertThat(refused.err()).contains("open in another window or command");
            assertThat(savedNames()).isEmpty();
        }
    }
}
