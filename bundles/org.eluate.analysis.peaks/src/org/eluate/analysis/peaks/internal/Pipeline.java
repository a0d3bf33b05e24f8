package org.eluate.analysis.peaks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eluate.analysis.peaks.Figure;
import org.eluate.analysis.peaks.IntegratedPeak;
import org.eluate.analysis.peaks.Integration;
import org.eluate.analysis.peaks.Noise;
import org.eluate.core.Extensions;
import org.eluate.core.Progress;
import org.eluate.core.job.Edit;
import org.eluate.core.plot.Series;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Peak;
import org.eluate.core.signal.PeakDetector;
import org.eluate.core.signal.Signal;

public record Pipeline(Settings settings, Extensions extensions, Progress progress) {
    public Integration integrate(Signal signal, List<Edit> edits) {
        List<IntegratedPeak> peaks = new ArrayList<>();
        PeakDetector detector = extensions
                .require(PeakDetector.class, settings.get(IntegrationSettings.DETECTOR))
                .get();
        for (Peak peak : detector.detect(signal, settings, progress)) {
            Series top = Series.curve(peak.startMin(), peak.endMin(), signal::valueAt);
            Series foot = Series.curve(peak.startMin(), peak.endMin(), peak.baseline()::valueAt);
            peaks.add(new IntegratedPeak(
                    peak,
                    "",
                    List.of(),
                    Map.of(Figure.RETENTION_TIME, peak.rtMin(), Figure.AREA, peak.area(), Figure.HEIGHT, peak.height()),
                    Series.between(top, foot)));
        }
        return new Integration(
                signal,
                peaks,
                new Noise(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN),
                List.of(),
                List.of());
    }
}
