package org.eluate.ui.internal.shell;

import java.util.Arrays;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.eluate.core.result.Column;
import org.eluate.core.result.Table;
import org.eluate.runtime.Plugins;
import org.eluate.runtime.support.UserPreferences;
import org.eluate.ui.internal.kit.Sheet;
import org.eluate.ui.internal.kit.SortableTable;
import org.eluate.ui.internal.kit.Windows;
import org.eluate.ui.widgets.Controls;

/** The dialogs of the Help menu. */
final class Help {
    private static final String[][] GESTURES = {
        {"Plot: zoom to a box; along x only if the drag is level", "Drag"},
        {"Plot: zoom along x; along y", "Wheel; Ctrl+wheel"},
        {"Plot: pan", "Shift+drag, middle drag, arrows"},
        {"Plot: zoom back; show all", "Backspace; double click or Home"},
        {"Plot: put the tool away", "Esc"},
        {"Table: select all; copy; paste", "Ctrl+A; Ctrl+C; Ctrl+V"},
        {"Grid: edit a cell; clear it; remove rows", "Type or Enter; Delete; Ctrl+Delete"}
    };

    private Help() {}

    static void about() {
        MessageDialog.openInformation(
                Windows.shell(),
                "About Eluate",
                "Eluate " + Plugins.engine().version()
                        + "\n\nAn open workbench that takes a laboratory from a detector's signal to a result it can defend.\n\nJava "
                        + Runtime.version()
                        + "\nYour settings and plug-ins: " + UserPreferences.folder());
    }

    static void shortcuts() {
        IBindingService bindings = PlatformUI.getWorkbench().getService(IBindingService.class);
        Table.Builder rows =
                Table.builder("keys", "Keys", Column.of("action", "To do this"), Column.of("keys", "Press"));
        for (IConfigurationElement command :
                Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.commands")) {
            String id = String.valueOf(command.getAttribute("id"));
            String keys = id.startsWith("org.eluate.") ? bindings.getBestActiveBindingFormattedFor(id) : null;
            if (keys != null) {
                rows.row(command.getAttribute("name"), keys);
            }
        }
        Arrays.stream(GESTURES).forEach(gesture -> rows.row(gesture[0], gesture[1]));
        new Sheet("Keys and mouse", "", new Point(44, 30), (sheet, body) -> {
                    SortableTable table = new SortableTable(body);
                    Controls.fill(table.control());
                    table.show(rows.build());
                })
                .open();
    }
}
