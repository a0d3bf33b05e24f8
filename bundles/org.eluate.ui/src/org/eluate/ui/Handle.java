package org.eluate.ui;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eluate.core.plot.Layer;

/**
 * Something in a plot that can be dragged.
 *
 * @param hint says what it moves
 * @param x its place, or NaN for a level line across the plot
 * @param y its place, or NaN for an upright line across the plot
 * @param dropped is given the place where it was let go
 * @param preview layers to draw while it is dragged
 */
public record Handle(
        String hint, double x, double y, Consumer<Pointer> dropped, Function<Pointer, List<Layer>> preview) {
    /** A point that moves freely. */
    public static Handle point(String hint, double x, double y, Consumer<Pointer> dropped) {
        return new Handle(hint, x, y, dropped, at -> List.of());
    }

    /** An upright line that moves along x. */
    public static Handle upright(String hint, double x, Consumer<Pointer> dropped) {
        return point(hint, x, Double.NaN, dropped);
    }

    /** A level line that moves along y. */
    public static Handle level(String hint, double y, Consumer<Pointer> dropped) {
        return point(hint, Double.NaN, y, dropped);
    }

    /** This handle, drawing some layers while it is dragged. */
    public Handle previewing(Function<Pointer, List<Layer>> layers) {
        return new Handle(hint, x, y, dropped, layers);
    }
}
