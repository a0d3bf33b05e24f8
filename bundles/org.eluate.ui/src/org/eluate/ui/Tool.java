package org.eluate.ui;

import java.util.List;
import java.util.function.Consumer;

/**
 * A way to draw on a plot. It stays chosen until Escape is pressed or another is chosen.
 *
 * @param label a word or two for its button
 * @param hint says what to do, such as {@code Drag across the peak}
 * @param done is given the places that the gesture names
 */
public record Tool(String label, String hint, Gesture gesture, Consumer<List<Pointer>> done) {
    /** What the analyst does with the mouse. */
    public enum Gesture {
        /** A click: one place. */
        CLICK,
        /** A drag along x: two places, the left one first. */
        RANGE,
        /** A drag that draws a line: its two ends, the left one first. */
        LINE,
        /** A drag that draws a box: its lower left and upper right corners. */
        BOX,
        /** Clicks, ended by a double click or Enter: three or more corners. */
        POLYGON
    }
}
