package org.eluate.project.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eluate.core.AtomicFiles;
import org.eluate.core.InputException;
import org.eluate.core.job.JobFile;
import org.eluate.core.report.Outcome;
import org.eluate.core.report.Provenance;
import org.eluate.project.Project;
import org.eluate.project.SavedResult;
import org.eluate.project.internal.Database.Tables;
import org.eluate.runtime.ResultJson;
import org.eluate.runtime.support.Hashes;

/**
 * Every change to a project. Files are made whole first and the database names them last, so a crash can leave a spare
 * file but never an entry without its file.
 */
public record Writer(Path folder, Database database, Archive archive, String analyst) {
    public static final String NOT_IN_NAMES = "[\\p{Cc}/\\\\]";

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxx", Locale.ROOT);

    public void created(String name) {
        database.write(tables -> record(tables, now(), List.of(new Change("create project", name, "", "", ""))));
    }

    public Path addRaw(Path source) {
        String hash = Hashes.of(source);
        return database.write(tables -> {
            Map<String, String> known = tables.trail().rawFiles();
            Path target = Archive.isRaw(archive.nameOf(source)) ? source : placeFor(source, hash, known);
            archive.keep(copied(source, target, hash), hash);
            record(tables, now(), newRawFiles(Map.of(archive.nameOf(target), hash), known));
            return target;
        });
    }

    private static Path copied(Path source, Path target, String hash) {
        if (!Files.exists(target)) {
            Archive.copy(source, target, hash);
        }
        return target;
    }

    /** Instruments give every run the same file name, so a name that is taken gets a numbered folder. */
    private Path placeFor(Path source, String hash, Map<String, String> known) {
        Path raw = folder.resolve(Project.RAW);
        String name = String.valueOf(source.toAbsolutePath().normalize().getFileName());
        Path target = raw.resolve(name);
        for (int copy = 2; !isFreeFor(target, hash, known); copy++) {
            target = raw.resolve(Integer.toString(copy)).resolve(name);
        }
        return target;
    }

    private boolean isFreeFor(Path target, String hash, Map<String, String> known) {
        return known.getOrDefault(archive.nameOf(target), hash).equals(hash)
                && (!Files.exists(target) || Hashes.of(target).equals(hash));
    }

    public void write(Path file, String text, String reason) {
        String name = archive.nameOf(file);
        if (!file.toAbsolutePath().normalize().startsWith(folder) || Archive.isRaw(name) || Archive.isReserved(name)) {
            throw new InputException(
                    file.toString(), "", "only a project's own tables, methods and jobs can be changed");
        }
        try {
            String before = Files.exists(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
            Files.createDirectories(folder.resolve(name).getParent());
            if (!before.equals(text) || !Files.exists(file)) {
                database.write(tables -> {
                    record(
                            tables,
                            now(),
                            List.of(new Differences(archive, name, reason).ofLines("write file", before, text)));
                    AtomicFiles.write(file, text);
                    return file;
                });
            }
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    public SavedResult save(String name, Outcome outcome, String reason) {
        if (name.isBlank() || !name.equals(name.replaceAll(NOT_IN_NAMES, "").strip())) {
            throw new InputException("'" + name + "' cannot name a result: use one line, with no slash");
        }
        Provenance provenance = outcome.provenance();
        Map<String, String> hashes = new TreeMap<>();
        for (Provenance.Source source : provenance.files()) {
            archive.keep(source.path(), source.sha256());
            hashes.put(archive.nameOf(source.path()), source.sha256());
        }
        Content content = new Content(
                folder.toString().replace('\\', '/'),
                JobFile.format(provenance.job(), folder),
                Content.listing(hashes),
                ResultJson.of(outcome));
        return database.write(tables -> save(tables, name, provenance.job().analysis(), content, reason));
    }

    private SavedResult save(Tables tables, String name, String analysis, Content content, String reason)
            throws SQLException {
        Map<String, String> hashes = content.hashByPath();
        List<Change> changes = newRawFiles(hashes, tables.trail().valuesOf(Change.ADD_RAW, hashes.keySet()));
        List<SavedResult> versions = tables.results().named(name);
        Optional<Content> before = Optional.empty();
        String oldSeal = "";
        if (!versions.isEmpty()) {
            SavedResult last = versions.get(versions.size() - 1);
            Content old = tables.results().content(last);
            if (old.job().equals(content.job())
                    && old.files().equals(content.files())
                    && Json.differences(old.json(), content.json()).isEmpty()) {
                return last;
            } else if (last.isLocked() && reason.isBlank()) {
                throw new InputException(last + " is locked; give a reason to save a new version beside it");
            }
            before = Optional.of(old);
            oldSeal = old.seal(last);
        }
        SavedResult saved = new SavedResult(name, versions.size() + 1, analysis, now(), who(), "");
        changes.addAll(new Differences(archive, saved.toString(), reason).between(before, content));
        changes.add(new Change(Change.SAVE, saved.toString(), oldSeal, content.seal(saved), reason));
        tables.results().insert(saved, content);
        record(tables, saved.time(), changes);
        return saved;
    }

    private List<Change> newRawFiles(Map<String, String> hashes, Map<String, String> known) {
        List<Change> changes = new ArrayList<>();
        hashes.forEach((name, hash) -> {
            if (!known.getOrDefault(name, hash).equals(hash)) {
                throw new InputException(
                        folder.resolve(name).toString(), "", "this raw file has changed since it was added");
            } else if (Archive.isRaw(name) && !known.containsKey(name)) {
                changes.add(new Change(Change.ADD_RAW, name, "", hash, ""));
            }
        });
        return changes;
    }

    public void lock(SavedResult result, String reason) {
        database.write(tables -> {
            if (tables.trail().valuesOf(Change.LOCK).containsKey(result.toString())) {
                throw new InputException(result + " is locked already");
            }
            return record(tables, now(), List.of(new Change(Change.LOCK, result.toString(), "", who(), reason)));
        });
    }

    private List<Change> record(Tables tables, String time, List<Change> changes) throws SQLException {
        for (Change change : changes) {
            tables.trail().append(time, who(), change);
        }
        return changes;
    }

    /** Anyone can type any name, so the account that the system vouches for stands beside it. */
    private String who() {
        String account = System.getProperty("user.name", "unknown");
        return analyst.isBlank() || analyst.equals(account) ? account : analyst + " (" + account + ")";
    }

    private static String now() {
        return TIME.format(OffsetDateTime.now());
    }
}
