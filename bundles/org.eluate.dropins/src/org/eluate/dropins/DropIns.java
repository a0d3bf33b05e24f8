package org.eluate.dropins;

import java.nio.file.Path;
import java.util.List;
import org.eluate.dropins.internal.Installer;

/** What became of the jars in the drop-in folders at this start. */
public final class DropIns {
    /** A jar that was not loaded, and why. */
    public record Rejected(Path jar, String reason) {}

    private DropIns() {}

    /** The jars that were not loaded. */
    public static List<Rejected> rejected() {
        return Installer.rejected();
    }
}
