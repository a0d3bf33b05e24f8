package org.eluate.ui.internal.kit;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eluate.core.InputException;

/** The one workbench window. */
public final class Windows {
    private static Consumer<String> statusLine = text -> {};

    private Windows() {}

    public static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    public static IWorkbenchPage page() {
        return window().getActivePage();
    }

    /** The parent for a dialog. */
    public static Shell shell() {
        Shell active = Display.getCurrent().getActiveShell();
        return active == null ? window().getShell() : active;
    }

    public static void showView(String id) {
        try {
            page().showView(id);
        } catch (PartInitException e) {
            throw new InputException("the view " + id + " is not installed").causedBy(e);
        }
    }

    public static void useStatusLine(Consumer<String> line) {
        statusLine = line;
    }

    /** Confirms something that went as asked. */
    public static void status(String sentence) {
        statusLine.accept(sentence);
    }

    /** Runs on the UI thread, unless the workbench has closed. */
    public static void later(Runnable action) {
        Display display =
                PlatformUI.isWorkbenchRunning() ? PlatformUI.getWorkbench().getDisplay() : null;
        if (display != null && !display.isDisposed()) {
            display.asyncExec(() -> {
                if (PlatformUI.getWorkbench().getWorkbenchWindowCount() > 0) {
                    action.run();
                }
            });
        }
    }
}
