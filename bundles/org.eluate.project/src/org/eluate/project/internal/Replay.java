package org.eluate.project.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eluate.core.InputException;
import org.eluate.core.Progress;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.report.Outcome;
import org.eluate.core.report.Provenance;
import org.eluate.core.result.Result;
import org.eluate.project.SavedResult;
import org.eluate.runtime.Engine;
import org.eluate.runtime.ResultJson;
import org.eluate.runtime.support.Hashes;

/** Brings back one saved version from the project's copies of its files. */
public record Replay(Path folder, Archive archive, SavedResult saved, Content content) {
    private static final int MOST_NAMED = 10;

    public List<String> differences(Engine engine, Progress progress) {
        try {
            return differences(run(engine, progress));
        } catch (InputException e) {
            return List.of("it cannot be recomputed: " + e.getMessage());
        }
    }

    public Outcome annotated(Engine engine, Progress progress) {
        Outcome outcome = run(engine, progress);
        Result.Builder result = outcome.result().toBuilder();
        differences(outcome).forEach(each -> result.warn("This differs from what was saved: " + each + "."));
        result.paragraph("Saved as " + saved + " by " + saved.who() + " at " + saved.time()
                + (saved.isLocked() ? "; reviewed and locked by " + saved.lockedBy() + "." : "; not reviewed."));
        return new Outcome(result.build(), outcome.provenance(), outcome.failures());
    }

    // The job runs as if the project still stood where it did, so that even absolute names find their copies.
    private Outcome run(Engine engine, Progress progress) {
        Map<Path, Path> copies = new HashMap<>();
        content.hashByPath().forEach((name, hash) -> copies.put(asThen(name), archive.kept(name, hash)));
        Path nowhere = folder.resolve(Archive.HISTORY).resolve("absent");
        return engine.run(
                JobFile.parse(content.job(), asThen("")),
                progress,
                named -> copies.getOrDefault(named.toAbsolutePath().normalize(), nowhere));
    }

    private Path asThen(String name) {
        return Path.of(content.origin()).toAbsolutePath().resolve(name).normalize();
    }

    private List<String> differences(Outcome outcome) {
        List<String> found = new ArrayList<>();
        List<Provenance.Source> read = outcome.provenance().files();
        content.hashByPath().forEach((name, hash) -> {
            if (!read.contains(new Provenance.Source(asThen(name), hash))) {
                found.add("its input " + name + " is missing or was altered");
            }
        });
        found.addAll(Json.differences(content.json(), ResultJson.of(outcome)));
        if (found.size() > MOST_NAMED) {
            int more = found.size() - MOST_NAMED;
            found.subList(MOST_NAMED, found.size()).clear();
            found.add(more + " more figures differ");
        }
        return found;
    }

    public Job checkOut() {
        Map<String, String> files = content.hashByPath();
        if (files.entrySet().stream().allMatch(file -> holds(folder.resolve(file.getKey()), file.getValue()))) {
            return JobFile.parse(content.job(), folder);
        }
        try {
            Path top = Files.createTempDirectory("eluate-version");
            int climb = files.keySet().stream()
                    .mapToInt(name -> name.split("\\.\\./", -1).length - 1)
                    .max()
                    .orElse(0);
            Path base = top.resolve("project/".repeat(climb));
            files.forEach((name, hash) -> {
                Path target = base.resolve(name).normalize();
                if (target.startsWith(top) && !Files.exists(target)) {
                    Archive.copy(archive.kept(name, hash), target, hash);
                }
            });
            return JobFile.parse(content.job(), base);
        } catch (IOException e) {
            throw InputException.of(folder, e);
        }
    }

    static boolean holds(Path file, String hash) {
        return Files.exists(file) && Hashes.of(file).equals(hash);
    }
}
