package org.eluate.ui.internal.layout;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eluate.core.InputException;
import org.eluate.core.format.Probe;
import org.eluate.runtime.support.UserPreferences;
import org.eluate.ui.internal.kit.FileDialogs;
import org.eluate.ui.internal.kit.Notices;

/** The layouts in the user's folder: the named ones, and each perspective as it was left. */
public final class LayoutStore {
    private LayoutStore() {}

    public static List<String> names() {
        return FileDialogs.list(folder()).stream()
                .filter(file -> Probe.endingOf(file).equals(LayoutFile.ENDING))
                .map(FileDialogs::stem)
                .toList();
    }

    public static Optional<Layout> find(String name) {
        return Files.exists(file(name))
                ? Optional.of(LayoutFile.read(file(name)).named(name))
                : Optional.empty();
    }

    public static void save(Layout layout) {
        FileDialogs.createFolder(folder());
        LayoutFile.write(layout, file(layout.name()));
    }

    public static void delete(String name) {
        try {
            Files.deleteIfExists(file(name));
        } catch (IOException e) {
            throw InputException.of(file(name), e);
        }
    }

    static Optional<Layout> own(String perspective, Area standard) {
        try {
            return Optional.of(LayoutFile.read(ownFile(perspective, standard)));
        } catch (InputException neverKeptOrDamaged) {
            return Optional.empty();
        }
    }

    static void keepOwn(Layout layout, Area standard) {
        try {
            Path file = ownFile(layout.perspective(), standard);
            FileDialogs.createFolder(file.resolveSibling(""));
            LayoutFile.write(layout, file);
        } catch (InputException e) {
            Notices.show("The arrangement of the views cannot be kept. " + e.getMessage());
        }
    }

    // Named for the standard views, so that a perspective that gains a view is not hidden behind an old arrangement.
    private static Path ownFile(String perspective, Area standard) {
        String views = Integer.toHexString(standard.allViews().toList().hashCode());
        return folder().resolve("perspectives")
                .resolve(FileDialogs.fileName(perspective) + "-" + views + "." + LayoutFile.ENDING);
    }

    private static Path file(String name) {
        return folder().resolve(FileDialogs.fileName(name) + "." + LayoutFile.ENDING);
    }

    private static Path folder() {
        return UserPreferences.folder().resolve("layouts");
    }
}
