package org.eluate.ui.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eluate.core.Extension;
import org.eluate.core.InputException;
import org.eluate.core.Progress;
import org.eluate.core.job.Job;
import org.eluate.core.report.Outcome;
import org.eluate.core.report.Provenance;
import org.eluate.core.report.ReportFormat;
import org.eluate.core.result.Result;
import org.eluate.runtime.Plugins;
import org.eluate.runtime.support.UserPreferences;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.internal.kit.Background;
import org.eluate.ui.internal.kit.FileDialogs;
import org.eluate.ui.internal.kit.Notices;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.internal.project.Projects;
import org.eluate.ui.internal.session.JobSession;
import org.eluate.ui.internal.session.Sessions;
import org.eluate.ui.widgets.Controls;

/** Writes reports in any installed format. */
public final class Reports {
    private Reports() {}

    /** An entry for each format, which reports the session in front: all the files of its batch. */
    public static List<MenuEntry> menu() {
        return formats(format -> {
            JobSession session = Sessions.active();
            session.awaitCalculation();
            if (session.outcome().isEmpty()) {
                throw new InputException("There is no result to report.");
            }
            String name = session.origin().name().isEmpty()
                    ? session.outcome().get().result().title()
                    : session.origin().name();
            choose(name, format).ifPresent(Reports::export);
        });
    }

    /** An entry for each format, which reports one outcome that is made in the background. */
    public static List<MenuEntry> menu(String name, Function<Progress, Outcome> source) {
        return formats(format ->
                choose(name, format).ifPresent(file -> write(file, progress -> List.of(source.apply(progress)))));
    }

    public static void export(Path file) {
        JobSession session = Sessions.active();
        int jobs = session.batch().jobs().size();
        List<Outcome> outcomes = List.copyOf(
                Saving.keepDrafts(session, file.toAbsolutePath().getParent()).values());
        if (outcomes.size() < jobs) {
            Notices.show("The report leaves out " + Controls.count(jobs - outcomes.size(), "file")
                    + " that gave no result.");
        }
        write(file, progress -> outcomes);
    }

    /** The outcome of a listing, which no analysis made. */
    public static Outcome outcomeOf(String command, Result result) {
        return new Outcome(
                result, new Provenance(Job.of(command), Plugins.engine().version(), List.of(), List.of()), List.of());
    }

    private static List<MenuEntry> formats(Consumer<Extension<ReportFormat>> action) {
        return Plugins.engine().extensions().all(ReportFormat.class).stream()
                .map(format -> new MenuEntry(format.name() + " (." + format.id() + ")…", () -> action.accept(format)))
                .toList();
    }

    private static Optional<Path> choose(String name, Extension<ReportFormat> format) {
        Projects.startDialogsIn("");
        return FileDialogs.save("Export report", name, format.id());
    }

    private static void write(Path file, Function<Progress, List<Outcome>> source) {
        Projects.refuseRaw(file);
        Background.run(
                "Writing " + file.getFileName(),
                progress -> {
                    List<Outcome> outcomes = source.apply(progress);
                    outcomes.forEach(
                            outcome -> outcome.provenance().files().forEach(input -> refuseSame(file, input.path())));
                    Plugins.engine().write(UserPreferences.load().report(outcomes), file);
                    return file;
                },
                written -> Windows.status("Wrote " + written + "."));
    }

    private static void refuseSame(Path output, Path input) {
        try {
            if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
                throw new InputException(output.toString(), "", "it is an input, and inputs are never overwritten");
            }
        } catch (IOException e) {
            throw InputException.of(output, e);
        }
    }
}
