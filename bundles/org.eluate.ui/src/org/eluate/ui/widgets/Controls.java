package org.eluate.ui.widgets;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.internal.kit.Failures;
import org.eluate.ui.internal.kit.Menus;
import org.eluate.ui.internal.kit.Spreadsheets;

/** Short ways to make the widgets that every view needs. */
public final class Controls {
    private Controls() {}

    /** A grid without margins that fills the width of its parent's grid. */
    public static Composite row(Composite parent, int columns) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(6, 4).applyTo(row);
        if (parent.getLayout() instanceof GridLayout) {
            wide(row);
        }
        return row;
    }

    /** Stacks the children of a composite with no gaps. */
    public static void column(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    }

    /** Gives a control the width of its cell, whatever it would prefer. */
    public static void wide(Control control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(20, SWT.DEFAULT)
                .applyTo(control);
    }

    /** Gives a control all the room that is left. */
    public static void fill(Control control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(20, 20).applyTo(control);
    }

    /** One line of text. */
    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(literal(text));
        return label;
    }

    /** Text that wraps at the width of its cell. */
    public static Label paragraph(Composite parent, String text, Color colour) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(literal(text));
        label.setForeground(colour);
        wide(label);
        return label;
    }

    /** A button whose failure is shown as a message. */
    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(literal(text));
        button.addListener(SWT.Selection, event -> Failures.attempt(action));
        return button;
    }

    /** A link whose failure is shown as a message. */
    public static Hyperlink link(Composite parent, String text, Runnable action) {
        Hyperlink link = new Hyperlink(parent, SWT.NONE);
        link.setText(literal(text));
        link.setForeground(Look.ACCENT);
        link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> Failures.attempt(action)));
        return link;
    }

    /** A list to choose from, which the mouse wheel scrolls past instead of changing it. */
    public static Combo combo(Composite parent) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        return combo;
    }

    /** Wrapping text that can be selected and copied. */
    public static StyledText reading(Composite parent) {
        StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setMargins(12, 8, 12, 8);
        text.setLineSpacing(4);
        text.setAlwaysShowScrollBars(false);
        text.setCaret(null);
        text.setForeground(Look.INK);
        text.setBackground(Look.PAPER);
        Menus.attach(
                text,
                () -> List.of(List.of(
                        new MenuEntry("Copy", text::copy),
                        new MenuEntry("Copy all", () -> Spreadsheets.copy(text.getText())))));
        return text;
    }

    /** A tool with one of the workbench's icons. */
    public static ToolItem tool(ToolBar bar, String icon, String tip, Runnable action) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(Look.icon(icon));
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> Failures.attempt(action));
        return item;
    }

    /** A thin line across a grid of one column. */
    public static void rule(Composite parent) {
        Composite line = new Composite(parent, SWT.NO_FOCUS);
        line.setBackground(Look.LINE);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, 1).applyTo(line);
    }

    /** Shows a control, or takes it out of its parent's grid. True if that changed anything. */
    public static boolean reveal(Control control, boolean shown) {
        if (!(control.getLayoutData() instanceof GridData)) {
            control.setLayoutData(new GridData());
        }
        GridData data = (GridData) control.getLayoutData();
        boolean changed = data.exclude == shown;
        if (changed) {
            data.exclude = !shown;
            control.setVisible(shown);
            control.requestLayout();
        }
        return changed;
    }

    /** Disposes of all the children of a composite. */
    public static void clear(Composite parent) {
        for (Control child : parent.getChildren()) {
            child.dispose();
        }
    }

    /** The height of a line of text, which is the unit of sizes that must follow the font. */
    public static int lineHeight(Control control) {
        GC gc = new GC(control);
        try {
            return gc.getFontMetrics().getHeight();
        } finally {
            gc.dispose();
        }
    }

    /** Text in which an ampersand marks no shortcut. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** A count with its noun, such as {@code 1 warning} or {@code 2 warnings}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
