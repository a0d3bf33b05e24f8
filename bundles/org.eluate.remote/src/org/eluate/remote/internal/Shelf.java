package org.eluate.remote.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eluate.acquisition.Destination;
import org.eluate.core.InputException;
import org.eluate.project.Project;

/** The files that may be downloaded: the project's runs, valve logs, reports and jobs. */
public final class Shelf {
    private static final List<String> FOLDERS = List.of(Project.RAW, Project.DATA, Destination.REPORTS, Project.JOBS);

    private final Path project;

    public Shelf(Path project) {
        this.project = project;
    }

    /** Their paths within the project. */
    List<String> names() {
        return FOLDERS.stream()
                .flatMap(folder -> namesIn(project, folder).stream().map(name -> folder + "/" + name))
                .filter(name -> !name.endsWith(".journal"))
                .filter(name -> !name.startsWith(Project.DATA) || name.endsWith(Destination.VALVE_LOG))
                .toList();
    }

    /** The name is looked up, never resolved, so no spelling can lead elsewhere. */
    Path file(String name) {
        return names().stream()
                .filter(name::equals)
                .findFirst()
                .map(project::resolve)
                .orElseThrow(() -> new Refusal(Refusal.NOT_FOUND, "There is no such file in the project."));
    }

    /** The plain files of one folder. A link could lead out of the project, so none is followed. */
    static List<String> namesIn(Path project, String folder) {
        Path path = project.resolve(folder);
        if (!Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                    .map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> !name.startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.of(Path.of(folder), e);
        }
    }
}
