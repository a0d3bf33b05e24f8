package org.eluate.analysis.gcxgc.internal;

import org.eluate.core.settings.Setting;

/** How far a peak may lie from its place in the template. */
public final class MatchWindows {
    private static final String GROUP = "Template";

    /** How far a named peak may lie from its place along the first dimension, in modulations. */
    public static final Setting<Double> WINDOW_1 = Setting.number("match-window-1", "Name window 1", 1.5)
            .unit("periods")
            .above(0)
            .help("How far a named peak may lie from its place, once the markers have moved the template.")
            .in(GROUP);

    /** How far a named peak may lie from its place along the second dimension, in seconds. */
    public static final Setting<Double> WINDOW_2 = Setting.number("match-window-2", "Name window 2", 0.1)
            .unit("s")
            .above(0)
            .help("The same along the second dimension.")
            .in(GROUP);

    /** How many times wider the window of a marker is. */
    public static final Setting<Double> MARKER_WINDOW = Setting.number("marker-window", "Marker window", 4)
            .unit("×")
            .atLeast(1)
            .help("A marker is the largest peak within this many name windows.")
            .in(GROUP);

    private MatchWindows() {}
}
