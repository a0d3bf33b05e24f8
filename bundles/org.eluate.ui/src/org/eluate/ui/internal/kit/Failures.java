package org.eluate.ui.internal.kit;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eluate.core.InputException;

/** Turns whatever goes wrong into one sentence. The technical cause goes to the log. */
public final class Failures {
    private Failures() {}

    public static void attempt(Runnable action) {
        try {
            action.run();
        } catch (CancellationException e) {
            Windows.status("Cancelled.");
        } catch (RuntimeException | LinkageError e) {
            show(e);
        }
    }

    public static void show(Throwable failure) {
        MessageDialog.openError(Windows.shell(), "That could not be done", describe(failure));
    }

    public static String describe(Throwable failure) {
        if (failure instanceof InputException input) {
            return String.valueOf(input.getMessage());
        }
        ILog.of(Failures.class).warn("Unexpected failure", failure);
        return "Eluate or a plug-in met a fault of its own ("
                + Objects.toString(failure.getMessage(), failure.getClass().getSimpleName()) + "). The details are in "
                + Platform.getLogFileLocation().toOSString() + ".";
    }
}
