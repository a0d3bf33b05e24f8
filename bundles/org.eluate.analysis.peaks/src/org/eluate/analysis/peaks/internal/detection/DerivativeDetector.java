package org.eluate.analysis.peaks.internal.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eluate.core.Progress;
import org.eluate.core.settings.Settings;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.Peak;
import org.eluate.core.signal.PeakDetector;
import org.eluate.core.signal.Signal;

/** Finds maxima that stand clear of the noise, and follows their flanks down. */
public final class DerivativeDetector implements PeakDetector {
    @Override
    public List<Peak> detect(Signal signal, Settings settings, Progress progress) {
        int n = signal.size();
        double[] y = new double[n];
        double[] rough = new double[n];
        for (int i = 0; i < n; i++) {
            for (int k = -3; k <= 3; k++) {
                y[i] += signal.value(Math.max(0, Math.min(n - 1, i + k))) / 7;
            }
            rough[i] = Math.abs(signal.value(i) - y[i]);
        }
        Arrays.sort(rough);
        double threshold = 10 * rough[n / 2];
        List<Peak> peaks = new ArrayList<>();
        for (int top = 1; top < n - 1; top++) {
            if (y[top] > y[top - 1] && y[top] >= y[top + 1]) {
                int from = foot(y, top, -1);
                int to = foot(y, top, 1);
                if (y[top] - Math.max(y[from], y[to]) > threshold) {
                    Baseline line = new Baseline(
                            signal.time().minutes(from), y[from], signal.time().minutes(to), y[to]);
                    double area = 0;
                    for (int i = from; i < to; i++) {
                        double t = signal.time().minutes(i);
                        area += (signal.value(i) - line.valueAt(t))
                                * (signal.time().minutes(i + 1) - t)
                                * 60;
                    }
                    double rt = signal.time().minutes(top);
                    peaks.add(new Peak(rt, area, signal.value(top) - line.valueAt(rt), line, "BB"));
                    top = to;
                }
            }
        }
        return peaks;
    }

    private static int foot(double[] y, int top, int step) {
        int i = top;
        while (i + step >= 0 && i + step < y.length && y[i + step] <= y[i]) {
            i += step;
        }
        return i;
    }
}
