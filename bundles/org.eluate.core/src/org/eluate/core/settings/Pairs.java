package org.eluate.core.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eluate.core.InputException;

/** The one-line form {@code key=value key="two words"}. Within quotes, a quote is doubled. */
final class Pairs {
    private static final Pattern PAIR =
            Pattern.compile("\\G\\s*([\\w-]+)=(?:\"((?:[^\"]++|\"\")*+)\"|([^\\s\"]*+))(?=\\s|$)");
    private static final Pattern BARE = Pattern.compile("[^\\s\"]+");

    private Pairs() {}

    static Map<String, List<String>> parse(String line) {
        Map<String, List<String>> pairs = new LinkedHashMap<>();
        Matcher pair = PAIR.matcher(line);
        int end = 0;
        while (pair.find()) {
            String quoted = pair.group(2);
            String value = quoted == null ? String.valueOf(pair.group(3)) : quoted.replace("\"\"", "\"");
            List<String> values = new ArrayList<>(pairs.getOrDefault(pair.group(1), List.of()));
            values.add(value);
            pairs.put(String.valueOf(pair.group(1)), values);
            end = pair.end();
        }
        String rest = line.substring(end).strip();
        if (!rest.isEmpty()) {
            throw new InputException("expected name=value or name=\"some words\" at '" + rest + "'");
        }
        return pairs;
    }

    static String format(Map<String, List<String>> pairs) {
        StringJoiner line = new StringJoiner(" ");
        pairs.forEach((key, values) -> values.forEach(value -> line.add(
                key + "=" + (BARE.matcher(value).matches() ? value : '"' + value.replace("\"", "\"\"") + '"'))));
        return line.toString();
    }
}
