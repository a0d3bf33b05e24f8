package org.eluate.ui.tests.shell;

import java.util.List;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.settings.Settings;
import org.eluate.ui.Handle;
import org.eluate.ui.Interaction;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.Session;
import org.eluate.ui.Tool;

/** One of each kind of direct manipulation. */
public final class WeighingTools implements Interaction {
    @Override
    public List<Tool> tools(Session session, Plot plot) {
        return List.of(new Tool(
                "Tare",
                "Drag a box as high as the tare",
                Tool.Gesture.BOX,
                corners -> session.set(
                        Weighing.TARE,
                        Math.rint(corners.get(1).y() - corners.get(0).y()))));
    }

    @Override
    public List<Handle> handles(Session session, Plot plot) {
        return List.of(Handle.level(
                "The limit",
                session.job().settings().get(Weighing.LIMIT),
                at -> session.set(Weighing.LIMIT, Math.rint(at.y()))));
    }

    @Override
    public List<MenuEntry> rowMenu(Session session, RowRef row) {
        return List.of(new MenuEntry(
                "Exclude",
                () -> session.edit(Weighing.EXCLUDE.with(Settings.DEFAULTS.with(Weighing.ROW, row.row() + 1)))));
    }
}
