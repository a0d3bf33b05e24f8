package org.eluate.analysis.uncertainty.internal.budget;

import static org.eluate.core.result.Phrases.num;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eluate.analysis.uncertainty.internal.model.Interval;
import org.eluate.analysis.uncertainty.internal.montecarlo.Simulated;
import org.eluate.analysis.uncertainty.internal.propagation.Gum;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;

/** The trials as a histogram, under a bracket for each coverage interval. */
final class HistogramChart {
    private HistogramChart() {}

    static Plot of(Gum.Output gum, Interval gumInterval, Simulated trials, double probability) {
        long[] counts = trials.histogram().counts();
        Interval range = trials.histogram().range();
        double width = 2 * range.halfWidth() / counts.length;
        double[] centres = IntStream.range(0, counts.length)
                .mapToDouble(i -> range.low() + (i + 0.5) * width)
                .toArray();
        double[] shares = Arrays.stream(counts)
                .mapToDouble(count -> 100.0 * count / trials.trials())
                .toArray();
        double top = Arrays.stream(shares).max().orElseThrow();
        List<Layer> layers = new ArrayList<>(List.of(
                new Layer.Bars("", Series.of(centres, shares), Style.MUTED, width, false),
                bracket("Monte Carlo, symmetric", trials.symmetric(), 1.06 * top, Style.series(0)),
                bracket("Monte Carlo, shortest", trials.shortest(), 1.12 * top, Style.series(2))));
        if (gumInterval.isFinite()) {
            layers.add(bracket("GUM", gumInterval, 1.18 * top, Style.ALERT.dashed()));
        }
        return Plot.of(
                PartKeys.HISTOGRAM,
                "Histogram, " + num(100 * probability) + " % intervals",
                Axis.of(gum.name(), gum.equation().unit()),
                Axis.of("Trials", "%").from(0, 1.25 * top),
                layers);
    }

    private static Layer bracket(String name, Interval interval, double height, Style style) {
        double[] x = {interval.low(), interval.low(), interval.high(), interval.high()};
        return new Layer.Line(name, Series.of(x, new double[] {0, height, height, 0}), style);
    }
}
