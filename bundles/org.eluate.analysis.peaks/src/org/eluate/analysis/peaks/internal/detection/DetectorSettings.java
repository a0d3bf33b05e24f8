package org.eluate.analysis.peaks.internal.detection;

import java.util.List;
import java.util.OptionalDouble;
import org.eluate.core.settings.Setting;

/** The settings of the built-in detector. An ordinary run needs none of them. */
final class DetectorSettings {
    private static final String GROUP = "Detection";

    /** Which bulges without a valley of their own become peaks. */
    enum Shoulders {
        DISTINCT,
        ALL,
        NONE
    }

    static final Setting<Double> LIMIT = Setting.number("detection-limit", "Detection threshold", 10)
            .atLeast(4)
            .help("How many times its noise the slope must turn by to make a peak. Lower finds more.")
            .in(GROUP);

    static final Setting<OptionalDouble> WIDTH = Setting.optionalNumber("peak-width", "Peak width")
            .unit("min")
            .above(0)
            .help("The width at half height of the narrowest peaks; finer detail is smoothed away.")
            .in(GROUP);

    static final Setting<OptionalDouble> SLOPE = Setting.optionalNumber("slope-threshold", "Slope threshold")
            .unit("/min")
            .above(0)
            .help("The slope, in signal per minute, that a peak must reach and at which it ends.")
            .in(GROUP);

    static final Setting<Shoulders> SHOULDERS = Setting.choice("shoulders", "Shoulders", Shoulders.DISTINCT)
            .help("Which shoulders are split off. Deconvolution takes all, unless this is set.")
            .in(GROUP);

    static final Setting<Boolean> SKIM = Setting.flag("skim", "Skim riders", true)
            .help("Skim a small peak off the flank of a large one along the tangent.")
            .in(GROUP);

    static final Setting<Boolean> NEGATIVE = Setting.flag("negative-peaks", "Negative peaks", true)
            .help("Report dips that stand clear of the baseline, with negative areas.")
            .in(GROUP);

    static final List<Setting<?>> ALL = List.of(LIMIT, WIDTH, SLOPE, SHOULDERS, SKIM, NEGATIVE);

    private DetectorSettings() {}
}
