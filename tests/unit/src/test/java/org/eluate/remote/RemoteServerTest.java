package org.eluate.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eluate.core.InputException;
import org.eluate.testing.Fixtures;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RemoteServerTest {
    @TempDir
    Path folder;

    private Served served;
    private String bearer;

    private record Reply(int status, String text) {}

    @BeforeEach
    void serve() {
        served = new Served(folder, "https://gc.example.org/");
        bearer = "Authorization: Bearer " + served.token;
    }

    @AfterEach
    void stop() {
        served.close();
    }

    /** Over a plain socket, since HTTP clients tidy paths and refuse to set some headers. */
    private Reply send(String request, String body, String... headers) throws IOException {
        InetSocketAddress address = served.server.address();
        List<String> lines = new ArrayList<>(List.of(request + " HTTP/1.1", "Connection: close"));
        lines.addAll(List.of(headers));
        if (lines.stream().noneMatch(line -> line.startsWith("Host:"))) {
            lines.add("Host: localhost:" + address.getPort());
        }
        lines.add("Content-Length: " + body.length());
        try (Socket socket = new Socket(address.getAddress(), address.getPort())) {
            socket.getOutputStream()
                    .write((String.join("\r\n", lines) + "\r\n\r\n" + body).getBytes(StandardCharsets.UTF_8));
            String text = new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Reply(Integer.parseInt(text.substring(9, 12)), text);
        }
    }

    private int status(String request, String... headers) throws IOException {
        return send(request, "", headers).status();
    }

    private String takeControl() throws IOException {
        return "Eluate-Control: "
                + send("POST /api/control", "", bearer).text().replaceAll("(?s).*\"key\":\"(\\w+).*", "$1");
    }

    @Test
    void everythingNeedsTheTokenAndActingNeedsItInAHeader() throws IOException {
        for (String path : List.of("/", "/api/state", "/api/runs", "/files/raw/a.csv", "/absent")) {
            assertThat(status("GET " + path)).isEqualTo(401);
            assertThat(status("GET " + path + "?token=" + Access.newToken())).isEqualTo(401);
        }
        assertThat(send("GET /?token=" + served.token, "").text())
                .contains("200 OK", "default-src 'none'")
                .doesNotContain("http://", "https://");
        assertThat(status("POST /api/control?token=" + served.token)).isEqualTo(401);
        assertThatThrownBy(() -> new Access(served.server.address(), "", "")).isInstanceOf(InputException.class);
    }

    @Test
    void otherSitesAreRefusedEvenWithTheToken() throws IOException {
        assertThat(status("POST /api/control", bearer, "Origin: https://other.example"))
                .isEqualTo(403);
        assertThat(status("POST /api/control", bearer, "Origin: http://localhost:1"))
                .isEqualTo(403);
        assertThat(status("POST /api/control", bearer, "Origin: null")).isEqualTo(403);
        assertThat(status("GET /api/state", bearer, "Sec-Fetch-Site: cross-site"))
                .isEqualTo(403);
        assertThat(status("GET /api/state", bearer, "Host: other.example")).isEqualTo(403);
        assertThat(status("POST /api/control", bearer, "Host: gc.example.org", "Origin: https://gc.example.org"))
                .isEqualTo(200);
    }

    @Test
    void nothingOutsideTheProjectsRunsAndReportsIsServed() throws IOException {
        Path outside = Fixtures.write(folder, "outside.txt", "private");
        Path raw = Files.createDirectories(served.project.resolve("raw"));
        Fixtures.write(raw, "a b.csv", "1,2");
        Files.createSymbolicLink(raw.resolve("link.csv"), outside);
        Files.createSymbolicLink(served.project.resolve("reports"), folder);
        assertThat(send("GET /files/raw/a%20b.csv", "", bearer).text())
                .contains("attachment")
                .endsWith("1,2");
        for (String name : List.of(
                "../outside.txt",
                "raw/../../outside.txt",
                "raw/%2e%2e%2f%2e%2e%2foutside.txt",
                "raw/link.csv",
                "reports/outside.txt",
                outside.toString(),
                "project.eluate")) {
            assertThat(status("GET /files/" + name, bearer)).as(name).isEqualTo(404);
        }
    }

    @Test
    void oneControlsWhileOthersWatch() throws IOException {
        assertThat(status("POST /api/start", bearer)).isEqualTo(409);
        String key = takeControl();
        assertThat(status("POST /api/control", bearer)).isEqualTo(409);
        assertThat(status("POST /api/abort", bearer)).isEqualTo(409);
        assertThat(send("GET /api/state", "", bearer).text()).contains("\"control\":\"other\"");
        assertThat(status("POST /api/release", bearer, key)).isEqualTo(200);
        assertThat(takeControl()).isNotEqualTo(key);
        assertThat(status("POST /api/reset", bearer, key)).isEqualTo(409);
    }

    @Test
    void badConditionsAreRefusedWithTheirReasonAndChangeNothing() throws IOException {
        String key = takeControl();
        for (Map.Entry<String, String> bad : Map.of(
                        "{\"settings\":{\"rate\":\"fast\"}}",
                        "'fast' is not a number",
                        "{\"settings\":{\"port\":\"" + folder.resolve("file") + "\"}}",
                        "neither found nor named",
                        "{\"method\":\"../../my.method\"}",
                        "no such method",
                        "{",
                        "not JSON",
                        " ".repeat(65_537),
                        "larger than")
                .entrySet()) {
            assertThat(send("POST /api/conditions", bad.getKey(), bearer, key).text())
                    .startsWith("HTTP/1.1 4")
                    .contains(bad.getValue());
        }
        assertThat(send("GET /api/state", "", bearer).text()).contains("\"revision\":0");
    }
}
