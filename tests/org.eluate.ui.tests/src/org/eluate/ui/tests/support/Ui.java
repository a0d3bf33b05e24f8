package org.eluate.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ViewPart;
import org.eluate.core.job.Job;
import org.eluate.core.plot.RowRef;
import org.eluate.core.report.Outcome;
import org.eluate.ui.ViewIds;
import org.eluate.ui.Workspace;
import org.eluate.ui.widgets.PlotCanvas;

/** Drives the workbench from a test, which runs on the UI thread. */
public final class Ui {
    /** The root of the source tree. */
    public static final Path ROOT =
            Path.of(System.getProperty("eluate.root", "../..")).toAbsolutePath().normalize();

    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private Ui() {}

    /** A file under {@code examples}. */
    public static Path example(String name) {
        return ROOT.resolve("examples").resolve(name);
    }

    /** Opens a job and waits for its outcome. */
    public static Outcome open(Job job) {
        Workspace.open(job);
        return outcome();
    }

    /** Opens files, such as a job's, and waits for the outcome. */
    public static Outcome open(Path... files) {
        Workspace.open(List.of(files));
        return outcome();
    }

    /** Waits for the outcome of the session in front, and fails with the reason if there is none. */
    public static Outcome outcome() {
        settle();
        return Workspace.session()
                .outcome()
                .orElseThrow(() ->
                        new AssertionError("no result: " + Workspace.session().problem()));
    }

    /** Waits until no calculation or other background work is left. */
    public static void settle() {
        until(() -> !Workspace.session().isBusy()
                && org.eclipse.core.runtime.jobs.Job.getJobManager().find(Workspace.class).length == 0);
    }

    /** Handles events until something holds. */
    public static void until(BooleanSupplier condition) {
        Instant deadline = Instant.now().plus(PATIENCE);
        Display display = Display.getCurrent();
        for (flush(); !condition.getAsBoolean(); flush()) {
            assertTrue(Instant.now().isBefore(deadline), "the workbench did not get there");
            display.timerExec(20, () -> {});
            display.sleep();
        }
        flush();
    }

    /** Handles the events that are waiting. */
    public static void flush() {
        while (Display.getCurrent().readAndDispatch()) {
            Thread.onSpinWait();
        }
    }

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    public static Shell window() {
        return page().getWorkbenchWindow().getShell();
    }

    /** The id of the perspective in front. */
    public static String perspective() {
        return page().getPerspective().getId();
    }

    /** Brings a view that extends {@code PlainView} to the front, and returns its content. */
    public static Composite view(String id) {
        Workspace.showView(id);
        flush();
        return Widgets.all(window(), Composite.class).stream()
                .filter(each -> id.equals(each.getData(ViewPart.class.getName())))
                .findFirst()
                .orElseThrow(() -> new AssertionError(id + " is not showing"));
    }

    /** The top plot of the picture. */
    public static PlotCanvas plot() {
        return Widgets.first(view(ViewIds.PICTURE), PlotCanvas.class);
    }

    /** Brings a table of the result to the front by its key, and returns its widget. */
    public static org.eclipse.swt.widgets.Table table(String key) {
        Composite view = view(ViewIds.TABLES);
        RowRef selected = Workspace.session().selection();
        if (!selected.table().equals(key)) {
            Workspace.session().select(new RowRef(key, -1));
        }
        return Widgets.first(view, org.eclipse.swt.widgets.Table.class);
    }

    /** Types or chooses the value of a setting in the form, unfolding its group if need be. */
    public static void set(String key, String value) {
        Composite form = view(ViewIds.SETTINGS);
        Widgets.all(form, Hyperlink.class).stream()
                .filter(link -> link.getText().startsWith("▸"))
                .forEach(Widgets::activate);
        Widgets.enter(form, key, value);
    }

    /** Runs a command of the menus, such as {@code undo}. */
    public static void command(String name) {
        try {
            page().getWorkbenchWindow()
                    .getService(IHandlerService.class)
                    .executeCommand("org.eluate.ui.command." + name, null);
        } catch (org.eclipse.core.commands.common.CommandException e) {
            throw new AssertionError(name + " cannot run", e);
        }
        flush();
    }

    /** Writes the screen to {@code target/screenshots/NAME.png} of the test bundle. */
    public static void screenshot(String name) {
        Instant painted = Instant.now().plusMillis(400);
        until(() -> Instant.now().isAfter(painted));
        Display display = Display.getCurrent();
        Image image = new Image(display, display.getBounds().width, display.getBounds().height);
        GC gc = new GC(display);
        try {
            gc.copyArea(image, 0, 0);
            ImageLoader writer = new ImageLoader();
            writer.data = new ImageData[] {image.getImageData()};
            Path folder = Files.createDirectories(ROOT.resolve("tests/org.eluate.ui.tests/target/screenshots"));
            writer.save(folder.resolve(name + ".png").toString(), SWT.IMAGE_PNG);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            gc.dispose();
            image.dispose();
        }
    }

    static void discardAll() {
        for (IPerspectiveDescriptor open : page().getOpenPerspectives()) {
            Workspace.session(open.getId()).clear();
        }
        settle();
        if (PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getCommand("org.eluate.ui.command.close-project")
                .isEnabled()) {
            command("close-project");
        }
        Widgets.all(window(), Hyperlink.class).stream()
                .filter(link -> link.getText().equals("Dismiss"))
                .forEach(Widgets::activate);
    }
}
