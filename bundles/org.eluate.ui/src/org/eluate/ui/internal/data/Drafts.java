package org.eluate.ui.internal.data;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.eluate.core.AtomicFiles;
import org.eluate.core.job.Job;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Field;
import org.eluate.runtime.FileSource;
import org.eluate.runtime.support.UserPreferences;
import org.eluate.ui.internal.kit.FileDialogs;

/**
 * Tables that were typed or edited and are not saved yet. Each state is a file of its own in a scratch folder, so that
 * undoing is only going back to the job before. A job names a draft as if it lay beside the table that it came from,
 * which keeps relative names of runs working; nothing is written there.
 */
public final class Drafts {
    private static final Map<Path, Draft> ALL = new ConcurrentHashMap<>();
    private static final Path SCRATCH = UserPreferences.folder()
            .resolve("drafts")
            .resolve(Long.toString(ProcessHandle.current().pid()));

    /** Finds the content of drafts, and leaves other files where they are. */
    public static final FileSource FILES =
            named -> find(named).map(Draft::content).orElse(named);

    private record Draft(Cells cells, List<Field> fields, Settings reading, Path content) {}

    private Drafts() {}

    /** Makes a draft that stands in for a file, which need not exist, and returns the name for a job. */
    public static Path add(Path original, Cells cells, List<Field> fields, Settings reading) {
        String name = stem(original) + " (draft " + (ALL.size() + 1) + ").csv";
        Path content = FileDialogs.createFolder(SCRATCH).resolve(name);
        AtomicFiles.write(content, cells.csv(fields, reading));
        Path named = original.resolveSibling(name).normalize();
        ALL.put(named, new Draft(cells, fields, reading, content));
        return named;
    }

    public static boolean isDraft(Path file) {
        return find(file).isPresent();
    }

    public static boolean isUsedBy(Job job) {
        return job.inputs().values().stream().flatMap(List::stream).anyMatch(Drafts::isDraft);
    }

    public static Optional<Cells> cells(Path file) {
        return find(file).map(Draft::cells);
    }

    /** Writes a job's drafts into a folder under new names, and returns the job that names those files. */
    public static Job keep(Job job, Path folder, BiConsumer<Path, String> writer, Map<Path, Path> keptAlready) {
        Job kept = job;
        for (Map.Entry<String, List<Path>> input : job.inputs().entrySet()) {
            kept = kept.withFiles(
                    input.getKey(),
                    input.getValue().stream()
                            .map(file -> find(file)
                                    .map(draft -> Objects.requireNonNull(keptAlready.computeIfAbsent(
                                            file, named -> write(named, draft, folder, writer))))
                                    .orElse(file))
                            .toList());
        }
        return kept;
    }

    public static void discardAll() {
        FileDialogs.list(SCRATCH).forEach(file -> file.toFile().delete());
        SCRATCH.toFile().delete();
    }

    private static Path write(Path named, Draft draft, Path folder, BiConsumer<Path, String> writer) {
        Path target = FileDialogs.unused(FileDialogs.createFolder(folder), stem(named), ".csv");
        Path from = named.toAbsolutePath().normalize().getParent();
        Path to = folder.toAbsolutePath().normalize();
        Cells moved = from.equals(to) ? draft.cells() : draft.cells().map(cell -> rebased(cell, from, to));
        writer.accept(target, moved.csv(draft.fields(), draft.reading()));
        return target;
    }

    /** A cell that names a file must go on naming it from the table's new folder. */
    private static String rebased(String cell, Path from, Path to) {
        try {
            Path file = from.resolve(cell.replace('\\', '/')).normalize();
            boolean namesFile = Files.isRegularFile(file) || cell.matches(".*\\w\\.\\w+/?") && Files.isDirectory(file);
            return namesFile
                    ? (file.getRoot().equals(to.getRoot()) ? to.relativize(file) : file)
                            .toString()
                            .replace('\\', '/')
                    : cell;
        } catch (InvalidPathException notAName) {
            return cell;
        }
    }

    private static String stem(Path file) {
        return FileDialogs.stem(file).replaceFirst(" \\(draft \\d+\\)$", "");
    }

    private static Optional<Draft> find(Path named) {
        Draft draft = ALL.get(named.normalize());
        return draft == null ? Optional.empty() : Optional.of(draft);
    }
}
