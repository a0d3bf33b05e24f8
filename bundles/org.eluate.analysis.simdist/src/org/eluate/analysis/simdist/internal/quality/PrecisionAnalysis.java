package org.eluate.analysis.simdist.internal.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eluate.analysis.simdist.internal.curve.Curve;
import org.eluate.analysis.simdist.internal.curve.CurveTables;
import org.eluate.analysis.simdist.internal.curve.Degrees;
import org.eluate.core.Extensions;
import org.eluate.core.analysis.Analysis;
import org.eluate.core.analysis.Context;
import org.eluate.core.analysis.Input;
import org.eluate.core.plot.Axis;
import org.eluate.core.plot.Layer;
import org.eluate.core.plot.Plot;
import org.eluate.core.plot.RowRef;
import org.eluate.core.plot.Series;
import org.eluate.core.plot.Style;
import org.eluate.core.result.Check;
import org.eluate.core.result.Column;
import org.eluate.core.result.Result;
import org.eluate.core.result.Rounding;
import org.eluate.core.result.Table;
import org.eluate.core.result.Verdict;
import org.eluate.core.settings.Setting;
import org.eluate.core.settings.Settings;
import org.eluate.core.table.DataTable;
import org.eluate.core.table.Field;
import org.eluate.core.table.Row;
import org.eluate.stats.Distribution;
import org.eluate.stats.Summary;

/** {@code simdist-precision}: replicate curves against the method's r or R, and against a consensus curve. */
public final class PrecisionAnalysis implements Analysis {
    private static final Field VALUE = CurveTables.TEMPERATURE
            .alsoCalled("run", "lab_mean", "value", "temperatura")
            .withReplicates();
    private static final Field CONSENSUS = Field.number("consensus_c", "Consensus value")
            .alsoCalled("reference", "assigned")
            .optional();
    private static final Input TABLE =
            Input.table("table", "Replicate curves, in long or wide form", CurveTables.POINT, VALUE, CONSENSUS);
    private static final Setting<String> CONDITIONS = Setting.choice(
                    "replicate-conditions", "Conditions", "repeatability", "intermediate")
            .help("Replicates of one analyst and day are judged against r; others against R.");
    private static final Rounding HUNDREDTHS = Rounding.decimals(2);

    @Override
    public List<Input> inputs() {
        return List.of(TABLE);
    }

    @Override
    public List<Setting<?>> settings(Extensions installed) {
        return List.of(CONDITIONS, MethodPrecision.OWN, Degrees.SHOWN);
    }

    @Override
    public Result run(Context context) {
        DataTable table = context.readTable(TABLE);
        Degrees scale = CurveTables.scaleOf(table, VALUE, context.settings());
        SortedMap<Double, List<Double>> replicates = new TreeMap<>();
        SortedMap<Double, Double> consensus = new TreeMap<>();
        for (Row row : table.rows()) {
            double point = CurveTables.point(row);
            row.optionalNumber(VALUE)
                    .ifPresent(value -> replicates
                            .computeIfAbsent(point, key -> new ArrayList<>())
                            .add(scale.toCelsius(value)));
            row.optionalNumber(CONSENSUS).ifPresent(value -> consensus.put(point, value));
        }
        if (replicates.isEmpty()) {
            throw table.problem("it holds no temperatures");
        }
        Result.Builder result = Result.builder("Replicate distillation curves");
        if (consensus.isEmpty() || replicates.values().stream().anyMatch(values -> values.size() > 1)) {
            report(spread(replicates, context.settings()), "limit_c", "t × √2 × s, with t two-sided at 95 %", result);
        }
        if (!consensus.isEmpty()) {
            report(
                    bias(replicates, consensus, context.settings()),
                    "difference_c",
                    "|mean − consensus|, with R at the consensus value",
                    result);
        }
        return result.build();
    }

    private static Verdict judge(double found, double allowed) {
        return Double.isNaN(found + allowed) ? Verdict.NOT_APPLICABLE : Verdict.of(found <= allowed);
    }

    private static Table spread(SortedMap<Double, List<Double>> replicates, Settings settings) {
        boolean repeatability = settings.get(CONDITIONS).equals("repeatability");
        Table.Builder table = Table.builder(
                "precision",
                repeatability ? "Repeatability against r" : "Intermediate precision against R",
                Column.of("percent", "Off", "%"),
                Column.of("count", "n"),
                Column.of("mean_c", "Mean", "°C").rounded(HUNDREDTHS),
                Column.of("sd_c", "s", "°C").rounded(Rounding.UNCERTAINTY),
                Column.of("cv_percent", "CV", "%").rounded(Rounding.UNCERTAINTY).asDetail(),
                Column.of("limit_c", "Found", "°C").rounded(HUNDREDTHS),
                Column.of("allowed_c", repeatability ? "r" : "R", "°C").rounded(HUNDREDTHS),
                Column.of("verdict", "Verdict"),
                Column.of("note", "Note"));
        replicates.forEach((point, values) -> {
            Summary runs = Summary.of(values);
            MethodPrecision method = MethodPrecision.at(point, runs.mean(), settings);
            double allowed = repeatability ? method.repeatability() : method.reproducibility();
            // Two results are what r and R are stated for; t at one degree of freedom would fail nearly every pair.
            boolean pair = runs.count() == 2;
            double found = pair
                    ? runs.max() - runs.min()
                    : Distribution.t(runs.dof()).critical(0.025) * Math.sqrt(2) * runs.sd();
            String note = runs.count() < 2
                    ? "one result only"
                    : (pair ? "difference of two; " + method.note() : method.note()).replaceFirst("; $", "");
            table.row(
                    point,
                    runs.count(),
                    runs.mean(),
                    runs.sd(),
                    runs.cv(),
                    found,
                    allowed,
                    judge(found, allowed),
                    note);
        });
        return table.build();
    }

    private static Table bias(
            SortedMap<Double, List<Double>> replicates, SortedMap<Double, Double> consensus, Settings settings) {
        Table.Builder table = Table.builder(
                "consensus",
                "Agreement with the consensus",
                Column.of("percent", "Off", "%"),
                Column.of("mean_c", "Laboratory", "°C").rounded(HUNDREDTHS),
                Column.of("consensus_c", "Consensus", "°C").rounded(HUNDREDTHS),
                Column.of("difference_c", "Difference", "°C").rounded(HUNDREDTHS),
                Column.of("allowed_c", "R", "°C").rounded(HUNDREDTHS),
                Column.of("verdict", "Verdict"),
                Column.of("note", "Note"));
        consensus.forEach((point, value) -> {
            double mean = Summary.of(replicates.getOrDefault(point, List.of())).mean();
            MethodPrecision method = MethodPrecision.at(point, value, settings);
            double difference = Math.abs(mean - value);
            table.row(
                    point,
                    mean,
                    value,
                    difference,
                    method.reproducibility(),
                    judge(difference, method.reproducibility()),
                    method.note());
        });
        return table.build();
    }

    private static void report(Table table, String found, String formula, Result.Builder result) {
        List<Integer> judged = IntStream.range(0, table.rows().size())
                .filter(row -> !Double.isNaN(table.number(row, found) + table.number(row, "allowed_c")))
                .boxed()
                .toList();
        if (judged.isEmpty()) {
            result.add(Check.notApplicable(table.key(), table.title(), "no point has both enough results and a limit"))
                    .add(table);
            return;
        }
        List<String> failed = judged.stream()
                .filter(row -> table.number(row, found) > table.number(row, "allowed_c"))
                .map(row -> Curve.label(table.number(row, "percent")))
                .toList();
        String working = formula + ", at " + judged.size() + " points"
                + (failed.isEmpty() ? "" : "; outside: " + String.join(", ", failed));
        List<Layer> layers = List.of(
                new Layer.Line("Allowed", series(table, judged, "allowed_c"), Style.ALERT.dashed()),
                new Layer.Points(
                        "Found",
                        series(table, judged, found),
                        Style.series(0),
                        List.of(),
                        judged.stream().map(row -> new RowRef(table.key(), row)).toList()));
        result.add(Check.atMost(table.key(), table.title(), failed.size(), 0, "points outside", working))
                .add(Plot.of(
                        table.key(),
                        table.title(),
                        Axis.of("Off", "%"),
                        Axis.of("Difference", "°C").from(0, Double.NaN),
                        layers))
                .add(table);
    }

    private static Series series(Table table, List<Integer> rows, String column) {
        return Series.of(
                rows.stream().mapToDouble(row -> table.number(row, "percent")).toArray(),
                rows.stream().mapToDouble(row -> table.number(row, column)).toArray());
    }
}
