package org.eluate.core.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** The start of a file, from which a format judges whether the file is its own. */
public final class Probe {
    private static final int PREFIX_BYTES = 1 << 16;

    private final Path path;
    private final boolean folder;
    private final byte[] prefix;

    private Probe(Path path, boolean folder, byte[] prefix) {
        this.path = path;
        this.folder = folder;
        this.prefix = prefix;
    }

    /** Reads up to 64 KiB of a file, or nothing of a folder. */
    public static Probe of(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            return new Probe(path, true, new byte[0]);
        }
        try (InputStream in = Files.newInputStream(path)) {
            return new Probe(path, false, in.readNBytes(PREFIX_BYTES));
        }
    }

    /** What follows the last dot of a file's name, in lower case. */
    public static String endingOf(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** The file or folder. */
    public Path path() {
        return path;
    }

    /** Whether it is a folder, as some instruments write for each run. */
    public boolean isFolder() {
        return folder;
    }

    /** The ending of its name, which is only a hint. */
    public String ending() {
        return endingOf(path);
    }

    /** A copy of the first bytes. */
    public byte[] bytes() {
        return prefix.clone();
    }

    /** Whether the file starts with these bytes. */
    public boolean startsWith(byte... magic) {
        return prefix.length >= magic.length && Arrays.equals(prefix, 0, magic.length, magic, 0, magic.length);
    }

    /** The first bytes as characters, less the zeros, so that ASCII words are found in UTF-8 and UTF-16 alike. */
    public String ascii() {
        return new String(prefix, StandardCharsets.ISO_8859_1).replace("\0", "");
    }
}
