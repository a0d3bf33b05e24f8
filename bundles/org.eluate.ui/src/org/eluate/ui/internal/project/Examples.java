package org.eluate.ui.internal.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eluate.core.InputException;
import org.eluate.core.format.Probe;
import org.eluate.core.job.JobFile;
import org.eluate.project.Project;
import org.eluate.runtime.support.Hashes;
import org.eluate.runtime.support.UserPreferences;
import org.eluate.ui.internal.files.Opener;
import org.eluate.ui.internal.kit.FileDialogs;
import org.eluate.ui.internal.kit.Notices;
import org.eluate.ui.internal.session.Domains;

/** The example projects that come with the product. Each is opened as a copy in the user's folder. */
public final class Examples {
    private Examples() {}

    public static List<Project> all() {
        List<Project> examples = new ArrayList<>();
        for (Path folder : FileDialogs.list(Path.of(System.getProperty("eluate.home", ""), "examples"))) {
            try {
                if (Project.isProject(folder)) {
                    examples.add(Project.openReadOnly(folder));
                }
            } catch (InputException e) {
                Notices.show(String.valueOf(e.getMessage()));
            }
        }
        examples.sort(Comparator.comparingInt(example -> firstJob(example.folder(), example.name())
                .map(job -> Domains.hosting(JobFile.read(job).analysis()).order())
                .orElse(Integer.MAX_VALUE)));
        return examples;
    }

    /** A copy that exists already is kept, with whatever was saved in it. */
    public static void open(Project example) {
        Path copy = UserPreferences.folder()
                .resolve("examples")
                .resolve(String.valueOf(example.folder().getFileName()));
        if (!Project.isProject(copy)) {
            copy(example.folder(), copy);
        }
        ProjectActions.open(copy);
        firstJob(copy, example.name()).ifPresent(job -> Opener.open(List.of(job)));
    }

    /** The job that the project's name mentions, as in "Mercury in rice", or else the first by name. */
    private static Optional<Path> firstJob(Path folder, String projectName) {
        List<String> words = List.of(projectName.toLowerCase(Locale.ROOT).split(" "));
        return FileDialogs.list(folder.resolve(Project.JOBS)).stream()
                .filter(file -> Probe.endingOf(file).equals(JobFile.JOB_ENDING))
                .min(Comparator.<Path, Boolean>comparing(job -> words.stream()
                                .noneMatch(word ->
                                        String.valueOf(job.getFileName()).equals(word + "." + JobFile.JOB_ENDING)))
                        .thenComparing(Comparator.naturalOrder()));
    }

    // The descriptor goes last, so that a copy that was cut short is no project and is made again.
    private static void copy(Path from, Path to) {
        try {
            List<Path> files = new ArrayList<>(Hashes.filesIn(from));
            files.sort(Comparator.comparing(file -> file.endsWith(Project.DESCRIPTOR)));
            for (Path file : files) {
                Path target = to.resolve(from.relativize(file));
                Files.createDirectories(target.getParent());
                Files.write(target, Files.readAllBytes(file));
            }
        } catch (IOException e) {
            throw InputException.of(to, e);
        }
    }
}
