package org.eluate.core.report;

import java.nio.file.Path;
import java.util.List;
import org.eluate.core.job.Job;

/**
 * What a result was made from.
 *
 * @param version of Eluate
 * @param files every file that was read
 * @param settings every setting in force, defaults included
 */
public record Provenance(Job job, String version, List<Source> files, List<Applied> settings) {
    /** A file or folder that was read, with the SHA-256 of its content in hexadecimal. */
    public record Source(Path path, String sha256) {}

    /**
     * One setting in force.
     *
     * @param given whether the analyst chose it, as opposed to leaving the default
     */
    public record Applied(String key, String label, List<String> texts, String unit, boolean given) {}

    public Provenance {
        files = List.copyOf(files);
        settings = List.copyOf(settings);
    }
}
