package org.example.threshold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eluate.core.Progress;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.Peak;
import org.eluate.core.signal.PeakDetector;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;

/** Takes the median for the baseline, and every stretch above a threshold for a peak. */
public final class ThresholdDetector implements PeakDetector {
    private static final Setting<Double> THRESHOLD = Setting.number("threshold-share", "Threshold", 0.5)
            .unit("%")
            .above(0)
            .below(100)
            .help("Where a peak starts and ends, as a share of the tallest peak.")
            .in("Threshold detector");

    @Override
    public List<Setting<?>> settings() {
        return List.of(THRESHOLD);
    }

    @Override
    public List<Peak> detect(Signal signal, Settings settings, Progress progress) {
        double[] sorted = signal.values();
        Arrays.sort(sorted);
        double baseline = sorted[sorted.length / 2];
        double threshold = baseline + (signal.max() - baseline) * settings.get(THRESHOLD) / 100;
        List<Peak> peaks = new ArrayList<>();
        int start = 0;
        for (int i = 1; i < signal.size(); i++) {
            if (signal.value(i) <= threshold) {
                if (i - start > 3) {
                    peaks.add(integrate(signal, start, i, baseline));
                }
                start = i;
            }
        }
        return peaks;
    }

    private static Peak integrate(Signal signal, int start, int end, double baseline) {
        TimeAxis time = signal.time();
        int apex = start;
        double area = 0;
        for (int i = start; i < end; i++) {
            double seconds = 60 * (time.minutes(i + 1) - time.minutes(i));
            area += seconds * ((signal.value(i) + signal.value(i + 1)) / 2 - baseline);
            apex = signal.value(i) > signal.value(apex) ? i : apex;
        }
        Baseline line = new Baseline(time.minutes(start), baseline, time.minutes(end), baseline);
        return new Peak(time.minutes(apex), area, signal.value(apex) - baseline, line, "BB");
    }
}
