package org.eluate.analysis.peaks.internal.detection;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eluate.analysis.peaks.TimedEvent;
import org.eluate.analysis.peaks.internal.Drafts;
import org.eluate.analysis.peaks.internal.IntegrationSettings;
import org.eluate.analysis.peaks.internal.detection.Baselines.Segment;
import org.eluate.analysis.peaks.internal.detection.Clusters.Cluster;
import org.eluate.analysis.peaks.internal.detection.DetectorSettings.Shoulders;
import org.eluate.core.Progress;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.Peak;
import org.eluate.core.signal.PeakDetector;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;

/**
 * The built-in detector. It measures the noise on every scale, finds the caps at which the slope turns, bridges the
 * dips, follows the flanks down, draws straight baselines and divides fused peaks. Every threshold is a ratio, so that
 * no shift or scale of time or signal changes what it finds.
 */
public final class DerivativeDetector implements PeakDetector {
    private static final int FEWEST_POINTS = 7;

    /** A flank that still falls by this share of its peak's height per standard deviation is cut off by the run's end. */
    private static final double CUT_OFF = 0.03;

    private record Found(List<Slice> peaks, List<Slice> dips) {}

    @Override
    public List<Setting<?>> settings() {
        return DetectorSettings.ALL;
    }

    @Override
    public List<Peak> detect(Signal signal, Settings settings, Progress progress) {
        if (signal.size() < FEWEST_POINTS) {
            return List.of();
        }
        Signal even = Resampling.evenly(signal);
        TimeAxis time = even.time();
        Drafts drafts = new Drafts(signal);
        Found found = find(even.values(), tuning(settings, time), settings, progress);
        // A dip is measured even if it is not wanted, so that a broad peak around it does not lose its area.
        Stream.concat(found.peaks().stream(), found.dips().stream())
                .forEach(slice -> drafts.add(inMinutes(slice.baseline(), time), slice.code()));
        Set<Baseline> wantedDips = found.dips().stream()
                .filter(dip -> settings.get(DetectorSettings.NEGATIVE))
                .map(dip -> inMinutes(dip.baseline(), time))
                .collect(Collectors.toSet());
        // A cap with nothing above its baseline is no peak, and does not become a dip by that.
        return drafts.peaks().stream()
                .filter(peak -> peak.area() > 0 || wantedDips.contains(peak.baseline()))
                .toList();
    }

    private static Baseline inMinutes(Line line, TimeAxis time) {
        return new Baseline(
                time.minutesAt(line.start()), line.startValue(), time.minutesAt(line.end()), line.endValue());
    }

    private static Tuning tuning(Settings settings, TimeAxis time) {
        List<TimedEvent> events = TimedEvent.all(settings);
        DoubleUnaryOperator width = TimedEvent.schedule(
                events,
                TimedEvent.Type.PEAK_WIDTH,
                settings.get(DetectorSettings.WIDTH).orElse(0));
        DoubleUnaryOperator slope = TimedEvent.schedule(
                events,
                TimedEvent.Type.SLOPE_THRESHOLD,
                settings.get(DetectorSettings.SLOPE).orElse(0));
        return new Tuning(
                settings.get(DetectorSettings.LIMIT),
                at -> width.applyAsDouble(time.minutesAt(at)) / stepAt(time, at),
                at -> slope.applyAsDouble(time.minutesAt(at)) * stepAt(time, at));
    }

    private static double stepAt(TimeAxis time, double position) {
        return time.isUniform() ? time.stepMin() : time.minutesAt(position + 1) - time.minutesAt(position);
    }

    private static Found find(double[] values, Tuning tuning, Settings settings, Progress progress) {
        Pyramid pyramid = new Pyramid(values);
        NoiseModel noise = new NoiseModel(pyramid);
        progress.checkCancelled();
        Bends bends = new Bends(pyramid, noise, tuning);
        List<Slice> dips = new Dips(pyramid, noise, bends).slices();
        if (!dips.isEmpty()) {
            // Bridged, a dip neither pulls its neighbours' baselines down nor leaves its rims looking like peaks.
            dips.forEach(dip -> bridge(values, dip.baseline()));
            pyramid = new Pyramid(values);
            bends = new Bends(pyramid, noise, tuning);
        }
        progress.checkCancelled();
        List<Slice> slices = new ArrayList<>();
        boolean skims = settings.get(DetectorSettings.SKIM);
        boolean fitted = settings.get(IntegrationSettings.DECONVOLVE) && !settings.has(DetectorSettings.SHOULDERS);
        Shoulders shoulders = fitted ? Shoulders.ALL : settings.get(DetectorSettings.SHOULDERS);
        List<Cluster> clusters = new Clusters(pyramid, noise, bends.caps(), tuning).find();
        for (int i = 0; i < clusters.size(); i++) {
            Cluster cluster = clusters.get(i);
            double before = cluster.start - (i == 0 ? 0 : clusters.get(i - 1).end);
            double after = (i == clusters.size() - 1 ? pyramid.last() : clusters.get(i + 1).start) - cluster.end;
            List<Bend> caps = bends.caps().subList(cluster.first, cluster.last + 1);
            Contour contour = new Contour(pyramid, noise, caps, cluster.start, cluster.end, before, after);
            if (isCutOff(contour, caps, pyramid)) {
                contour.levelEnds();
            }
            Divider divider = new Divider(contour, skims, shoulders);
            for (Segment segment : new Baselines(contour).draw(caps)) {
                slices.addAll(divider.divide(segment, contour.chord(segment.from(), segment.to())));
            }
        }
        DipStretches taken = new DipStretches(dips);
        return new Found(
                slices.stream().flatMap(slice -> taken.clear(slice).stream()).toList(), dips);
    }

    private static void bridge(double[] values, Line line) {
        for (int i = (int) Math.ceil(line.start()); i <= line.end(); i++) {
            values[i] = line.at(i);
        }
    }

    // Where the run starts or ends on a flank there is no baseline to be seen, so that of the other end is held.
    private static boolean isCutOff(Contour contour, List<Bend> caps, Pyramid pyramid) {
        return contour.y(0) > contour.y(contour.last())
                ? contour.x(0) <= 0 && isFalling(pyramid, caps.get(0), 0, -1)
                : contour.x(contour.last()) >= pyramid.last()
                        && isFalling(pyramid, caps.get(caps.size() - 1), pyramid.last(), 1);
    }

    private static boolean isFalling(Pyramid pyramid, Bend cap, double edge, int side) {
        int level = pyramid.levelFor(cap.sigma() / 4);
        double stride = Math.min(cap.sigma() / 2, Math.abs(edge - cap.apex()));
        double fall = pyramid.at(level, edge - side * stride) - pyramid.at(level, edge);
        return Math.abs(edge - cap.apex()) < 4 * cap.sigma() && fall > CUT_OFF * cap.height() * stride / cap.sigma();
    }
}
