package org.eluate.ui.internal.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eluate.core.format.Probe;
import org.eluate.core.job.JobFile;
import org.eluate.project.Project;
import org.eluate.project.SavedResult;

/**
 * A line of the project tree.
 *
 * @param key tells it from its siblings, also after the tree is read again
 */
record Node(
        String key, String label, String icon, Optional<Path> file, Optional<SavedResult> result, List<Node> children) {
    static List<Node> roots(Project project) {
        Map<String, List<Node>> groups = new LinkedHashMap<>();
        List.of("Jobs", "Results", "Methods", "Tables", "Raw files", "Other files")
                .forEach(name -> groups.put(name, new ArrayList<>()));
        for (Path file : project.files()) {
            Path within = project.folder().relativize(project.folder().resolve(file));
            String[] groupAndIcon = kind(within).split(":");
            String name = (within.getNameCount() > 1 ? within.subpath(1, within.getNameCount()) : within)
                    .toString()
                    .replaceFirst("\\.(job|method)$", "");
            groups.getOrDefault(groupAndIcon[0], new ArrayList<>())
                    .add(new Node(
                            within.toString(),
                            name,
                            groupAndIcon[1],
                            Optional.of(project.folder().resolve(within)),
                            Optional.empty(),
                            List.of()));
        }
        Map<String, List<SavedResult>> byName = project.results().stream()
                .collect(Collectors.groupingBy(SavedResult::name, TreeMap::new, Collectors.toList()));
        groups.put("Results", byName.values().stream().map(Node::ofVersions).toList());
        return groups.entrySet().stream()
                .filter(group -> !group.getValue().isEmpty())
                .map(group -> new Node(
                        group.getKey(), group.getKey(), "open", Optional.empty(), Optional.empty(), group.getValue()))
                .toList();
    }

    private static String kind(Path within) {
        if (within.startsWith(Project.RAW)) {
            return "Raw files:run";
        }
        return switch (Probe.endingOf(within)) {
            case JobFile.JOB_ENDING -> "Jobs:job";
            case JobFile.METHOD_ENDING -> "Methods:settings";
            case "csv", "tsv", "xlsx" -> "Tables:table";
            default -> "Other files:report";
        };
    }

    private static Node ofVersions(List<SavedResult> versions) {
        SavedResult newest = versions.get(versions.size() - 1);
        List<Node> children = versions.stream()
                .sorted(Comparator.comparingInt(SavedResult::version).reversed())
                .map(each -> of(
                        each,
                        each.toString(),
                        "v" + each.version() + (each.isLocked() ? ", locked" : "") + ", "
                                + each.time().substring(0, 16).replace('T', ' '),
                        List.of()))
                .toList();
        return of(
                newest,
                newest.name(),
                newest.name() + " (v" + newest.version() + (newest.isLocked() ? ", locked)" : ")"),
                children);
    }

    private static Node of(SavedResult result, String key, String label, List<Node> children) {
        return new Node(
                key, label, result.isLocked() ? "lock" : "result", Optional.empty(), Optional.of(result), children);
    }
}
