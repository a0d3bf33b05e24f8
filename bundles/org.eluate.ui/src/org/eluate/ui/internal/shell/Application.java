package org.eluate.ui.internal.shell;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.util.Arrays;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eluate.ui.internal.kit.Windows;
import org.osgi.framework.FrameworkUtil;

/** Runs the workbench. Its arguments are files or a project to open. */
@NonNullByDefault({})
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        Display.setAppName("Eluate");
        styleNativeWidgets();
        Display display = PlatformUI.createDisplay();
        try {
            String[] arguments =
                    context.getArguments().get(IApplicationContext.APPLICATION_ARGS) instanceof String[] given
                            ? given
                            : new String[0];
            // A test harness passes options of its own.
            boolean files = Arrays.stream(arguments).allMatch(name -> new File(name).exists());
            int status = PlatformUI.createAndRunWorkbench(display, new Advisor(files ? arguments : new String[0]));
            return status == PlatformUI.RETURN_UNSTARTABLE ? Integer.valueOf(1) : EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        Windows.later(() -> PlatformUI.getWorkbench().close());
    }

    /** GTK's own buttons and fields are too tall for a form on a laptop's screen. SWT reads this file once, at its start. */
    private static void styleNativeWidgets() {
        try {
            URL styles = FileLocator.toFileURL(
                    FrameworkUtil.getBundle(Application.class).getEntry("css/gtk.css"));
            System.getProperties()
                    .putIfAbsent("org.eclipse.swt.internal.gtk.cssFile", new File(styles.getPath()).getPath());
        } catch (IOException e) {
            ILog.of(Application.class).warn("The widgets keep the system's look", e);
        }
    }
}
