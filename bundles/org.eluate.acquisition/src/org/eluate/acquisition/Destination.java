package org.eluate.acquisition;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eluate.project.Project;

/**
 * Where runs go.
 *
 * @param runs the folder of the runs and their journals
 * @param logs the folder of their valve logs
 * @param jobs the folder of the jobs that processed them
 * @param reports the folder of their reports
 * @param fileName the name of the run's file; if empty, runs are named by their start time and get a report each
 */
public record Destination(Path runs, Path logs, Path jobs, Path reports, String fileName) {
    /** The folder of a project that takes the reports. */
    public static final String REPORTS = "reports";

    /** The ending of a valve log's name. */
    public static final String VALVE_LOG = ".valves.csv";

    /** A project, another existing folder, or else the file of a run. */
    public static Destination of(Path path) {
        if (Files.exists(path.resolve(Project.DESCRIPTOR))) {
            return new Destination(
                    path.resolve(Project.RAW),
                    path.resolve(Project.DATA),
                    path.resolve(Project.JOBS),
                    path.resolve(REPORTS),
                    "");
        } else if (Files.isDirectory(path)) {
            return new Destination(path, path, path, path, "");
        }
        Path folder = path.resolveSibling("");
        return new Destination(folder, folder, folder, folder, String.valueOf(path.getFileName()));
    }
}
