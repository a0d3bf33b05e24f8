package org.eluate.analysis.simdist.internal.slices;

import java.util.ArrayList;
import java.util.List;
import org.eluate.analysis.simdist.Simdist;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;

/** The settings that lead from a trace to its cumulative area. */
public final class SliceSettings {
    static final Setting<Double> RATE = Setting.number("elution-rate", "Threshold", 0.00001)
            .unit("%/s")
            .above(0)
            .help("The rate of change, as a share of the total area, at which elution starts and ends.")
            .in("Elution");
    static final Setting<Integer> RUN_LENGTH = Setting.integer("elution-slices", "Slices in a row", 5)
            .atLeast(1)
            .atMost(1000)
            .help("How many slices in a row must exceed the threshold.")
            .in("Elution");
    static final Setting<Integer> BUNCH = Setting.integer("bunch", "Points in a slice", 1)
            .atLeast(1)
            .help("How many points of the detector are summed into one slice.")
            .in("Elution");

    public static final List<Setting<?>> ALL =
            List.of(Simdist.SOLVENT_END, Simdist.START, Simdist.END, Simdist.EXCLUDED, RATE, RUN_LENGTH, BUNCH);

    private SliceSettings() {}

    /** The windows that count as zero, each as its first and last minute. */
    static List<double[]> excluded(Settings settings) {
        List<double[]> windows = new ArrayList<>();
        settings.get(Simdist.SOLVENT_END).ifPresent(end -> windows.add(new double[] {Double.NEGATIVE_INFINITY, end}));
        for (Settings row : settings.get(Simdist.EXCLUDED)) {
            windows.add(new double[] {
                Math.min(row.get(Simdist.FROM), row.get(Simdist.TO)),
                Math.max(row.get(Simdist.FROM), row.get(Simdist.TO))
            });
        }
        return windows;
    }
}
