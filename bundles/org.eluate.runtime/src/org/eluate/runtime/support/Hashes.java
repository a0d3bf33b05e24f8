package org.eluate.runtime.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.eluate.core.InputException;

/** SHA-256 in hexadecimal, by which files are known. */
public final class Hashes {
    private static final int PIECE_BYTES = 1 << 16;

    private Hashes() {}

    /** Of UTF-8 text. */
    public static String of(String text) {
        return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Of a file's content. For a folder, of the listing that {@code sha256sum} gives for its files in order. */
    public static String of(Path path) {
        try {
            if (Files.isDirectory(path)) {
                StringBuilder listing = new StringBuilder();
                for (Path file : filesIn(path)) {
                    listing.append(of(file))
                            .append("  ")
                            .append(name(path, file))
                            .append('\n');
                }
                return of(listing.toString());
            }
            MessageDigest digest = sha256();
            try (InputStream in = Files.newInputStream(path)) {
                byte[] piece = new byte[PIECE_BYTES];
                for (int size = in.read(piece); size > 0; size = in.read(piece)) {
                    digest.update(piece, 0, size);
                }
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException e) {
            throw InputException.of(path, e);
        }
    }

    /** The files that the hash of a path covers, in order: the file itself, or all those under a folder. */
    public static List<Path> filesIn(Path path) throws IOException {
        try (Stream<Path> all = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            return all.filter(Files::isRegularFile)
                    .sorted(Comparator.comparing(file -> name(path, file)))
                    .toList();
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static String name(Path folder, Path file) {
        return folder.relativize(file).toString().replace('\\', '/');
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
