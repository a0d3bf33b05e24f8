package org.eluate.project.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eluate.core.Progress;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Table;
import org.eluate.project.AuditEntry;
import org.eluate.project.SavedResult;
import org.eluate.runtime.Engine;

/** Checks a whole project, and names whatever differs. */
public record Verifier(Path folder, Database database, Archive archive, Engine engine, Progress progress) {
    private static final int SHORTEST_HEAD = 12;

    private record Snapshot(
            List<AuditEntry> entries,
            Map<String, String> rawFiles,
            Map<String, String> seals,
            List<SavedResult> results) {}

    public Result verify(String name, String notedHead) {
        Snapshot all = database.read(tables -> new Snapshot(
                tables.trail().entries(),
                tables.trail().rawFiles(),
                tables.trail().valuesOf(Change.SAVE),
                tables.results().all()));
        List<String> chain = chainFaults(all.entries(), notedHead.strip().toLowerCase(Locale.ROOT));
        List<String> raw = rawFaults(all.rawFiles());
        List<String> results = resultFaults(all);
        Table.Builder findings = Table.builder("findings", "Findings", Column.of("finding", "What differs"));
        List.of(chain, raw, results).forEach(faults -> faults.forEach(findings::row));
        Result.Builder result = Result.builder("Verification of " + name)
                .add(check(
                        "audit_trail",
                        "Audit trail",
                        chain,
                        all.entries().size(),
                        "entries, each hashed with the one before"))
                .add(check("raw_files", "Raw files", raw, all.rawFiles().size(), "files compared with their SHA-256"))
                .add(check(
                        "results",
                        "Results",
                        results,
                        all.results().size(),
                        "versions recomputed from their files, settings and edits"))
                .add(findings.build());
        if (all.entries().isEmpty()) {
            return result.warn("The project has no audit trail: nothing was saved in it, or its database is gone.")
                    .build();
        }
        return result.value("entries", "Entries", all.entries().size())
                .value(
                        "head",
                        "Head of the chain",
                        all.entries().get(all.entries().size() - 1).hash())
                .paragraph(
                        "This finds accidents and piecemeal changes. Someone who can write to the folder can rebuild the"
                                + " whole chain or cut off its end; to find that too, note the head elsewhere and verify against it.")
                .build();
    }

    private static Check check(String key, String label, List<String> faults, int count, String what) {
        return count == 0 && faults.isEmpty()
                ? Check.notApplicable(key, label, "there is nothing to check")
                : Check.atMost(key, label, faults.size(), 0, "findings", count + " " + what);
    }

    private List<String> chainFaults(List<AuditEntry> entries, String notedHead) {
        List<String> faults = AuditTrail.breaks(entries);
        if (!notedHead.isEmpty() && notedHead.length() < SHORTEST_HEAD) {
            faults.add("the noted head is too short to prove anything; give at least " + SHORTEST_HEAD + " digits");
        } else if (!notedHead.isEmpty()
                && entries.stream().noneMatch(entry -> entry.hash().startsWith(notedHead))) {
            faults.add("no entry has the noted head " + notedHead + ": the trail was cut short or rebuilt");
        }
        return faults;
    }

    private List<String> rawFaults(Map<String, String> hashes) {
        List<String> faults = new ArrayList<>();
        hashes.forEach((name, hash) -> {
            progress.checkCancelled();
            if (!Replay.holds(folder.resolve(name), hash)) {
                faults.add(name + (Files.exists(folder.resolve(name)) ? " was altered" : " is missing"));
            }
        });
        return faults;
    }

    private List<String> resultFaults(Snapshot all) {
        List<String> faults = new ArrayList<>();
        int done = 0;
        for (SavedResult saved : all.results()) {
            progress.checkCancelled();
            progress.report(saved.toString(), (double) done++ / all.results().size());
            Content content = database.read(tables -> tables.results().content(saved));
            if (!content.seal(saved).equals(all.seals().remove(saved.toString()))) {
                faults.add(saved + ": it is not what the audit trail says was saved");
            }
            new Replay(folder, archive, saved, content)
                    .differences(engine, Progress.NONE)
                    .forEach(each -> faults.add(saved + ": " + each));
        }
        all.seals().keySet().forEach(gone -> faults.add(gone + ": it was saved, and is gone"));
        return faults;
    }
}
