package org.eluate.analysis.peaks.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.eluate.analysis.peaks.TimedEvent;
import org.eluate.analysis.peaks.internal.conditioning.Background;
import org.eluate.analysis.peaks.internal.conditioning.Filter;
import org.eluate.core.Extension;
import org.eluate.core.Extensions;
import org.eluate.core.settings.Setting;
import org.eluate.core.signal.PeakDetector;

/** The settings that hold whichever detector is chosen. */
public final class IntegrationSettings {
    private static final String BUILT_IN = "derivative";
    private static final String INTEGRATION = "Integration";
    private static final String SIGNAL = "Signal";
    static final String FIGURES = "Compounds and suitability";

    static final Setting<Double> MIN_AREA = Setting.number("min-area", "Minimum area", 0)
            .atLeast(0)
            .help("Smaller peaks are left out. In signal × seconds.")
            .in(INTEGRATION);
    static final Setting<Double> MIN_HEIGHT = Setting.number("min-height", "Minimum height", 0)
            .atLeast(0)
            .help("Lower peaks are left out. In the unit of the signal.")
            .in(INTEGRATION);
    public static final Setting<Boolean> DECONVOLVE = Setting.flag("deconvolve", "Deconvolve", false)
            .help("Divide fused peaks by a fit of exponentially modified Gaussians.")
            .in(INTEGRATION);
    static final Setting<Background> BASELINE = Setting.choice("baseline", "Baseline", Background.STRAIGHT)
            .help("Straight lines under the peaks, or a smooth estimate that is subtracted.")
            .in(SIGNAL);
    static final Setting<OptionalDouble> BASELINE_WIDTH = Setting.optionalNumber("baseline-width", "Baseline width")
            .unit("min")
            .above(0)
            .help("A smooth baseline follows what is broader than this. Empty: set from the peaks.")
            .in(SIGNAL);
    static final Setting<Filter> FILTER = Setting.choice("filter", "Filter", Filter.NONE)
            .help("Smooths the signal in which peaks are sought.")
            .in(SIGNAL);
    static final Setting<OptionalDouble> FILTER_WIDTH = Setting.optionalNumber("filter-width", "Filter width")
            .unit("s")
            .above(0)
            .help("The filter's window, or the period at the Fourier filter's cut-off. Empty: five points.")
            .in(SIGNAL);
    static final Setting<Boolean> REMOVE_SPIKES = Setting.flag("remove-spikes", "Remove spikes", false)
            .help("Replace outliers of one or two points by the median around them.")
            .in(SIGNAL);
    static final Setting<Boolean> FILTER_AREAS = Setting.flag("filter-areas", "Filtered areas", false)
            .help("Take areas from the filtered signal too.")
            .in(SIGNAL);
    static final Setting<OptionalDouble> NOISE_FROM = Setting.optionalNumber("noise-from", "Noise from")
            .unit("min")
            .help("The start of the stretch in which noise is measured. Empty: a quiet one is found.")
            .in(SIGNAL);
    static final Setting<OptionalDouble> NOISE_TO = Setting.optionalNumber("noise-to", "Noise to")
            .unit("min")
            .help("The end of that stretch.")
            .in(SIGNAL);
    static final Setting<OptionalDouble> SATURATION = Setting.optionalNumber("saturation", "Saturation level")
            .help("Peaks that reach this signal are flagged as clipped. A flat top always is.")
            .in(SIGNAL);
    static final Setting<OptionalDouble> DEAD_TIME = Setting.optionalNumber("dead-time", "Dead time")
            .unit("min")
            .above(0)
            .help("The time of an unretained compound, for retention factors and Kovats indices.")
            .in(FIGURES);

    private IntegrationSettings() {}

    /** The choice among the installed detectors. */
    static Setting<String> detector(Extensions installed) {
        List<String> ids = new ArrayList<>(List.of(BUILT_IN));
        installed.all(PeakDetector.class).stream()
                .map(Extension::id)
                .filter(id -> !id.equals(BUILT_IN))
                .forEach(ids::add);
        return Setting.choice("detector", "Detector", ids.toArray(String[]::new))
                .help("The plug-in that finds the peaks.")
                .in("Detection");
    }

    public static List<Setting<?>> all(Extensions installed) {
        List<Setting<?>> own = List.of(
                BASELINE,
                BASELINE_WIDTH,
                FILTER,
                FILTER_WIDTH,
                REMOVE_SPIKES,
                FILTER_AREAS,
                NOISE_FROM,
                NOISE_TO,
                SATURATION,
                Compounds.SETTING,
                Suitability.SETTING,
                DEAD_TIME,
                RetentionIndex.KIND,
                RetentionIndex.ALKANES);
        Map<String, Setting<?>> byKey = new LinkedHashMap<>();
        for (Setting<?> setting :
                List.<Setting<?>>of(MIN_AREA, MIN_HEIGHT, DECONVOLVE, TimedEvent.SETTING, detector(installed))) {
            byKey.put(setting.key(), setting);
        }
        for (Extension<PeakDetector> detector : installed.all(PeakDetector.class)) {
            declaredBy(detector).forEach(setting -> byKey.putIfAbsent(setting.key(), setting));
        }
        own.forEach(setting -> byKey.put(setting.key(), setting));
        return List.copyOf(byKey.values());
    }

    // A broken detector is reported when it is chosen, and must not stop the others.
    private static List<Setting<?>> declaredBy(Extension<PeakDetector> detector) {
        try {
            return detector.get().settings();
        } catch (RuntimeException | LinkageError broken) {
            return List.of();
        }
    }
}
