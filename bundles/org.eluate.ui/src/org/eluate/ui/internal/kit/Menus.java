package org.eluate.ui.internal.kit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.widgets.Controls;

/** Menus that are made when they open. */
public final class Menus {
    private Menus() {}

    /** Gives a control a context menu, with a line between its groups. */
    public static void attach(Control control, Supplier<List<List<MenuEntry>>> groups) {
        Menu menu = new Menu(control);
        menu.addListener(SWT.Show, event -> Failures.attempt(() -> fill(menu, groups.get())));
        control.setMenu(menu);
    }

    /** Opens a menu under a control. Its owner must outlive whatever the entries do. */
    public static void dropDown(Control owner, Control under, List<List<MenuEntry>> groups) {
        popUp(owner, under.toDisplay(0, under.getSize().y), groups);
    }

    public static void popUp(Control owner, Point place, List<List<MenuEntry>> groups) {
        if (owner.getData(Menus.class.getName()) instanceof Menu previous) {
            previous.dispose();
        }
        Menu menu = new Menu(owner);
        owner.setData(Menus.class.getName(), menu);
        owner.addListener(SWT.Dispose, event -> menu.dispose());
        fill(menu, groups);
        menu.setLocation(place);
        menu.setVisible(true);
    }

    /** Adds groups of entries at a place, with a line between them. */
    public static void insert(Menu menu, int index, List<List<MenuEntry>> groups) {
        int place = index;
        for (List<MenuEntry> group : groups) {
            if (!group.isEmpty() && place > index) {
                new MenuItem(menu, SWT.SEPARATOR, place++);
            }
            for (MenuEntry entry : group) {
                MenuItem item = new MenuItem(menu, SWT.PUSH, place++);
                item.setText(Controls.literal(entry.label()));
                item.addListener(SWT.Selection, event -> Failures.attempt(entry.action()));
            }
        }
    }

    private static void fill(Menu menu, List<List<MenuEntry>> groups) {
        Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
        insert(menu, 0, groups);
    }
}
