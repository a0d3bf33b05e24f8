package org.eluate.acquisition;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eluate.acquisition.internal.Drivers;
import org.eluate.acquisition.internal.RunSettings;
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

    /** What starts a run. */
    public static final Setting<Trigger> TRIGGER = Setting.choice("trigger", "Trigger", Trigger.IMMEDIATE)
            .in("Run")
            .help("What starts a run: nothing, the analyst, or the START contact on the first or the second device.");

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
        settings.addAll(List.of(
                VALVE_PORT,
                RunSettings.MINUTES,
                RunSettings.RATE,
                RunSettings.AVERAGE,
                RunSettings.GAIN,
                TRIGGER,
                RunSettings.INJECTIONS,
                RunSettings.SAMPLES));
        settings.addAll(
                List.of(RunSettings.PERIOD, RunSettings.PHASES, RunSettings.PHASE_VALVES, RunSettings.TOLERANCE));
        drivers.forEach(driver -> Drivers.settings(driver).forEach(own -> settings.add(own.in(driver.name()))));
        settings.addAll(List.of(RunSettings.SILENCE, RunSettings.RECONNECT, RunSettings.RUN_FORMAT, RUN_REPORT));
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
