package org.eluate.ui.internal.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eluate.ui.MenuEntry;
import org.eluate.ui.widgets.Controls;
import org.eluate.ui.widgets.Look;

/** A flat strip of names, of which one is chosen. Those that do not fit are in a menu at its end. */
public final class Tabs extends Canvas {
    private static final int PADDING = 10;
    private static final int LONGEST = 40;
    private final IntConsumer chosen;
    private final List<Place> places = new ArrayList<>();
    private List<String> names = List.of();
    private int selection = -1;
    private Color ink = Look.MUTED;
    private Color chosenInk = Look.ACCENT;
    private Color chosenGround = Look.TINT;

    /** The index is negative for the menu of the rest. */
    private record Place(int index, String text, int left, int right) {}

    public Tabs(Composite parent, IntConsumer chosen) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.chosen = chosen;
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(
                SWT.MouseDown,
                event -> places.stream()
                        .filter(place -> event.x >= place.left() && event.x < place.right())
                        .findFirst()
                        .ifPresent(place -> choose(place.index())));
        addListener(SWT.KeyDown, event -> {
            int step = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
            if (step != 0 && !names.isEmpty()) {
                choose(Math.floorMod(selection + step, names.size()));
            }
        });
        addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    }

    public void setColours(Color plain, Color whenChosen, Color behindChosen) {
        chosenGround = behindChosen;
        ink = plain;
        chosenInk = whenChosen;
    }

    public void show(List<String> newNames, int newSelection) {
        names = List.copyOf(newNames);
        selection = newSelection;
        redraw();
    }

    public List<String> names() {
        return names;
    }

    public void choose(int index) {
        if (index < 0) {
            Menus.popUp(
                    this,
                    toDisplay(places.get(0).left(), getSize().y),
                    List.of(IntStream.range(0, names.size())
                            .mapToObj(each -> new MenuEntry(names.get(each), () -> choose(each)))
                            .toList()));
        } else {
            selection = index;
            redraw();
            Failures.attempt(() -> chosen.accept(index));
        }
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return new Point(Math.max(widthHint, 100), heightHint < 0 ? Controls.lineHeight(this) + 12 : heightHint);
    }

    private void paint(GC gc) {
        arrange(gc);
        gc.setAntialias(SWT.ON);
        int height = getSize().y;
        for (Place place : places) {
            boolean front = place.index() == selection && selection >= 0;
            int line = gc.getFontMetrics().getHeight();
            int top = (height - line) / 2;
            if (front) {
                gc.setBackground(chosenGround);
                gc.fillRoundRectangle(place.left() + 2, top - 3, place.right() - place.left() - 4, line + 6, 8, 8);
            }
            gc.setForeground(front ? chosenInk : ink);
            gc.drawString(place.text(), place.left() + PADDING, top, true);
        }
    }

    private void arrange(GC gc) {
        String more = "All " + names.size() + " ▾";
        int first = 0;
        if (lay(gc, first, getSize().x) < names.size()) {
            int room = getSize().x - width(gc, more);
            while (lay(gc, first, room) <= selection) {
                first++;
            }
            places.add(0, new Place(-1, more, room, getSize().x));
        }
    }

    /** Places as many names as fit, but at least one, and returns the index after the last. */
    private int lay(GC gc, int first, int room) {
        places.clear();
        int left = 0;
        for (int index = first; index < names.size(); index++) {
            String name = names.get(index);
            String text = name.length() > LONGEST ? name.substring(0, LONGEST - 1) + "…" : name;
            while (index == first && text.length() > 2 && width(gc, text) > room) {
                text = text.substring(0, text.length() - 2) + "…";
            }
            int right = left + width(gc, text);
            if (right > room && index > first) {
                return index;
            }
            places.add(new Place(index, text, left, right));
            left = right;
        }
        return names.size();
    }

    private static int width(GC gc, String text) {
        return gc.stringExtent(text).x + 2 * PADDING;
    }
}
