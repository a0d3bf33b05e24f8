package org.eluate.ui.acquisition.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.eluate.acquisition.Acquired;
import org.eluate.acquisition.Conditions;
import org.eluate.acquisition.Destination;
import org.eluate.acquisition.Station;
import org.eluate.core.InputException;
import org.eluate.core.job.JobFile;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.runtime.Plugins;
import org.eluate.runtime.support.UserPreferences;
import org.eluate.ui.Workspace;

/** The workbench's one station and what is set for it. A run goes on whichever views are open. Used on the UI thread. */
final class Instrument implements IWorkbenchListener {
    private static final int REFRESH_MS = 250;
    private static final Setting<String> METHOD = Setting.text("method", "Method", "");
    private static final Setting<String> FOLDER = Setting.text("folder", "Folder", "");
    private static final Setting<String> LAST_FOLDER = Setting.text("last-folder", "Folder of the last run", "");

    private static Optional<Instrument> only = Optional.empty();

    private final Display display = Display.getCurrent();
    private final Station station = new Station(Plugins.engine(), this::stored);
    private final Path memory = UserPreferences.folder().resolve("acquisition.settings");
    private Settings values = Settings.DEFAULTS;

    static Instrument get() {
        if (only.isEmpty()) {
            only = Optional.of(new Instrument());
            Workspace.attempt(only.orElseThrow()::wake);
        }
        return only.orElseThrow();
    }

    /** Runs something now, and several times a second until a widget is disposed. */
    static void watch(Widget owner, Runnable refresh) {
        if (!owner.isDisposed()) {
            owner.getDisplay().timerExec(REFRESH_MS, () -> watch(owner, refresh));
            refresh.run();
        }
    }

    private void wake() {
        PlatformUI.getWorkbench().addWorkbenchListener(this);
        if (Files.exists(memory)) {
            values = JobFile.read(memory).settings();
        }
        List<Path> folders =
                Stream.concat(path(LAST_FOLDER).stream(), Stream.of(folder())).toList();
        Workspace.inBackground(
                "Looking for interrupted runs",
                progress -> folders.stream()
                        .flatMap(folder -> station.recover(Destination.of(folder)).stream())
                        .toList(),
                recovered -> recovered.forEach(run -> Workspace.notice(run.name() + ": " + run.summary())));
    }

    Station station() {
        return station;
    }

    Settings conditions() {
        return values.only(Conditions.all(Plugins.engine().extensions()));
    }

    void setConditions(Settings conditions) {
        values = conditions.overriddenBy(values.only(List.of(METHOD, FOLDER, LAST_FOLDER)));
    }

    Optional<Path> method() {
        return path(METHOD);
    }

    void setMethod(Optional<Path> file) {
        values = values.with(METHOD, file.map(Path::toString).orElse(""));
    }

    /** The open project, else the folder that was chosen, else one in the user's own. */
    Path folder() {
        return Workspace.projectFolder()
                .or(() -> path(FOLDER))
                .orElse(UserPreferences.folder().resolve("runs"));
    }

    void setFolder(Path folder) {
        values = values.with(FOLDER, folder.toString());
    }

    private Optional<Path> path(Setting<String> setting) {
        return Optional.of(values.get(setting)).filter(text -> !text.isEmpty()).map(Path::of);
    }

    void start() {
        Path folder = folder();
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw InputException.of(folder, e);
        }
        // Remembered first, so that the next start looks there if this one is killed.
        values = values.with(LAST_FOLDER, folder.toString());
        remember();
        station.arm(conditions(), method().map(JobFile::read), Destination.of(folder));
        Workspace.inBackground(
                "Looking for interrupted runs", progress -> station.recover(Destination.of(folder)), runs -> {});
    }

    private void remember() {
        try {
            Files.createDirectories(UserPreferences.folder());
        } catch (IOException e) {
            throw InputException.of(UserPreferences.folder(), e);
        }
        Conditions.write(values, memory);
    }

    private void stored(Acquired run) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> Workspace.attempt(() -> Workspace.changeProject(project -> {
                if (run.files().stream().anyMatch(file -> file.startsWith(project.folder()))) {
                    run.enterInto(project);
                }
            })));
        }
    }

    @Override
    @NonNullByDefault({})
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
        Workspace.attempt(this::remember);
        return forced
                || !station.snapshot().state().isBusy()
                || MessageDialog.openQuestion(
                        display.getActiveShell(),
                        "Acquisition",
                        "The instrument is at work. Abort, keep what is recorded, and exit?");
    }

    @Override
    @NonNullByDefault({})
    public void postShutdown(IWorkbench workbench) {
        station.close();
    }
}
