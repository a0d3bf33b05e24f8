package org.eluate.ui.internal.shell;

import jakarta.annotation.PostConstruct;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.internal.files.Reports;
import org.eluate.ui.internal.kit.Menus;
import org.eluate.ui.internal.kit.Notices;
import org.eluate.ui.internal.kit.Tabs;
import org.eluate.ui.internal.layout.LayoutActions;
import org.eluate.ui.internal.layout.Perspectives;
import org.eluate.ui.internal.session.Sessions;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;

/** The bar along the top: the perspectives, the commonest commands, and under them any notices. */
public final class Header {
    private static final Color GROUND = Look.colour(0x16324A);
    private static final Color PALE = Look.colour(0xB4C6D6);

    @PostConstruct
    public void create(Composite parent) {
        Composite all = new Composite(parent, SWT.NONE);
        Controls.column(all);
        Composite bar = new Composite(all, SWT.NONE);
        bar.setBackground(GROUND);
        bar.setBackgroundMode(SWT.INHERIT_FORCE);
        GridLayoutFactory.fillDefaults()
                .numColumns(8)
                .extendedMargins(6, 10, 0, 0)
                .spacing(10, 0)
                .applyTo(bar);
        Controls.wide(bar);
        addPerspectives(bar);
        addCommand(bar, "open", Command.OPEN, () -> "Open (Ctrl+O)");
        addCommand(bar, "save", Command.SAVE, () -> "Save (Ctrl+S)");
        addCommand(
                bar,
                "undo",
                Command.UNDO,
                () -> "Undo " + Sessions.active().undoLabel().orElse("") + " (Ctrl+Z)");
        addCommand(
                bar,
                "redo",
                Command.REDO,
                () -> "Redo " + Sessions.active().redoLabel().orElse("") + " (Ctrl+Y)");
        addMenu(bar, "Report ▾", () -> List.of(Reports.menu()));
        addMenu(bar, "Layout ▾", LayoutActions::menu);
        addNotices(all);
    }

    private static void addPerspectives(Composite bar) {
        AtomicReference<List<MenuEntry>> shown = new AtomicReference<>(List.of());
        Tabs tabs = new Tabs(bar, index -> shown.get().get(index).action().run());
        tabs.setColours(PALE, Look.PAPER, Look.ACCENT);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(20, Controls.lineHeight(bar) + 20)
                .applyTo(tabs);
        Runnable refresh = () -> {
            Destinations now = Destinations.now();
            shown.set(now.entries());
            tabs.show(now.entries().stream().map(MenuEntry::label).toList(), now.front());
        };
        Perspectives.CHANGES.listen(tabs, refresh);
        refresh.run();
    }

    private static void addCommand(Composite bar, String icon, Command command, Supplier<String> tip) {
        Label button = new Label(bar, SWT.NONE);
        button.setCursor(bar.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        GridDataFactory.swtDefaults().indent(4, 0).applyTo(button);
        button.addListener(SWT.MouseUp, event -> command.run());
        Runnable refresh = () -> {
            button.setImage(Look.icon("bar/" + icon + (command.isEnabled() ? "" : "-off")));
            button.setToolTipText(Controls.literal(tip.get()));
        };
        Sessions.CHANGES.listen(button, refresh);
        refresh.run();
    }

    private static void addMenu(Composite bar, String label, Supplier<List<List<MenuEntry>>> entries) {
        Hyperlink link = new Hyperlink(bar, SWT.NONE);
        link.setText(label);
        link.setForeground(Look.PAPER);
        GridDataFactory.swtDefaults().indent(6, 0).applyTo(link);
        link.addHyperlinkListener(
                IHyperlinkListener.linkActivatedAdapter(event -> Menus.dropDown(bar, link, entries.get())));
    }

    private static void addNotices(Composite parent) {
        Composite strip = Controls.row(parent, 3);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(12, 6)
                .spacing(8, 0)
                .applyTo(strip);
        strip.setBackground(Look.CAUTION);
        strip.setBackgroundMode(SWT.INHERIT_FORCE);
        new Label(strip, SWT.NONE).setImage(Look.icon("warning"));
        Label text = Controls.paragraph(strip, "", Look.INK);
        Controls.link(strip, "Dismiss", Notices::dismiss);
        Runnable refresh = () -> {
            text.setText(Controls.literal(String.join("\n", Notices.lines())));
            // The trim asks for a height without giving a width, so the wrapping is worked out here.
            int width = Math.max(300, parent.getShell().getSize().x - 10 * Controls.lineHeight(text));
            ((GridData) text.getLayoutData()).heightHint = text.computeSize(width, SWT.DEFAULT).y;
            Controls.reveal(strip, !Notices.lines().isEmpty());
            text.requestLayout();
        };
        Notices.CHANGES.listen(strip, refresh);
        refresh.run();
    }
}
