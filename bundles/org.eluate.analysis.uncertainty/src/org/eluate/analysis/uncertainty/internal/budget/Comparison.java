package org.eluate.analysis.uncertainty.internal.budget;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eluate.analysis.uncertainty.Uncertainty;
import org.eluate.analysis.uncertainty.internal.studies.Estimate;
import org.eluate.analysis.uncertainty.internal.studies.Estimate.Share;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;

/** The approaches side by side for one measurand. */
record Comparison(String measurand, String unit, List<Estimate> estimates) {
    private static final int MOST_SOURCES = 2;
    private static final double HALF_BAR = 0.17;
    private static final double LEAST_SHARE = 0.05;

    void addTo(Result.Builder result) {
        result.heading("The approaches compared").add(table());
        if (estimates.stream().anyMatch(estimate -> estimate.expanded() > 0)) {
            result.add(plot());
        }
    }

    private Table table() {
        Table.Builder table = Table.builder(
                Uncertainty.APPROACHES,
                "Approaches for " + measurand,
                Column.of("approach", "Approach"),
                Column.of("value", "Value", unit).matching("expanded"),
                GumSection.uncertainty("u", "u", ""),
                GumSection.k(),
                GumSection.uncertainty("expanded", "U", ""),
                GumSection.uncertainty("relative_expanded_percent", "Relative U", "%"),
                Column.of("note", "Note"),
                Column.of("low", "Low").matching("expanded").asDetail(),
                Column.of("high", "High").matching("expanded").asDetail(),
                GumSection.dof().asDetail());
        for (Estimate estimate : estimates) {
            table.row(
                    estimate.approach().label(),
                    estimate.value(),
                    estimate.u(),
                    estimate.k(),
                    estimate.expanded(),
                    100 * estimate.expanded() / Math.abs(estimate.value()),
                    (estimate.applies() ? "" : "not applicable: ") + estimate.note(),
                    estimate.interval().low(),
                    estimate.interval().high(),
                    estimate.dof());
        }
        return table.build();
    }

    private Plot plot() {
        List<Estimate> shown = estimates.stream().filter(Estimate::applies).toList();
        List<String> names = new ArrayList<>();
        List<Layer> layers = new ArrayList<>();
        for (Estimate estimate : shown) {
            names.add(estimate.approach().label());
            double y = shown.size() - names.size();
            RowRef row = new RowRef(Uncertainty.APPROACHES, estimates.indexOf(estimate));
            layers.addAll(bar(estimate, y, row));
        }
        Collections.reverse(names);
        double longest = shown.stream().mapToDouble(Estimate::expanded).max().orElseThrow();
        return Plot.of(
                PartKeys.COMPARISON,
                "Approaches",
                Axis.of("U of " + measurand + ", divided among its main sources", unit)
                        .from(0, 1.03 * longest),
                Axis.categories("", names).from(-0.4, names.size() - 0.15),
                layers);
    }

    private static List<Layer> bar(Estimate estimate, double y, RowRef row) {
        List<Layer> layers = new ArrayList<>();
        List<String> sources = new ArrayList<>();
        double from = 0;
        for (Share share : mainShares(estimate)) {
            double to = from + share.fraction() * estimate.expanded();
            layers.addAll(ContributionChart.bar(from, to, y, HALF_BAR, Style.series(sources.size()), row));
            sources.add(share.source() + " " + Rounding.decimals(0).format(100 * share.fraction()) + " %");
            from = to;
        }
        if (from < 0.999 * estimate.expanded()) {
            layers.addAll(ContributionChart.bar(from, estimate.expanded(), y, HALF_BAR, Style.MUTED, row));
        }
        layers.add(new Layer.Label(String.join(", ", sources), 1e-6 * estimate.expanded(), y + HALF_BAR / 2, 1, row));
        return layers;
    }

    // A bar cannot be divided into shares when correlation makes some of them negative.
    private static List<Share> mainShares(Estimate estimate) {
        if (estimate.shares().stream().anyMatch(share -> share.fraction() < 0)) {
            return List.of();
        }
        return estimate.shares().stream()
                .filter(share -> share.fraction() >= LEAST_SHARE)
                .sorted(Comparator.comparingDouble(share -> -share.fraction()))
                .limit(MOST_SOURCES)
                .toList();
    }
}
