package org.eluate.acquisition.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;

/** The whole trace, reduced as it grows to the extremes of a few thousand stretches, with its gaps marked. */
final class TracePlot {
    private static final int STRETCHES = 2000;

    private final int width;
    private final double[] low;
    private final double[] high;
    private final boolean[] holed;
    private int seen;

    TracePlot(Recording.Header header) {
        width = Math.max(1, (header.plannedPoints() + STRETCHES - 1) / STRETCHES);
        int count = header.plannedPoints() / width + 1;
        low = new double[count];
        high = new double[count];
        holed = new boolean[count];
        Arrays.fill(low, Double.NaN);
        Arrays.fill(high, Double.NaN);
    }

    Plot of(Recording.View run) {
        for (; seen < run.size(); seen++) {
            double value = run.values()[seen];
            int at = seen / width;
            if (Double.isNaN(value)) {
                holed[at] = true;
            } else {
                low[at] = low[at] <= value ? low[at] : value;
                high[at] = high[at] >= value ? high[at] : value;
            }
        }
        int used = (seen + width - 1) / width;
        double[] x = new double[2 * used];
        double[] y = new double[2 * used];
        for (int i = 0; i < used; i++) {
            boolean falling = i > 0 && high[i] + low[i] < high[i - 1] + low[i - 1];
            x[2 * i] = run.secondsAt((double) i * width) / 60;
            x[2 * i + 1] = run.secondsAt(i * width + (width - 1) / 2.0) / 60;
            y[2 * i] = falling ? high[i] : low[i];
            y[2 * i + 1] = falling ? low[i] : high[i];
        }
        Series trace = Series.of(x, y);
        List<Layer> layers = gaps(run, used);
        layers.add(new Layer.Line("", trace, Style.series(0)));
        Axis time = Axis.of("Time", "min").from(0, run.secondsAt(run.header().plannedPoints()) / 60);
        return Plot.of("acquired_trace", "Trace", time, signalAxis(run), layers);
    }

    static Axis signalAxis(Recording.View run) {
        return Axis.of("Signal", run.header().points().unit());
    }

    private List<Layer> gaps(Recording.View run, int used) {
        double bottom = Arrays.stream(low).filter(Double::isFinite).min().orElse(0);
        double top = Arrays.stream(high).filter(Double::isFinite).max().orElse(1);
        List<Layer> bands = new ArrayList<>();
        for (int from = 0; from < used; from++) {
            int to = from;
            while (to < used && holed[to]) {
                to++;
            }
            if (to > from) {
                double left = run.secondsAt((double) from * width) / 60;
                double right = run.secondsAt((double) to * width) / 60;
                Series band = Series.between(
                        Series.segment(left, top, right, top), Series.segment(left, bottom, right, bottom));
                bands.add(new Layer.Region("Gap", band, Style.ALERT, RowRef.NONE));
                from = to;
            }
        }
        return bands;
    }
}
