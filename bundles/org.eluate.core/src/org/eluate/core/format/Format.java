package org.eluate.core.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.eluate.core.Extension;
import org.eluate.core.InputException;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Run;

/** Reads, and perhaps writes, one kind of instrument file: the extension point {@code org.eluate.core.formats}. */
public interface Format {
    /** How sure it is that it can read a file, judged from the first bytes. Never throws. */
    Confidence recognise(Probe probe);

    /**
     * Reads a file or folder, without changing it.
     *
     * @param settings the analyst's answers to {@link ReadSettings}
     * @throws InputException with the place and the cause, if the content is wrong; the caller adds the file's name
     */
    Run read(Path file, Settings settings) throws IOException;

    /** Writes a run. Called only if {@code plugin.xml} names the endings that it {@code writes}. */
    default void write(Run run, String ending, OutputStream out) throws IOException {
        throw new InputException("this format can only be read");
    }

    /** Whether a format lists an ending, such as {@code cdf}, among those of its files. It is not loaded for this. */
    static boolean claims(Extension<Format> format, String ending) {
        for (String listed : format.attribute("endings").split(",")) {
            if (!ending.isEmpty() && listed.strip().equals(ending)) {
                return true;
            }
        }
        return false;
    }
}
