package org.eluate.ui.internal.kit;

import java.util.Arrays;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eluate.ui.widgets.Look;

/** Greys out what is shown while it is out of date. */
public final class Staleness {
    private static final String KEY = Staleness.class.getName();

    private Staleness() {}

    public static void mark(Control control, boolean stale) {
        if (stale != isMarked(control)) {
            spread(control, stale);
        }
    }

    public static boolean isMarked(Control control) {
        return Boolean.TRUE.equals(control.getData(KEY));
    }

    private static void spread(Control control, boolean stale) {
        control.setData(KEY, stale);
        if (control instanceof StyledText) {
            control.setForeground(stale ? Look.LINE : Look.INK);
        } else if (control.getData() instanceof SortableTable) {
            control.setEnabled(!stale);
        }
        if (control instanceof Composite composite) {
            Arrays.stream(composite.getChildren()).forEach(child -> spread(child, stale));
        }
        control.redraw();
    }
}
