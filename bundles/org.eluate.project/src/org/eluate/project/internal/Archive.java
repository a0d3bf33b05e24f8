package org.eluate.project.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.eluate.core.AtomicFiles;
import org.eluate.core.InputException;
import org.eluate.core.format.Probe;
import org.eluate.project.Project;
import org.eluate.runtime.support.Hashes;

/**
 * The files behind saved results. A raw file stays where it is, since it never changes. Of any other file, each content
 * that a result used is kept under {@code history/<its hash>/}.
 */
public final class Archive {
    static final String HISTORY = "history";

    private final Path folder;

    public Archive(Path folder) {
        this.folder = folder;
    }

    static boolean isRaw(String name) {
        return name.startsWith(Project.RAW + "/");
    }

    /** A path as the database holds it: from the project's folder, with forward slashes. */
    String nameOf(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        Path name = absolute.getRoot().equals(folder.getRoot()) ? folder.relativize(absolute) : absolute;
        return name.toString().replace('\\', '/');
    }

    /** Where the content that a file once had is kept. */
    Path kept(String name, String hash) {
        String fileName = name.substring(name.lastIndexOf('/') + 1);
        return isRaw(name)
                ? folder.resolve(name)
                : folder.resolve(HISTORY).resolve(hash).resolve(fileName);
    }

    /** Makes sure that this content of a file is kept. */
    void keep(Path file, String hash) {
        Path target = kept(nameOf(file), hash);
        if (!Files.exists(target)) {
            copy(file, target, hash);
        } else if (!Hashes.of(target).equals(hash)) {
            throw new InputException(
                    target.toString(), "", "it is not the content that the result was calculated from");
        }
    }

    /** Copies a file or folder, which appears only when it is whole and has the hash expected. */
    static void copy(Path source, Path target, String hash) {
        Path partial = target.resolveSibling("." + UUID.randomUUID() + ".partial");
        try {
            try {
                for (Path file : Hashes.filesIn(source)) {
                    Path copy = partial.resolve(source.relativize(file).toString());
                    Files.createDirectories(copy.getParent());
                    AtomicFiles.write(copy, out -> Files.copy(file, out));
                }
                if (!Hashes.of(partial).equals(hash)) {
                    throw new InputException(
                            source.toString(), "", "it has changed since it was read; calculate again");
                }
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                delete(partial);
            }
        } catch (IOException e) {
            throw InputException.of(target, e);
        } catch (InputException e) {
            throw e.source().endsWith(".partial")
                    ? new InputException(target.toString(), "", e.problem()).causedBy(e)
                    : e;
        }
    }

    private static void delete(Path path) throws IOException {
        if (Files.exists(path)) {
            try (Stream<Path> all = Files.walk(path)) {
                for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(each);
                }
            }
        }
    }

    /** Whether a name is one of those that the project keeps for itself. */
    static boolean isReserved(String name) {
        return name.equals(Project.DESCRIPTOR)
                || name.startsWith(Database.FILE)
                || (name + "/").startsWith(HISTORY + "/");
    }

    public List<Path> workingFiles() {
        List<Path> files = new ArrayList<>();
        try {
            list(folder, files);
        } catch (IOException e) {
            throw InputException.of(folder, e);
        } catch (UncheckedIOException e) {
            throw InputException.of(folder, new IOException(e));
        }
        return files;
    }

    private void list(Path within, List<Path> files) throws IOException {
        try (Stream<Path> children = Files.list(within)) {
            for (Path child : children.sorted().toList()) {
                if (String.valueOf(child.getFileName()).startsWith(".") || isReserved(nameOf(child))) {
                    continue;
                }
                if (Files.isDirectory(child)
                        && !Files.isSymbolicLink(child)
                        && !Probe.endingOf(child).equals("d")) {
                    list(child, files);
                } else {
                    files.add(child);
                }
            }
        }
    }
}
