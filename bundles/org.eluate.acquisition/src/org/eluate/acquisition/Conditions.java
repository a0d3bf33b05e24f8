package org.eluate.acquisition;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eluate.acquisition.internal.Drivers;
import org.eluate.core.Extension;
import org.eluate.core.Extensions;
import org.eluate.core.InputException;
import org.eluate.core.driver.Driver;
import org.eluate.core.job.Job;
import org.eluate.core.job.JobFile;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;

/** The settings of an acquisition, from which the command's options, the workbench's form and the web page are made. */
public final class Conditions {
    /** The id of the detector's driver. */
    public static final Setting<String> DRIVER = Setting.text("driver", "Detector", "simulator");

    /** The detector's port. */
    public static final Setting<String> PORT =
            Setting.text("port", "Port", "").in("Devices").help("The detector's port, such as /dev/ttyUSB0 or COM3.");

    /** The word for valves that are on the detector's device. */
    public static final String SAME_DEVICE = "same";

    /** The id of a second device's driver, or {@link #SAME_DEVICE}. */
    public static final Setting<String> VALVE_DRIVER = Setting.text("valve-driver", "Valves", SAME_DEVICE);

    /** The second device's port. */
    public static final Setting<String> VALVE_PORT =
            Setting.text("valve-port", "Valves' port", "").in("Devices").help("The port of the second device.");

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

    /** What starts a run. */
    public static final Setting<Trigger> TRIGGER = Setting.choice("trigger", "Trigger", Trigger.IMMEDIATE)
            .in("Run")
            .help("What starts a run: nothing, the analyst, or the START contact on the first or the second device.");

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

    /** The ending of their reports. */
    public static final Setting<String> RUN_REPORT = Setting.choice(
                    "run-report", "Reports as", "html", "pdf", "xlsx", "none")
            .in("Faults and files")
            .help("The report that is written for each run that goes into a folder.");

    private static final String FILE_KIND = "acquire";

    /** What starts a run. The analyst can always start a waiting run by hand. */
    public enum Trigger {
        /** It starts as soon as the devices answer. */
        IMMEDIATE,
        /** The analyst. */
        MANUAL,
        /** The START contact, on the detector's device if that has an input for it. */
        START,
        /** The START contact on the second device. */
        VALVE_START
    }

    private Conditions() {}

    /** The settings that all drivers have, then those of every installed driver that loads. */
    public static List<Setting<?>> all(Extensions installed) {
        return with(installed, installed.all(Driver.class));
    }

    /** The settings that matter for the drivers that some conditions name. */
    public static List<Setting<?>> relevant(Extensions installed, Settings conditions) {
        Optional<Extension<Driver>> first = installed.find(Driver.class, conditions.get(DRIVER));
        Optional<Extension<Driver>> second = installed.find(Driver.class, conditions.get(VALVE_DRIVER));
        return with(installed, Stream.concat(first.stream(), second.stream()).toList()).stream()
                .filter(setting ->
                        setting != PORT || first.filter(Drivers::needsPort).isPresent())
                .filter(setting -> setting != VALVE_PORT
                        || second.filter(Drivers::needsPort).isPresent())
                .toList();
    }

    /** The ports that the installed drivers can find now. */
    public static List<String> ports(Extensions installed) {
        return installed.all(Driver.class).stream()
                .flatMap(driver -> Drivers.ports(driver).stream())
                .distinct()
                .toList();
    }

    /**
     * Reads saved conditions.
     *
     * @throws InputException naming the file
     */
    public static Settings read(Path file, Extensions installed) {
        Job saved = JobFile.read(file);
        try {
            if (!saved.analysis().equals(FILE_KIND)) {
                throw new InputException("these are no conditions: the line 'analysis = acquire' is missing");
            }
            return saved.settings().checkedAgainst(all(installed));
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    /** Saves conditions, in the text form of a method. */
    public static void write(Settings conditions, Path file) {
        JobFile.writeMethod(Job.of(FILE_KIND).withSettings(conditions), file);
    }

    private static List<Setting<?>> with(Extensions installed, List<Extension<Driver>> drivers) {
        List<Setting<?>> settings = new ArrayList<>();
        settings.add(choice(DRIVER, Drivers.ids(installed, Driver.Ability.SIGNAL), "The driver of the detector."));
        settings.add(PORT);
        settings.add(choice(
                VALVE_DRIVER,
                Drivers.ids(installed, Driver.Ability.VALVES, Driver.Ability.START),
                "The driver of a second device, for the valves or START."));
        settings.addAll(List.of(VALVE_PORT, MINUTES, RATE, AVERAGE, GAIN, TRIGGER, INJECTIONS, SAMPLES));
        settings.addAll(List.of(PERIOD, PHASES, PHASE_VALVES, TOLERANCE));
        drivers.forEach(driver -> Drivers.settings(driver).forEach(own -> settings.add(own.in(driver.name()))));
        settings.addAll(List.of(SILENCE, RECONNECT, RUN_FORMAT, RUN_REPORT));
        Map<String, Setting<?>> byKey = new LinkedHashMap<>();
        settings.forEach(setting -> byKey.putIfAbsent(setting.key(), setting));
        return List.copyOf(byKey.values());
    }

    private static Setting<String> choice(Setting<String> text, List<String> ids, String help) {
        String[] words =
                Stream.concat(text.defaults().stream(), ids.stream()).distinct().toArray(String[]::new);
        return Setting.choice(text.key(), text.label(), words).in("Devices").help(help);
    }
}
