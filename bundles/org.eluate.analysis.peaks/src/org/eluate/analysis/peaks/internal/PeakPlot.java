package org.eluate.analysis.peaks.internal;

import java.util.ArrayList;
import java.util.List;
import org.eluate.analysis.peaks.IntegratedPeak;
import org.eluate.analysis.peaks.Integration;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Rounding;
import org.eluate.core.signal.Baseline;
import org.eluate.core.signal.Signal;

/** The chromatogram with its shaded peaks. */
public final class PeakPlot {
    private static final Rounding LABEL_TIME = Rounding.decimals(2);
    private static final Style BASELINE = Style.series(1);

    private PeakPlot() {}

    public static Plot of(Integration integration) {
        Signal signal = integration.signal();
        List<IntegratedPeak> peaks = integration.peaks();
        double tallest = peaks.stream()
                .mapToDouble(peak -> Math.abs(peak.height()))
                .max()
                .orElse(0);
        List<Layer> layers = new ArrayList<>();
        List<Layer> labels = new ArrayList<>();
        for (int row = 0; row < peaks.size(); row++) {
            IntegratedPeak peak = peaks.get(row);
            RowRef ref = new RowRef(Integration.TABLE, row);
            layers.add(new Layer.Region("", peak.outline(), shade(peak, row), ref));
            labels.add(label(peak, tallest, ref));
        }
        layers.add(new Layer.Line("", baselines(peaks), BASELINE));
        layers.add(new Layer.Line("", Series.of(signal), Style.INK));
        layers.addAll(labels);
        String title = signal.name().isEmpty() ? "Chromatogram" : signal.name();
        return Plot.of(Integration.PLOT, title, Axis.of("Time", "min"), Axis.of("Signal", signal.unit()), layers);
    }

    /** The signal as it was recorded, with the blank and the smooth baseline that were taken from it. */
    static Plot subtraction(Signal recorded, Signal subtracted) {
        List<Layer> layers = List.of(
                new Layer.Line("Recorded", Series.of(recorded), Style.INK),
                new Layer.Line("Subtracted", Series.of(subtracted), BASELINE));
        return Plot.of(
                "subtraction",
                "Before subtraction",
                Axis.of("Time", "min"),
                Axis.of("Signal", recorded.unit()),
                layers);
    }

    // Neighbours alternate, so that a drop between them shows.
    private static Style shade(IntegratedPeak peak, int row) {
        boolean spoilt = peak.flags().stream().anyMatch(IntegratedPeak.Flag::spoilsArea);
        return spoilt ? Style.ALERT : Style.series(row % 2 * 2);
    }

    private static Layer label(IntegratedPeak peak, double tallest, RowRef ref) {
        boolean named = !peak.name().isEmpty();
        double top = peak.peak().baseline().valueAt(peak.rtMin()) + Math.max(0, peak.height());
        double priority = Math.abs(peak.height()) + (named ? tallest : 0);
        return new Layer.Label(named ? peak.name() : LABEL_TIME.format(peak.rtMin()), peak.rtMin(), top, priority, ref);
    }

    private static Series baselines(List<IntegratedPeak> peaks) {
        double[] x = new double[3 * peaks.size()];
        double[] y = new double[x.length];
        for (int i = 0; i < peaks.size(); i++) {
            Baseline line = peaks.get(i).peak().baseline();
            x[3 * i] = line.startMin();
            y[3 * i] = line.startValue();
            x[3 * i + 1] = line.endMin();
            y[3 * i + 1] = line.endValue();
            x[3 * i + 2] = line.endMin();
            y[3 * i + 2] = Double.NaN;
        }
        return Series.of(x, y);
    }
}
