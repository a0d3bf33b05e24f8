package org.eluate.acquisition.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.eluate.core.settings.Setting;

/** The conditions that only the acquisition itself reads: duration, rate, modulation and patience. */
public final class RunSettings {

    /** The duration of each run. */
    public static final Setting<Double> MINUTES = Setting.number("minutes", "Duration", 1)
            .unit("min")
            .above(0)
            .atMost(10_080)
            .in("Run");

    /** Points a second. */
    public static final Setting<Double> RATE = Setting.number("rate", "Rate", 100)
            .unit("Hz")
            .atLeast(0.01)
            .atMost(200_000)
            .in("Run")
            .help("Points a second. A device that cannot make this rate takes the nearest that it can.");

    /** Readings for each point. */
    public static final Setting<Integer> AVERAGE = Setting.integer("average", "Readings a point", 1)
            .atLeast(1)
            .atMost(10_000)
            .in("Run")
            .help("Read this many times faster, and store the means.");

    /** The gain ahead of the converter. */
    public static final Setting<Double> GAIN = Setting.number("gain", "Gain", 1)
            .atLeast(1e-12)
            .atMost(1e12)
            .in("Run")
            .help("The gain of the amplifier ahead of the digitiser. Readings are divided by it.");

    /** How many runs to record. */
    public static final Setting<Integer> INJECTIONS = Setting.integer("injections", "Injections", 1)
            .atLeast(1)
            .atMost(10_000)
            .in("Run")
            .help("How many runs to record; at least one for each sample that is named.");

    /** The samples' names. */
    public static final Setting<List<String>> SAMPLES =
            Setting.lines("sample", "Samples").in("Run").help("The name of each sample, in the order of injection.");

    /** The modulation period. */
    public static final Setting<OptionalDouble> PERIOD = Setting.optionalNumber("period", "Period")
            .unit("s")
            .atLeast(0.02)
            .atMost(3600)
            .in("Modulator")
            .help("The modulation period. Without phases, two valves take turns for half of it each.");

    /** The lengths of the phases. */
    public static final Setting<List<Double>> PHASES = Setting.numbers("phase-ms", "Phases")
            .unit("ms")
            .atLeast(1)
            .atMost(3_600_000)
            .in("Modulator")
            .help("The lengths of two to four phases, as in '300 3700'. They add up to the period.");

    /** The valves of each phase. */
    public static final Setting<String> PHASE_VALVES = Setting.text("phase-valves", "Valves on", "")
            .in("Modulator")
            .help("The valves that are on in each phase, as in '1+3, 2+4' or '1, off'. If empty, phase n has valve n.");

    /** The limit of the check on valve timing. */
    public static final Setting<Double> TOLERANCE = Setting.number("valve-tolerance", "Timing tolerance", 1)
            .unit("ms")
            .above(0)
            .in("Modulator")
            .help("The timing check passes if 99 % of the switches are within this of their deadlines.");

    /** How long a detector may say nothing. */
    public static final Setting<Double> SILENCE = Setting.number("silence", "Silence allowed", 2)
            .unit("s")
            .atLeast(0.2)
            .atMost(600)
            .in("Faults and files")
            .help("After this long without a reading, the device is connected anew.");

    /** How long to try to connect again. */
    public static final Setting<Double> RECONNECT = Setting.number("reconnect", "Reconnect for", 10)
            .unit("s")
            .atLeast(0)
            .atMost(600)
            .in("Faults and files")
            .help("How long to try after a fault before the run is given up.");

    /** The ending of runs that are named by their start time. */
    public static final Setting<String> RUN_FORMAT = Setting.choice("run-format", "Runs as", "csv", "cdf")
            .in("Faults and files")
            .help("The format of the runs that go into a folder.");

    private RunSettings() {}
}
