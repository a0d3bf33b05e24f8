package org.eluate.acquisition;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Where runs go.
 *
 * @param runs the folder of the runs, their valve logs and their journals
 * @param jobs the folder of the jobs that processed them
 * @param reports the folder of their reports
 * @param fileName the name of the run's file; if empty, runs are named by their start time and get a report each
 */
public record Destination(Path runs, Path jobs, Path reports, String fileName) {
    /** A project, another existing folder, or else the file of a run. */
    public static Destination of(Path path) {
        if (Files.exists(path.resolve("project.eluate"))) {
            return new Destination(path.resolve("raw"), path.resolve("jobs"), path.resolve("reports"), "");
        } else if (Files.isDirectory(path)) {
            return new Destination(path, path, path, "");
        }
        Path folder = path.resolveSibling("");
        return new Destination(folder, folder, folder, String.valueOf(path.getFileName()));
    }
}
