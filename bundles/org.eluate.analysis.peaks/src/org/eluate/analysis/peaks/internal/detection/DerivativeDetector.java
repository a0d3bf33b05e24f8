package org.eluate.analysis.peaks.internal.detection;

import java.util.ArrayList;
import java.util.List;
import org.eluate.analysis.peaks.internal.Span;
import org.eluate.analysis.peaks.internal.detection.Baselines.Segment;
import org.eluate.analysis.peaks.internal.detection.Clusters.Cluster;
import org.eluate.core.Progress;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.Peak;
import org.eluate.core.signal.PeakDetector;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;

public final class DerivativeDetector implements PeakDetector {
    @Override
    public List<Peak> detect(Signal signal, Settings settings, Progress progress) {
        TimeAxis time = signal.time();
        double[] y = signal.values();
        Tuning tuning = new Tuning(10, at -> 0, at -> 0);
        Pyramid pyramid = new Pyramid(y);
        NoiseModel noise = new NoiseModel(pyramid);
        Bends bends = new Bends(pyramid, noise, tuning);
        List<Slice> slices = new Dips(pyramid, noise, bends.hollows()).slices();
        if (!slices.isEmpty()) {
            for (Slice dip : slices) {
                for (int i = (int) Math.ceil(dip.baseline().start());
                        i <= dip.baseline().end();
                        i++) {
                    y[i] = dip.baseline().at(i);
                }
            }
            pyramid = new Pyramid(y);
            bends = new Bends(pyramid, noise, tuning);
        }
        List<Bend> caps = bends.caps();
        List<Cluster> clusters = new Clusters(pyramid, caps, tuning).find();
        for (int i = 0; i < clusters.size(); i++) {
            Cluster cluster = clusters.get(i);
            double before = cluster.start - (i == 0 ? 0 : clusters.get(i - 1).end);
            double after = (i == clusters.size() - 1 ? pyramid.last() : clusters.get(i + 1).start) - cluster.end;
            List<Bend> own = caps.subList(cluster.first, cluster.last + 1);
            Contour contour = new Contour(pyramid, noise, own, cluster.start, cluster.end, before, after);
            Divider divider = new Divider(contour, true, true);
            for (Segment segment : new Baselines(contour, own).draw()) {
                slices.addAll(divider.divide(segment, contour.chord(segment.from(), segment.to())));
            }
        }
        List<Span> spans = new ArrayList<>();
        for (Slice slice : slices) {
            Line line = slice.baseline();
            spans.add(new Span(
                    new Baseline(
                            time.minutesAt(line.start()),
                            line.startValue(),
                            time.minutesAt(line.end()),
                            line.endValue()),
                    slice.code()));
        }
        return Span.measure(signal, spans);
    }
}
