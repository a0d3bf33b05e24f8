package org.eluate.project.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eluate.core.InputException;

/** Reads saved results, and compares them with recomputed ones. */
final class Json {
    // Processors and Java versions differ in the last bits of exp and log, and iterated fits widen that.
    private static final double RELATIVE_TOLERANCE = 1e-9;
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private Json() {}

    static JsonNode parse(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            throw new InputException("a saved result is damaged: " + e.getOriginalMessage()).causedBy(e);
        }
    }

    /** Every saved figure, word and verdict that is no longer the same. What a later version adds is no difference. */
    static List<String> differences(String savedText, String recomputedText) {
        JsonNode saved = parse(savedText);
        JsonNode now = parse(recomputedText);
        List<String> found = new ArrayList<>();
        compare("values", saved.path("values"), now.path("values"), found);
        compare("tables", saved.path("tables"), now.path("tables"), found);
        Map<String, List<JsonNode>> checks = new HashMap<>();
        now.path("checks")
                .forEach(check -> checks.computeIfAbsent(check.path("key").asText(), key -> new ArrayList<>())
                        .add(check));
        for (JsonNode check : saved.path("checks")) {
            String key = check.path("key").asText();
            List<JsonNode> alike = checks.getOrDefault(key, List.of());
            JsonNode other = alike.isEmpty() ? MAPPER.missingNode() : alike.remove(0);
            for (String field : List.of("statistic", "verdict")) {
                compare("checks." + key + "." + field, check.path(field), other.path(field), found);
            }
        }
        return found;
    }

    private static void compare(String place, JsonNode saved, JsonNode now, List<String> found) {
        if (saved.isObject()) {
            saved.properties()
                    .forEach(field ->
                            compare(place + "." + field.getKey(), field.getValue(), now.path(field.getKey()), found));
        } else if (saved.isArray() && saved.size() != now.size()) {
            found.add(place + " had " + saved.size() + " rows and now has " + now.size());
        } else if (saved.isArray()) {
            for (int row = 0; row < saved.size(); row++) {
                compare(place + "[" + (row + 1) + "]", saved.path(row), now.path(row), found);
            }
        } else if (!same(saved, now)) {
            found.add(place + " was " + saved + " and is now " + (now.isMissingNode() ? "absent" : now));
        }
    }

    private static boolean same(JsonNode saved, JsonNode now) {
        if (saved.isNumber() && now.isNumber()) {
            return Math.abs(saved.asDouble() - now.asDouble()) <= RELATIVE_TOLERANCE * Math.abs(saved.asDouble());
        }
        return saved.equals(now)
                || saved.isTextual() && withoutFolder(saved.asText()).equals(withoutFolder(now.asText()));
    }

    /** A message about a file starts with its path, which depends on where the command was given. */
    private static String withoutFolder(String text) {
        return text.replaceFirst("^.*?[/\\\\](?=[^/\\\\]*\\.\\w+: )", "");
    }
}
