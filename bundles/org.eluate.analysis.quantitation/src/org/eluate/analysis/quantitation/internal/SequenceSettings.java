package org.eluate.analysis.quantitation.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.eluate.analysis.peaks.Integrator;
import org.eluate.analysis.quantitation.CalibrationSettings;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Labels;

/** The settings by which a {@link Sequence} is quantified, beside those of integration, calibration and the batch. */
public final class SequenceSettings {
    private static final String GROUP = "Quantitation";

    /** How a response becomes a concentration. */
    public enum Mode {
        /** On a curve through the standards. */
        EXTERNAL,
        /** On a curve of the ratio to an internal standard. */
        INTERNAL,
        /** By extrapolating additions to each sample. */
        ADDITION,
        /** In proportion to standards of one level. */
        SINGLE_POINT,
        /** As a share of the sum of all analytes. */
        NORMALISATION
    }

    /** The mode. */
    public static final Setting<Mode> MODE = Setting.choice("quantitation", "Mode", Mode.EXTERNAL)
            .help("External or internal standard, standard addition, single point, or area normalisation.")
            .in(GROUP);

    /** The analyte that is the internal standard. */
    public static final Setting<String> INTERNAL_STANDARD = Setting.text("internal-standard", "Internal standard", "")
            .help("The compound by whose response every other is divided.")
            .in(GROUP);

    /** Area or height. */
    public static final Setting<String> RESPONSE = Setting.choice("quantify-by", "Response", "area", "height")
            .help("What is taken from each peak; the area of a GC×GC peak is its volume.")
            .in(GROUP);

    /** The id of the analysis that finds the peaks of each run. */
    public static final Setting<String> MEASURE = Setting.text("measure-with", "Measure with", Integrator.ANALYSIS)
            .help("The analysis that finds the peaks of each run, such as peaks or gcxgc.")
            .in(GROUP);

    /** How far a peak may lie from its expected time. */
    public static final Setting<OptionalDouble> WINDOW = Setting.optionalNumber("rt-window", "Retention window")
            .unit("min")
            .above(0)
            .help("How far a peak may lie from its rt_min; if empty, 3 % of it, from 0.05 to 0.5 min.")
            .in(GROUP);

    /** How far a peak may lie from its expected time in the second dimension. */
    public static final Setting<Double> SECOND_WINDOW = Setting.number("rt2-window", "Second window", 0.25)
            .unit("s")
            .above(0)
            .help("How far a GC×GC peak may lie from its rt2_s.")
            .in(GROUP);

    /** How far from a single standard a result is valid. */
    public static final Setting<Double> SINGLE_POINT_RANGE = Setting.number(
                    "single-point-range", "Single-point range", 50)
            .unit("%")
            .above(0)
            .help("How far from a single standard a result is valid.")
            .in(GROUP);

    /** The response factor of the peaks that are no analyte. */
    public static final Setting<OptionalDouble> OTHER_PEAKS = Setting.optionalNumber(
                    "other-peaks-factor", "Factor of other peaks")
            .atLeast(0)
            .help("In normalisation, the response factor of peaks that are no analyte; if empty they are left out.")
            .in(GROUP);

    /** The analyte of a row of {@link #FOR_ANALYTE}. */
    public static final Setting<String> NAME = Setting.text("name", "Analyte", "");

    /** In a row of {@link #FOR_ANALYTE}, what its area is multiplied by in normalisation. */
    public static final Setting<OptionalDouble> FACTOR =
            Setting.optionalNumber("response-factor", "Response factor").above(0);

    /** Settings that differ for one analyte. */
    public static final Setting<List<Settings>> FOR_ANALYTE = Setting.rows(
                    "for-analyte",
                    "For one analyte",
                    NAME,
                    CalibrationSettings.MODEL,
                    CalibrationSettings.ORIGIN,
                    CalibrationSettings.WEIGHT,
                    CalibrationSettings.HUBER,
                    CalibrationSettings.LOQ,
                    WINDOW,
                    FACTOR,
                    ReleaseSettings.TOLERANCE,
                    ReleaseSettings.LOWER_LIMIT,
                    ReleaseSettings.UPPER_LIMIT)
            .help("Settings that differ for one analyte.")
            .in(GROUP);

    /** Which chromatograms the result shows. */
    public static final Setting<String> CHROMATOGRAMS = Setting.choice(
                    "chromatograms", "Chromatograms", "examples", "all", "none")
            .help("Show the highest standard and the first sample, every run (up to 200), or none.")
            .in(GROUP);

    /** The greatest response of a blank. */
    public static final Setting<Double> BLANK_LIMIT = Setting.number("blank-limit", "Limit of blanks", 20)
            .unit("%")
            .above(0)
            .help("The greatest response of a blank, as a percentage of that of the lowest standard.")
            .in("Quality control");

    /** The greatest relative standard deviation of replicate injections. */
    public static final Setting<OptionalDouble> REPLICATE_RSD = Setting.optionalNumber(
                    "replicate-rsd", "RSD of replicates")
            .unit("%")
            .above(0)
            .help(
                    "The greatest RSD of the responses of the suitability injections or, with none, of each level of standards.")
            .in("Quality control");

    public static final List<Setting<?>> OF_MODE = List.of(
            MODE,
            INTERNAL_STANDARD,
            RESPONSE,
            MEASURE,
            WINDOW,
            SECOND_WINDOW,
            SINGLE_POINT_RANGE,
            OTHER_PEAKS,
            FOR_ANALYTE,
            CHROMATOGRAMS);

    private SequenceSettings() {}

    /** The settings in force for one analyte. */
    public static Settings of(String analyte, Settings settings) {
        return settings.get(FOR_ANALYTE).stream()
                .filter(row -> Labels.same(row.get(NAME), analyte))
                .reduce(settings, Settings::overriddenBy);
    }
}
