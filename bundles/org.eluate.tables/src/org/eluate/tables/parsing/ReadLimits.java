package org.eluate.tables.parsing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eluate.core.InputException;

/** The sizes past which a file is refused, before anything is allocated for it. */
public final class ReadLimits {
    /** The most bytes of a file that is read whole, and of the unpacked content of an archive. */
    public static final int MOST_BYTES = 512 << 20;

    /** The most values in one signal or block of spectra. */
    public static final int MOST_VALUES = 50_000_000;

    private ReadLimits() {}

    /** The content of a file that is within the limit. */
    public static byte[] bytes(Path file) throws IOException {
        if (Files.size(file) > MOST_BYTES) {
            throw new InputException("the file is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
        }
        return Files.readAllBytes(file);
    }

    /** A count of values that is within the limit. */
    public static int values(long count) {
        if (count < 0 || count > MOST_VALUES) {
            throw new InputException("the file declares " + count + " values; the limit is " + MOST_VALUES);
        }
        return (int) count;
    }
}
