package org.eluate.analysis.quantitation.internal;

import static org.eluate.core.result.Phrases.num;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eluate.analysis.quantitation.BatchSettings;
import org.eluate.analysis.quantitation.Determination;
import org.eluate.analysis.quantitation.Sample;
import org.eluate.core.analysis.Context;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Cell;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Part;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.result.Value;
import org.eluate.core.result.Verdict;
import org.eluate.core.table.Amounts;
import org.eluate.core.table.Labels;
import org.eluate.stats.ControlLimits;
import org.eluate.stats.ControlSeries;
import org.eluate.stats.RunRules;

/** Sets the day's control values on the chart of the earlier ones. */
record ControlCharts(Context context, Holds holds, UnaryOperator<String> prefixes) {
    List<Part> judge(List<Determination> controls, Result.Builder result) {
        Optional<ControlHistory> history =
                context.optionalFile(BatchSettings.HISTORY).map(file -> new ControlHistory(context, file, result));
        if (controls.isEmpty()) {
            return List.of();
        }
        Map<List<String>, List<Determination>> series = controls.stream()
                .collect(Collectors.groupingBy(
                        each -> List.of(each.sample().analyte(), each.sample().name()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Map<String, Long> analytes =
                series.keySet().stream().collect(Collectors.groupingBy(key -> key.get(0), Collectors.counting()));
        List<Part> parts = new ArrayList<>(List.of(table(controls)));
        for (List<Determination> today : series.values()) {
            Sample sample = today.get(0).sample();
            boolean several = analytes.getOrDefault(sample.analyte(), 0L) > 1;
            String key =
                    prefixes.apply(sample.analyte()) + (several ? Labels.key(sample.name()) + "_" : "") + "control";
            List<Determination> usable = today.stream()
                    .filter(each -> each.faults().isEmpty()
                            && Double.isFinite(each.reading().value()))
                    .toList();
            parts.add(new Value(
                    key,
                    "Control sample" + (sample.name().isEmpty() ? "" : " " + sample.name()) + ", " + sample.analyte(),
                    Cell.of(usable.stream()
                            .mapToDouble(each -> each.reading().value())
                            .average()),
                    today.get(0).unit(),
                    Rounding.DEFAULT));
            if (history.isPresent() && !usable.isEmpty()) {
                Optional<ControlSeries> chart = history.get().of(sample);
                if (chart.isPresent()
                        && (several && chart.get().samples().isEmpty()
                                || analytes.size() > 1 && chart.get().analyte().isEmpty())) {
                    throw history.get()
                            .problem("with several control series it needs the columns 'analyte' and 'sample'");
                }
                chart(key, usable, history.get(), chart, result).ifPresent(parts::add);
            }
        }
        return parts;
    }

    private static Table table(List<Determination> controls) {
        Table.Builder table = Table.builder(
                "controls",
                "Control samples",
                Column.of("sample", "Sample"),
                Column.of("analyte", "Analyte"),
                Column.of("value", "Value"),
                Column.of("unit", "Unit"),
                Column.of("assigned", "Assigned"),
                Column.of("recovery_percent", "Recovery", "%").rounded(Rounding.decimals(1)));
        controls.forEach(each -> table.row(
                        each.sample().name(),
                        each.sample().analyte(),
                        each.reading().value(),
                        each.unit(),
                        each.expected(),
                        each.recoveryPercent())
                .links(each.links()));
        return table.build();
    }

    /** The values of today as the chart has them: in its unit or, on a job's chart in percent, as recoveries. */
    private static double[] onChart(List<Determination> today, ControlSeries chart, ControlHistory history) {
        return today.stream()
                .mapToDouble(each -> {
                    OptionalDouble factor = Amounts.factor(each.unit(), chart.unit());
                    boolean recovery =
                            history.isJob() && chart.unit().equals("%") && factor.orElse(0) != 1 && each.expected() > 0;
                    return recovery
                            ? each.recoveryPercent()
                            : each.reading().value()
                                    * factor.orElseThrow(() -> history.problem("its chart is in " + chart.unit()
                                            + ", to which " + each.unit() + " cannot be converted"));
                })
                .toArray();
    }

    private Optional<Plot> chart(
            String key,
            List<Determination> today,
            ControlHistory history,
            Optional<ControlSeries> found,
            Result.Builder result) {
        Determination control = today.get(0);
        String label = "Control chart, " + control.sample().analyte();
        if (found.flatMap(ControlSeries::limits).isEmpty()) {
            String why = history.name() + " has "
                    + found.map(each -> each.points().size()).orElse(0)
                    + " values for this sample and analyte, which give no limits yet";
            holds.require(Check.notApplicable(key + "_chart", label, why), "", sample -> false);
            result.warn(label + ": " + why + ".");
            return Optional.empty();
        }
        ControlSeries chart = found.orElseThrow();
        ControlLimits limits = chart.limits().orElseThrow();
        String unit = chart.unit().isEmpty() ? control.unit() : chart.unit();
        int earlier = chart.points().size();
        double[] points = DoubleStream.concat(
                        chart.points().stream().mapToDouble(Double::doubleValue),
                        Arrays.stream(onChart(today, chart, history)))
                .toArray();
        List<RunRules.Violation> violations = chart.rules().violations(points, limits);
        Optional<RunRules.Violation> fresh =
                violations.stream().filter(each -> each.index() >= earlier).findFirst();
        holds.require(
                new Check(
                        key + "_chart",
                        label,
                        points[fresh.map(RunRules.Violation::index).orElse(points.length - 1)],
                        unit,
                        num(limits.lowerControl()) + " to " + num(limits.upperControl()) + ", no run rule broken",
                        Verdict.of(fresh.isEmpty()),
                        "Limits of " + history.name() + ": " + chart.source() + ", around " + num(limits.centre(), unit)
                                + ". "
                                + fresh.map(each -> "Out of control: " + each.description() + ".")
                                        .orElse("No rule is broken.")),
                "out of control",
                QualityControl.sameAnalyte(control));
        return Optional.of(Plot.of(
                key + "_plot",
                label,
                // The labels of the limits stand at the right edge, and must not hide the newest points.
                Axis.of("Control value number", "").from(0.5, 1.1 * points.length + 1),
                Axis.of("Value", unit),
                layers(points, earlier, limits, violations)));
    }

    private static List<Layer> layers(
            double[] points, int earlier, ControlLimits limits, List<RunRules.Violation> violations) {
        Series all = series(points, IntStream.range(0, points.length).toArray());
        List<Layer> layers = new ArrayList<>(List.of(
                new Layer.Rule("control", false, limits.upperControl(), Style.ALERT),
                new Layer.Rule(
                        "warning", false, limits.upperWarning(), Style.series(1).dashed()),
                new Layer.Rule("centre", false, limits.centre(), Style.MUTED),
                new Layer.Rule(
                        "warning", false, limits.lowerWarning(), Style.series(1).dashed()),
                new Layer.Rule("control", false, limits.lowerControl(), Style.ALERT),
                new Layer.Line("", all, Style.MUTED),
                new Layer.Points(
                        "Earlier",
                        series(points, IntStream.range(0, earlier).toArray()),
                        Style.series(0).hollow()),
                new Layer.Points(
                        "This batch",
                        series(points, IntStream.range(earlier, points.length).toArray()),
                        Style.series(0))));
        if (!violations.isEmpty()) {
            int[] broken = violations.stream()
                    .mapToInt(RunRules.Violation::index)
                    .distinct()
                    .toArray();
            layers.add(new Layer.Points("Out of control", series(points, broken), Style.ALERT));
        }
        return layers;
    }

    private static Series series(double[] points, int[] indices) {
        return Series.of(
                Arrays.stream(indices).mapToDouble(i -> i + 1).toArray(),
                Arrays.stream(indices).mapToDouble(i -> points[i]).toArray());
    }
}
