package org.eluate.analysis.quantitation.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.Labels;

/**
 * Where the peak of an analyte is expected. A time that is not known is NaN.
 *
 * @param channel 0 for that of the settings
 */
record Target(String analyte, int channel, double time, double window, double secondTime, double secondWindow) {
    private static final double WINDOW_SHARE = 0.03;
    private static final double LEAST_WINDOW_MIN = 0.05;
    private static final double GREATEST_WINDOW_MIN = 0.5;

    static Target of(String analyte, int channel, double time, double secondTime, Settings settings) {
        double usual = Math.max(LEAST_WINDOW_MIN, Math.min(GREATEST_WINDOW_MIN, WINDOW_SHARE * time));
        return new Target(
                analyte,
                channel,
                time,
                settings.get(SequenceSettings.WINDOW).orElse(usual),
                secondTime,
                settings.get(SequenceSettings.SECOND_WINDOW));
    }

    /** The peaks that may be this analyte, the best first. A peak belongs to the target that it is nearest to. */
    List<Measured.Found> candidates(Measured run, Collection<Target> all) {
        List<Measured.Found> named = run.peaks().stream()
                .filter(peak -> Labels.same(peak.name(), analyte) && (peak.namedByMethod() || Double.isNaN(time)))
                .toList();
        Stream<Measured.Found> found = !named.isEmpty()
                ? named.stream()
                : run.peaks().stream()
                        .filter(peak -> !peak.namedByMethod() && distance(peak) <= 1)
                        .filter(peak -> all.stream()
                                .noneMatch(other -> !other.analyte.equals(analyte)
                                        && other.channel == channel
                                        && other.distance(peak) < distance(peak)));
        return found.sorted(Comparator.comparingDouble(peak -> -Math.abs(peak.response())))
                .toList();
    }

    /** In windows; NaN if no time is expected. */
    double distance(Measured.Found peak) {
        double second = Math.abs(peak.secondTime() - secondTime) / secondWindow;
        return Math.max(Math.abs(peak.time() - time) / window, Double.isNaN(second) ? 0 : second);
    }
}
