package org.eluate.analysis.quantitation.internal;

import static org.eluate.analysis.quantitation.Words.num;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eluate.analysis.quantitation.Amounts;
import org.eluate.analysis.quantitation.BatchSettings;
import org.eluate.analysis.quantitation.Determination;
import org.eluate.analysis.quantitation.Sample;
import org.eluate.analysis.quantitation.Words;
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
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;
import org.eluate.stats.ControlLimits;
import org.eluate.stats.RunRules;
import org.eluate.stats.Summary;

/** Sets the day's control values on the chart of the earlier ones. */
public record ControlCharts(Context context, Holds holds, UnaryOperator<String> prefixes) {
    private static final Field VALUE = Field.number("value", "Value");
    private static final Field DATE = Field.date("date", "Date").optional();
    private static final Field ANALYTE = Field.text("analyte", "Analyte").optional();
    private static final Field SAMPLE = Field.text("sample", "Control sample").optional();
    private static final Field UNIT = Field.text("unit", "Unit").optional();

    public static final List<Field> FIELDS = List.of(VALUE, DATE, ANALYTE, SAMPLE, UNIT);

    private static final int PROVISIONAL = 7;
    private static final int FINAL = 20;
    private static final double GRUBBS_ALPHA = 0.05;

    List<Part> judge(List<Determination> controls, Result.Builder result) {
        Optional<DataTable> history =
                context.optionalFile(BatchSettings.HISTORY).map(file -> context.readTable(file, FIELDS));
        if (controls.isEmpty()) {
            return List.of();
        }
        Map<List<String>, List<Determination>> series = controls.stream()
                .collect(Collectors.groupingBy(
                        each -> List.of(each.sample().analyte(), each.sample().name()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Part> parts = new ArrayList<>(List.of(table(controls)));
        for (List<Determination> today : series.values()) {
            Sample sample = today.get(0).sample();
            boolean several = series.keySet().stream()
                            .filter(key -> key.get(0).equals(sample.analyte()))
                            .count()
                    > 1;
            String key = prefixes.apply(sample.analyte()) + (several ? Words.key(sample.name()) + "_" : "") + "control";
            double[] values = today.stream()
                    .filter(each -> each.faults().isEmpty())
                    .mapToDouble(each -> each.reading().value())
                    .filter(Double::isFinite)
                    .toArray();
            parts.add(new Value(
                    key,
                    "Control sample" + (sample.name().isEmpty() ? "" : " " + sample.name()) + ", " + sample.analyte(),
                    Cell.of(Arrays.stream(values).average()),
                    today.get(0).unit(),
                    Rounding.DEFAULT));
            if (history.isPresent() && values.length > 0) {
                if (several
                        ? !history.get().has(SAMPLE)
                        : series.size() > 1 && !history.get().has(ANALYTE)) {
                    throw history.get()
                            .problem("with several control series it needs the columns 'analyte' and 'sample'");
                }
                chart(key, today.get(0), earlier(history.get(), today.get(0)), values, result)
                        .ifPresent(parts::add);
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

    private static List<Double> earlier(DataTable history, Determination control) {
        List<Row> rows = new ArrayList<>(history.rows());
        rows.removeIf(row -> differs(row.text(ANALYTE), control.sample().analyte())
                || differs(row.text(SAMPLE), control.sample().name()));
        if (rows.stream().allMatch(row -> row.date(DATE).isPresent())) {
            rows.sort(Comparator.comparing(row -> row.date(DATE).orElseThrow()));
        }
        return rows.stream()
                .map(row -> {
                    String unit = row.isEmpty(UNIT) ? history.unit(VALUE) : row.text(UNIT);
                    return row.number(VALUE)
                            * Amounts.factor(unit, control.unit())
                                    .orElseThrow(() ->
                                            row.problem(VALUE, unit + " cannot be converted to " + control.unit()));
                })
                .toList();
    }

    private static boolean differs(String one, String other) {
        return !one.isEmpty() && !other.isEmpty() && !one.equalsIgnoreCase(other);
    }

    private Optional<Plot> chart(
            String key, Determination control, List<Double> earlier, double[] today, Result.Builder result) {
        String label = "Control chart, " + control.sample().analyte();
        int baseline = earlier.size() >= FINAL ? FINAL : Math.min(PROVISIONAL, earlier.size());
        Summary summary = Summary.of(Grubbs.kept(earlier.subList(0, baseline), GRUBBS_ALPHA));
        if (baseline < PROVISIONAL || !(summary.sd() > 0)) {
            String why = "limits need " + PROVISIONAL + " earlier values that differ, and the history has "
                    + earlier.size() + " for this sample";
            holds.require(Check.notApplicable(key + "_chart", label, why), "", sample -> false);
            result.warn(label + ": " + why + ".");
            return Optional.empty();
        }
        ControlLimits limits = ControlLimits.around(summary.mean(), summary.sd());
        double[] points = DoubleStream.concat(earlier.stream().mapToDouble(Double::doubleValue), Arrays.stream(today))
                .toArray();
        List<RunRules.Violation> violations = RunRules.DEFAULT.violations(points, limits);
        List<RunRules.Violation> fresh = violations.stream()
                .filter(each -> each.index() >= earlier.size())
                .toList();
        String working =
                (baseline == FINAL ? "Final" : "Provisional") + " limits from the first " + baseline + " values: "
                        + num(summary.mean()) + " ± 3 × " + num(summary.sd()) + ". "
                        + (fresh.isEmpty()
                                ? "No rule is broken."
                                : "Out of control: " + fresh.get(0).description() + ".");
        holds.require(
                new Check(
                        key + "_chart",
                        label,
                        fresh.isEmpty()
                                ? today[today.length - 1]
                                : points[fresh.get(0).index()],
                        control.unit(),
                        num(limits.lowerControl()) + " to " + num(limits.upperControl()) + ", no run or trend",
                        Verdict.of(fresh.isEmpty()),
                        working),
                "out of control",
                QualityControl.sameAnalyte(control));
        return Optional.of(Plot.of(
                key + "_plot",
                label,
                Axis.of("Control value number", ""),
                Axis.of("Value", control.unit()),
                layers(points, earlier.size(), limits, violations)));
    }

    private static List<Layer> layers(
            double[] points, int earlier, ControlLimits limits, List<RunRules.Violation> violations) {
        Series all = series(points, IntStream.range(0, points.length).toArray());
        List<Layer> layers = new ArrayList<>(List.of(
                new Layer.Rule("+3 s", false, limits.upperControl(), Style.ALERT),
                new Layer.Rule(
                        "+2 s", false, limits.upperWarning(), Style.series(1).dashed()),
                new Layer.Rule("mean", false, limits.centre(), Style.MUTED),
                new Layer.Rule(
                        "−2 s", false, limits.lowerWarning(), Style.series(1).dashed()),
                new Layer.Rule("−3 s", false, limits.lowerControl(), Style.ALERT),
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
