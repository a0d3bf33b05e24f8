package org.eluate.ui.internal.shell;

import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.IHandlerService;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.ViewIds;
import org.eluate.ui.Workspace;
import org.eluate.ui.internal.files.Methods;
import org.eluate.ui.internal.files.Opener;
import org.eluate.ui.internal.files.Reports;
import org.eluate.ui.internal.files.Saving;
import org.eluate.ui.internal.kit.Failures;
import org.eluate.ui.internal.kit.FileDialogs;
import org.eluate.ui.internal.kit.Questions;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.internal.layout.LayoutActions;
import org.eluate.ui.internal.layout.Perspectives;
import org.eluate.ui.internal.project.ProjectActions;
import org.eluate.ui.internal.project.Projects;
import org.eluate.ui.internal.session.Domains;
import org.eluate.ui.internal.session.Sessions;

/** The commands of the menus and keys. {@code SAVE_JOB} is {@code org.eluate.ui.command.save-job} in plugin.xml. */
enum Command {
    OPEN(() -> Opener.open(FileDialogs.open("Open", true))),
    OPEN_FOLDER(() -> FileDialogs.folder("Open a run's folder").ifPresent(folder -> Opener.open(List.of(folder)))),
    CLOSE(Command::close, Command::hasAnalysis),
    SAVE(Saving::save, Command::hasAnalysis),
    SAVE_BATCH(
            Saving::saveBatch,
            () -> isWritable()
                    && Sessions.active().outcomes().size() > 1
                    && !Sessions.active().isBusy()),
    SAVE_JOB(() -> Saving.saveJob(Sessions.active()), Command::hasAnalysis),
    LOAD_METHOD(Methods::load, Command::hasAnalysis),
    SAVE_METHOD(() -> Methods.save(false), Command::hasAnalysis),
    SAVE_METHOD_WITH_LAYOUT(() -> Methods.save(true), Command::hasAnalysis),
    REPORT(
            () -> Questions.pick("Report format", "The format of the report:", Reports.menu(), MenuEntry::label)
                    .ifPresent(entry -> entry.action().run()),
            () -> Sessions.active().outcome().isPresent() || Sessions.active().isBusy()),
    UNDO(() -> Sessions.active().undo(), () -> Sessions.active().undoLabel().isPresent()),
    REDO(() -> Sessions.active().redo(), () -> Sessions.active().redoLabel().isPresent()),
    RECALCULATE(Command::recalculate),
    CANCEL(() -> Sessions.active().cancel(), () -> Sessions.active().isBusy()),
    NEW_PROJECT(ProjectActions::create),
    OPEN_PROJECT(ProjectActions::browse),
    CLOSE_PROJECT(Projects::close, () -> Projects.current().isPresent()),
    ADD_RAW(() -> ProjectActions.addRaw(FileDialogs.open("Add raw files", true)), Command::isWritable),
    LOCK(ProjectActions::lock, Command::isWritable),
    VERIFY(ProjectActions::verify, () -> Projects.current().isPresent()),
    AUDIT(() -> Windows.showView(ViewIds.AUDIT)),
    NEXT_PERSPECTIVE(() -> Destinations.now().turn(1)),
    PREVIOUS_PERSPECTIVE(() -> Destinations.now().turn(-1)),
    SAVE_LAYOUT(LayoutActions::saveAs),
    EXPORT_LAYOUT(LayoutActions::export),
    OWN_LAYOUT(() -> Perspectives.showOwn(Sessions.active().domain())),
    WELCOME(() -> Workspace.showPerspective(Domains.START)),
    PLUGINS(() -> Windows.showView(ViewIds.PLUGINS)),
    SHORTCUTS(Help::shortcuts),
    ABOUT(Help::about);

    static final String PREFIX = "org.eluate.ui.command.";
    private final Runnable action;
    private final BooleanSupplier enabled;

    Command(Runnable action) {
        this(action, () -> true);
    }

    Command(Runnable action, BooleanSupplier enabled) {
        this.action = action;
        this.enabled = enabled;
    }

    String id() {
        return PREFIX + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean isEnabled() {
        return enabled.getAsBoolean();
    }

    void run() {
        // A cell that is being typed in counts as entered.
        if (Display.getCurrent().getFocusControl() instanceof Text editor
                && editor.getParent() instanceof org.eclipse.swt.widgets.Table grid) {
            grid.setFocus();
        }
        if (isEnabled()) {
            Failures.attempt(action);
        }
    }

    /** Gives each command its handler, which follows the session and the project. */
    static void activateAll(IWorkbenchWindow window) {
        for (Command command : values()) {
            Handler handler = new Handler(command);
            window.getService(IHandlerService.class).activateHandler(command.id(), handler);
            Sessions.CHANGES.listen(window.getShell(), handler::refresh);
            Projects.CHANGES.listen(window.getShell(), handler::refresh);
            handler.refresh();
        }
    }

    private static boolean hasAnalysis() {
        return !Sessions.active().job().analysis().isEmpty();
    }

    private static boolean isWritable() {
        return Projects.writableFolder().isPresent();
    }

    private static void close() {
        if (Saving.mayDiscard(Sessions.active())) {
            Sessions.active().clear();
        }
    }

    private static void recalculate() {
        Sessions.active().recalculate();
        Projects.CHANGES.fire();
    }

    private static final class Handler extends AbstractHandler {
        private final Command command;

        Handler(Command command) {
            this.command = command;
        }

        void refresh() {
            setBaseEnabled(command.isEnabled());
        }

        @Override
        public @Nullable Object execute(@Nullable ExecutionEvent event) {
            command.run();
            return null;
        }
    }
}
