package org.eluate.analysis.peaks.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.eluate.analysis.peaks.Noise;
import org.eluate.analysis.peaks.internal.conditioning.Holes;
import org.eluate.core.InputException;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Peak;
import org.eluate.core.signal.Signal;

/** Measures noise and drift, where the method says or in a stretch without peaks. */
final class QuietStretch {
    private static final Noise UNKNOWN = new Noise(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    private static final int FEWEST_POINTS = 10;
    private static final int MOST_WINDOWS = 15;

    /** The lengths of a stretch to try, in widths at half height. */
    private static final double[] LENGTHS = {20, 10, 5};

    private final Signal signal;
    private final Holes holes;

    QuietStretch(Signal signal, Holes holes) {
        this.signal = signal;
        this.holes = holes;
    }

    /** The peaks are in order of their start. */
    Noise measure(Settings settings, List<Peak> peaks, List<String> warnings) {
        OptionalDouble from = settings.get(IntegrationSettings.NOISE_FROM);
        OptionalDouble to = settings.get(IntegrationSettings.NOISE_TO);
        if (from.isEmpty() && to.isEmpty()) {
            return automatic(peaks);
        }
        int first = signal.time().nearest(from.orElse(Double.NEGATIVE_INFINITY));
        int last = signal.time().nearest(to.orElse(Double.POSITIVE_INFINITY));
        if (last - first + 1 < FEWEST_POINTS) {
            throw new InputException(
                    "the stretch from noise-from to noise-to holds fewer than " + FEWEST_POINTS + " points of the run");
        }
        Noise noise = between(first, last);
        if (peaks.stream().anyMatch(peak -> peak.rtMin() > noise.fromMin() && peak.rtMin() < noise.toMin())) {
            warnings.add("The stretch for the noise holds a peak, so the noise is overstated.");
        }
        if (holes.touch(noise.fromMin(), noise.toMin())) {
            warnings.add("The stretch for the noise holds a gap, so the noise is understated.");
        }
        return noise;
    }

    // The quietest of many stretches would flatter every signal-to-noise ratio, so a typical one is taken.
    private Noise automatic(List<Peak> peaks) {
        double width = typicalWidth(peaks);
        int points = 0;
        for (double length : LENGTHS) {
            points = (int) Math.max(
                    2 * FEWEST_POINTS,
                    Math.min(signal.size() / 5.0, length * width / signal.time().stepMin()));
            List<Noise> free = windows(peaks, points);
            if (!free.isEmpty()) {
                return free.get((free.size() - 1) / 2);
            }
        }
        List<Noise> any = windows(List.of(), Math.min(points, Math.max(FEWEST_POINTS, signal.size() / MOST_WINDOWS)));
        return any.isEmpty() ? UNKNOWN : any.get(0);
    }

    private double typicalWidth(List<Peak> peaks) {
        double[] widths = peaks.stream()
                .mapToDouble(peak -> 0.94 * peak.area() / 60 / peak.height())
                .filter(width -> width > 0)
                .sorted()
                .toArray();
        return widths.length == 0 ? Double.POSITIVE_INFINITY : widths[widths.length / 2];
    }

    /** Some windows between peaks, spread over the run, quietest first. */
    private List<Noise> windows(List<Peak> peaks, int points) {
        List<Integer> starts = new ArrayList<>();
        int free = 0;
        for (int k = 0; k <= peaks.size(); k++) {
            int until = k == peaks.size()
                    ? signal.size()
                    : signal.time().nearest(peaks.get(k).startMin());
            for (int start = free + Math.max(0, until - free) % points / 2; start + points <= until; start += points) {
                if (!holes.touch(signal.time().minutes(start), signal.time().minutes(start + points - 1))) {
                    starts.add(start);
                }
            }
            free = k == peaks.size()
                    ? free
                    : Math.max(free, signal.time().nearest(peaks.get(k).endMin()));
        }
        List<Noise> windows = new ArrayList<>();
        int count = Math.min(MOST_WINDOWS, starts.size());
        for (int k = 0; k < count; k++) {
            int start = starts.get((int) ((long) k * starts.size() / count));
            windows.add(between(start, start + points - 1));
        }
        windows.removeIf(noise -> !(noise.peakToPeak() > 0));
        windows.sort(Comparator.comparingDouble(Noise::sd));
        return windows;
    }

    private Noise between(int first, int last) {
        double origin = signal.time().minutes(first);
        SimpleRegression line = new SimpleRegression();
        for (int i = first; i <= last; i++) {
            line.addData(signal.time().minutes(i) - origin, signal.value(i) - signal.value(first));
        }
        double slope = line.getSlope();
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = first; i <= last; i++) {
            double residual = signal.value(i)
                    - signal.value(first)
                    - slope * (signal.time().minutes(i) - origin);
            low = Math.min(low, residual);
            high = Math.max(high, residual);
        }
        return new Noise(origin, signal.time().minutes(last), Math.sqrt(line.getMeanSquareError()), high - low, slope);
    }
}
