package org.eluate.acquisition.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eluate.acquisition.Acquired;
import org.eluate.acquisition.Destination;
import org.eluate.core.InputException;
import org.eluate.core.job.Job;
import org.eluate.core.report.Outcome;
import org.eluate.core.report.Provenance;
import org.eluate.core.result.Result;
import org.eluate.runtime.Engine;

/** Turns the journals of interrupted runs into runs. A journal that cannot be read is left as it is. */
public final class Recovery {
    private Recovery() {}

    public static List<Acquired> recover(Engine engine, Destination destination) {
        Path folder = destination.runs();
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        Archive archive = new Archive(engine, destination, Optional.empty(), "html");
        List<Acquired> recovered = new ArrayList<>();
        for (Path journal : journalsIn(folder)) {
            try {
                recover(journal, archive).ifPresent(recovered::add);
            } catch (IOException e) {
                recovered.add(failure(engine, journal, InputException.of(journal, e)));
            } catch (InputException e) {
                recovered.add(failure(engine, journal, e.in(journal.toString())));
            }
        }
        return recovered;
    }

    private static List<Path> journalsIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(JournalFile.ENDING) && Files.isRegularFile(file))
                    .filter(file -> String.valueOf(file.getFileName()).matches(".+\\.[^.]+\\.[^.]+"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.of(folder, e);
        }
    }

    private static Optional<Acquired> recover(Path path, Archive archive) throws IOException {
        Optional<JournalFile> locked = JournalFile.lock(path, StandardOpenOption.READ);
        if (locked.isEmpty()) {
            return Optional.empty();
        }
        try (JournalFile journal = locked.get()) {
            String name = String.valueOf(path.getFileName());
            Path run = path.resolveSibling(name.substring(0, name.length() - JournalFile.ENDING.length()));
            AtomicBoolean settled = new AtomicBoolean(true);
            Optional<Recording.View> view = JournalFormat.read(journal.read()).map(Recording::view);
            Optional<Acquired> acquired = view.map(read -> archive.store(
                    read, archive.unused(Archive.suffixed(run, "-recovered")), Ending.RECOVERED, settled::set));
            boolean damaged = view.filter(read -> read.warnings().contains(JournalFormat.DAMAGED))
                    .isPresent();
            if (settled.get() && damaged) {
                Files.move(path, archive.unused(path.resolveSibling(name + ".damaged")));
            } else if (settled.get()) {
                journal.delete();
            }
            return acquired;
        }
    }

    private static Acquired failure(Engine engine, Path journal, InputException cause) {
        String line = cause.getMessage() + "; it is left as it is";
        Result result = Result.builder("Recovery of " + journal.getFileName())
                .warn(line)
                .build();
        Provenance none = new Provenance(Job.of("acquire"), engine.version(), List.of(), List.of());
        return new Acquired(
                String.valueOf(journal.getFileName()),
                List.of(),
                new Outcome(result, none, List.of(line)),
                Optional.empty());
    }
}
