package org.eluate.core.format;

import java.util.List;
import java.util.OptionalDouble;
import org.eluate.core.settings.Setting;

/** The settings that say how to read files. Every analysis takes those that fit its inputs. */
public final class ReadSettings {
    private static final String GROUP = "Reading files";

    /** The value of a choice that leaves the matter to the reader. */
    public static final String AUTO = "auto";

    /** The channel to use, counted from 1. */
    public static final Setting<Integer> CHANNEL = Setting.integer("channel", "Channel", 1)
            .atLeast(1)
            .help("The channel of the file, counted from 1 in the order of 'info'.")
            .in(GROUP);

    /** The wavelength to take from diode-array spectra. */
    public static final Setting<OptionalDouble> WAVELENGTH = Setting.optionalNumber("wavelength", "Wavelength")
            .unit("nm")
            .above(0)
            .help("The trace to take from diode-array spectra.")
            .in(GROUP);

    /** The unit of times whose header names none. */
    public static final Setting<String> TIME_UNIT = Setting.choice(
                    "time-unit", "Time unit", AUTO, "min", "s", "ms", "h")
            .help("The unit of times whose header names none.")
            .in(GROUP);

    /** The sampling rate of a file that holds values without times. */
    public static final Setting<OptionalDouble> RATE = Setting.optionalNumber("rate", "Sampling rate")
            .unit("Hz")
            .above(0)
            .help("The points per second of a file that holds values without times.")
            .in(GROUP);

    /** The decimal mark of a text file. */
    public static final Setting<String> DECIMAL = Setting.choice("decimal", "Decimal mark", AUTO, "point", "comma")
            .help("Settles whether 1,234 is about one or about a thousand.")
            .in(GROUP);

    /** The order of day and month in dates. */
    public static final Setting<String> DATE_ORDER = Setting.choice(
                    "date-order", "Date order", AUTO, "day-first", "month-first")
            .help("Settles whether 03/04/2026 is in April or in March.")
            .in(GROUP);

    /** The character encoding of a text file; empty to detect it. */
    public static final Setting<String> ENCODING = Setting.text("encoding", "Text encoding", "")
            .help("The encoding of a text file, such as windows-1250, where it is not detected.")
            .in(GROUP);

    /** The sheet of a workbook; empty to take the one that fits. */
    public static final Setting<String> SHEET = Setting.text("sheet", "Sheet", "")
            .help("The name or number of the sheet of a workbook.")
            .in(GROUP);

    /** Column mappings, each {@code key=header}. */
    public static final Setting<List<String>> COLUMN = Setting.lines("column", "Column mapping")
            .help("Which column holds what, such as response=Peak area.")
            .in(GROUP);

    /** Those that apply to instrument files. */
    public static final List<Setting<?>> FOR_RUNS =
            List.of(CHANNEL, WAVELENGTH, TIME_UNIT, RATE, DECIMAL, ENCODING, SHEET, COLUMN);

    /** Those that apply to tables. */
    public static final List<Setting<?>> FOR_TABLES = List.of(TIME_UNIT, DECIMAL, DATE_ORDER, ENCODING, SHEET, COLUMN);

    private ReadSettings() {}
}
