package org.eluate.ui.internal.kit;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eluate.core.InputException;
import org.eluate.core.format.Probe;

/** The system's file dialogs, which start where the last one ended. */
public final class FileDialogs {
    private static Path folder = Path.of("").toAbsolutePath();

    private FileDialogs() {}

    public static void startIn(Path start) {
        folder = start;
    }

    /** Files to open; none if the analyst cancels. */
    public static List<Path> open(String title, boolean several, String... endings) {
        FileDialog dialog = dialog(title, SWT.OPEN | (several ? SWT.MULTI : SWT.SINGLE), endings);
        if (dialog.open() == null) {
            return List.of();
        }
        folder = Path.of(dialog.getFilterPath());
        return Arrays.stream(dialog.getFileNames()).map(folder::resolve).toList();
    }

    /** A file to write, with the given ending. */
    public static Optional<Path> save(String title, String name, String ending) {
        FileDialog dialog = dialog(title, SWT.SAVE, ending);
        dialog.setFileName(fileName(name) + "." + ending);
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }
        folder = Path.of(dialog.getFilterPath());
        if (Probe.endingOf(Path.of(chosen)).equals(ending)) {
            return Optional.of(Path.of(chosen));
        }
        Path file = Path.of(chosen + "." + ending);
        boolean wanted =
                !Files.exists(file) || Questions.confirm(title, file.getFileName() + " exists already.", "Replace");
        return wanted ? Optional.of(file) : Optional.empty();
    }

    public static Optional<Path> folder(String title) {
        DirectoryDialog dialog = new DirectoryDialog(Windows.shell());
        dialog.setText(title);
        dialog.setFilterPath(folder.toString());
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** A name without the characters that some file system refuses. */
    public static String fileName(String name) {
        String safe = name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]+", "-").replaceAll("^[. ]+|[. ]+$", "");
        return safe.isEmpty() ? "untitled" : safe.substring(0, Math.min(safe.length(), 80));
    }

    /** A file's name without its ending. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** A path in a folder that is not taken yet: the name itself, or with a number. */
    public static Path unused(Path parent, String stem, String suffix) {
        Path file = parent.resolve(stem + suffix);
        for (int number = 2; Files.exists(file); number++) {
            file = parent.resolve(stem + " " + number + suffix);
        }
        return file;
    }

    public static Path createFolder(Path wanted) {
        try {
            return Files.createDirectories(wanted);
        } catch (IOException e) {
            throw InputException.of(wanted, e);
        }
    }

    /** What a folder holds, by name and less what is hidden; nothing if it cannot be listed. */
    public static List<Path> list(Path parent) {
        File[] files = parent.toFile().listFiles(file -> !file.getName().startsWith("."));
        return files == null
                ? List.of()
                : Arrays.stream(files).map(File::toPath).sorted().toList();
    }

    private static FileDialog dialog(String title, int style, String... endings) {
        FileDialog dialog = new FileDialog(Windows.shell(), style);
        dialog.setText(title);
        dialog.setFilterPath(folder.toString());
        if (endings.length > 0) {
            dialog.setFilterExtensions(new String[] {"*." + String.join(";*.", endings), "*"});
        }
        return dialog;
    }
}
