package org.eluate.ui.internal.kit;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Those who want to hear of one kind of event, each for as long as its widget lives. */
public final class Listeners {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    public void listen(Widget owner, Runnable listener) {
        Runnable whileAlive = () -> {
            if (!owner.isDisposed()) {
                listener.run();
            }
        };
        listeners.add(whileAlive);
        owner.addListener(SWT.Dispose, event -> listeners.remove(whileAlive));
    }

    public void fire() {
        for (Runnable listener : listeners) {
            try {
                listener.run();
            } catch (RuntimeException | LinkageError e) {
                Notices.show(Failures.describe(e));
            }
        }
    }
}
