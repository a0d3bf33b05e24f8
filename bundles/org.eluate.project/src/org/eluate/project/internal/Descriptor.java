package org.eluate.project.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eluate.core.AtomicFiles;
import org.eluate.core.InputException;
import org.eluate.project.Project;

/** The content of {@code project.eluate}. */
public record Descriptor(String name, String description) {
    static final int FORMAT = 1;

    public static Descriptor read(Path folder) {
        Path file = folder.resolve(Project.DESCRIPTOR);
        if (!Files.isRegularFile(file)) {
            throw new InputException(folder.toString(), "", "this is no project: it has no " + Project.DESCRIPTOR);
        }
        Map<String, String> fields = new HashMap<>();
        try {
            for (String line :
                    Files.readString(file).replace("\ufeff", "").lines().toList()) {
                String[] pair = line.split("=", 2);
                fields.put(pair[0].strip(), pair.length < 2 ? "" : pair[1].strip());
            }
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
        requireKnown(file, fields.getOrDefault("format", ""));
        return new Descriptor(
                fields.getOrDefault("name", String.valueOf(folder.getFileName())),
                fields.getOrDefault("description", ""));
    }

    static void requireKnown(Path file, String format) {
        if (format.isEmpty()) {
            throw new InputException(file.toString(), "", "the line 'format = " + FORMAT + "' is missing");
        } else if (!format.equals(Integer.toString(FORMAT))) {
            throw new InputException(
                    file.toString(),
                    "",
                    "format " + format + " needs a newer Eluate; this one reads format " + FORMAT
                            + ", and has changed nothing");
        }
    }

    public static void create(Path folder, String name) {
        List<String> parts = List.of(Project.RAW, Project.DATA, Project.METHODS, Project.JOBS);
        try (Stream<Path> present = Files.list(Files.createDirectories(folder))) {
            if (present.anyMatch(path -> !String.valueOf(path.getFileName()).startsWith("."))) {
                throw new InputException(
                        folder.toString(),
                        "",
                        Project.isProject(folder) ? "it is a project already" : "the folder is not empty");
            }
            AtomicFiles.write(
                    folder.resolve(Project.DESCRIPTOR),
                    "format = " + FORMAT + "\nname = " + name.replaceAll("\\R", " ") + "\n");
            for (String part : parts) {
                Files.createDirectories(folder.resolve(part));
            }
        } catch (IOException e) {
            throw InputException.of(folder, e);
        }
    }
}
