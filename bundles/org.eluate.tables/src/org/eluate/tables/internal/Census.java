package org.eluate.tables.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eluate.core.settings.Settings;
import org.eluate.tables.parsing.DecodedText;

/** The lines and cells with content in a text file, counted as it streams by, so that a refusal needs no memory. */
public record Census(long lines, long cells) {
    private static final int CHUNK_BYTES = 1 << 16;

    /** Counts until either figure is past its limit. A file too small to pass them, or not text, counts as empty. */
    public static Census of(Path file, Settings reading, long mostLines, long mostCells) throws IOException {
        if (!Files.isRegularFile(file) || Files.size(file) <= 2 * mostCells) {
            return new Census(0, 0);
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] chunk = in.readNBytes(CHUNK_BYTES);
            DecodedText start = DecodedText.of(chunk, reading);
            return start.isBinary()
                    ? new Census(0, 0)
                    : count(chunk, in, Delimiters.of(start.text().replace("\"", "")), mostLines, mostCells);
        }
    }

    private static Census count(byte[] chunk, InputStream in, char delimiter, long mostLines, long mostCells)
            throws IOException {
        long lines = 0;
        long cells = 0;
        boolean inLine = false;
        boolean inCell = false;
        boolean quoted = false;
        for (int size = chunk.length; size > 0 && lines <= mostLines && cells <= mostCells; size = in.read(chunk)) {
            for (int i = 0; i < size; i++) {
                int c = chunk[i] & 0xff;
                if (c == '"') {
                    quoted = !quoted;
                } else if (!quoted && (c == '\n' || c == '\r' || c == delimiter)) {
                    inCell = false;
                    inLine &= c != '\n' && c != '\r';
                } else if (c > ' ' && !inCell) {
                    cells++;
                    lines += inLine ? 0 : 1;
                    inCell = true;
                    inLine = true;
                }
            }
        }
        return new Census(lines, cells);
    }
}
