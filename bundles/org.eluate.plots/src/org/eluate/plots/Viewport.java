package org.eluate.plots;

/** The part of a plot that is shown: the values at its four edges. */
public record Viewport(double left, double right, double bottom, double top) {}
