package org.eluate.tables.parsing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.eluate.core.InputException;
import org.eluate.core.settings.Settings;
import org.eluate.tables.internal.Census;

/** The sizes past which a file is refused, before anything is allocated for it. */
public final class ReadLimits {
    /** The most bytes of a file that is read whole, and of the unpacked content of an archive. */
    public static final int MOST_BYTES = 512 << 20;

    /** The most values in one signal or block of spectra. */
    public static final int MOST_VALUES = 50_000_000;

    /** The most rows of a table, under its header. */
    public static final int MOST_ROWS = 250_000;

    /** The most cells of a table or a workbook. */
    public static final int MOST_CELLS = 10_000_000;

    private static final int PIECE_BYTES = 1 << 17;

    private ReadLimits() {}

    /** The content of a file that is within the limit. */
    public static byte[] bytes(Path file) throws IOException {
        refuseTooLarge(file);
        // In pieces, since Java passes each read through a native buffer of its size.
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = new byte[(int) Files.size(file)];
            int size = 0;
            for (int read = 1; read > 0; size += read) {
                read = in.readNBytes(bytes, size, Math.min(PIECE_BYTES, bytes.length - size));
            }
            byte[] rest = in.readNBytes(MOST_BYTES - size);
            if (size + rest.length != bytes.length) {
                bytes = Arrays.copyOf(bytes, size + rest.length);
                System.arraycopy(rest, 0, bytes, size, rest.length);
            }
            return bytes;
        }
    }

    /** Refuses a text file that holds too much for a table, without loading it. */
    public static void table(Path file, Settings reading) throws IOException {
        refuseTooLarge(file);
        Census census = Census.of(file, reading, MOST_ROWS + 1, MOST_CELLS);
        table(census.lines(), census.cells());
    }

    /** Refuses a table with too many lines, its header among them, or too many cells. */
    public static void table(long lines, long cells) {
        if (lines > MOST_ROWS + 1) {
            throw new InputException("the table has more than the limit of " + MOST_ROWS + " rows");
        } else if (cells > MOST_CELLS) {
            throw new InputException("the table has more than the limit of " + MOST_CELLS + " cells");
        }
    }

    /** Refuses a text file that holds too much for signals, without loading it. */
    public static void signals(Path file, Settings reading) throws IOException {
        refuseTooLarge(file);
        if (Census.of(file, reading, MOST_VALUES, MOST_VALUES).cells() > MOST_VALUES) {
            throw new InputException("the file has more than the limit of " + MOST_VALUES + " values");
        }
    }

    private static void refuseTooLarge(Path file) throws IOException {
        if (Files.size(file) > MOST_BYTES) {
            throw new InputException("the file is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
        }
    }

    /** A count of values that is within the limit. */
    public static int values(long count) {
        if (count < 0 || count > MOST_VALUES) {
            throw new InputException("the file declares " + count + " values; the limit is " + MOST_VALUES);
        }
        return (int) count;
    }
}
