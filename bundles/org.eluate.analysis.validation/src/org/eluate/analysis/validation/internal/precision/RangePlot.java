package org.eluate.analysis.validation.internal.precision;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eluate.analysis.validation.internal.worksheet.Data;
import org.eluate.analysis.validation.internal.worksheet.Group;
import org.eluate.analysis.validation.internal.worksheet.Pictures;
import org.eluate.analysis.validation.internal.worksheet.Ranges;
import org.eluate.analysis.validation.internal.worksheet.Ranges.Range;
import org.eluate.analysis.validation.internal.worksheet.Reading;
import org.eluate.analysis.validation.internal.worksheet.Words;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;

/** A relative spread against the level, with the cuts between the ranges and a line across each range. */
final class RangePlot {
    private static final double SPAN_FOR_LOGARITHMS = 30;

    private final List<Layer> layers = new ArrayList<>();
    private final DoubleSummaryStatistics levels;

    RangePlot(Data data, Ranges ranges, List<Group> groups, ToDoubleFunction<Group> spread) {
        levels = groups.stream().mapToDouble(Group::mean).summaryStatistics();
        // Each group is drawn as a stand-in for its first reading, which ties it to the table of data.
        Map<Reading, Group> byFirst = new LinkedHashMap<>();
        groups.forEach(group -> byFirst.put(group.readings().get(0), group));
        Function<Reading, Group> groupOf = first -> Objects.requireNonNull(byFirst.get(first));
        layers.addAll(Pictures.markers(
                data,
                List.copyOf(byFirst.keySet()),
                first -> groupOf.apply(first).mean(),
                first -> spread.applyAsDouble(groupOf.apply(first))));
        ranges.cuts()
                .forEach(cut -> layers.add(new Layer.Rule(Words.fill("\u00a0{}", cut), true, cut, Style.INK.dashed())));
    }

    void across(Range range, String name, double y) {
        double from = Math.max(range.from(), levels.getMin());
        double to = Math.min(range.to(), levels.getMax());
        if (from < to && Double.isFinite(y)) {
            layers.add(new Layer.Line(name, Series.segment(from, y, to, y), Style.series(2)));
        }
    }

    Plot plot(String title, String spread, String unit) {
        boolean wide = levels.getMin() > 0 && levels.getMax() > SPAN_FOR_LOGARITHMS * levels.getMin();
        Axis x = Axis.of("Level", unit).as(wide ? Axis.Kind.LOGARITHMIC : Axis.Kind.LINEAR);
        return Plot.of("ranges", title, x, Axis.of(spread, "%").from(0, Double.NaN), layers);
    }
}
