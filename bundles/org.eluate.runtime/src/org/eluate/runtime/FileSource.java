package org.eluate.runtime;

import java.nio.file.Path;

/** Finds the content for a file that a job names, so that a project can serve its own copies. */
@FunctionalInterface
public interface FileSource {
    /** Every file is where it is said to be. */
    FileSource DISK = named -> named;

    /** Where the content is. */
    Path locate(Path named);
}
