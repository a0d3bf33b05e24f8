package org.eluate.project.internal;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eluate.project.SavedResult;

/**
 * What is stored of one version.
 *
 * @param origin where the project's folder stood at the time; the other paths are relative to it
 * @param job in its text form
 * @param files a line for each file that was read: its SHA-256, a space and its path
 */
public record Content(String origin, String job, String files, String json) {
    static String listing(Map<String, String> hashByPath) {
        return new TreeMap<>(hashByPath)
                .entrySet().stream()
                        .map(file -> file.getValue() + " " + file.getKey() + "\n")
                        .collect(Collectors.joining());
    }

    Map<String, String> hashByPath() {
        Map<String, String> hashes = new TreeMap<>();
        files.lines().map(line -> line.split(" ", 2)).forEach(pair -> hashes.put(pair[pair.length - 1], pair[0]));
        return hashes;
    }

    /** The hash that ties this version to its entry in the audit trail. */
    String seal(SavedResult of) {
        return AuditTrail.hashOf(of.name(), of.version(), of.analysis(), of.time(), of.who(), origin, job, files, json);
    }
}
