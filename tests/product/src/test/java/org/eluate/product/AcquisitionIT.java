package org.eluate.product;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.eluate.product.Product.Output;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: being killed, running out of disk, and loading drivers inside OSGi. */
class AcquisitionIT {
    private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(2);

    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();
    private final List<String> heard = new CopyOnWriteArrayList<>();
    private Product product;

    @BeforeEach
    void install() {
        product = Product.in(folder);
    }

    @AfterEach
    void stop() {
        started.forEach(process -> process.destroyForcibly().onExit().join());
    }

    private Process start(ProcessBuilder builder) throws IOException {
        started.add(builder.start());
        return started.get(started.size() - 1);
    }

    private static void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime() - deadline).as("waiting until " + what).isNegative();
            LockSupport.parkNanos(5_000_000);
        }
    }

    /** A pseudo-terminal with a device behind it that answers each line. */
    private Path device(String name, UnaryOperator<String> answer) throws IOException {
        Path port = folder.resolve(name);
        Process socat = start(product.process("socat", "pty,raw,echo=0,link=" + port, "STDIO"));
        PrintWriter out = new PrintWriter(socat.outputWriter());
        CompletableFuture.runAsync(
                () -> socat.inputReader().lines().forEach(line -> {
                    heard.add(line);
                    out.append(answer.apply(line)).flush();
                }),
                work -> new Thread(work).start());
        await("socat is ready", () -> Files.exists(port));
        return port;
    }

    @Test
    void aKilledRunIsRecoveredShortOfAtMostASecondAndSoIsOneThatFillsTheDisk() throws IOException {
        Path journal = folder.resolve("killed.csv.journal");
        Process run = start(product.command("acquire", "--minutes", 10, "--rate", 1000, "killed.csv"));
        await("the run has begun", () -> Files.exists(journal));
        long begun = System.nanoTime();
        await("it has run for a while", () -> System.nanoTime() - begun > 2.5e9);
        double seconds = (System.nanoTime() - begun) / 1e9;
        run.destroyForcibly().onExit().join();

        // A limit on the size of files makes writing fail as a full disk does.
        Output next = product.finish(product.process(
                "sh",
                "-c",
                "ulimit -f 3000; exec \"$0\" \"$@\"",
                Product.HOME.resolve("eluate"),
                "acquire",
                "--rate",
                200_000,
                "--period",
                1,
                "--json",
                "full.csv"));
        assertThat(next.err()).contains("killed-recovered.csv: The run was recovered");
        assertThat(Files.readAllLines(folder.resolve("killed-recovered.csv")).stream()
                        .filter(line -> line.matches("[\\d.E-]+,[45]\\.\\d+"))
                        .count())
                .isGreaterThan(Math.round(1000 * (seconds - 1)));
        assertThat(journal).doesNotExist();
        assertThat(next.status()).isEqualTo(1);
        assertThat(next.err()).contains("full.csv: Disk: the run cannot be written", "its journal is kept");

        JsonNode values = product.run("acquire", "--recover", "--json", "full.csv")
                .succeeded()
                .json()
                .get("values");
        assertThat(values.get("output").asText()).isEqualTo("full-recovered.csv");
        assertThat(values.get("acquired_points").asInt()).isPositive();
        assertThat(values.get("missing_points").asInt()).isZero();
    }

    @Test
    void aDroppedInDriverRecordsAndATerminatedProcessLeavesTheValvesOff() throws IOException {
        Path examples = Product.ROOT.resolve("examples/plugins");
        Path jar = product.userFolder().resolve("dropins/uv.jar");
        product.finish(product.process(
                        "sh", examples.resolve("build"), examples.resolve("uv-driver"), Product.HOME, jar))
                .succeeded();
        Path detector = device("detector", line -> line.equals("WL 280") ? "OK\n" : "12345\n");
        Path valves = device("valves", line -> "");

        Process run = start(product.command(
                "acquire",
                "--driver",
                "example-uv",
                "--port",
                detector,
                "--example-uv-wavelength",
                280,
                "--rate",
                10,
                "--valve-driver",
                "lines",
                "--valve-port",
                valves,
                "--phase-ms",
                "100 60000",
                "uv.csv"));
        await("it records", () -> Collections.frequency(heard, "ABS?") >= 5 && heard.contains("VALVES 2"));
        // Process.destroy would close the pipes too.
        run.toHandle().destroy();
        await("the valves are off", () -> heard.lastIndexOf("VALVES 0") > heard.lastIndexOf("VALVES 2"));
        run.onExit().join();

        assertThat(folder.resolve("uv.csv")).content().contains("UV 280 nm", ",12.345", "aborted");
        assertThat(folder.resolve("uv.csv.journal")).doesNotExist();
    }

    @Test
    void serveListensOnLoopbackWithAToken() throws IOException, InterruptedException {
        Process server = start(product.command("serve", "lab", "--http-port", 0));
        String url = server.inputReader().readLine().replace("Open ", "");
        assertThat(url).matches("http://127\\.0\\.0\\.1:\\d+/\\?token=\\w{48}");
        HttpClient client =
                HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
        for (Map.Entry<String, String> page : Map.of(
                        url, "Take control", url.replace("/?", "/api/conditions?"), "simulator-noise")
                .entrySet()) {
            HttpRequest request =
                    HttpRequest.newBuilder(URI.create(page.getKey())).build();
            assertThat(client.send(request, HttpResponse.BodyHandlers.ofString())
                            .body())
                    .contains(page.getValue());
        }
    }
}
