package org.eluate.remote.internal;

import com.sun.net.httpserver.HttpExchange;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eluate.remote.Access;

/** Lets in only requests that carry the token and come from the page itself, or from no page at all. */
public final class Gate {
    private static final Pattern LOOPBACK = Pattern.compile("(localhost|127(\\.\\d+){3}|\\[(::|(0:){7})1])(:\\d+)?");
    private static final Pattern TOKEN = Pattern.compile("(?:^|&)token=([^&]*)");
    private static final String BEARER = "Bearer ";

    private final Access access;
    private final String publicOrigin;

    public Gate(Access access) {
        this.access = access;
        publicOrigin = lower(access.publicUrl())
                .replaceFirst("^(https?://[^/]*).*", "$1")
                .replaceFirst("^(https://.*):443$|^(http://.*):80$", "$1$2");
    }

    void admit(HttpExchange exchange) {
        String host = lower(header(exchange, "Host"));
        // A foreign name that resolves to this computer would make a foreign page count as the same site.
        boolean known = LOOPBACK.matcher(host).matches() || publicOrigin.endsWith("://" + host);
        if (!known && access.address().getAddress().isLoopbackAddress()) {
            throw new Refusal(Refusal.FORBIDDEN, "This server has another name. Behind a proxy, give --public-url.");
        }
        String origin = lower(header(exchange, "Origin"));
        boolean ownOrigin = origin.isEmpty() || origin.equals("http://" + host) || origin.equals(publicOrigin);
        if (!ownOrigin || !List.of("", "none", "same-origin").contains(header(exchange, "Sec-Fetch-Site"))) {
            throw new Refusal(Refusal.FORBIDDEN, "Requests from other sites are refused. Paste the address instead.");
        }
        if (!isSame(token(exchange), access.token())) {
            throw new Refusal(Refusal.NO_TOKEN, "Open the address that 'eluate serve' printed, with its token.");
        }
    }

    // A link can carry the token in its address, but only to look. To act takes a header, which no form can send.
    private static String token(HttpExchange exchange) {
        String authorization = header(exchange, "Authorization");
        if (authorization.startsWith(BEARER)) {
            return authorization.substring(BEARER.length());
        }
        Matcher query = TOKEN.matcher(Objects.toString(exchange.getRequestURI().getRawQuery(), ""));
        return exchange.getRequestMethod().equals("GET") && query.find() ? String.valueOf(query.group(1)) : "";
    }

    /** Compares secrets in a time that does not tell how much of them agrees. */
    static boolean isSame(String given, String secret) {
        return MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), secret.getBytes(StandardCharsets.UTF_8));
    }

    static String header(HttpExchange exchange, String name) {
        return Objects.toString(exchange.getRequestHeaders().getFirst(name), "");
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
