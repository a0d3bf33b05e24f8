package org.eluate.analysis.peaks.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eluate.analysis.peaks.Figure;
import org.eluate.analysis.peaks.IntegratedPeak;
import org.eluate.analysis.peaks.Integration;
import org.eluate.core.job.Job;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Link;
import org.eluate.core.result.Phrases;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.stats.Summary;

/** The compounds of a method across replicate injections; without compounds, the largest peak of each. */
final class Replicates {
    private static final String LARGEST = "the largest peak";
    private static final List<Figure> SHOWN = List.of(
            Figure.RETENTION_TIME, Figure.AREA, Figure.HEIGHT, Figure.PLATES, Figure.TAILING, Figure.RESOLUTION);

    record Injection(String name, Integration found, Job job) {}

    private final List<Injection> injections;
    private final List<String> compounds;
    private final boolean named;
    private final String unit;

    Replicates(List<Injection> injections, List<String> compounds) {
        this.injections = injections;
        this.named = !compounds.isEmpty();
        this.compounds = named ? compounds : List.of(LARGEST);
        this.unit = injections.get(0).found.signal().unit();
    }

    private Optional<IntegratedPeak> peak(Injection injection, String compound) {
        return named
                ? injection.found.named(compound)
                : injection.found.peaks().stream().max(Comparator.comparingDouble(IntegratedPeak::area));
    }

    private Summary summary(String compound, Figure figure) {
        return Summary.of(injections.stream()
                .flatMap(injection -> peak(injection, compound).stream())
                .mapToDouble(peak -> peak.figure(figure))
                .toArray());
    }

    private static double rsd(Summary summary) {
        return 100 * summary.sd() / Math.abs(summary.mean());
    }

    List<Check> checks(double areaLimit, double timeLimit) {
        List<Check> checks = new ArrayList<>();
        for (int k = 0; k < compounds.size(); k++) {
            checks.add(check("area_rsd_" + (k + 1), "RSD of area of ", compounds.get(k), Figure.AREA, areaLimit));
            checks.add(check(
                    "time_rsd_" + (k + 1), "RSD of time of ", compounds.get(k), Figure.RETENTION_TIME, timeLimit));
        }
        return checks;
    }

    private Check check(String key, String opening, String compound, Figure figure, double limit) {
        List<String> lacking = injections.stream()
                .filter(injection -> peak(injection, compound)
                        .filter(peak -> peak.flags().stream().noneMatch(IntegratedPeak.Flag::spoilsArea))
                        .isEmpty())
                .map(Injection::name)
                .toList();
        Summary summary = summary(compound, figure);
        if (!lacking.isEmpty()) {
            return new Check(
                    key,
                    opening + compound,
                    Double.NaN,
                    "%",
                    "≤ " + Phrases.num(limit) + " %",
                    Verdict.FAIL,
                    "The peak is missing or flagged in " + Phrases.some(lacking) + ".");
        } else if (summary.count() < 2) {
            return Check.notApplicable(key, opening + compound, "It needs at least two injections.");
        }
        return Check.atMost(
                key,
                opening + compound,
                rsd(summary),
                limit,
                "%",
                "100 × " + Phrases.num(summary.sd()) + " / " + Phrases.num(Math.abs(summary.mean())) + " = "
                        + Phrases.num(rsd(summary)) + " %, n = " + summary.count());
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        Set<List<Double>> seen = new HashSet<>();
        for (Injection injection : injections) {
            List<Double> areas =
                    injection.found.peaks().stream().map(IntegratedPeak::area).toList();
            if (!seen.add(areas) && !areas.isEmpty()) {
                warnings.add(
                        injection.name + " has exactly the areas of an earlier run, so it is a copy and no replicate.");
            }
            if (!injection.found.signal().unit().equals(unit)) {
                warnings.add(injection.name + " is not in the unit of " + injections.get(0).name + ".");
            }
        }
        return warnings;
    }

    Table summary() {
        Rounding two = Rounding.decimals(2);
        Table.Builder table = Table.builder(
                "repeatability",
                "Repeatability",
                Column.of("name", "Compound"),
                Column.of("n", "Injections"),
                PeakTable.time("mean_rt_min", "Mean time"),
                Column.of("rt_rsd_percent", "RSD of time", "%").rounded(two),
                Column.of("mean_area", "Mean area", Figure.AREA.unit(unit)),
                Column.of("area_rsd_percent", "RSD of area", "%").rounded(two),
                Column.of("height_rsd_percent", "RSD of height", "%").rounded(two));
        for (String compound : compounds) {
            Summary time = summary(compound, Figure.RETENTION_TIME);
            Summary area = summary(compound, Figure.AREA);
            table.row(
                    compound,
                    area.count(),
                    time.mean(),
                    rsd(time),
                    area.mean(),
                    rsd(area),
                    rsd(summary(compound, Figure.HEIGHT)));
        }
        return table.build();
    }

    Table table() {
        List<Column> columns = new ArrayList<>(List.of(Column.of("file", "Run"), Column.of("name", "Compound")));
        SHOWN.forEach(figure -> columns.add(PeakTable.column(figure, unit)));
        Table.Builder table = Table.builder("injections", "Injections", columns);
        for (String compound : compounds) {
            for (Injection injection : injections) {
                Optional<IntegratedPeak> peak = peak(injection, compound);
                List<Object> cells = new ArrayList<>(List.of(injection.name, compound));
                SHOWN.forEach(figure -> cells.add(peak.map(own -> own.figure(figure))));
                String focus = peak.map(own -> Integration.TABLE + ":"
                                + injection.found.peaks().indexOf(own))
                        .orElse("");
                table.row(cells.toArray()).links(List.of(new Link("Show the peak", injection.job, focus)));
            }
        }
        return table.build();
    }

    Plot plot() {
        List<Layer> layers = new ArrayList<>();
        for (Injection injection : injections) {
            layers.add(
                    new Layer.Line(injection.name, Series.of(injection.found.signal()), Style.series(layers.size())));
        }
        return Plot.of("overlay", "The injections", Axis.of("Time", "min"), Axis.of("Signal", unit), layers);
    }
}
