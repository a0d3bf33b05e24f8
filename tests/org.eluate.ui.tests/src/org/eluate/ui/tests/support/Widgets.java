package org.eluate.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eluate.core.settings.Setting;
import org.eluate.ui.widgets.PlotCanvas;

/** Finds the widgets that are showing, reads them, and works them as the mouse and the keys would. */
public final class Widgets {
    private Widgets() {}

    public static <@NonNull C extends Control> List<C> all(Control root, Class<C> kind) {
        List<C> found = new ArrayList<>();
        if (root.isVisible()) {
            if (kind.isInstance(root)) {
                found.add(Objects.requireNonNull(kind.cast(root)));
            }
            if (root instanceof Composite composite) {
                Arrays.stream(composite.getChildren()).forEach(child -> found.addAll(all(child, kind)));
            }
        }
        return found;
    }

    public static <@NonNull C extends Control> C first(Control root, Class<C> kind) {
        return all(root, kind).stream()
                .findFirst()
                .orElseThrow(
                        () -> new AssertionError("no " + kind.getSimpleName() + " is showing among: " + text(root)));
    }

    /** All the text that is showing outside tables and plots, a line for each widget. */
    public static String text(Control root) {
        return all(root, Control.class).stream()
                .map(Widgets::label)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** Presses the button, link or tool with a label. */
    public static void click(Control root, String label) {
        for (Control control : all(root, Control.class)) {
            if (control instanceof ToolBar bar) {
                for (ToolItem item : bar.getItems()) {
                    if (item.getText().equals(label)
                            || String.valueOf(item.getToolTipText()).startsWith(label)) {
                        item.setSelection(!item.getSelection());
                        item.notifyListeners(SWT.Selection, new Event());
                        return;
                    }
                }
            } else if ((control instanceof Button || control instanceof Hyperlink)
                    && label(control).equals(label)) {
                assertTrue(control.isEnabled(), label + " is disabled");
                activate(control);
                return;
            }
        }
        fail("nothing is labelled '" + label + "' among: " + text(root));
    }

    static void activate(Control control) {
        if (control instanceof Button button) {
            button.setSelection(!button.getSelection());
            button.notifyListeners(SWT.Selection, new Event());
        } else {
            press(control, 0, SWT.CR);
        }
    }

    /** Gives the field of a setting a value, in any generated form. */
    public static void enter(Control form, String key, String value) {
        for (Control control : all(form, Control.class)) {
            if (key.equals(control.getData(Setting.class.getName()))) {
                if (control instanceof Text text) {
                    text.setText(value);
                    return;
                } else if (control instanceof Combo combo) {
                    choose(combo, value);
                    return;
                } else if (control instanceof Button box) {
                    box.setSelection(Boolean.parseBoolean(value));
                    box.notifyListeners(SWT.Selection, new Event());
                    return;
                }
            }
        }
        fail("no field for '" + key + "' is showing");
    }

    public static void choose(Combo combo, String item) {
        assertTrue(combo.indexOf(item) >= 0, item + " is not among " + List.of(combo.getItems()));
        combo.select(combo.indexOf(item));
        combo.notifyListeners(SWT.Selection, new Event());
    }

    /** The cells under a heading, from the top. The heading may leave out its unit. */
    public static List<String> column(Table table, String heading) {
        List<String> headings =
                Arrays.stream(table.getColumns()).map(TableColumn::getText).toList();
        int index = IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).equals(heading) || headings.get(i).startsWith(heading + " ("))
                .findFirst()
                .orElseThrow(() -> new AssertionError(heading + " is not among " + headings));
        return Arrays.stream(table.getItems()).map(item -> item.getText(index)).toList();
    }

    public static void selectRow(Table table, int place) {
        table.setSelection(place);
        table.notifyListeners(SWT.Selection, new Event());
    }

    /** The entries of a control's context menu. */
    public static List<String> menu(Control control) {
        control.getMenu().notifyListeners(SWT.Show, new Event());
        return Arrays.stream(control.getMenu().getItems())
                .map(MenuItem::getText)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** Chooses the entry of a control's context menu that starts with some words. */
    public static void chooseFromMenu(Control control, String start) {
        List<String> entries = menu(control);
        Arrays.stream(control.getMenu().getItems())
                .filter(item -> item.getText().startsWith(start))
                .findFirst()
                .orElseThrow(() -> new AssertionError(start + " is not among " + entries))
                .notifyListeners(SWT.Selection, new Event());
    }

    /** Chooses from the context menu at a place in a plot. */
    public static void chooseFromMenu(PlotCanvas plot, double x, double y, String start) {
        send(plot, SWT.MenuDetect, plot.toDisplay(plot.pixelOf(x, y).orElseThrow()));
        chooseFromMenu(plot, start);
    }

    /** Clicks at a place in a plot, in the units of its axes. */
    public static void click(PlotCanvas plot, double x, double y) {
        drag(plot, x, y, x, y);
    }

    /** Drags between two places in a plot, in the units of its axes. */
    public static void drag(PlotCanvas plot, double fromX, double fromY, double toX, double toY) {
        Point to = plot.pixelOf(toX, toY).orElseThrow();
        send(plot, SWT.MouseDown, plot.pixelOf(fromX, fromY).orElseThrow());
        send(plot, SWT.MouseMove, to);
        send(plot, SWT.MouseUp, to);
    }

    /** Presses a key, such as {@code 'v'} with {@code SWT.MOD1}. */
    public static void press(Control control, int modifiers, int key) {
        Event event = new Event();
        event.stateMask = modifiers;
        event.keyCode = key;
        event.character = modifiers == 0 && key < SWT.KEYCODE_BIT ? (char) key : 0;
        control.notifyListeners(SWT.KeyDown, event);
    }

    public static void copyToClipboard(String text) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    public static String clipboard() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            return String.valueOf(clipboard.getContents(TextTransfer.getInstance()));
        } finally {
            clipboard.dispose();
        }
    }

    private static void send(Control control, int type, Point at) {
        Event event = new Event();
        event.x = at.x;
        event.y = at.y;
        event.button = 1;
        event.count = 1;
        control.notifyListeners(type, event);
    }

    private static String label(Control control) {
        if (control instanceof Label label) {
            return label.getText();
        } else if (control instanceof CLabel label) {
            return String.valueOf(label.getText());
        } else if (control instanceof Button button) {
            return button.getText().replace("&", "");
        } else if (control instanceof Hyperlink link) {
            return link.getText();
        }
        return control instanceof StyledText text ? text.getText() : "";
    }
}
