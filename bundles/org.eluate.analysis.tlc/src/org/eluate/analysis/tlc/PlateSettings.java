package org.eluate.analysis.tlc;

import java.util.List;
import java.util.OptionalDouble;
import org.eluate.analysis.quantitation.Role;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;

/** The marks on a plate, and how it is read. Places are in pixels from the left and the bottom edge of the image. */
public final class PlateSettings {
    /** The id of the analysis. */
    public static final String ANALYSIS = "tlc";

    /** The key of its input. */
    public static final String IMAGE = "image";

    /** The key of the plot of the plate. */
    public static final String PLATE = "plate";

    /** The key of the plot of the densitograms. */
    public static final String DENSITOGRAMS = "densitograms";

    private static final String GROUP = "Plate";

    /**
     * The marks in force, whether set or found; attached to the result.
     *
     * @param lanes as rows of {@link #LANES}
     */
    public record Marks(List<Settings> lanes, double origin, double front) {
        public Marks {
            lanes = List.copyOf(lanes);
        }
    }

    /** Where the samples were applied. */
    public static final Setting<OptionalDouble> ORIGIN = Setting.optionalNumber("plate-origin", "Origin")
            .unit("px")
            .atLeast(0)
            .help("The height at which the samples were applied, from the bottom edge.")
            .in(GROUP);

    /** Where the solvent stopped. */
    public static final Setting<OptionalDouble> FRONT = Setting.optionalNumber("plate-front", "Front")
            .unit("px")
            .atLeast(0)
            .help("The height at which the solvent stopped, from the bottom edge.")
            .in(GROUP);

    /** The middle of a lane. */
    public static final Setting<Double> X =
            Setting.requiredNumber("x", "Middle").unit("px").atLeast(0);

    /** What a lane holds. */
    public static final Setting<Role> ROLE = Setting.choice("role", "Role", Role.UNKNOWN);

    /** The name of a lane's sample, which its replicates share. */
    public static final Setting<String> SAMPLE = Setting.text("sample", "Sample", "");

    /** The known concentration in a lane. */
    public static final Setting<OptionalDouble> CONCENTRATION =
            Setting.optionalNumber("concentration", "Concentration").atLeast(0);

    /** The dilution of a lane's sample. */
    public static final Setting<Double> DILUTION =
            Setting.number("dilution", "Dilution", 1).above(0);

    /** The lanes; with none, they are found. */
    public static final Setting<List<Settings>> LANES = Setting.rows(
                    "lane", "Lanes", X, ROLE, SAMPLE, CONCENTRATION, DILUTION)
            .help("A lane and what it holds; with none, lanes are found from the spots.")
            .in(GROUP);

    /** The unit of the concentrations. */
    public static final Setting<String> UNIT = Setting.text("plate-unit", "Unit", "")
            .help("The unit of the lanes' concentrations.")
            .in(GROUP);

    private PlateSettings() {}
}
