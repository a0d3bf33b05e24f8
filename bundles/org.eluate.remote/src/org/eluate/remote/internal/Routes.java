package org.eluate.remote.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eluate.core.InputException;

/** Answers each request that the gate lets in. */
public final class Routes {
    private static final int LONGEST_BODY = 1 << 16;
    private static final int OK = 200;
    private static final int SERVER_ERROR = 500;
    private static final String FILES = "/files/";
    private static final Pattern WIDTH = Pattern.compile("(?:^|&)width=(\\d{1,4})");
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Gate gate;
    private final Desk desk;
    private final Shelf shelf;
    private final Page page = new Page();
    private final Control control = new Control(System::nanoTime);

    public Routes(Gate gate, Desk desk, Shelf shelf) {
        this.gate = gate;
        this.desk = desk;
        this.shelf = shelf;
    }

    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Headers headers = exchange.getResponseHeaders();
            headers.set("Cache-Control", "no-store");
            headers.set("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'; sandbox");
            headers.set("Cross-Origin-Resource-Policy", "same-origin");
            headers.set("Referrer-Policy", "same-origin");
            headers.set("X-Content-Type-Options", "nosniff");
            try {
                gate.admit(exchange);
                route(exchange);
            } catch (Refusal e) {
                refuse(exchange, e.status(), e);
            } catch (InputException e) {
                refuse(exchange, Refusal.BAD_REQUEST, e);
            } catch (RuntimeException e) {
                refuse(exchange, SERVER_ERROR, e);
            }
        }
    }

    private void route(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        String method = exchange.getRequestMethod();
        String key = Gate.header(exchange, "Eluate-Control");
        if (method.equals("POST")) {
            send(exchange, act(path, key, body(exchange)));
        } else if (!method.equals("GET")) {
            throw new Refusal(Refusal.WRONG_METHOD, "Only GET and POST are understood.");
        } else if (path.equals("/")) {
            exchange.getResponseHeaders().set("Content-Security-Policy", page.policy());
            send(exchange, OK, "text/html", page.html());
        } else if (path.startsWith(FILES)) {
            download(exchange, shelf.file(path.substring(FILES.length())));
        } else {
            send(exchange, show(path, key, exchange));
        }
    }

    private ObjectNode show(String path, String key, HttpExchange exchange) {
        return switch (path) {
            case "/api/state" -> desk.state().put("control", control.holder(key));
            case "/api/conditions" -> desk.form();
            case "/api/plots" -> desk.plots(width(exchange));
            case "/api/runs" -> desk.runs(shelf.names());
            default -> throw notFound();
        };
    }

    private ObjectNode act(String path, String key, JsonNode body) {
        if (path.equals("/api/control")) {
            return Desk.object().put("key", control.take(key));
        }
        control.require(key);
        switch (path) {
            case "/api/release" -> control.release(key);
            case "/api/conditions" -> desk.change(body);
            case "/api/start" -> desk.start();
            case "/api/trigger" -> desk.station().trigger();
            case "/api/abort" -> desk.station().abort();
            case "/api/reset" -> desk.station().reset();
            default -> throw notFound();
        }
        return desk.state().put("control", control.holder(key));
    }

    private static Refusal notFound() {
        return new Refusal(Refusal.NOT_FOUND, "There is nothing at this address.");
    }

    private static int width(HttpExchange exchange) {
        Matcher width = WIDTH.matcher(Objects.toString(exchange.getRequestURI().getRawQuery(), ""));
        return Math.max(640, Math.min(2400, width.find() ? Integer.parseInt(width.group(1)) : 0));
    }

    private static JsonNode body(HttpExchange exchange) throws IOException {
        byte[] bytes = exchange.getRequestBody().readNBytes(LONGEST_BODY + 1);
        if (bytes.length > LONGEST_BODY) {
            throw new Refusal(Refusal.TOO_LARGE, "The request is larger than 64 kB.");
        }
        try {
            return JSON.readTree(bytes);
        } catch (JsonProcessingException e) {
            throw new Refusal(Refusal.BAD_REQUEST, "The request is not JSON.");
        }
    }

    // Always an attachment: shown in place, a report would be a page of this site.
    private static void download(HttpExchange exchange, Path file) throws IOException {
        String name = URLEncoder.encode(String.valueOf(file.getFileName()), StandardCharsets.UTF_8);
        try (InputStream in = Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS)) {
            Headers headers = exchange.getResponseHeaders();
            headers.set("Content-Type", "application/octet-stream");
            headers.set("Content-Disposition", "attachment; filename*=UTF-8''" + name.replace("+", "%20"));
            exchange.sendResponseHeaders(OK, Files.size(file));
            in.transferTo(exchange.getResponseBody());
        }
    }

    private static void refuse(HttpExchange exchange, int status, RuntimeException why) throws IOException {
        send(exchange, status, "text/plain", Objects.toString(why.getMessage(), why.toString()) + "\n");
    }

    private static void send(HttpExchange exchange, ObjectNode answer) throws IOException {
        send(exchange, OK, "application/json", JSON.writeValueAsString(answer));
    }

    private static void send(HttpExchange exchange, int status, String type, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        boolean bodiless = exchange.getRequestMethod().equals("HEAD");
        exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
        exchange.sendResponseHeaders(status, bodiless ? -1 : bytes.length);
        if (!bodiless) {
            exchange.getResponseBody().write(bytes);
        }
    }
}
