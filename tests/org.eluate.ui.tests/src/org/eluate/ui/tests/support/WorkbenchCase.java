package org.eluate.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** The base of a workbench test. It starts with no work open, and fails on a dialog or a fault that it does not expect. */
public abstract class WorkbenchCase {
    private final List<String> faults = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        if (status != null && status.getException() != null) {
            faults.add(status.getException() + " at "
                    + Arrays.stream(status.getException().getStackTrace())
                            .limit(8)
                            .toList());
        }
    };

    @BeforeEach
    protected void startAfresh() {
        Dialogs.watch();
        Platform.addLogListener(log);
    }

    @AfterEach
    protected void discardWork() {
        try {
            Ui.discardAll();
        } finally {
            Platform.removeLogListener(log);
        }
        assertEquals(List.of(), Dialogs.takeSurprises());
        assertEquals(List.of(), faults);
    }
}
