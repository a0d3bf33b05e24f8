package org.eluate.ui.internal.files;

import java.nio.file.Path;
import java.util.List;
import org.eluate.core.InputException;
import org.eluate.core.format.ReadSettings;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.settings.Settings;
import org.eluate.project.Project;
import org.eluate.runtime.Signature;
import org.eluate.ui.internal.kit.FileDialogs;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.internal.layout.LayoutActions;
import org.eluate.ui.internal.project.Projects;
import org.eluate.ui.internal.session.JobSession;
import org.eluate.ui.internal.session.Sessions;
import org.eluate.ui.internal.session.Signatures;

/** Loads and saves the settings of the job in front as a method. */
public final class Methods {
    private Methods() {}

    public static void load() {
        Projects.startDialogsIn(Project.METHODS);
        FileDialogs.open("Load method", false, JobFile.METHOD_ENDING, JobFile.JOB_ENDING)
                .forEach(Methods::apply);
    }

    /** Applies a method to the work in front if it has files and shares a setting; else starts the method's analysis. */
    static void open(Path file) {
        Job method = JobFile.read(file);
        JobSession session = Sessions.active();
        boolean usable = !session.job().inputs().isEmpty()
                && session.signature().stream()
                        .flatMap(signature -> signature.settings().stream())
                        .anyMatch(method.settings()::has);
        if (!usable && Signatures.find(method.analysis()).isPresent()) {
            Sessions.choose(method.analysis());
            if (!Sessions.active().job().analysis().equals(method.analysis())) {
                return;
            }
        }
        apply(file);
    }

    public static void apply(Path file) {
        Job method = JobFile.read(file);
        JobSession session = Sessions.active();
        if (session.signature().isEmpty()) {
            throw new InputException(file.toString(), "", "choose the analysis for this method first");
        }
        // How the open files are read is no part of another method, unless that says so itself.
        Settings reading = session.job().settings().only(ReadSettings.FOR_TABLES);
        session.change("Load method", session.job().withSettings(reading.overriddenBy(method.settings())));
        session.markSettingsSaved();
        LayoutActions.applyAttached(file, method);
        Windows.status("Loaded the method " + file.getFileName() + ".");
    }

    public static void save(boolean withLayout) {
        Projects.startDialogsIn(Project.METHODS);
        FileDialogs.save("Save method", Sessions.active().job().analysis(), JobFile.METHOD_ENDING)
                .ifPresent(file -> saveAs(file, withLayout));
    }

    /** A method that opened with a layout goes on having one. */
    public static void saveAs(Path file, boolean withLayout) {
        JobSession session = Sessions.active();
        session.signature().ifPresent(signature -> signature.check(session.job()));
        Settings settings = session.job().settings();
        if (withLayout || !settings.texts(Signature.LAYOUT).isEmpty()) {
            settings = settings.withTexts(Signature.LAYOUT, List.of(LayoutActions.attach(file)));
        }
        Projects.write(
                file, JobFile.format(Job.of(session.job().analysis()).withSettings(settings), file.resolveSibling("")));
        session.markSettingsSaved();
        Windows.status("Saved the method " + file + ".");
    }

    public static void reset() {
        JobSession session = Sessions.active();
        session.change(
                "Reset settings",
                session.job().withSettings(session.job().settings().only(ReadSettings.FOR_TABLES)));
    }
}
