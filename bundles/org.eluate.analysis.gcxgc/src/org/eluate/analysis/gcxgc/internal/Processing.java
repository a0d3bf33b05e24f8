package org.eluate.analysis.gcxgc.internal;

import java.util.OptionalDouble;
import org.eluate.core.analysis.Input;
import org.eluate.core.settings.Setting;
import org.eluate.core.table.Field;

/** What a run is read with, and how it is folded, searched for peaks and described. */
public final class Processing {
    private static final String FOLDING = "Folding";
    private static final String DETECTION = "Detection";
    private static final String FIGURES = "Figures";

    /** The metadata key under which a run may state its period, in seconds. */
    public static final String PERIOD_METADATA = "modulation_period_s";

    /** The metadata key under which a run may list the starts of its modulations, in seconds with spaces between. */
    public static final String STARTS_METADATA = "modulation_starts_s";

    /** The run. */
    public static final Input RUN = Input.run("run", "GC×GC run").each();

    /** The true timing of the modulations, in one of three columns. */
    public static final Input VALVE_LOG = Input.table(
                    "valve-log",
                    "Log of the modulations",
                    Field.minutes("time_min", "Start").optional(),
                    Field.number("start_s", "Start in seconds").optional(),
                    Field.number("period_s", "Length in seconds")
                            .alsoCalled("length_s")
                            .optional())
            .optional();

    /** A second run, for the overlay and the difference. */
    public static final Input REFERENCE =
            Input.run("reference", "Run to compare with").optional();

    /** The modulation period in seconds; empty to take it from the run or to estimate it. */
    public static final Setting<OptionalDouble> PERIOD = Setting.optionalNumber("period", "Period")
            .unit("s")
            .above(0)
            .atMost(600)
            .help("The modulation period. Left empty, it is taken from the run or estimated.")
            .in(FOLDING);

    /** The milliseconds by which every modulation outlasts the period. */
    public static final Setting<Double> DELAY = Setting.number("modulation-delay", "Delay", 0)
            .unit("ms")
            .atLeast(-10_000)
            .atMost(10_000)
            .help("The time by which every modulation outlasts the period. Corrects a tilted image.")
            .in(FOLDING);

    /** The milliseconds over which the trace is smoothed and its slope taken; empty to fit it to the peaks. */
    public static final Setting<OptionalDouble> DERIVATIVE_WINDOW = Setting.optionalNumber(
                    "derivative-window", "Derivative window")
            .unit("ms")
            .above(0)
            .help("The span over which the trace is smoothed and its slope taken. Left empty, it follows the peaks.")
            .in(DETECTION);

    /** How many times the noise of the smoothed trace a peak must rise. */
    public static final Setting<Double> NOISE_FACTOR = Setting.number("noise-factor", "Noise factor", 6)
            .atLeast(2)
            .help("A peak must rise this many times the noise of the smoothed trace.")
            .in(DETECTION);

    /** How many times the noise of the slope still counts as flat. */
    public static final Setting<Double> SLOPE_FACTOR = Setting.number("slope-factor", "Slope factor", 1)
            .atLeast(0)
            .help("The foot of a slice ends where its slope falls under this many times the noise of the slope.")
            .in(DETECTION);

    /** The percentage by which a valley must lie under the lower of two summits. */
    public static final Setting<Double> VALLEY_DEPTH = Setting.number("valley-depth", "Valley depth", 25)
            .unit("%")
            .atLeast(0)
            .below(100)
            .help("Summits of like height along the second dimension are two peaks if the valley lies this far"
                    + " under the lower. Elsewhere a quarter of it is enough.")
            .in(DETECTION);

    /** The least volume that is reported, in signal × seconds. */
    public static final Setting<Double> MIN_VOLUME = Setting.number("min-volume", "Minimum volume", 0)
            .atLeast(0)
            .help("Smaller peaks are left out. In signal × seconds.")
            .in(DETECTION);

    /** The opening time of one jet in seconds. */
    public static final Setting<OptionalDouble> JET_TIME = Setting.optionalNumber("jet-time", "Jet opening time")
            .unit("s")
            .above(0)
            .help("Where breakthrough is looked for. Left empty, broadened copies half a period away are flagged.")
            .in(DETECTION);

    /** The hold-up time of the first column in minutes. */
    public static final Setting<OptionalDouble> HOLD_UP_1 = Setting.optionalNumber("hold-up-1", "Hold-up time 1")
            .unit("min")
            .above(0)
            .help("Of the first column, for retention factors.")
            .in(FIGURES);

    /** The hold-up time of the second column in seconds. */
    public static final Setting<OptionalDouble> HOLD_UP_2 = Setting.optionalNumber("hold-up-2", "Hold-up time 2")
            .unit("s")
            .above(0)
            .help("Of the second column, for retention factors.")
            .in(FIGURES);

    /** How the two retention times are scaled before they become polar coordinates. */
    public static final Setting<String> POLAR_AXES = Setting.choice(
                    "polar-axes", "Polar axes", "normalised", "min-and-s", "seconds")
            .help("Normalised divides the retention times by the end of the run and by the period.")
            .in(FIGURES);

    private Processing() {}
}
