package org.eluate.core.plot;

import java.util.List;

/**
 * One thing drawn in a {@link Plot}, in the units of its axes. A layer whose name is not empty is listed in the legend,
 * once for each name.
 */
public sealed interface Layer {
    /** This layer, referring to tables whose keys gained a prefix. */
    default Layer prefixed(String prefix) {
        return this;
    }

    /** Points joined by a line. */
    record Line(String name, Series series, Style style) implements Layer {}

    /**
     * Markers.
     *
     * @param errors the half-length of a vertical error bar for each point, or none
     * @param rows the row that each point stands for, or none
     */
    record Points(String name, Series series, Style style, List<Double> errors, List<RowRef> rows) implements Layer {
        public Points {
            errors = List.copyOf(errors);
            rows = List.copyOf(rows);
        }

        /** Markers without error bars that stand for no rows. */
        public Points(String name, Series series, Style style) {
            this(name, series, style, List.of(), List.of());
        }

        @Override
        public Points prefixed(String prefix) {
            return new Points(
                    name,
                    series,
                    style,
                    errors,
                    rows.stream().map(row -> row.prefixed(prefix)).toList());
        }
    }

    /**
     * Translucent discs.
     *
     * @param sizes the area of each, from 0 for the smallest that can be seen to 1 for the largest
     * @param rows the row that each stands for, or none
     */
    record Bubbles(String name, Series series, Style style, List<Double> sizes, List<RowRef> rows) implements Layer {
        public Bubbles {
            sizes = List.copyOf(sizes);
            rows = List.copyOf(rows);
        }

        @Override
        public Bubbles prefixed(String prefix) {
            return new Bubbles(
                    name,
                    series,
                    style,
                    sizes,
                    rows.stream().map(row -> row.prefixed(prefix)).toList());
        }
    }

    /** A closed outline with a translucent fill, such as a peak above its baseline or a confidence band. */
    record Region(String name, Series outline, Style style, RowRef row) implements Layer {
        @Override
        public Region prefixed(String prefix) {
            return new Region(name, outline, style, row.prefixed(prefix));
        }
    }

    /**
     * Bars from zero to each point.
     *
     * @param width across a bar, in the unit of its axis
     * @param horizontal whether they reach along x, each at its y
     */
    record Bars(String name, Series series, Style style, double width, boolean horizontal) implements Layer {}

    /** A labelled line across the whole plot: upright at an x, or level at a y. It is not listed in the legend. */
    record Rule(String label, boolean upright, double position, Style style) implements Layer {}

    /**
     * Text just above a point.
     *
     * @param priority of labels that would collide, the one with the greater priority is drawn
     */
    record Label(String text, double x, double y, double priority, RowRef row) implements Layer {
        @Override
        public Label prefixed(String prefix) {
            return new Label(text, x, y, priority, row.prefixed(prefix));
        }
    }

    /** A grid of values as colours, with a colour bar. The four limits are the outer edges of the grid. */
    record Image(Raster raster, double left, double right, double bottom, double top, ColourScale scale)
            implements Layer {}
}
