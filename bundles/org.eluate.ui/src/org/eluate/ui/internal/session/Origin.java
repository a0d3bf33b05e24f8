package org.eluate.ui.internal.session;

import java.nio.file.Path;
import java.util.Optional;
import org.eluate.ui.internal.kit.FileDialogs;

/**
 * Where a session's job is kept.
 *
 * @param name of the job's file or of the saved result; empty if it is kept nowhere
 */
public record Origin(String name, Optional<Path> file) {
    public static final Origin NONE = named("");

    public static Origin named(String name) {
        return new Origin(name, Optional.empty());
    }

    public static Origin of(Path jobFile) {
        return new Origin(FileDialogs.stem(jobFile), Optional.of(jobFile));
    }
}
