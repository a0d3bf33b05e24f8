package org.eluate.analysis.tlc.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.eluate.analysis.tlc.PlateSettings;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;

/** How the lanes of a plate are scanned, and which spots are its analytes. */
public final class Densitometry {

    /** The key of the table of spots. */
    public static final String SPOTS = "spots";

    private static final String GROUP = "Plate";

    /** The width of every lane. */
    public static final Setting<OptionalDouble> WIDTH = Setting.optionalNumber("lane-width", "Lane width")
            .unit("px")
            .atLeast(1)
            .help("If empty, 90 % of the least distance between lanes.")
            .in(GROUP);

    /** The name of an analyte. */
    public static final Setting<String> NAME = Setting.text("name", "Analyte", "analyte");

    /** The Rf of an analyte. */
    public static final Setting<Double> RF =
            Setting.requiredNumber("rf", "Rf").atLeast(0).atMost(1);

    /** What the concentration of a lane is multiplied by for an analyte. */
    public static final Setting<Double> SHARE =
            Setting.number("share", "Share in standards", 1).above(0);

    /** The analytes; with none, the strongest spot of the highest standard. */
    public static final Setting<List<Settings>> BANDS = Setting.rows("band", "Analytes", NAME, RF, SHARE)
            .help("An analyte and its Rf; with none, the strongest spot of the highest standard.")
            .in(GROUP);

    /** How far a spot may lie from the Rf of its analyte. */
    public static final Setting<Double> RF_WINDOW = Setting.number("rf-window", "Rf window", 0.05)
            .above(0)
            .atMost(1)
            .help("How far a spot may lie from the Rf of its analyte.")
            .in(GROUP);

    /** The colour that is read. */
    public static final Setting<String> COLOUR = Setting.choice(
                    "plate-colour", "Colour", "grey", "red", "green", "blue")
            .help("The colour to read; a dye is darkest in its complement.")
            .in(GROUP);

    /** Whether spots are darker or brighter than the plate. */
    public static final Setting<String> CONTRAST = Setting.choice("plate-spots", "Spots are", "dark", "bright")
            .help("Dark spots absorb; bright ones fluoresce.")
            .in(GROUP);

    /** What is calibrated. */
    public static final Setting<String> RESPONSE = Setting.choice("plate-response", "Response", "density", "pixels")
            .help("Calibrate a spot's integrated density, or its count of pixels.")
            .in(GROUP);

    /** All of them, in the order of a form. */
    public static final List<Setting<?>> ALL = List.of(
            PlateSettings.ORIGIN,
            PlateSettings.FRONT,
            PlateSettings.LANES,
            WIDTH,
            BANDS,
            RF_WINDOW,
            PlateSettings.UNIT,
            COLOUR,
            CONTRAST,
            RESPONSE);

    private Densitometry() {}
}
