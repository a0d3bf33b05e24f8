package org.eluate.ui.internal.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eluate.core.AtomicFiles;
import org.eluate.core.InputException;
import org.eluate.project.Project;
import org.eluate.runtime.support.UserPreferences;
import org.eluate.ui.internal.kit.FileDialogs;
import org.eluate.ui.internal.kit.Listeners;
import org.eluate.ui.internal.kit.Notices;
import org.eluate.ui.internal.kit.Windows;

/** The one open project, and those that were open before. */
public final class Projects {
    public static final Listeners CHANGES = new Listeners();
    private static final int MOST_RECENT = 8;
    private static Optional<Project> open = Optional.empty();

    private Projects() {}

    public static Optional<Project> current() {
        return open;
    }

    public static Project require() {
        return open.orElseThrow(() -> new InputException("Open or start a project first."));
    }

    public static Optional<Path> writableFolder() {
        return open.filter(project -> project.readOnlyReason().isEmpty()).map(Project::folder);
    }

    static void adopt(Project project) {
        open.ifPresent(Project::close);
        open = Optional.of(project);
        FileDialogs.startIn(project.folder());
        CHANGES.fire();
        remember(project.folder());
        if (!project.readOnlyReason().isEmpty()) {
            Notices.show("The project is open for reading only: " + project.readOnlyReason() + ".");
        }
    }

    public static void close() {
        open.ifPresent(Project::close);
        open = Optional.empty();
        CHANGES.fire();
    }

    /** Opens the project again, so that its audit trail takes the analyst's present name. */
    public static void reopen() {
        open.map(Project::folder).ifPresent(folder -> {
            close();
            adopt(Project.open(folder, UserPreferences.load().analyst()));
        });
    }

    /** Writes text anywhere, through the audit trail if that is within the project. */
    public static void write(Path file, String text) {
        if (open.isPresent()
                && file.toAbsolutePath().normalize().startsWith(open.get().folder())) {
            open.get().write(file, text, "");
            CHANGES.fire();
        } else {
            AtomicFiles.write(file, text);
        }
    }

    public static void refuseRaw(Path file) {
        if (open.isPresent()
                && file.toAbsolutePath()
                        .normalize()
                        .startsWith(open.get().folder().resolve(Project.RAW))) {
            throw new InputException(file.toString(), "", "nothing is written among the raw files");
        }
    }

    public static void startDialogsIn(String subfolder) {
        writableFolder().ifPresent(folder -> FileDialogs.startIn(FileDialogs.createFolder(folder.resolve(subfolder))));
    }

    public static List<Path> recent() {
        try {
            return Files.readAllLines(recentFile()).stream()
                    .filter(line -> !line.isBlank())
                    .map(Path::of)
                    .filter(Project::isProject)
                    .toList();
        } catch (IOException | InvalidPathException noneYet) {
            return List.of();
        }
    }

    private static void remember(Path folder) {
        try {
            FileDialogs.createFolder(UserPreferences.folder());
            AtomicFiles.write(
                    recentFile(),
                    Stream.concat(Stream.of(folder), recent().stream())
                            .distinct()
                            .limit(MOST_RECENT)
                            .map(each -> each + "\n")
                            .collect(Collectors.joining()));
            CHANGES.fire();
        } catch (InputException e) {
            Windows.status("The list of recent projects cannot be kept. " + e.getMessage());
        }
    }

    private static Path recentFile() {
        return UserPreferences.folder().resolve("recent-projects.txt");
    }
}
