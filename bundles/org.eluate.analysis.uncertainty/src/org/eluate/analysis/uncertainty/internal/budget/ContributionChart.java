package org.eluate.analysis.uncertainty.internal.budget;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Table;

/** A bar for each of the first rows of a budget. */
final class ContributionChart {
    private static final int MOST_BARS = 10;
    private static final double HALF_BAR = 0.36;

    private ContributionChart() {}

    static Plot of(Table budget, String measurand) {
        int rows = budget.rows().size();
        int bars = Math.min(rows, MOST_BARS);
        List<String> names = new ArrayList<>();
        List<Layer> layers = new ArrayList<>();
        double longest = 0;
        for (int row = 0; row < bars; row++) {
            boolean rest = row == bars - 1 && rows > bars;
            double share = IntStream.range(row, rest ? rows : row + 1)
                    .mapToDouble(i -> budget.number(i, "share_percent"))
                    .sum();
            names.add(rest ? rows - row + " others" : budget.text(row, "name"));
            longest = Math.max(longest, share);
            Style style = rest ? Style.MUTED : Style.series(0);
            layers.addAll(
                    bar(0, share, bars - 1 - row, HALF_BAR, style, rest ? RowRef.NONE : new RowRef(budget.key(), row)));
        }
        Collections.reverse(names);
        return Plot.of(
                PartKeys.CONTRIBUTIONS,
                "Contributions",
                Axis.of("Share of the variance of " + measurand, "%").from(Double.NaN, 1.05 * longest),
                Axis.categories("", names),
                layers);
    }

    /** A level bar with an edge, which can be selected as a row. */
    static List<Layer> bar(double from, double to, double y, double half, Style style, RowRef row) {
        Series outline =
                Series.of(new double[] {from, to, to, from}, new double[] {y - half, y - half, y + half, y + half});
        return List.of(new Layer.Region("", outline, style, row), new Layer.Region("", outline, style.hollow(), row));
    }
}
