package org.eluate.analysis.peaks.internal;

import java.util.List;
import org.eluate.core.plot.Series;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.Peak;
import org.eluate.core.signal.Signal;
import org.eluate.core.signal.TimeAxis;

/** One peak's distance from its baseline at each time from its start to its end. A dip is turned upright. */
public final class Profile {
    private final Baseline baseline;
    private final double[] minutes;
    private final double[] heights;
    private final double area;
    private final Apex apex;

    /** Takes over the heights, which are negative for a dip. */
    public Profile(Baseline baseline, double[] minutes, double[] heights) {
        this.baseline = baseline;
        this.minutes = minutes;
        this.heights = heights;
        double sum = 0;
        for (int i = 1; i < minutes.length; i++) {
            sum += (heights[i] + heights[i - 1]) * (minutes[i] - minutes[i - 1]);
        }
        area = sum / 2 * 60;
        for (int i = 0; area < 0 && i < heights.length; i++) {
            heights[i] = -heights[i];
        }
        apex = Apex.of(minutes, heights);
    }

    /** The signal over a baseline, but for what lies over the skim lines of its riders. */
    public static Profile of(Signal signal, Baseline baseline, List<Baseline> riders) {
        TimeAxis time = signal.time();
        // A limit that is a point's time but for rounding must not add that point a second time.
        int first = (int) Math.floor(time.position(baseline.startMin()) + 1e-6) + 1;
        int last = (int) Math.ceil(time.position(baseline.endMin()) - 1e-6) - 1;
        int size = Math.max(0, last - first + 1) + 2;
        double[] minutes = new double[size];
        double[] heights = new double[size];
        for (int i = 1; i < size - 1; i++) {
            minutes[i] = time.minutes(first + i - 1);
            heights[i] = signal.value(first + i - 1);
        }
        minutes[0] = baseline.startMin();
        heights[0] = signal.valueAt(baseline.startMin());
        minutes[size - 1] = baseline.endMin();
        heights[size - 1] = signal.valueAt(baseline.endMin());
        for (Baseline rider : riders) {
            int from = Math.max(0, (int) time.position(rider.startMin()) - first);
            for (int i = from; i < size && minutes[i] <= rider.endMin(); i++) {
                heights[i] = minutes[i] >= rider.startMin() ? rider.valueAt(minutes[i]) : heights[i];
            }
        }
        double width = baseline.endMin() - baseline.startMin();
        double slope = width > 0 ? (baseline.endValue() - baseline.startValue()) / width : 0;
        for (int i = 0; i < size; i++) {
            heights[i] -= baseline.startValue() + slope * (minutes[i] - minutes[0]);
        }
        return new Profile(baseline, minutes, heights);
    }

    public Peak peak(String code) {
        return new Peak(apex.minutes(), area, sign() * apex.height(), baseline, code);
    }

    /** The closed border of the peak, in minutes and the signal's unit. */
    public Series outline() {
        int size = minutes.length;
        double[] x = new double[size + 2];
        double[] y = new double[size + 2];
        for (int i = 0; i < size + 2; i++) {
            x[i] = i < size ? minutes[i] : i == size ? minutes[size - 1] : minutes[0];
            y[i] = baseline.valueAt(x[i]) + (i < size ? sign() * heights[i] : 0);
        }
        return Series.of(x, y);
    }

    public int size() {
        return minutes.length;
    }

    public double minutes(int index) {
        return minutes[index];
    }

    public double height(int index) {
        return heights[index];
    }

    Cubic cubic(int from, int to) {
        return Cubic.through(minutes, heights, from, to);
    }

    public Apex apex() {
        return apex;
    }

    private double sign() {
        return area < 0 ? -1 : 1;
    }
}
