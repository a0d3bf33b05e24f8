package org.eluate.analysis.peaks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eluate.analysis.peaks.Figure;
import org.eluate.analysis.peaks.IntegratedPeak;
import org.eluate.analysis.peaks.Noise;
import org.eluate.core.settings.Settings;

/** Turns the finished drafts into peaks with their names, flags and figures. Peaks and dips are each a series apart. */
record Findings(Settings settings, Noise noise, Flags flags) {

    List<IntegratedPeak> of(Drafts drafts, List<String> warnings) {
        List<Draft> shown = drafts.shown();
        RetentionIndex index = new RetentionIndex(settings);
        new Compounds(settings, index).name(shown, warnings);
        double deadTime = settings.get(IntegrationSettings.DEAD_TIME).orElse(Double.NaN);
        double[] totals = new double[2];
        shown.forEach(draft -> totals[seriesOf(draft)] += draft.peak.area());

        List<IntegratedPeak> peaks = new ArrayList<>();
        int[] previous = {-1, -1};
        for (Draft draft : shown) {
            int series = seriesOf(draft);
            Profile profile = drafts.profileOf(draft);
            Map<Figure, Double> figures = Shape.of(draft.peak, profile);
            figures.put(Figure.AREA_PERCENT, series == 0 ? 100 * draft.peak.area() / totals[0] : Double.NaN);
            figures.put(Figure.SIGNAL_TO_NOISE, 2 * Math.abs(draft.peak.height()) / noise.peakToPeak());
            figures.put(Figure.RETENTION_FACTOR, (draft.peak.rtMin() - deadTime) / deadTime);
            figures.put(Figure.RETENTION_INDEX, index.at(draft.peak.rtMin()));
            if (previous[series] >= 0) {
                Separation pair = new Separation(
                        peaks.get(previous[series])::figure, figure -> figures.getOrDefault(figure, Double.NaN));
                for (Figure figure : List.of(Figure.RESOLUTION, Figure.RESOLUTION_TANGENT, Figure.SELECTIVITY)) {
                    figures.put(figure, pair.figure(figure));
                }
            }
            previous[series] = peaks.size();
            peaks.add(new IntegratedPeak(
                    draft.peak, draft.name.orElse(""), flags.of(draft, profile), figures, profile.outline()));
        }
        return peaks;
    }

    private static int seriesOf(Draft draft) {
        return draft.peak.area() < 0 ? 1 : 0;
    }
}
