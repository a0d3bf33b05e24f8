package org.eluate.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.eluate.testing.Await;

/** Headless Chromium, driven through its DevTools pipe. It can resolve no name and no address but the loopback's. */
final class Chromium implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** The addresses that the page has asked for, and the errors that it has logged. */
    final List<String> requests = new ArrayList<>();

    final List<String> errors = new ArrayList<>();

    private final Process process;
    private final InputStream in;
    private String session = "";
    private int calls;

    Chromium(Path folder) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                "sh",
                "-c",
                "exec chromium \"$@\" 3<&0 4>&1 1>&2 </dev/null",
                "sh",
                "--headless",
                // Its sandbox does not start as root, which is how containers run tests.
                "--no-sandbox",
                "--remote-debugging-pipe",
                "--user-data-dir=" + folder.resolve("profile"),
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--no-proxy-server",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-features=MediaRouter,DialMediaRouteProvider",
                "--disable-sync",
                "--disable-extensions",
                "--disable-breakpad",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--window-size=1366,900",
                "about:blank");
        builder.environment().putAll(Map.of("HOME", folder.toString(), "TMPDIR", folder.toString()));
        process = builder.redirectError(folder.resolve("chromium.log").toFile()).start();
        in = process.getInputStream();
    }

    void open(String url, Path downloads) {
        call("Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
        String target = call("Target.createTarget", Map.of("url", "about:blank"))
                .get("targetId")
                .asText();
        session = call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .get("sessionId")
                .asText();
        List.of("Network", "Log", "Runtime").forEach(domain -> call(domain + ".enable", Map.of()));
        call("Page.navigate", Map.of("url", url));
    }

    JsonNode evaluate(String script) {
        return call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true, "userGesture", true))
                .at("/result/value");
    }

    /** Waits until the first element of a selector has some text. */
    void awaitText(String selector, String text) {
        Await.until(
                selector + " shows " + text,
                () -> evaluate(find(selector) + "?.textContent").asText().contains(text));
    }

    void click(String selector) {
        awaitEnabled(selector);
        evaluate(find(selector) + ".click()");
    }

    void enter(String name, String value) {
        String selector = "[name=" + name + "]";
        awaitEnabled(selector);
        evaluate("Object.assign(" + find(selector) + ", {value: '" + value + "'}).dispatchEvent(new Event('change'))");
    }

    private void awaitEnabled(String selector) {
        Await.until(
                selector + " is enabled",
                () -> evaluate("!!" + find(selector + ":not(:disabled)")).asBoolean());
    }

    private static String find(String selector) {
        return "document.querySelector('" + selector + "')";
    }

    void screenshot(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        Files.write(
                file,
                Base64.getDecoder()
                        .decode(call("Page.captureScreenshot", Map.of())
                                .get("data")
                                .asText()));
    }

    private JsonNode call(String method, Map<String, ?> parameters) {
        ObjectNode message =
                JSON.createObjectNode().put("id", ++calls).put("method", method).putPOJO("params", parameters);
        if (!session.isEmpty()) {
            message.put("sessionId", session);
        }
        try {
            process.getOutputStream().write((JSON.writeValueAsString(message) + "\0").getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
            JsonNode reply = receive();
            while (reply.path("id").asInt() != calls) {
                note(reply);
                reply = receive();
            }
            return reply.path("result");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void note(JsonNode event) {
        String method = event.path("method").asText();
        if (method.equals("Network.requestWillBeSent")) {
            requests.add(event.at("/params/request/url").asText());
        } else if (method.equals("Runtime.exceptionThrown")
                || event.at("/params/entry/source").asText().equals("security")) {
            errors.add(event.toString());
        }
    }

    private JsonNode receive() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int next = in.read(); next != 0; next = in.read()) {
            if (next < 0) {
                throw new EOFException("Chromium has ended; is it installed?");
            }
            bytes.write(next);
        }
        return JSON.readTree(bytes.toByteArray());
    }

    @Override
    public void close() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
