package org.eluate.ui.uncertainty.internal;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.Workspace;

/** Buttons and menus for entries. */
final class Menus {
    private Menus() {}

    /** A row of buttons in a grid, which wraps when it is narrow. */
    static Composite bar(Composite parent, List<MenuEntry> entries) {
        Composite bar = new Composite(parent, SWT.NONE);
        RowLayout layout = new RowLayout();
        layout.marginLeft = 0;
        layout.marginRight = 0;
        bar.setLayout(layout);
        bar.setLayoutData(new GridData(SWT.FILL, SWT.TOP, true, false));
        entries.forEach(entry -> button(bar, entry));
        return bar;
    }

    static Button button(Composite parent, MenuEntry entry) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(entry.label());
        button.addListener(SWT.Selection, event -> Workspace.attempt(entry.action()));
        return button;
    }

    /** Gives a control a context menu, which is filled each time that it opens. */
    static void attach(Control control, Supplier<List<MenuEntry>> entries) {
        Menu menu = new Menu(control);
        menu.addListener(SWT.Show, shown -> {
            for (MenuItem old : menu.getItems()) {
                old.dispose();
            }
            for (MenuEntry entry : entries.get()) {
                MenuItem item = new MenuItem(menu, SWT.PUSH);
                item.setText(entry.label().replace("&", "&&"));
                item.addListener(SWT.Selection, event -> Workspace.attempt(entry.action()));
            }
        });
        control.setMenu(menu);
    }
}
