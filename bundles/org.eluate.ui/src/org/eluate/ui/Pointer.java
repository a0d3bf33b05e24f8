package org.eluate.ui;

import org.eluate.core.plot.RowRef;

/**
 * A place in a plot, in the units of its axes.
 *
 * @param row the row that is drawn there, or {@link RowRef#NONE}
 */
public record Pointer(double x, double y, RowRef row) {}
