package org.eluate.project.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eluate.core.job.Edit;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;

/** Says what changed from one version of a result, or of a text file, to the next. */
record Differences(Archive archive, String subject, String reason) {
    private static final int LARGEST_COMPARED_FILE = 1 << 20;
    private static final int MOST_LINES = 200;

    List<Change> between(Optional<Content> before, Content after) {
        Job old =
                before.map(content -> JobFile.parse(content.job(), Path.of(""))).orElse(Job.of(""));
        Job now = JobFile.parse(after.job(), Path.of(""));
        List<Change> changes = new ArrayList<>();
        for (String key : union(old.settings().keys(), now.settings().keys())) {
            if (!old.settings().texts(key).equals(now.settings().texts(key))) {
                changes.add(new Change(
                        "change setting", subject + ": " + key, setting(old, key), setting(now, key), reason));
            }
        }
        for (Edit edit : without(old.edits(), now.edits())) {
            changes.add(new Change("withdraw edit", subject, edit.because("").toString(), "", reason));
        }
        for (Edit edit : without(now.edits(), old.edits())) {
            changes.add(new Change("manual edit", subject, "", edit.because("").toString(), edit.reason()));
        }
        before.ifPresent(content -> addFiles(content.hashByPath(), after.hashByPath(), changes));
        return changes;
    }

    Change ofLines(String action, String before, String after) {
        List<String> old = before.lines().toList();
        List<String> now = after.lines().toList();
        return new Change(action, subject, shortened(without(old, now)), shortened(without(now, old)), reason);
    }

    private void addFiles(Map<String, String> old, Map<String, String> now, List<Change> changes) {
        for (String name : union(old.keySet(), now.keySet())) {
            String oldHash = old.getOrDefault(name, "");
            String newHash = now.getOrDefault(name, "");
            if (!oldHash.equals(newHash)) {
                Differences file = new Differences(archive, subject + ": " + name, reason);
                Optional<String> oldText = text(name, oldHash);
                Optional<String> newText = text(name, newHash);
                changes.add(
                        oldText.isPresent() && newText.isPresent()
                                ? file.ofLines("change input", oldText.get(), newText.get())
                                : new Change("change input", file.subject(), oldHash, newHash, reason));
            }
        }
    }

    private Optional<String> text(String name, String hash) {
        try {
            Path file = archive.kept(name, hash);
            boolean readable = !hash.isEmpty() && Files.size(file) <= LARGEST_COMPARED_FILE;
            return readable ? Optional.of(Files.readString(file)) : Optional.empty();
        } catch (IOException notText) {
            return Optional.empty();
        }
    }

    private static String setting(Job job, String key) {
        List<String> texts = job.settings().texts(key);
        return texts.isEmpty() ? "(default)" : String.join("\n", texts);
    }

    private static String shortened(List<String> lines) {
        int more = lines.size() - MOST_LINES;
        return more > 0
                ? String.join("\n", lines.subList(0, MOST_LINES)) + "\n… and " + more + " more lines"
                : String.join("\n", lines);
    }

    private static Set<String> union(Set<String> first, Set<String> second) {
        Set<String> all = new LinkedHashSet<>(first);
        all.addAll(second);
        return all;
    }

    private static <T> List<T> without(List<T> items, List<T> others) {
        Map<T, Integer> counts = new HashMap<>();
        others.forEach(other -> counts.merge(other, 1, Integer::sum));
        List<T> left = new ArrayList<>();
        for (T item : items) {
            int count = counts.getOrDefault(item, 0);
            counts.put(item, count - 1);
            if (count <= 0) {
                left.add(item);
            }
        }
        return left;
    }
}
